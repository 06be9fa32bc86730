import { asSparse } from '../arguments/sparse.ts';
import { allocateArray } from '../array/allocate.ts';
import { allocateIndices } from '../array/data.ts';
import type { ArrayInput, DTypeOf, RankOf } from '../array/input.ts';
import type { NDArray } from '../array/ndarray.ts';
import { describeShape } from '../checks.ts';
import { asFull } from '../copies.ts';
import { factsOf } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import { collect, compress } from '../sparse/compress.ts';
import { readIndices } from '../sparse/parts.ts';
import { isSparse } from '../sparse/recognize.ts';
import type { SparseMatrix } from '../sparse/sparse-matrix.ts';
import { withBothTriangles } from '../sparse/triangles.ts';
import type { MatrixInput } from '../storage/stored-matrix.ts';

/** Indices in any order, which may repeat. Null takes all. */
type Selection = ArrayInput | BigInt64Array | null;

const indicesOf = (selection: unknown, name: string, length: number): Int32Array =>
  selection === null ? allocateIndices(length).map((_, k) => k) : readIndices(selection, name, length);

function selectSparse(A: SparseMatrix, rows: Int32Array, columns: Int32Array): SparseMatrix {
  const isPrincipal = rows.length === columns.length && rows.every((i, k) => i === columns[k]);
  const symmetry = isPrincipal ? A.symmetry : 'none';
  const whole = withBothTriangles(A);
  const { parts } = factsOf(A.dtype);
  // The places of each row of A in the result, as a linked list that ends in −1.
  const [first, next] = [allocateIndices(A.shape[0]).fill(-1), allocateIndices(rows.length)];
  for (let i = rows.length - 1; i >= 0; i--) {
    next[i] = first[rows[i]];
    first[rows[i]] = i;
  }
  const triplets = collect({ dtype: A.dtype, shape: [rows.length, columns.length] }, (visit) => {
    const { columnStarts, values } = whole;
    for (let j = 0; j < columns.length; j++) {
      for (let k = columnStarts[columns[j]]; k < columnStarts[columns[j] + 1]; k++) {
        for (let i = first[whole.rows[k]]; i >= 0; i = next[i])
          if (symmetry === 'none' || i >= j)
            visit(i, j, values[k * parts], parts === 2 ? values[2 * k + 1] : 0);
      }
    }
  });
  return compress(triplets, symmetry);
}

function selectFull(A: NDArray, rows: Int32Array, columns: Int32Array): NDArray {
  const result = allocateArray(A.dtype, [rows.length, columns.length].slice(0, A.rank));
  const { parts } = factsOf(A.dtype);
  const [rowStride, columnStride = 0] = A.strides;
  for (let i = 0, to = 0; i < rows.length; i++) {
    for (let j = 0; j < columns.length; j++, to += parts) {
      const from = (A.offset + rows[i] * rowStride + columns[j] * columnStride) * parts;
      result.data[to] = A.data[from];
      if (parts === 2) result.data[to + 1] = A.data[from + 1];
    }
  }
  return result;
}

/**
 * A copy of the listed rows and columns of a matrix, or of the listed entries of a vector. It is sparse if A is, and
 * then keeps its symmetry if the two lists are the same.
 * @example select(K, free, free) // without the rows and columns of the supports
 */
export function select<A extends MatrixInput>(
  A: A,
  rows: Selection,
  columns?: Selection,
): A extends SparseMatrix<infer D>
  ? SparseMatrix<D>
  : NDArray<DTypeOf<A>, A extends { readonly storage: string } ? 2 : RankOf<A>>;
export function select(A: MatrixInput, rows: Selection, columns: Selection = null): NDArray | SparseMatrix {
  const source = isSparse(A) ? asSparse(A, 'A') : asFull(A, 'A');
  const { shape } = source;
  if (shape.length !== 2 && (shape.length !== 1 || columns !== null)) {
    throw new ArgumentError(
      `Expected A to be a matrix, or a vector with one list of indices, but its shape is ${describeShape(shape)}.`,
    );
  }
  const lists = [indicesOf(rows, 'rows', shape[0]), indicesOf(columns, 'columns', shape[1] ?? 1)] as const;
  return 'storage' in source ? selectSparse(source, ...lists) : selectFull(source, ...lists);
}
