import { ArgumentError, type Complex } from '@lin/core';
import { columnsOf, type RegressionData } from './data/columns.ts';
import { rolesOf } from './data/roles.ts';
import { sampleOf } from './data/rows.ts';
import { modulusOf, tabulate } from './design/matrix.ts';
import { modelOf } from './design/model.ts';
import type { Regressor } from './design/regressors.ts';
import { largestOf } from './estimates/estimates.ts';
import { fitLinear } from './estimates/linear.ts';
import { fitPolynomial } from './estimates/polynomial.ts';
import { type Options, type RegressionOptions, settingsOf } from './options.ts';
import { predict } from './predict.ts';
import type { Regression } from './result.ts';
import { digitsNeeded, intervalsOf, spreadOf, termsOf, warningsOf } from './statistics.ts';

/** A response that is true or false counts as 1 or 0. */
const RESPONSE: Regressor = {
  name: 'response',
  at([{ values }], row) {
    const value = values[row] as number | Complex | boolean;
    return typeof value === 'boolean' ? Number(value) : value;
  },
};

/**
 * With `dtype: 'complex128'`, the columns and the coefficients may be complex. There are then no t, p or intervals.
 * @example regress(readTable(text), { dtype: 'complex128' }).terms[0].coefficient.im
 */
export function regress(
  data: RegressionData,
  options: RegressionOptions & { dtype: 'complex128' },
): Regression<Complex>;
/**
 * Fits one column to others by least squares. Text is a category, a date counts days, and a row is left out if it lacks
 * a value that the fit uses.
 * @example
 * const { terms, rSquared } = regress({ x: [1, 2, 3, 4], y: [2.1, 3.9, 6.2, 7.8] }, { response: 'y' }); // 0.15 + 1.94·x
 */
export function regress(
  data: RegressionData,
  options?: RegressionOptions & { dtype?: 'float64' },
): Regression;
export function regress(data: RegressionData, options: Options = {}): Regression<number | Complex> {
  const settings = settingsOf(options);
  const { dtype, intercept, knownErrors, precision } = settings;
  const [columns, notes] = [columnsOf(data), [] as string[]];
  const roles = rolesOf(columns, settings, notes);
  const sample = sampleOf(roles, notes);
  const { regressors, levels, polynomial } = modelOf(roles.predictors, sample.rows, settings, notes);

  const designOf = (basis: Regressor[]) => tabulate(basis, roles.predictors, sample, dtype);
  const problem = {
    response: tabulate([RESPONSE], [roles.response], sample, dtype),
    weights: sample.weights,
    precision,
  };
  const design = designOf(regressors);
  const { estimates, centered } = polynomial
    ? fitPolynomial(polynomial, { powers: design, centered: designOf(polynomial.centered) }, problem)
    : { estimates: fitLinear(design, problem), centered: undefined };
  const { coefficients, errors, rank, rcond, residualNorm } = estimates;
  const sizes = coefficients.map(modulusOf);
  if (!sizes.every(Number.isFinite))
    throw new ArgumentError('A coefficient overflows. Give the response or the predictors other units.');

  const observations = sample.rows.length;
  const residualDeviation = observations > rank ? residualNorm / Math.sqrt(observations - rank) : NaN;
  const { deviation, freedom } = knownErrors
    ? { deviation: 1, freedom: Infinity }
    : { deviation: residualDeviation, freedom: observations - rank };
  if (freedom === 0) notes.push('The fit passes through every point, so it has no standard errors.');
  const isReal = dtype === 'float64';
  const spread = spreadOf(problem, intercept);
  const needed = digitsNeeded(estimates, design.scales, spread.largest);
  const terms = termsOf(regressors, estimates, needed, { deviation, freedom }, isReal);
  const unexplained = residualNorm / spread.norm;

  const asScalar = (x: Complex) => (isReal ? x.re : x);
  const known = roles.predictors.map((column, k) => ({
    name: column.name,
    type: column.type,
    index: columns.indexOf(column),
    levels: levels[k],
  }));
  const [basis, factors] =
    polynomial && centered ? [polynomial.centered, centered] : [regressors, coefficients];
  return {
    terms,
    response: roles.response.name,
    predictors: known.map(({ name }) => name),
    observations,
    omitted: sample.omitted,
    rSquared: spread.norm > 0 ? Math.max(0, 1 - unexplained * unexplained) : NaN,
    residualNorm,
    residualDeviation,
    rank,
    rcond,
    forwardError: largestOf(errors) && largestOf(errors) / largestOf(sizes),
    ...(polynomial &&
      centered && {
        centered: {
          center: polynomial.center,
          scale: polynomial.scale,
          coefficients: centered.map(asScalar),
        },
      }),
    notes,
    warnings: warningsOf(terms, rank, needed, polynomial !== undefined),
    confidenceIntervals: (level = 0.95) => intervalsOf(terms, freedom, level),
    predict: (rows) => predict(rows, known, basis, factors).map(asScalar),
  };
}
