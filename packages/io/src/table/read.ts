import { NDArray } from '@lin/core';
import { checkChoice, checkFlag, checkOptions, copyAs, describeShape, isComplex } from '@lin/core/internal';
import { asContents, type Contents } from '../contents.ts';
import { FormatError } from '../errors.ts';
import { FORMATS, type Format, formatOf, read } from '../read.ts';
import { asText } from '../text/text.ts';
import { type Column, checkColumnCount, defaultName, numericColumn, readColumns } from './columns.ts';
import { DATE_ORDERS, type DateOrder } from './dates.ts';
import { remarksOn } from './faults.ts';
import {
  checkTextOptions,
  nameInCode,
  type SettlingOption,
  TEXT_OPTIONS,
  type TextOptions,
} from './options.ts';
import { survey } from './survey.ts';

export interface TableOptions extends TextOptions {
  /** The format that the contents must have. */
  format?: Format;
  /** For dates such as 01/02/2024, if no date of their column settles it. */
  dateOrder?: DateOrder;
  /**
   * For a caller that may not use every column. One that could be read in two ways is then text with a `doubt`, and
   * causes neither an error nor a note.
   */
  deferDoubts?: boolean;
  optionName?: (option: SettlingOption | 'dateOrder') => string;
}

export interface DataTable {
  /** All of one length. One without a header is named by its place: "column 1". */
  columns: Column[];
  /** One sentence for each thing that was skipped or could have been meant otherwise. Show them to the user. */
  notes: string[];
}

function columnsOf(array: NDArray): Column[] {
  if (array.rank > 2)
    throw new FormatError(
      `Expected a table with rows and columns, but the shape is ${describeShape(array.shape)}.`,
    );
  const width = array.shape[1] ?? 1;
  checkColumnCount(width);
  const dtype = isComplex(array.dtype) ? 'complex128' : 'float64';
  return Array.from({ length: width }, (_, j) =>
    numericColumn(defaultName(j), copyAs(array.rank === 1 ? array : array.column(j), dtype)),
  );
}

/**
 * Reads a table as named columns, each of one type: number, complex, date, time, boolean or text. Cells may be missing.
 * A matrix in any other format that `read` knows gives columns of numbers.
 * @throws FormatError if the text could be read in two ways. The message names both, with the option for each.
 * @example const { columns } = readTable('day,sales\n2024-01-31,"$1,200"\n2024-02-01,NA\n') // a date and a number
 */
export function readTable(input: Contents, options: TableOptions = {}): DataTable {
  checkOptions(options, [...TEXT_OPTIONS, 'format', 'dateOrder', 'deferDoubts']);
  const { format: given, dateOrder, deferDoubts = false, ...textOptions } = options;
  checkTextOptions(textOptions);
  checkChoice('format', given ?? 'delimited', FORMATS);
  checkChoice('dateOrder', dateOrder ?? 'day-first', DATE_ORDERS);
  checkFlag('deferDoubts', deferDoubts);
  const contents = asContents(input);
  const format = given ?? formatOf(contents);
  if (format !== 'delimited') {
    const { values, notes } = read(contents, { ...textOptions, format });
    return { columns: columnsOf(values instanceof NDArray ? values : values.toDense()), notes };
  }
  const found = survey(asText(contents), textOptions, { names: true });
  const dateOrderName = (options.optionName ?? nameInCode)('dateOrder');
  const columns = readColumns(found, { dateOrder, deferDoubts, dateOrderName });
  return { columns, notes: [...found.notes, ...remarksOn(found)] };
}
