/** The options that overrule what is found in delimited text. */
import { checkChoice, checkInteger, unexpected } from '@lin/core/internal';
import type { DecimalMark } from '../text/cells.ts';

/** In order of precedence: a cell may hold a later one, as "row 1" or "1,5" does, but hardly an earlier one. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** The options that settle a doubt about a file. */
export type SettlingOption = 'decimal' | 'skipRows' | 'labelColumns';

/** How advice refers to an option: the words after "set". */
export type OptionName = (option: SettlingOption) => string;

export const nameInCode = (option: string): string => `the option ${option}`;

/** The first four are found from the text unless they are given. */
export interface TextOptions {
  /** A space stands for any run of spaces and tabs. */
  delimiter?: Delimiter;
  decimal?: DecimalMark;
  /** The number of lines above the first row of data. */
  skipRows?: number;
  /** The number of leading columns that hold labels, even if these are numbers. */
  labelColumns?: number;
  /** The decimal mark to assume if the text does not settle it, such as that of a file that belongs with this one. */
  preferDecimal?: DecimalMark;
  /** How errors and notes refer to an option, for a program that offers it under another name. */
  optionName?: OptionName;
}

export const TEXT_OPTIONS = [
  'delimiter',
  'decimal',
  'skipRows',
  'labelColumns',
  'preferDecimal',
  'optionName',
] as const;

export function checkTextOptions(options: TextOptions): void {
  checkChoice('delimiter', options.delimiter ?? ',', DELIMITERS);
  checkChoice('decimal', options.decimal ?? '.', ['.', ',']);
  checkChoice('preferDecimal', options.preferDecimal ?? '.', ['.', ',']);
  checkInteger('skipRows', options.skipRows ?? 0);
  checkInteger('labelColumns', options.labelColumns ?? 0);
  if (typeof (options.optionName ?? nameInCode) !== 'function')
    throw unexpected('optionName', 'a function', options.optionName);
}
