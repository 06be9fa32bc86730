/** A checked matrix outside the heap, sparse or in any other storage. */

import { type DType, type NDArray, SparseMatrix, type Symmetry, type Triangle } from '@lin/core';
import {
  allocateArray,
  allocateIndices,
  arrayLayout,
  asLayout,
  asSparse,
  asSymmetricLayout,
  asSymmetricSparse,
  checkFinite,
  checkSquare,
  denseOf,
  diagonalOf,
  explicit,
  factsOf,
  findAsymmetry,
  findSparseAsymmetry,
  finiteCheck,
  forEachStoredEntry,
  isSparse,
  type Layout,
  normOf,
  StructureError,
  sparseNorm,
  sparseOf,
  sparseTriangle,
  timesPowerOfTwo,
  triangleOf,
  withBothTriangles,
} from '@lin/core/internal';
import {
  type Block,
  fillBlock,
  loadCompressed,
  loadMatrix,
  multiplyAddBanded,
  multiplyAddSparse,
  piecesOf,
} from '@lin/kernels/internal';
import { loadByDiagonals } from './diagonals.ts';
import { type Apply, type Operator, shiftFor } from './operator.ts';

type Entries = SparseMatrix | Layout;

export interface Matrix {
  readonly dtype: DType;
  readonly shape: readonly [number, number];
  /** They are finite, and 2^shift times the caller's. */
  readonly entries: Entries;
  readonly shift: number;
  /** Whether two stored triangles are known to mirror each other exactly. A product then reads only one. */
  readonly isHermitian?: boolean;
}

const isCompressed = (entries: Entries): entries is SparseMatrix => 'storage' in entries;

export const sparseFormOf = ({ entries }: Pick<Matrix, 'entries'>): SparseMatrix =>
  isCompressed(entries) ? entries : sparseOf(entries);

export const oneNormOf = ({ entries }: Matrix): number =>
  isCompressed(entries) ? sparseNorm(entries, 'one') : normOf(entries, 'one');

const isBanded = ({ lower, upper, rows }: Layout): boolean => lower + upper < rows - 1;

/** 2^shift times the entries. A full matrix stays full, as its products are then several times quicker. */
function shiftedCopy(entries: Entries, shift: number): Entries {
  const shifted = (part: number) => timesPowerOfTwo(part, shift);
  if (isCompressed(entries) || isBanded(entries)) {
    const { dtype, shape, columnStarts, rows, values, symmetry } = sparseFormOf({ entries });
    return new SparseMatrix(dtype, shape, columnStarts, rows, values.map(shifted), symmetry);
  }
  const copy = denseOf(entries);
  for (let k = 0; k < copy.data.length; k++) copy.data[k] = shifted(copy.data[k]);
  const layout = arrayLayout(copy);
  return entries.symmetry === 'none' ? layout : triangleOf(layout, 'lower', entries.symmetry);
}

function checked(entries: Entries, name: string): Matrix {
  const { dtype } = entries;
  const shape = isCompressed(entries) ? entries.shape : ([entries.rows, entries.columns] as const);
  const peak = isCompressed(entries) ? sparseNorm(entries, 'max') : normOf(entries, 'max');
  if (!Number.isFinite(peak)) {
    if (isCompressed(entries)) forEachStoredEntry(entries, finiteCheck(name));
    else checkFinite(entries, name);
  }
  const shift = shiftFor(dtype, peak);
  return { dtype, shape, entries: shift === 0 ? entries : shiftedCopy(entries, shift), shift };
}

export const asMatrix = (input: unknown, name: string): Matrix =>
  checked(isSparse(input) ? asSparse(input, name) : asLayout(input, name), name);

/** By one triangle, as `eigh` and `cholesky` read it. */
export function asHermitianMatrix(input: unknown, name: string, triangle?: Triangle): Matrix {
  const given = isSparse(input) ? asSparse(input, name) : asLayout(input, name);
  if (isCompressed(given)) checkSquare(name, ...given.shape);
  else checkSquare(name, given.rows, given.columns);
  try {
    const half = isCompressed(given)
      ? asSymmetricSparse(given, 'hermitian', triangle, name)
      : asSymmetricLayout(input, 'hermitian', triangle, name);
    return checked(half, name);
  } catch (error) {
    if (!(error instanceof StructureError)) throw error;
    // The usual advice also names solve(), which is no help here.
    const advice = "Pass { triangle: 'lower' } or { triangle: 'upper' } to read one half only.";
    throw new StructureError(error.expected, error.fault, advice, name);
  }
}

/** A multiple of the identity, in the dtype that widens no other. */
export function diagonalMatrix(n: number, value: number, symmetry: Symmetry): SparseMatrix {
  const starts = allocateIndices(n + 1).map((_, j) => j);
  return new SparseMatrix(
    'float32',
    [n, n],
    starts,
    starts.subarray(0, n),
    new Float32Array(n).fill(value),
    symmetry,
  );
}

/** Of a square matrix, as a fresh vector. */
export function diagonalOfMatrix({ entries }: Matrix): NDArray {
  if (!isCompressed(entries)) return diagonalOf(entries);
  const { dtype, shape, columnStarts, rows, values } = entries;
  const [diagonal, { parts }] = [allocateArray(dtype, [shape[0]]), factsOf(dtype)];
  for (let j = 0, k = 0; j < shape[1]; k = columnStarts[++j]) {
    while (k < columnStarts[j + 1] && rows[k] < j) k++;
    if (k === columnStarts[j + 1] || rows[k] !== j) continue;
    for (let part = 0; part < parts; part++) diagonal.data[j * parts + part] = values[k * parts + part];
  }
  return diagonal;
}

/**
 * The same square matrix, if it is Hermitian up to rounding. Nothing is dropped, so residuals are those of the matrix
 * as it was given.
 */
export function checkHermitian(A: Matrix, advice: string): Matrix {
  const { entries } = A;
  const { isComplex, parts, epsilon } = factsOf(A.dtype);
  if (entries.symmetry === 'hermitian' || (entries.symmetry !== 'none' && !isComplex)) return A;
  let diagonal: NDArray | undefined;
  // The diagonal of a definite matrix bounds its other entries.
  const isClear = (i: number, j: number, gap: number) => {
    diagonal ??= diagonalOfMatrix(A);
    return gap > Math.sqrt(epsilon * Math.abs(diagonal.data[i * parts] * diagonal.data[j * parts]));
  };
  const whole = isCompressed(entries) ? withBothTriangles(entries) : explicit(entries);
  const found = isCompressed(whole)
    ? findSparseAsymmetry(whole, 'hermitian', isClear)
    : findAsymmetry(whole, 'hermitian', isClear);
  if (!found) return { ...A, isHermitian: diagonal === undefined };
  const [i, j] = found;
  throw new StructureError(
    isComplex ? 'Hermitian' : 'symmetric',
    (entry) => `${entry(i, j)} ${i === j ? 'is not real' : `does not mirror ${entry(j, i)}`}`,
    advice,
  );
}

/** Loads the matrix into scratch of the enclosing scope. */
export function loadEntriesOf({ entries, shift, isHermitian }: Matrix, dtype: DType): Operator {
  let multiplyAdd: (y: Block, x: Block, trans: 'none' | 'adjoint') => void;
  if (isCompressed(entries)) {
    const byDiagonals = loadByDiagonals(entries, isHermitian ? 'hermitian' : entries.symmetry, dtype);
    if (byDiagonals) return { ...byDiagonals, shift };
    const a = loadCompressed(isHermitian ? sparseTriangle(entries, 'lower', 'hermitian') : entries, dtype);
    multiplyAdd = (y, x, trans) => multiplyAddSparse(y, a, x, 1, trans);
  } else {
    const a = loadMatrix(entries, dtype, isBanded(entries) ? 'band' : 'full');
    multiplyAdd = (y, x, trans) => {
      for (const piece of piecesOf(a, trans)) multiplyAddBanded(y, piece, x, 1);
    };
  }
  const applying =
    (trans: 'none' | 'adjoint'): Apply =>
    (y, x) => {
      fillBlock(y, 0);
      multiplyAdd(y, x, trans);
    };
  return { apply: applying('none'), applyAdjoint: applying('adjoint'), shift };
}
