/** Eigenvalues or singular values for people: each with its error bound, and no digit that the bound does not reach. */
import type { NDArray } from '@lin/core';
import { partsAt } from '../arrays.ts';
import { briefBound, formatTable } from '../terminal/report.ts';

export interface BoundedValues {
  values: NDArray;
  valueError: number[];
  vectorError?: number[];
}

const MOST_DIGITS = 17;

const decadeOf = (x: number) => Math.floor(Math.log10(Math.abs(x)));

/** The correct digits of each value, by its bound. */
export const digitsOf = ({ values, valueError }: BoundedValues): number[] =>
  valueError.map((error, k) => {
    const size = Math.hypot(...partsAt(values, k));
    return size > error ? Math.min(MOST_DIGITS - 1, decadeOf(size / error)) : 0;
  });

/** Rounded to the place of the error's first digit. */
function rounded(x: number, error: number): number {
  const digits = decadeOf(x) - decadeOf(error) + 1;
  const shown = digits >= 1 ? Number(x.toPrecision(Math.min(digits, MOST_DIGITS))) : 0;
  // The largest numbers round up to infinity.
  return Number.isFinite(shown) ? shown : x;
}

function formatValue([re, im]: number[]): string {
  if (im === 0) return String(re);
  return `${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i`;
}

/** @param heading What one of the values is called. */
export function formatValues(heading: string, found: BoundedValues): string {
  const { values, valueError, vectorError } = found;
  const digits = digitsOf(found);
  const rows = valueError.map((error, k) => {
    const parts = partsAt(values, k);
    const shown = parts.map((part) => rounded(part, error));
    // The bound is on the value as it is printed.
    const bound = error + Math.hypot(shown[0] - parts[0], shown[1] - parts[1]);
    const row = [String(k + 1), formatValue(shown), briefBound(bound), String(digits[k])];
    if (vectorError) row.push(vectorError[k] < 1 ? briefBound(vectorError[k]) : 'undetermined');
    return row;
  });
  return formatTable([
    ['', heading, 'error bound', 'correct digits', ...(vectorError ? ['vector error'] : [])],
    ...rows,
  ]);
}
