/** The checked ways to make an array that owns a copy of its entries. */

import { asSparse } from './arguments/sparse.ts';
import { allocateArray, copyAs } from './array/allocate.ts';
import { copyArray } from './array/copy.ts';
import type { ArrayInput, DTypeOf, RankOf } from './array/input.ts';
import { asArray, checkRank, checkTargetDType, isNDArray, readAsComplex } from './array/input.ts';
import type { NDArray } from './array/ndarray.ts';
import { isBare } from './array/nested.ts';
import { checkReshape, checkShape, sizeOf } from './array/shape.ts';
import { typedArrayName } from './array/span.ts';
import { checkOptions, unexpected } from './checks.ts';
import { type DType, promote } from './dtype.ts';
import { isSparse } from './sparse/recognize.ts';
import type { SparseMatrix } from './sparse/sparse-matrix.ts';
import type { MatrixInput, StoredMatrix } from './storage/stored-matrix.ts';
import { denseOf, isStoredMatrix, layoutOf } from './storage/stored-matrix.ts';

/** Expands a compact or sparse matrix. It calls no method of the argument, which may be a structured clone. */
export function asFull(input: unknown, name: string): NDArray {
  if (isSparse(input)) return asSparse(input, name).toDense();
  return isStoredMatrix(input) ? denseOf(layoutOf(input, name)) : asArray(input, name);
}

/** The array that was read from `input`, as a row-major one that shares nothing with it. */
function owned(read: NDArray, input: unknown, dtype: DType): NDArray {
  const isFresh =
    Array.isArray(input) ||
    isSparse(input) ||
    isStoredMatrix(input) ||
    (isBare(input) && input !== read.data);
  return isFresh && dtype === read.dtype ? read : copyAs(read, dtype);
}

function stacked(rows: readonly unknown[]): NDArray {
  const lines = Array.from(rows, (row, i) => checkRank(asArray(row, `rows[${i}]`), `rows[${i}]`, 1));
  const dtype = lines.map((line) => line.dtype).reduce(promote);
  const result = allocateArray(dtype, [lines.length, lines[0].size]);
  for (const [i, line] of lines.entries()) {
    if (line.size !== lines[0].size)
      throw unexpected(`the length of rows[${i}]`, `${lines[0].size}`, line.size);
    copyArray(result.row(i), line);
  }
  return result;
}

/**
 * A full matrix from its rows, or a full copy of a matrix in any storage.
 * @example matrix([[1, 2], [3, { re: 0, im: 4 }]])
 */
export function matrix<Input extends MatrixInput, D extends DType = DTypeOf<Input>>(
  rows: Input,
  options?: { dtype?: D },
): NDArray<NoInfer<D>, 2>;
/**
 * A full matrix from vectors, such as the rows of another.
 * @example matrix([A.row(2), A.row(0)])
 */
export function matrix<Row extends ArrayInput, D extends DType = DTypeOf<Row>>(
  rows: readonly Row[],
  options?: { dtype?: D },
): NDArray<NoInfer<D>, 2>;
export function matrix(rows: unknown, options: { dtype?: DType } = {}): NDArray {
  checkOptions(options, ['dtype']);
  const hasViews = Array.isArray(rows) && rows.some(isNDArray);
  const read = hasViews ? stacked(rows) : checkRank(asFull(rows, 'rows'), 'rows', 2);
  return owned(read, rows, checkTargetDType(options.dtype, read.dtype));
}

/**
 * A vector that holds a copy of the entries.
 * @example vector([1, 2, 3], { dtype: 'float32' })
 */
export function vector<Input extends ArrayInput, D extends DType = DTypeOf<Input>>(
  entries: Input,
  options: { dtype?: D } = {},
): NDArray<NoInfer<D>, 1> {
  checkOptions(options, ['dtype']);
  const read = checkRank(asArray(entries, 'entries'), 'entries', 1);
  return owned(read, entries, checkTargetDType(options.dtype, read.dtype)) as NDArray<D, 1>;
}

type BigArray = BigInt64Array | BigUint64Array;

type RankOfCopy<Input, Shape> = Shape extends readonly number[]
  ? Shape['length']
  : Input extends StoredMatrix | SparseMatrix
    ? 2
    : Input extends BigArray
      ? 1
      : RankOf<Input>;

/**
 * A row-major copy of any numbers: nested or typed arrays, a matrix in any storage, or another library's array.
 * With a `shape`, the entries fill it in row-major order; one length may be -1. With a complex `dtype`, twice as
 * many reals as the shape holds are read as interleaved (re, im).
 * @example array(Uint8ClampedArray.of(0, 64, 128, 255), { shape: [2, -1], dtype: 'float32' })
 */
export function array<
  Input extends MatrixInput | BigArray,
  D extends DType = DTypeOf<Input>,
  const Shape extends readonly number[] | undefined = undefined,
>(data: Input, options?: { shape?: Shape; dtype?: D }): NDArray<NoInfer<D>, RankOfCopy<Input, Shape>>;
export function array(data: unknown, options: { shape?: readonly number[]; dtype?: DType } = {}): NDArray {
  checkOptions(options, ['shape', 'dtype']);
  const input = typedArrayName(data)?.startsWith('Big')
    ? { data, shape: [(data as BigArray).length], strides: [1], offset: 0 }
    : data;
  const given = asFull(input, 'data');
  const dtype = checkTargetDType(options.dtype, given.dtype);
  if (options.shape === undefined) return owned(given, input, dtype);
  const read = readAsComplex(given, dtype, sizeOf(checkShape(options.shape, 'shape', -1)));
  const shape = checkReshape(options.shape, read.size);
  return owned(read, input, dtype).reshape(shape);
}
