import {
  ArgumentError,
  type DType,
  type DTypeOf,
  type MatrixInput,
  type NDArray,
  type Promote,
  type RealOf,
} from '@lin/core';
import {
  asSquareLayout,
  asSymmetricLayout,
  bandwidthsOf,
  checkFlag,
  checkOptions,
  isNDArray,
  type Layout,
  NO_OPTIONS,
  promote,
} from '@lin/core/internal';
import { checkRepresentable } from '@lin/factor/internal';
import { type Block, isFiniteBlock, scaleRows } from '@lin/kernels/internal';
import { checkPrecision } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import { normalizePhases } from '../phases.ts';
import { type BoundsFor, valuesArrayOf, vectorsArrayOf, type WithVectors } from '../results.ts';
import { type Accuracy, accuracyOf, boundsOf, normsOf, type PencilNorms } from './bounds.ts';
import { solvePencilExtra } from './extra.ts';
import { checkWanted, type EighOptions } from './options.ts';
import { loadPencil, solvePencil } from './pencil.ts';
import { areFew, type Wanted } from './spectrum.ts';
import { isTridiagonal, solveTridiagonalInput } from './tridiagonal-input.ts';

/** What `eigh` returns for the options O. */
export type EighResult<D extends DType = DType, O = object> = {
  /** Real, in ascending order. */
  values: NDArray<RealOf<D>, 1>;
} & WithVectors<
  O,
  {
    /** A column for each value. */
    vectors: NDArray<D, 2>;
  }
> &
  BoundsFor<O>;

type DTypeOfPair<A, O> = O extends { B: infer B } ? Promote<DTypeOf<A>, DTypeOf<B>> : DTypeOf<A>;

/** Any problem below this order fits. */
const LEAST_REFUSED_ORDER = 2048;

const OPTIONS = ['B', 'triangle', 'vectors', 'indices', 'interval', 'precision', 'bounds'] as const;

/** A, its vectors and, in double precision, the tridiagonal matrix's vectors and a copy of them for the last merge. */
export function checkHermitianFits(
  dtype: DType,
  n: number,
  { vectors, indices, interval }: Wanted,
  hasB = false,
  isExtra = false,
): void {
  const inputs = hasB ? 2 : 1;
  const share = SPECTRAL_BLOCKS.bisectedShare;
  if (isExtra) checkDecompositionFits(dtype, n, 2 * inputs + 6, 2);
  else if (!vectors) checkDecompositionFits(dtype, n, inputs);
  else if (indices && areFew(indices[1] - indices[0], n))
    checkDecompositionFits(dtype, n, inputs + share, share);
  else checkDecompositionFits(dtype, n, inputs + 1, dtype === 'float64' && !indices && !interval ? 1 : 2);
}

/** The test of symmetry reads every entry, so a full matrix that is too large is refused before it. */
function checkFitsEarly(a: Layout, options: EighOptions, isExtra: boolean): void {
  const { lower, upper } = bandwidthsOf(a);
  // One half may hold anything, if only the other is read.
  if (Math.min(lower, upper) > 1)
    checkHermitianFits(a.dtype, a.rows, checkWanted(options, a.rows), options.B !== undefined, isExtra);
}

function checkB(B: unknown, A: Layout, triangle: unknown): Layout {
  const layout = asSymmetricLayout(B, 'hermitian', triangle, 'B');
  if (layout.rows === A.rows) return layout;
  throw new ArgumentError(
    `Expected B to have the order of A, which is ${A.rows}, but it has order ${layout.rows}.`,
  );
}

/** The vectors of a pair have a length of up to √‖B⁻¹‖, which can overflow where no value does. */
function unscaleVectors(vectors: Block, scales: Block): void {
  scaleRows(vectors, scales);
  if (!isFiniteBlock(vectors))
    checkRepresentable(vectorsArrayOf(vectors), 'vectors', 'B is too close to singular.');
}

function resultOf(
  values: Block,
  vectors: Block | undefined,
  accuracy?: Accuracy,
  norms?: PencilNorms,
): object {
  if (vectors) normalizePhases(vectors);
  const result = vectors
    ? { values: valuesArrayOf(values), vectors: vectorsArrayOf(vectors) }
    : { values: valuesArrayOf(values) };
  return accuracy ? { ...result, ...boundsOf(values, vectors, accuracy, norms) } : result;
}

/**
 * Eigenvalues and eigenvectors of a symmetric or Hermitian matrix in any storage but sparse: A·V = V·diag(values) with
 * Vᴴ·V = I. With the option `B` it is A·V = B·V·diag(values) with Vᴴ·B·V = I.
 *
 * **Order and signs.** The values ascend. The largest entry of each vector is real and positive; among entries that are
 * equal in size to half the digits, it is the first. The vectors of a repeated value are one orthonormal basis of many.
 *
 * **Cost.** Time grows as n³. A few values by `indices` or `interval` cost less than all. A matrix that is tridiagonal,
 * in whatever storage, is not reduced or expanded: each value takes time in proportion to n, and the values alone take
 * O(n) memory.
 *
 * **Bounds.** `valueError` is (16 + n)·eps·‖A‖ for every value: small values have fewer digits than large ones. With `B`
 * it grows with the condition number of B, once its diagonal is scaled to 1. `vectorError` is that error over the
 * distance to the nearest other value. Both cover rounding here, not errors in the entries.
 *
 * **Limits.** The work must fit in 3 GiB. In real double precision that is an order of about 11,000 with vectors,
 * 19,000 without, and 6,000 in extra precision; `B` and complex entries lower these.
 *
 * @throws ArgumentError if A or B is clearly not Hermitian.
 * @throws NonFiniteError if an entry is NaN or infinite, or a result overflows.
 * @throws NotPositiveDefiniteError if B is not positive definite.
 * @throws CapacityError at once, past the limits.
 * @throws ConvergenceError if an iteration reaches its limit.
 * @example
 * eigh([[2, 1], [1, 2]]).values.toArray(); // [1, 3]
 * @example
 * const { values, vectors } = eigh(stiffness, { B: mass, indices: [0, 3] }); // the three lowest modes
 */
export function eigh<A extends MatrixInput, O extends EighOptions = object>(
  A: A,
  options?: O & EighOptions,
): EighResult<DTypeOfPair<A, O>, O>;
export function eigh(A: MatrixInput, options: EighOptions = NO_OPTIONS): object {
  checkOptions(options, OPTIONS);
  const hasB = options.B !== undefined;
  const isExtra = checkPrecision(options.precision) === 'extra';
  const hasBounds = checkFlag('bounds', options.bounds ?? false);
  if (isNDArray(A) && A.shape[0] >= LEAST_REFUSED_ORDER)
    checkFitsEarly(asSquareLayout(A, 'A'), options, isExtra);
  const a = asSymmetricLayout(A, 'hermitian', options.triangle);
  const wanted = checkWanted(options, a.rows);
  if (!hasB && !isExtra && isTridiagonal(a)) {
    return withScratch(() => {
      const spectrum = solveTridiagonalInput(a, wanted);
      return resultOf(spectrum.values, spectrum.vectors, hasBounds ? accuracyOf(spectrum) : undefined);
    });
  }
  const b = hasB ? checkB(options.B, a, options.triangle) : undefined;
  const dtype = promote(a.dtype, (b ?? a).dtype);
  checkHermitianFits(dtype, a.rows, wanted, hasB, isExtra);
  return withScratch(() => {
    const pencil = loadPencil(a, b, dtype);
    const norms = hasBounds ? normsOf(pencil) : undefined;
    const found = isExtra ? solvePencilExtra(pencil, wanted) : solvePencil(pencil, wanted);
    if (found.vectors && pencil.scales) unscaleVectors(found.vectors, pencil.scales);
    if (!hasBounds) return resultOf(found.values, found.vectors);
    return resultOf(
      found.values,
      found.vectors,
      'accuracy' in found ? found.accuracy : accuracyOf(found, norms),
      norms,
    );
  });
}
