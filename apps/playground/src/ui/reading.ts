/** The settings of the readers that the page offers. Advice in errors and notes names them as the page does. */
import type { TableOptions } from '@lin/io';

export type Settings = Pick<TableOptions, 'decimal' | 'skipRows' | 'labelColumns' | 'dateOrder'>;

export const SETTING_NAMES = {
  decimal: 'Decimal mark',
  skipRows: 'Lines to skip',
  labelColumns: 'Label columns',
  dateOrder: 'Dates',
} as const;

export const optionName = (option: keyof Settings): string => `“${SETTING_NAMES[option]}”`;

/** Text that was typed, or a file, and how to read it. */
export interface Supplied {
  readonly contents: string | File;
  readonly settings: Settings;
}

export const isBlank = (contents: string | File): boolean =>
  typeof contents === 'string' && !/\S/.test(contents);
