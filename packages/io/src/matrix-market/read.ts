import type { BandMatrix, DType, NDArray, SparseMatrix } from '@lin/core';
import { checkFlag, checkOptions } from '@lin/core/internal';
import type { Contents } from '../contents.ts';
import { type EntryList, keep, type TextDType, toBandOrFull, toFull, toSparse } from '../coordinates.ts';
import { checkDType, withDType } from '../dtype.ts';
import { Scanner } from '../text/scanner.ts';
import { asText, type Text } from '../text/text.ts';
import { readEntries } from './entries.ts';
import { readHeader } from './header.ts';

/** A matrix from a Matrix Market file, full or as a band. */
export type MarketMatrix = NDArray<TextDType, 2> | BandMatrix<TextDType>;

/** A misplaced banner must not pass for a comment: the entries would read as a table of three columns. */
export const isMatrixMarket = ({ start }: Text): boolean => /%[ \t]*MatrixMarket/i.test(start);

export function parseMatrixMarket(text: Text, isSparse: boolean): MarketMatrix | SparseMatrix<TextDType> {
  const scanner = new Scanner(text);
  const header = readHeader(scanner);
  const list: EntryList = (visit) => readEntries(scanner, header, visit);
  // Memory follows the length of the file: one that is too short for its header fails here, with nothing stored.
  if (header.entries > text.mostItems) list(() => {});
  if (header.format === 'array') return toFull(list, header);
  return (isSparse ? toSparse : toBandOrFull)(keep(list, header.dtype, header.entries), header);
}

/**
 * Reads a Matrix Market file. Duplicate entries are summed, and a pattern reads as ones. A coordinate file whose
 * entries lie near the diagonal gives a band matrix; pass the result to `matrix()` to have it full in any case.
 * @example readMatrixMarket('%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n2 2 5\n')
 */
export function readMatrixMarket(contents: Contents): MarketMatrix;
/**
 * With `dtype`, the matrix has that dtype. Complex numbers are refused for a real one.
 * @example readMatrixMarket(text, { dtype: 'float64' }).get(0, 0) * 2
 */
export function readMatrixMarket<D extends DType>(
  contents: Contents,
  options: { dtype: D; sparse?: false },
): NDArray<D, 2> | BandMatrix<D>;
export function readMatrixMarket<D extends DType>(
  contents: Contents,
  options: { dtype: D; sparse?: boolean },
): NDArray<D, 2> | BandMatrix<D> | SparseMatrix<D>;
/**
 * With `sparse`, a coordinate file gives a sparse matrix. An array file still gives a full one.
 * @example readMatrixMarket(text, { sparse: true })
 */
export function readMatrixMarket(
  contents: Contents,
  options: { sparse?: boolean },
): MarketMatrix | SparseMatrix<TextDType>;
export function readMatrixMarket(
  contents: Contents,
  options: { dtype?: DType; sparse?: boolean } = {},
): NDArray | BandMatrix | SparseMatrix {
  // As the callback of `map`, it is given an index.
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given, ['dtype', 'sparse']);
  const { dtype, sparse = false }: typeof options = given;
  checkFlag('sparse', sparse);
  checkDType(dtype);
  return withDType(parseMatrixMarket(asText(contents), sparse), dtype);
}
