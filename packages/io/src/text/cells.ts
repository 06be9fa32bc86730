/** What one cell holds. */
import type { Complex } from '@lin/core';
import { MAGNITUDE, parseReal } from './real.ts';

export type DecimalMark = '.' | ',';

/** "a+bi", "a + bi", "bi" or "i". */
const SUM = /* @__PURE__ */ new RegExp(
  `^(?:([+-]?${MAGNITUDE})( *[+-] *)|([+-]?))(?:(${MAGNITUDE}) ?)?\\*?(?:[ij]|im)$`,
  'i',
);
const PAIR = /^\(([^,;]+)[,;]([^,;]+)\)$/;

/** Thousands set apart by a space, an apostrophe or the mark that is not the decimal one. */
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

/** Typeset minus signs and full-width forms as ASCII. Normalizing all of it would turn 10² into 102. */
export const toAscii = (cell: string): string =>
  cell.replace(/[−–]/g, '-').replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

function parseComplex(text: string): Complex | undefined {
  const match = SUM.exec(text);
  if (!match) return undefined;
  const [, real = '0', between, leading, imaginary = '1'] = match;
  return complexOf(real, (between ?? leading).trim() + imaginary);
}

function complexOf(real: string, imaginary: string): Complex | undefined {
  const [re, im] = [parseReal(real.trim()), parseReal(imaginary.trim())];
  return re === undefined || im === undefined ? undefined : { re, im };
}

export function parseCell(cell: string, decimal: DecimalMark): number | Complex | undefined {
  const plain = decimal === '.' ? parseReal(cell) : undefined;
  if (plain !== undefined) return plain;
  let text = toAscii(cell);
  const pair = PAIR.exec(text);
  const fromPair = pair && complexOf(pair[1], pair[2]);
  if (fromPair) return fromPair;
  const separator = GROUPED[decimal].exec(text)?.[1];
  if (separator) text = text.replaceAll(separator, '');
  if (decimal === ',') {
    if (text.includes('.')) return undefined;
    text = text.replaceAll(',', '.');
  }
  // Python puts complex numbers in parentheses. A real one there may be an accountant's negative, and is refused.
  return parseReal(text) ?? parseComplex(text.replace(/^\((.*)\)$/, '$1').trim());
}

export const isNumber = (cell: string): boolean =>
  parseCell(cell, '.') !== undefined || parseCell(cell, ',') !== undefined;
