import type { DType, DTypeOf, MatrixInput, NDArray, RealOf } from '@lin/core';
import { checkFlag, checkOptions, NO_OPTIONS } from '@lin/core/internal';
import { type Block, valuesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { normalizePhases } from '../phases.ts';
import { type BoundsFor, valuesArrayOf, vectorsArrayOf, type WithVectors } from '../results.ts';
import { angleBound, backwardErrorOf, gapsOf, leastErrorOf, type SpectralBounds } from '../value-bounds.ts';
import { decomposeSingular } from './decompose.ts';
import { loadRectangle } from './load.ts';

export interface SvdOptions {
  /** `false` skips U and V, which take more than half of the time. */
  vectors?: boolean;
  /** Makes U and V square. Their further columns complete the thin ones to unitary matrices. */
  full?: boolean;
  /** Adds `valueError` and `vectorError`. */
  bounds?: boolean;
}

/** What `svd` returns for the options O. With m rows and n columns in A, there are k = min(m, n) values. */
export type SvdResult<D extends DType = DType, O = object> = {
  /** Real and not negative, in descending order. */
  values: NDArray<RealOf<D>, 1>;
} & WithVectors<
  O,
  {
    /** The left singular vectors, as columns: m by k, or m by m if `full`. */
    u: NDArray<D, 2>;
    /** The right singular vectors, as columns: n by k, or n by n if `full`. It is V, not its adjoint. */
    v: NDArray<D, 2>;
  }
> &
  BoundsFor<O>;

function boundsOf(
  { dtype, rows: m, columns: n }: Block,
  values: number[],
  hasVectors: boolean,
): Partial<SpectralBounds> {
  // The long side adds only the errors of its sums, which are taken in short runs.
  const share = backwardErrorOf(dtype, Math.min(m, n) + Math.sqrt(Math.max(m, n)));
  const valueError = values.map(() => share * values[0] + leastErrorOf(dtype));
  if (!hasVectors) return { valueError };
  // On the long side, the further vectors belong to a value of 0.
  const gaps = gapsOf(values, valueError, undefined, m === n ? undefined : 0);
  return { valueError, vectorError: gaps.map((gap, j) => angleBound(valueError[j], gap, share)) };
}

/**
 * The singular value decomposition A = U·diag(values)·Vᴴ of a matrix of any shape, in any storage but sparse. The
 * columns of U are orthonormal, and so are those of V.
 *
 * **Order and signs.** The values descend. The largest entry of each column of V is real and positive; among entries
 * that are equal in size to half the digits, it is the first. That fixes the matching column of U. The further columns
 * of a `full` U follow the same rule. The vectors of a repeated value are one orthonormal basis of many.
 *
 * **Bounds.** `valueError` is about (16 + k)·eps times the largest value, for every value: small ones have fewer digits
 * than large ones. `vectorError` holds for both of a value's vectors. It is that error over the distance to the nearest
 * other value, or to 0 if A is not square. Both cover rounding here, not errors in the entries.
 *
 * **Limits.** Time grows as m·n·k, and the work must fit in 3 GiB. In real double precision that is an order of about
 * 8,800 with vectors and 14,000 without, or 200 million entries of a narrow matrix with its thin vectors.
 *
 * @throws NonFiniteError if an entry is NaN or infinite, or a value overflows.
 * @throws CapacityError at once, past the limits.
 * @throws ConvergenceError if an iteration reaches its limit.
 * @example
 * svd([[3, 0], [0, -4], [0, 0]]).values.toArray(); // [4, 3]
 */
export function svd<A extends MatrixInput, O extends SvdOptions = object>(
  A: A,
  options?: O & SvdOptions,
): SvdResult<DTypeOf<A>, O>;
export function svd(A: MatrixInput, options: SvdOptions = NO_OPTIONS): object {
  checkOptions(options, ['vectors', 'full', 'bounds']);
  const shape = checkFlag('full', options.full ?? false) ? 'full' : 'thin';
  const extent = checkFlag('vectors', options.vectors ?? true) ? shape : 'none';
  const hasBounds = checkFlag('bounds', options.bounds ?? false);
  return withScratch(() => {
    const a = loadRectangle(A, extent, extent);
    const { u, values, v } = decomposeSingular(a, extent, extent);
    if (u && v) {
      normalizePhases(v, u);
      if (u.columns > v.columns) normalizePhases(u.columnRange(v.columns));
    }
    const result =
      u && v
        ? { u: vectorsArrayOf(u), values: valuesArrayOf(values), v: vectorsArrayOf(v) }
        : { values: valuesArrayOf(values) };
    return hasBounds ? { ...result, ...boundsOf(a, valuesOf(values), extent !== 'none') } : result;
  });
}
