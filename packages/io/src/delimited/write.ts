import type { MatrixInput, SparseMatrix } from '@lin/core';
import {
  asSparse,
  checkChoice,
  checkOptions,
  collect,
  compress,
  denseOf,
  factsOf,
  forEachSparseEntry,
  isSparse,
  type Layout,
} from '@lin/core/internal';
import { DELIMITERS, type Delimiter } from '../table/options.ts';
import { joinLines } from '../text/lines.ts';
import { formatReal } from '../text/real.ts';
import { asTable } from '../text/table.ts';
import { TEXT_LIMIT, tooLong } from '../text/text.ts';

function formatComplex(re: number, im: number): string {
  const imaginary = formatReal(im);
  return `${formatReal(re)}${imaginary[0] === '-' ? '' : '+'}${imaginary}j`;
}

/** The text of each entry of an array's data. */
const formatterOf = (data: ArrayLike<number>, { dtype }: Layout | SparseMatrix) =>
  factsOf(dtype).isComplex
    ? (k: number) => formatComplex(data[2 * k], data[2 * k + 1])
    : (k: number) => formatReal(data[k]);

function fullRows(layout: Layout): (i: number) => string[] {
  const format = formatterOf(denseOf(layout).data, layout);
  return (i) => Array.from({ length: layout.columns }, (_, j) => format(i * layout.columns + j));
}

/** The rows of A are the columns of its transpose, so no full matrix is needed. */
function sparseRows(A: SparseMatrix): (i: number) => string[] {
  const [height, width] = A.shape;
  const { columnStarts, rows, values } = compress(
    collect({ dtype: A.dtype, shape: [width, height] }, (visit) =>
      forEachSparseEntry(A, (i, j, re, im) => visit(j, i, re, im)),
    ),
  );
  const [format, zero] = [formatterOf(values, A), formatterOf([0, 0], A)(0)];
  return (i) => {
    const cells = new Array<string>(width).fill(zero);
    for (let k = columnStarts[i]; k < columnStarts[i + 1]; k++) cells[rows[k]] = format(k);
    return cells;
  };
}

/**
 * A matrix as one line per row, or a vector as one value per line. The numbers read back exactly.
 * Complex ones are written as `1+2j`, which NumPy, MATLAB and spreadsheets all read.
 * @example writeDelimited([[1, 2], [3, 4]], { delimiter: '\t' })
 */
export function writeDelimited(A: MatrixInput, options: { delimiter?: Delimiter } = {}): string {
  checkOptions(options, ['delimiter']);
  const delimiter = checkChoice('delimiter', options.delimiter ?? ',', DELIMITERS);
  const table = isSparse(A) ? asSparse(A, 'A') : asTable(A);
  const [rows, columns] = 'storage' in table ? table.shape : [table.rows, table.columns];
  if (2 * rows * columns > TEXT_LIMIT) throw tooLong();
  const rowAt = 'storage' in table ? sparseRows(table) : fullRows(table);
  return joinLines((emit) => {
    for (let i = 0; i < rows; i++) emit(rowAt(i).join(delimiter));
  });
}
