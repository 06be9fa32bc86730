/** Checks of matrix arguments, shared by the public entries of every package. */

import { isForeign } from '../array/foreign.ts';
import { asTemporary, checkRank, isNDArray } from '../array/input.ts';
import { checkChoice } from '../checks.ts';
import { factsOf } from '../dtype.ts';
import { ArgumentError, CapacityError } from '../errors.ts';
import { entriesInBand } from '../layout/bandwidths.ts';
import { type Layout, SYMMETRIES, type Symmetry, type Triangle } from '../layout/layout.ts';
import { arrayLayout } from '../layout/schemes.ts';
import { ARRAY_LIMIT } from '../limits.ts';
import { isSparse } from '../sparse/recognize.ts';
import { isStoredMatrix, layoutOf } from '../storage/stored-matrix.ts';

/** A view that repeats its data can stand for any size, so the size is judged before an entry is read. */
function checkSize({ rows, columns, lower, upper, dtype }: Layout): void {
  if (rows * columns * factsOf(dtype).bytes <= ARRAY_LIMIT) return;
  const needed = entriesInBand(Math.min(rows, columns), lower, upper) * factsOf(dtype).bytes;
  if (needed > ARRAY_LIMIT) throw new CapacityError(needed, ARRAY_LIMIT);
}

/** The layout of a matrix argument in any storage but sparse. */
export function asLayout(input: unknown, name: string): Layout {
  const layout = isStoredMatrix(input)
    ? layoutOf(input, name)
    : arrayLayout(checkRank(asTemporary(input, name), name, 2));
  checkSize(layout);
  return layout;
}

export function asSquareLayout(input: unknown, name: string): Layout {
  const layout = asLayout(input, name);
  checkSquare(name, layout.rows, layout.columns);
  return layout;
}

export function checkSquare(name: string, rows: number, columns: number): void {
  if (rows === columns) return;
  throw new ArgumentError(
    `Expected ${name} to be square, but it has ${rows} rows and ${columns} columns. ` +
      'For more or fewer equations than unknowns, use leastSquares() of @lin/qr, or sparseLeastSquares() of @lin/sparse.',
  );
}

/** Whether an argument is a matrix to convert, and not a record of a storage's parts. */
export const isMatrixInput = (input: unknown): boolean =>
  typeof input !== 'object' ||
  input === null ||
  Array.isArray(input) ||
  ArrayBuffer.isView(input) ||
  isNDArray(input) ||
  isStoredMatrix(input) ||
  isSparse(input) ||
  isForeign(input);

/** Tells the two forms of a storage's function apart. A record of parts takes no options beside it. */
export function isConversion(input: unknown, options: object): boolean {
  if (isMatrixInput(input)) return true;
  if (Object.keys(options ?? {}).length === 0) return false;
  throw new ArgumentError('Expected the parts and their options in one object, but got two objects.');
}

export const checkTriangle = (value: unknown): Triangle => checkChoice('triangle', value, ['lower', 'upper']);

export const checkSymmetry = (value: unknown): Symmetry => checkChoice('symmetry', value, SYMMETRIES);
