/** From estimates to what a user is told of them. */
import { type Complex, norm } from '@lin/core';
import { unexpected } from '@lin/core/internal';
import { listNames } from './data/roles.ts';
import { modulusOf } from './design/matrix.ts';
import type { Regressor } from './design/regressors.ts';
import { digitsOf, type Estimates, log10 } from './estimates/estimates.ts';
import type { Problem } from './estimates/linear.ts';
import type { Term } from './result.ts';
import { criticalValue, pValue } from './student.ts';

/** Shown coefficients give back the fitted values to this share of the response's range. */
const CURVE_TOLERANCE = 1e-6;
const [FEWEST_SHOWN, MOST_SHOWN] = [6, 17];

/** The response's weighted norm and its largest modulus, about its mean or about 0. */
export function spreadOf(
  { response, weights }: Problem,
  isAboutMean: boolean,
): { norm: number; largest: number } {
  const {
    padded,
    scales: [scale],
  } = response;
  const parts = padded.dtype === 'float64' ? 1 : 2;
  const values = padded.data.slice(0, -parts);
  const heaviest = weights?.reduce((a, b) => Math.max(a, b)) ?? 1;
  const weightAt = (k: number) => (weights?.[Math.floor(k / parts)] ?? 1) / heaviest;
  // The second turn removes the rounding error of the first mean.
  for (let turn = 0; isAboutMean && turn < 2 * parts; turn++) {
    let [sum, total] = [0, 0];
    for (let k = turn % parts; k < values.length; k += parts) {
      sum += weightAt(k) * values[k];
      total += weightAt(k);
    }
    for (let k = turn % parts; k < values.length; k += parts) values[k] -= sum / total;
  }
  return {
    norm: norm(values.map((value, k) => value * Math.sqrt(weightAt(k)))) * Math.sqrt(heaviest) * scale,
    largest: values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) * scale,
  };
}

/**
 * The digits of each coefficient that the curve needs.
 * @param sizes The largest modulus of each regressor, to a factor of 2.
 */
export const digitsNeeded = ({ coefficients }: Estimates, sizes: number[], range: number): number[] =>
  coefficients.map((x, j) =>
    range > 0 ? Math.ceil(log10((modulusOf(x) * sizes[j]) / range / CURVE_TOLERANCE)) + 1 : 0,
  );

export interface Distribution {
  /** The factor of the standard errors. */
  deviation: number;
  freedom: number;
}

export function termsOf(
  regressors: Regressor[],
  estimates: Estimates,
  needed: number[],
  { deviation, freedom }: Distribution,
  isReal: boolean,
): Term<number | Complex>[] {
  const digits = digitsOf(estimates);
  return regressors.map(({ name, origin }, j) => {
    const [coefficient, unitError] = [estimates.coefficients[j], estimates.unitErrors[j]];
    const standardError = unitError * deviation;
    const t = isReal ? coefficient.re / standardError : NaN;
    return {
      name,
      coefficient: isReal ? coefficient.re : coefficient,
      standardError,
      t,
      p: pValue(t, freedom),
      digits: digits[j],
      digitsToShow: Math.min(MOST_SHOWN, Math.max(FEWEST_SHOWN, needed[j])),
      dependent: Number.isNaN(unitError),
      ...(origin && { origin }),
    };
  });
}

export function intervalsOf(
  terms: Term<number | Complex>[],
  freedom: number,
  level: number,
): [number, number][] {
  if (typeof level !== 'number' || !(level > 0 && level < 1))
    throw unexpected('the level', 'between 0 and 1, such as 0.95', level);
  const reach = criticalValue(level, freedom);
  return terms.map(({ coefficient: x, standardError }) =>
    typeof x === 'number' ? [x - reach * standardError, x + reach * standardError] : [NaN, NaN],
  );
}

export function warningsOf(
  terms: Term<unknown>[],
  rank: number,
  needed: number[],
  isPolynomial: boolean,
): string[] {
  if (rank < terms.length) {
    const remedy = isPolynomial ? 'Lower the degree.' : 'Leave out a column that follows from others.';
    return [
      `The data determine only ${rank} of the ${terms.length} terms. These are dependent, and have no standard errors: ` +
        `${listNames(terms.filter(({ dependent }) => dependent))}. Other values for them fit as well. ${remedy}`,
    ];
  }
  if (!isPolynomial || needed.every((digits) => digits <= MOST_SHOWN)) return [];
  return [
    'The powers cancel so much that double precision loses digits of the curve in them. Evaluate its centered form.',
  ];
}
