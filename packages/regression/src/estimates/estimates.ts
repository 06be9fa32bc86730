/** What a fit finds, before any distribution is assumed. */
import type { Complex } from '@lin/core';
import { log } from '@lin/core/internal';
import { modulusOf } from '../design/matrix.ts';

/** The lists have an entry for each regressor. */
export interface Estimates {
  coefficients: Complex[];
  /** Bounds on how far rounding has moved the coefficients. */
  errors: number[];
  /** The standard errors for a residual deviation of 1. NaN for a term that the data do not determine. */
  unitErrors: number[];
  rank: number;
  rcond: number;
  residualNorm: number;
}

const MOST_DIGITS = 15;
/** With this many, a second fit could add little. */
export const AMPLE_DIGITS = 12;

export const log10 = (x: number): number => log(x, 0) / Math.LN10;

export const times = ({ re, im }: Complex, factor: number): Complex => ({ re: re * factor, im: im * factor });

/** The correct significant digits of each coefficient. */
export const digitsOf = ({ coefficients, errors }: Estimates): number[] =>
  errors.map((error, j) =>
    error === 0
      ? MOST_DIGITS
      : Math.max(0, Math.min(MOST_DIGITS, Math.floor(log10(modulusOf(coefficients[j]) / error)) || 0)),
  );

export const fewestDigitsOf = (estimates: Estimates): number =>
  digitsOf(estimates).reduce((a, b) => Math.min(a, b));

export const largestOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0);
