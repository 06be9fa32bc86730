/** Turns an error bound into digits. */
import type { NDArray } from '@lin/core';
import { needsExponent } from './text.ts';

export const ENTRIES_SHOWN = 200;

/** The significant digits that an array's dtype holds. */
export const capacityOf = ({ data }: NDArray): number => (data instanceof Float32Array ? 7 : 16);

/** The significant digits of a value that an absolute error of this size leaves, to within one in the last. */
export function trustedDigits(value: number, error: number, most: number): number {
  const digits = error === 0 ? most : Math.floor(Math.log10(Math.abs(value) / error));
  return Math.min(most, Math.max(0, digits)) || 0;
}

export interface Numeral {
  readonly trusted: string;
  readonly doubtful: string;
  readonly exponent: string;
}

/** A value written with `shown` digits, and cut where its error begins. */
export function numeralOf(value: number, error: number, shown: number): Numeral {
  if (!Number.isFinite(value)) return { trusted: '', doubtful: `${value}`, exponent: '' };
  const text = needsExponent(value) ? value.toExponential(shown - 1) : value.toPrecision(shown);
  const [mantissa, exponent = ''] = text.split(/(?=e)/);
  const digits = trustedDigits(value, error, shown);
  // Leading zeros and the point are not significant.
  const trusted = digits === 0 ? '' : (mantissa.match(`^[-0.]*(\\.?\\d){${digits}}`)?.[0] ?? '');
  return { trusted, doubtful: mantissa.slice(trusted.length), exponent };
}
