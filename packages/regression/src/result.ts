import type { RegressionData } from './data/columns.ts';

/** A statistic that has no meaning is NaN: all three of a dependent term, and all of a fit that leaves no residual. */
export interface Term<Scalar = number> {
  /** "intercept", a predictor's name, a power as in "x^2", or a level as in "sex=male". */
  name: string;
  coefficient: Scalar;
  standardError: number;
  /** The coefficient in standard errors, and the two-sided probability of so large a value if the true one is 0. */
  t: number;
  p: number;
  /** The significant digits of the coefficient that rounding has left correct. */
  digits: number;
  /** The significant digits to show, from 6 to 17, so that the shown coefficients give back the fitted values. */
  digitsToShow: number;
  /** Whether it follows from other terms, so that the data do not determine its coefficient. */
  dependent: boolean;
  /** For a date: the day from which it is counted, as in "2024-01-31". */
  origin?: string;
}

export interface Regression<Scalar = number> {
  terms: Term<Scalar>[];
  /** The names of the columns that were used. */
  response: string;
  predictors: string[];
  /** The rows that were fitted, and those left out for a missing value. A row of weight 0 is neither. */
  observations: number;
  omitted: number;
  /** The explained share of the response's variance. Without an intercept, that of its sum of squares. */
  rSquared: number;
  /** √(Σ weight·residual²), and that divided by √(observations − rank). */
  residualNorm: number;
  residualDeviation: number;
  rank: number;
  /** Of the design matrix, with its columns rescaled and a polynomial's variable centered. */
  rcond: number;
  /** A bound on the rounding error of any coefficient, relative to the largest. */
  forwardError: number;
  /**
   * For a degree above 1: the same curve as Σ coefficients[k]·uᵏ, where u = (x − center)/scale. Without an intercept it is
   * x times that sum. This form can be evaluated where the powers of x cancel.
   */
  centered?: { center: number; scale: number; coefficients: Scalar[] };
  /** What was left out or assumed, and what changes the meaning of the coefficients. Show them to the user. */
  notes: string[];
  warnings: string[];
  /** One for each term. The default level is 0.95. */
  confidenceIntervals(level?: number): [lower: number, upper: number][];
  /** The fitted response for each row of data that have the predictors, and NaN where one is missing. */
  predict(data: RegressionData): Scalar[];
}
