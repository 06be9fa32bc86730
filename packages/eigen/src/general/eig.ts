import type { ComplexOf, DType, DTypeOf, MatrixInput, NDArray } from '@lin/core';
import {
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
import { allocateBlock, arrayOf, type Block, copyBlock, isFiniteBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { normalizePhases } from '../phases.ts';
import { eigh } from '../symmetric/eigh.ts';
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

/** What `eig` can return. The options decide which fields besides `values` there are. */
export interface EigResult<D extends DType = DType> {
  /** By ascending real part, and then by the size of the imaginary part. Of a conjugate pair, the upper one is first. */
  values: NDArray<ComplexOf<D>, 1>;
  /** A column x for each value, with A·x = λ·x. Its norm is 1, and its largest entry is real and positive. */
  vectors: NDArray<ComplexOf<D>, 2>;
  /** The same for yᴴ·A = λ·yᴴ. */
  leftVectors: NDArray<ComplexOf<D>, 2>;
  /** A bound on the absolute error of each value. */
  valueError: number[];
  /** A bound on the angle, in radians, between each value's vectors and the true ones. π/2 says that they are not determined. */
  vectorError: number[];
}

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

function arrayOfColumns(source: Block, order: readonly number[], shape?: number[]): NDArray {
  return withScratch(() => {
    const sorted = allocateBlock(source.dtype, source.rows, source.columns);
    for (let j = 0; j < order.length; j++) copyBlock(sorted.column(j), source.column(order[j]));
    return arrayOf(shape ? sorted.transposed() : sorted, shape);
  });
}

function vectorsIn(vectors: Block, order: readonly number[]): NDArray {
  normalizePhases(vectors);
  return arrayOfColumns(vectors, order);
}

function eigOfGeneral(layout: Layout, sides: Side[], { vectors, left, bounds }: Flags) {
  const { dtype, rows: n } = layout;
  const system = decomposeGeneral(loadForDecomposing(layout, dtype).entries, sides);
  const order = orderOf(system);
  const values = arrayOfColumns(system.values.transposed(), order, [n]);
  if (!isFiniteBlock(system.values))
    checkRepresentable(values, 'values', `An eigenvalue is too large for ${dtype}, so scale A down.`);
  const result: Partial<Record<keyof EigResult, unknown>> = { values };
  if (vectors && system.right) result.vectors = vectorsIn(system.right, order);
  if (left && system.left) result.leftVectors = vectorsIn(system.left, order);
  if (bounds) {
    const { valueError, vectorError } = boundsOf(system.form, system);
    // A value that is scaled back to a subnormal number is rounded again.
    const rounding = 2 * factsOf(dtype).smallestNormal * factsOf(dtype).epsilon;
    result.valueError = order.map((k) => timesPowerOfTwo(valueError[k], -system.form.shift) + rounding);
    result.vectorError = order.map((k) => vectorError[k]);
  }
  return result;
}

function eigOfHermitian(A: MatrixInput, { vectors, left }: Flags) {
  const found = eigh(A, { vectors: vectors || left });
  const complexCopyOf = (array: NDArray) => copyAs(array, factsOf(array.dtype).complex);
  return {
    values: complexCopyOf(found.values),
    ...(vectors && { vectors: complexCopyOf(found.vectors) }),
    ...(left && { leftVectors: complexCopyOf(found.vectors) }),
  };
}

/** The matrices of A's order and dtype that are held at once. A complex one counts as two real ones. */
function matricesFor(dtype: DType, sides: number, bounds: boolean): number {
  if (sides === 0) return 2;
  return factsOf(dtype).isComplex ? 5 + sides : 7 + 3 * sides + (bounds ? 2 : 0);
}

/**
 * The eigenvalues and eigenvectors of any square matrix. They are always complex. Those of a real matrix are exactly
 * real, or come in exactly conjugate pairs. For a symmetric or Hermitian matrix, `eigh` gives real values.
 * @throws NonFiniteError if A holds NaN or an infinity, or if a value is too large for its dtype.
 * @throws ConvergenceError if the QR iteration reaches its limit.
 * @example
 * const { values, vectors } = eig([[0, 1], [-4, 0]]);
 * values.toArray(); // 2i and −2i
 */
export function eig<A extends MatrixInput>(A: A, options: EigOptions = NO_OPTIONS): EigResult<DTypeOf<A>> {
  checkOptions(options, ['vectors', 'left', 'bounds']);
  const flags = {
    vectors: checkFlag('vectors', options.vectors ?? true),
    left: checkFlag('left', options.left ?? false),
    bounds: checkFlag('bounds', options.bounds ?? false),
  };
  const sides: Side[] = flags.vectors || (flags.bounds && !flags.left) ? ['right'] : [];
  if (flags.left) sides.push('left');
  const given = asSquareLayout(A, 'A');
  checkDecompositionFits(given.dtype, given.rows, matricesFor(given.dtype, sides.length, flags.bounds));
  const layout = explicit(given);
  const result =
    flags.bounds || findAsymmetry(layout, 'hermitian')
      ? withScratch(() => eigOfGeneral(layout, sides, flags))
      : eigOfHermitian(A, flags);
  return result as EigResult<DTypeOf<A>>;
}
