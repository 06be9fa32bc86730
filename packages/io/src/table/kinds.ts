/** What a cell is when it is seen alone. Its column has the last word. */
import type { Complex } from '@lin/core';
import { type DecimalMark, parseCell, toAscii } from '../text/cells.ts';
import { timesPowerOfTen } from '../text/real.ts';
import { parseDate, parseTime } from './dates.ts';

/**
 * Three kinds take their meaning from their column. A `placeholder`, such as "None" or "?", is missing among numbers and
 * a word among words. `i` is the imaginary unit or a name. A `garbled` cell, such as "1O", is a faulty number or a code.
 */
export type Kind =
  'missing' | 'placeholder' | 'number' | 'i' | 'date' | 'time' | 'boolean' | 'word' | 'garbled';

const MISSING = /^(?:|NA|[Nn]\/[Aa]|#N\/A|<NA>|NULL|NaN|nan|NaT|\\N)$/;
const PLACEHOLDER = /^(?:na|n\.a\.|null|none|nil|missing|undefined|#[A-Z/0]+[!?]|#+|[?.–—-]+)$/i;
/** Labels without a word in them: R's indices, ordinals, quarters, weeks, and what is nearly a date. */
const CODE =
  /^(?:\[(?:\d+,|,\d+)\]$|\d+(?:st|nd|rd|th)$|\d{4}[ -]?[QWM]\d|\d+([-/.])\d\d?\1\d\d|\d+:\d\d|\d+-\d+$)/;
/** An amount of money or a percentage, as in "-$5", "5 €", "($5)" and "5%". */
const AMOUNT = /^(\(?)([+-]?)(?:([A-Z]{0,2}\p{Sc})\s?([+-]?[\d.,][^)]*)|([\d.,].*?)\s?(\p{Sc}|%))(\)?)$/u;

/** A number as programs write it. The exponent is short, so that it cannot overflow. */
export function plainPattern(mark: DecimalMark | undefined): string {
  const magnitude = `\\d+${mark ? `(?:[${mark}]\\d*)?` : ''}(?:[eE][+-]?\\d\\d?)?`;
  return `[+-]?${magnitude}(?:[+-]${magnitude}[ij])?`;
}

export const PLAIN = /* @__PURE__ */ new RegExp(`^${plainPattern('.')}$`);

/** A date, and perhaps a time, as programs write them, with a day that the month has in every year. */
export const PLAIN_DATE = String.raw`\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30))(?:T\d\d:[0-5]\d:[0-5]\d(?:\.\d+)?Z?)?`;

/** The currency or percent sign of a cell that is a number. */
export const signOf = (cell: string): string | undefined => /[\p{Sc}%]/u.exec(cell)?.[0];

export function parseNumber(cell: string, decimal: DecimalMark): number | Complex | undefined {
  const plain = parseCell(cell, decimal);
  if (plain !== undefined) return plain;
  const match = AMOUNT.exec(toAscii(cell));
  if (!match) return undefined;
  const [, opening, sign, before, afterSign, beforeSign, after, closing] = match;
  // Where these currencies are written so, the comma groups thousands.
  if (decimal === ',' && /^[$£¥₹]$/.test(before) && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(afterSign))
    return undefined;
  const value = parseCell(sign + (afterSign ?? beforeSign), decimal);
  if (typeof value !== 'number' || opening.length !== closing.length) return undefined;
  // Accountants put a loss in parentheses.
  return (opening ? -1 : 1) * (after === '%' ? timesPowerOfTen(value, -2) : value);
}

export const isMissing = (cell: string): boolean => MISSING.test(cell);

export function kindOf(cell: string): Kind {
  if (PLAIN.test(cell)) return 'number';
  if (isMissing(cell)) return 'missing';
  if (/^(?:[ij]|im)$/i.test(cell)) return 'i';
  if (!/[\d０-９]|inf|nan|^[+−-][ij]/i.test(cell)) {
    if (PLACEHOLDER.test(cell)) return 'placeholder';
    return /^(?:true|false)$/i.test(cell) ? 'boolean' : 'word';
  }
  // Names such as "r12" are common, and would fail every test below.
  if (/^[a-z]{1,2}[ _]?\d+$/i.test(cell)) return 'word';
  if (parseNumber(cell, '.') !== undefined) return 'number';
  if ((parseDate(cell, 'day-first') ?? parseDate(cell, 'month-first')) !== undefined) return 'date';
  if (parseNumber(cell, ',') !== undefined) return 'number';
  if (parseTime(cell) !== undefined) return 'time';
  if (PLACEHOLDER.test(cell)) return 'placeholder';
  const letters = /^[^\p{L}\d]*\d/u.test(cell) ? /\p{L}{3}/u : /\p{L}/u;
  return letters.test(cell) || CODE.test(cell) ? 'word' : 'garbled';
}

/** Whether a cell of this kind has a type other than text. */
export const isValue = (kind: Kind): boolean =>
  kind === 'number' || kind === 'date' || kind === 'time' || kind === 'boolean';

export const isMostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length > items.length / 2;

/** The most frequent of some counts, or the larger of two that are as frequent. */
export function modeOf(counts: readonly number[]): number {
  const frequency = (count: number) => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}
