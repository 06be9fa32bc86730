import type { ComplexOf, DType, DTypeOf, MatrixInput, NDArray } from '@lin/core';
import {
  allocateArray,
  asSquareLayout,
  checkFlag,
  checkOptions,
  copyAs,
  explicit,
  factsOf,
  findAsymmetry,
  type Layout,
  NO_OPTIONS,
  timesPowerOfTwo,
} from '@lin/core/internal';
import { checkRepresentable, loadForDecomposing } from '@lin/factor/internal';
import { allocateBlock, type Block, copyBlock, isFiniteBlock } from '@lin/kernels/internal';
import { realsAt, withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { normalizePhases } from '../phases.ts';
import { type BoundsFor, vectorsArrayOf, type WithVectors } from '../results.ts';
import { eigh } from '../symmetric/eigh.ts';
import { leastErrorOf } from '../value-bounds.ts';
import { boundsOf } from './bounds.ts';
import { decomposeGeneral, type Eigensystem } from './eigensystem.ts';
import type { Side } from './vectors.ts';

export interface EigOptions {
  /** `false` skips the right vectors. */
  vectors?: boolean;
  /** Adds the left vectors. */
  left?: boolean;
  /** Adds `valueError` and `vectorError`. */
  bounds?: boolean;
}

type Vectors<D extends DType> = NDArray<ComplexOf<D>, 2>;

/** What `eig` returns for the options O. */
export type EigResult<D extends DType = DType, O = object> = {
  values: NDArray<ComplexOf<D>, 1>;
} & WithVectors<
  O,
  {
    /** A column x for each value, with A·x = λ·x. */
    vectors: Vectors<D>;
  }
> &
  (O extends { left: true }
    ? {
        /** A column y for each value, with yᴴ·A = λ·yᴴ. */
        leftVectors: Vectors<D>;
      } & BoundsFor<Omit<O, 'vectors'>>
    : { leftVectors?: Vectors<D> } & BoundsFor<O>);

type Flags = Required<EigOptions>;

/** The order of the result, as places in the Schur form. The sort is stable, so a real matrix's pairs stay together. */
function orderOf({ values, form }: Eigensystem): number[] {
  const { isComplex } = factsOf(form.t.dtype);
  const list: [number, number][] = [];
  for (let k = 0; k < values.rows; k++) list.push(values.get(k, 0));
  const compare = (a: number[], b: number[]) =>
    a[0] - b[0] || Math.abs(a[1]) - Math.abs(b[1]) || (isComplex ? b[1] - a[1] : 0);
  return list.map((_, k) => k).sort((j, k) => compare(list[j], list[k]));
}

function sortedValues({ values }: Eigensystem, order: readonly number[]): NDArray {
  const result = allocateArray(values.dtype, [values.rows]);
  const parts = realsAt(values.dtype, values.address, values.rows);
  for (let k = 0; k < parts.length; k++) result.data[k] = parts[2 * order[k >> 1] + (k & 1)];
  if (!isFiniteBlock(values))
    checkRepresentable(result, 'values', `That is too large for ${values.dtype}, so scale A down.`);
  return result;
}

function sortedVectors(vectors: Block, order: readonly number[]): NDArray {
  normalizePhases(vectors);
  return withScratch(() => {
    const sorted = allocateBlock(vectors.dtype, vectors.rows, vectors.columns);
    for (let j = 0; j < order.length; j++) copyBlock(sorted.column(j), vectors.column(order[j]));
    return vectorsArrayOf(sorted);
  });
}

function eigOfGeneral(layout: Layout, sides: Side[], { vectors, left, bounds }: Flags): object {
  const { dtype } = layout;
  checkGeneralFits(dtype, layout.rows, sides.length, bounds);
  const system = decomposeGeneral(loadForDecomposing(layout, dtype).entries, sides);
  const order = orderOf(system);
  const result: Record<string, unknown> = { values: sortedValues(system, order) };
  if (vectors && system.right) result.vectors = sortedVectors(system.right, order);
  if (left && system.left) result.leftVectors = sortedVectors(system.left, order);
  if (bounds) {
    const { valueError, vectorError } = boundsOf(system.form, system);
    const unscaled = (error: number) => timesPowerOfTwo(error, -system.form.shift) + 2 * leastErrorOf(dtype);
    result.valueError = order.map((k) => unscaled(valueError[k]));
    if (vectors || left) result.vectorError = order.map((k) => vectorError[k]);
  }
  return result;
}

function eigOfHermitian(A: MatrixInput, { vectors, left, bounds }: Flags): object {
  const { values, vectors: found, ...errors } = eigh(A, { vectors: vectors || left, bounds });
  const asComplex = (array: NDArray) => copyAs(array, factsOf(array.dtype).complex);
  return {
    values: asComplex(values),
    ...(vectors && { vectors: asComplex(found) }),
    ...(left && { leftVectors: asComplex(found) }),
    ...errors,
  };
}

/** Counts the matrices of A's order and dtype that are held at once. A complex one counts as two real ones. */
export function checkGeneralFits(dtype: DType, n: number, sides = 0, bounds = false): void {
  const withVectors = factsOf(dtype).isComplex ? 5 + sides : 7 + 3 * sides + (bounds ? 2 : 0);
  checkDecompositionFits(dtype, n, sides === 0 ? 2 : withVectors);
}

/**
 * The eigenvalues and eigenvectors of any square matrix, in any storage but sparse. They are always complex. Those of a
 * real matrix are exactly real, or come in exactly conjugate pairs. An exactly Hermitian matrix goes to `eigh`.
 *
 * **Order and phases.** The real parts ascend, and then the sizes of the imaginary parts; of a conjugate pair, the
 * positive one is first. Each vector has norm 1. Its largest entry is real and positive; among entries that are equal in
 * size to half the digits, it is the first. The vectors of a defective value are nearly parallel.
 *
 * **Bounds.** `valueError` grows with the value's condition number, and is a root of eps for a defective value.
 * `vectorError` holds for the right and the left vector. Both cover rounding here, not errors in the entries.
 *
 * @throws CapacityError at once, if the work would not fit in 3 GiB.
 * @throws NonFiniteError if A holds NaN or an infinity, or if a value is too large for its dtype.
 * @throws ConvergenceError if the QR iteration reaches its limit.
 * @example
 * const { values, vectors } = eig([[0, 1], [-4, 0]]);
 * values.toArray(); // 2i and −2i
 */
export function eig<A extends MatrixInput, O extends EigOptions = object>(
  A: A,
  options?: O & EigOptions,
): EigResult<DTypeOf<A>, O>;
export function eig(A: MatrixInput, options: EigOptions = NO_OPTIONS): object {
  checkOptions(options, ['vectors', 'left', 'bounds']);
  const flags = {
    vectors: checkFlag('vectors', options.vectors ?? true),
    left: checkFlag('left', options.left ?? false),
    bounds: checkFlag('bounds', options.bounds ?? false),
  };
  // The bounds need the whole Schur form, which comes with the vectors.
  const sides: Side[] = flags.vectors || (flags.bounds && !flags.left) ? ['right'] : [];
  if (flags.left) sides.push('left');
  const given = asSquareLayout(A, 'A');
  // What no path could hold is refused before its symmetry is looked at.
  checkGeneralFits(given.dtype, given.rows);
  const layout = explicit(given);
  return findAsymmetry(layout, 'hermitian')
    ? withScratch(() => eigOfGeneral(layout, sides, flags))
    : eigOfHermitian(A, flags);
}
