import { checkChoice, checkFlag, checkInteger, checkOptions, unexpected } from '@lin/core/internal';

/** A column is given by its name, or by its index from 0. */
export type ColumnKey = string | number;

export interface RegressionOptions {
  /** The column to fit. The default is the last column of numbers that has no other part. */
  response?: ColumnKey;
  /** The default is every other column of numbers, or if there is none, the first of dates or times. */
  predictors?: readonly ColumnKey[];
  /** Fits a polynomial in the one predictor. */
  degree?: number;
  /** `false` leaves out the constant term. */
  intercept?: boolean;
  /** A column, or a number for each row: the reciprocal of its variance, up to a common factor. 0 leaves the row out. */
  weights?: ColumnKey | ArrayLike<number>;
  /** Takes the weights as exact reciprocal variances, so that the standard errors do not depend on the residuals. */
  knownErrors?: boolean;
  /** The default is 'extra' if memory allows. */
  precision?: 'working' | 'extra';
  /** How errors and notes refer to an option, for a program that offers it under another name. */
  optionName?: (option: 'response' | 'predictors' | 'degree' | 'weights' | 'knownErrors') => string;
}

export type Options = RegressionOptions & { dtype?: 'float64' | 'complex128' };

export type Settings = Options &
  Required<Pick<Options, 'intercept' | 'knownErrors' | 'optionName' | 'dtype'>>;

const OPTIONS = [
  'response',
  'predictors',
  'degree',
  'intercept',
  'weights',
  'knownErrors',
  'precision',
  'optionName',
  'dtype',
] as const;

export function settingsOf(options: Options): Settings {
  checkOptions(options, OPTIONS);
  const {
    predictors = [],
    degree = 0,
    precision = 'extra',
    optionName = (option) => `the option ${option}`,
  } = options;
  if (!Array.isArray(predictors)) throw unexpected('predictors', 'an array of names', predictors);
  if (typeof optionName !== 'function') throw unexpected('optionName', 'a function', optionName);
  checkInteger('degree', degree);
  checkChoice('precision', precision, ['working', 'extra']);
  const knownErrors = checkFlag('knownErrors', options.knownErrors ?? false);
  if (knownErrors && options.weights === undefined)
    throw unexpected(
      optionName('weights'),
      `given with ${optionName('knownErrors')}`,
      undefined,
      'For an error σ, the weight is 1/σ².',
    );
  return {
    ...options,
    optionName,
    knownErrors,
    intercept: checkFlag('intercept', options.intercept ?? true),
    dtype: checkChoice('dtype', options.dtype ?? 'float64', ['float64', 'complex128']),
  };
}
