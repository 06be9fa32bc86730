/** Reading the three lists that describe a sparse matrix: triplets, compressed columns or compressed rows. */
import { copyAs } from '../array/allocate.ts';
import { allocateIndices } from '../array/data.ts';
import { asArray, checkRank, checkTargetDType, readAsComplex } from '../array/input.ts';
import type { NDArray } from '../array/ndarray.ts';
import { isContiguous } from '../array/shape.ts';
import { typedArrayName } from '../array/span.ts';
import { unexpected } from '../checks.ts';
import { factsOf } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import { checkStarts } from './check.ts';
import type { Triplets } from './compress.ts';

/** What a caller gave, unchecked. */
export type Lists = Partial<
  Record<'rows' | 'columns' | 'rowStarts' | 'columnStarts' | 'values' | 'dtype', unknown>
>;

function asNumbers(input: unknown, name: string): Int32Array | Float64Array {
  const type = typedArrayName(input);
  if (type === 'Int32Array') return input as Int32Array;
  // NumPy's indices have 64 bits.
  if (type?.startsWith('Big')) return Float64Array.from(input as Iterable<number>, Number);
  const list = checkRank(asArray(input, name), name, 1);
  if (factsOf(list.dtype).isComplex)
    throw new ArgumentError(`Expected ${name} to be integers, but it is complex.`);
  return copyAs(list, 'float64').data;
}

function checkLength(name: string, length: number, expected: number, reason: string): void {
  if (length !== expected)
    throw new ArgumentError(`Expected ${name} to have length ${expected}, ${reason}, but it has ${length}.`);
}

const COUNT_FROM_ZERO = 'Indices count from 0: if yours count from 1, subtract 1 from each.';

/** A copy of a list of indices below `limit`. */
export function readIndices(input: unknown, name: string, limit: number): Int32Array {
  const given = asNumbers(input, name);
  const indices = allocateIndices(given.length);
  for (let k = 0; k < indices.length; k++) {
    const index = given[k];
    if ((index | 0) !== index || index < 0 || index >= limit) {
      const advice = index === limit && !given.includes(0) ? COUNT_FROM_ZERO : undefined;
      throw unexpected(`${name}[${k}]`, `an integer from 0 to ${limit - 1}`, index, advice);
    }
    indices[k] = index;
  }
  return indices;
}

/** The index of each of `count` entries, from where each of the rows or columns starts. */
function readStarts(input: unknown, name: string, lines: number, count: number): Int32Array {
  const starts = asNumbers(input, name);
  checkLength(name, starts.length, lines + 1, 'as it ends with the number of entries');
  if (starts[0] === 1) throw unexpected(`${name}[0]`, '0', 1, COUNT_FROM_ZERO);
  checkStarts(starts, name, count);
  const indices = allocateIndices(count);
  for (let line = 0, k = 0; line < lines; line++) while (k < starts[line + 1]) indices[k++] = line;
  return indices;
}

function readValues(lists: Lists, count: number): NDArray {
  const list = checkRank(asArray(lists.values, 'values'), 'values', 1);
  const dtype = checkTargetDType(lists.dtype, list.dtype);
  const given = readAsComplex(list, dtype, count);
  checkLength('values', given.size, count, 'one for each index');
  return given.dtype === dtype && given.offset === 0 && isContiguous(given) ? given : copyAs(given, dtype);
}

export function readTriplets(lists: Lists, shape: readonly [number, number]): Triplets {
  const has = (key: keyof Lists) => lists[key] !== undefined;
  if (
    has('rows') === has('rowStarts') ||
    has('columns') === has('columnStarts') ||
    !(has('rows') || has('columns'))
  ) {
    throw new ArgumentError(
      'Expected rows and columns, columnStarts and rows, or rowStarts and columns, beside shape and values.',
    );
  }
  let rows: Int32Array;
  let columns: Int32Array;
  if (has('rows')) {
    rows = readIndices(lists.rows, 'rows', shape[0]);
    columns = has('columns')
      ? readIndices(lists.columns, 'columns', shape[1])
      : readStarts(lists.columnStarts, 'columnStarts', shape[1], rows.length);
    checkLength('columns', columns.length, rows.length, 'as rows has');
  } else {
    columns = readIndices(lists.columns, 'columns', shape[1]);
    rows = readStarts(lists.rowStarts, 'rowStarts', shape[0], columns.length);
  }
  const { dtype, data } = readValues(lists, rows.length);
  return { dtype, shape, rows, columns, values: data };
}
