import type { DType, NDArray } from '@lin/core';
import { checkFlag, checkOptions } from '@lin/core/internal';
import type { Contents } from '../contents.ts';
import type { TextDType } from '../coordinates.ts';
import { checkDType, withDType } from '../dtype.ts';
import { remarksOn } from '../table/faults.ts';
import { checkTextOptions, TEXT_OPTIONS, type TextOptions } from '../table/options.ts';
import { survey } from '../table/survey.ts';
import type { DecimalMark } from '../text/cells.ts';
import { asText, type Text } from '../text/text.ts';
import { pickColumns, readMatrix } from './matrix.ts';

export type Table = NDArray<TextDType, 2>;

export interface DelimitedOptions extends TextOptions {
  /** Says that a square matrix is wanted, so that two lines such as "4,1" raise no doubt. Other shapes still pass. */
  preferSquare?: boolean;
  /** Asks for the header as `names`, in place of a note that it was skipped. */
  names?: boolean;
}

export interface DelimitedReading<Values = Table> {
  values: Values;
  /** One sentence for each thing that was skipped or could have been meant otherwise. Show them to the user. */
  notes: string[];
  /** The header of each column of `values`, if the option `names` asks and the text has one. */
  names?: string[];
  /** The decimal mark, if a number or an option settles it. */
  decimal?: DecimalMark;
}

export const DELIMITED_OPTIONS = [...TEXT_OPTIONS, 'preferSquare', 'names'] as const;

export function checkDelimitedOptions(options: DelimitedOptions): void {
  checkTextOptions(options);
  checkFlag('preferSquare', options.preferSquare ?? false);
  checkFlag('names', options.names ?? false);
}

/** The options have been checked. */
export function parseDelimited(text: Text, options: DelimitedOptions): DelimitedReading {
  const found = survey(text, options, options);
  const picked = pickColumns(found, options.labelColumns !== undefined);
  const values = readMatrix(found, picked, text.mostItems);
  const reading: DelimitedReading = { values, notes: [...found.notes, ...remarksOn(found)] };
  if (options.names && found.header && picked.length === values.shape[1])
    reading.names = picked.map(({ name }) => name);
  if (found.isDecimalSettled) reading.decimal = found.decimal;
  return reading;
}

/**
 * With `dtype`, the matrix has that dtype. Complex numbers are refused for a real one.
 * @example readDelimited('1,2,3', { dtype: 'float64' }).values.get(0, 1) * 2
 */
export function readDelimited<D extends DType>(
  contents: Contents,
  options: DelimitedOptions & { dtype: D },
): DelimitedReading<NDArray<D, 2>>;
/**
 * Reads the columns of real or complex numbers in a table as a matrix. It finds the table as `readTable` does, and skips
 * its other columns. A missing value is an error.
 * @example const { values, notes } = readDelimited('x;y\n1,5;2\n3;4\n') // [[1.5, 2], [3, 4]]
 */
export function readDelimited(contents: Contents, options?: DelimitedOptions): DelimitedReading;
export function readDelimited(
  contents: Contents,
  options: DelimitedOptions & { dtype?: DType } = {},
): DelimitedReading<NDArray> {
  checkOptions(options, [...DELIMITED_OPTIONS, 'dtype']);
  checkDelimitedOptions(options);
  const dtype = checkDType(options.dtype);
  const reading = parseDelimited(asText(contents), options);
  return { ...reading, values: withDType(reading.values, dtype) };
}
