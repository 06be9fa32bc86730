/** A fit, for people and for scripts. */
import type { Complex } from '@lin/core';
import type { Regression } from '@lin/regression';
import { brief, type Fact, formatFacts, formatTable, printable, significant } from '../terminal/report.ts';

type Scalar = number | Complex;

export type Fit = Regression<Scalar>;

const STATISTIC_DIGITS = 6;
const TEST_DIGITS = 4;
const PREDICTION_DIGITS = 10;

function formatScalar(x: Scalar, digits: number): string {
  if (typeof x === 'number') return Number.isNaN(x) ? 'none' : significant(x, digits);
  const [re, im] = [x.re, x.im].map((part) => significant(part, digits));
  return `${re}${im[0] === '-' ? '' : '+'}${im}j`;
}

function formatTerms({ terms }: Fit): string {
  const rows = terms.map(({ name, coefficient, standardError, digits, digitsToShow, dependent }) => [
    printable(name),
    formatScalar(coefficient, Math.max(digitsToShow, digits)),
    dependent ? 'dependent' : formatScalar(standardError, STATISTIC_DIGITS),
    String(digits),
  ]);
  return formatTable([['term', 'coefficient', 'standard error', 'correct digits'], ...rows]);
}

function formatTests(fit: Fit, level: number): string {
  const intervals = fit.confidenceIntervals(level);
  const rows = fit.terms.flatMap(({ name, t, p, standardError }, j) => {
    if (Number.isNaN(t)) return [];
    // The ends of a narrow interval must still differ.
    const digits = Math.min(
      15,
      Math.max(STATISTIC_DIGITS, standardError > 0 ? Math.ceil(Math.log10(Math.abs(t))) + 2 : 0),
    );
    const ends = intervals[j].map((end) => significant(end, digits));
    return [
      [
        printable(name),
        significant(t, TEST_DIGITS),
        p < 1e-4 ? brief(p) : significant(p, TEST_DIGITS),
        ...ends,
      ],
    ];
  });
  const percent = `${significant(100 * level, 12)}%`;
  return rows.length === 0
    ? ''
    : formatTable([['term', 't', 'p', `lower ${percent}`, `upper ${percent}`], ...rows]);
}

function formatCentered({ centered, terms, predictors: [x] }: Fit): string {
  if (!centered) return '';
  const { center, scale, coefficients } = centered;
  const factor = terms[0].name === 'intercept' ? '' : `${x}*`;
  const rows = coefficients.map((coefficient, k) => [`${factor}u^${k}`, formatScalar(coefficient, 15)]);
  const variable = `u = (${x} ${center < 0 ? '+' : '-'} ${Math.abs(center)}) / ${scale}`;
  return `The same curve, with ${variable}:\n${formatTable([['term', 'coefficient'], ...rows])}`;
}

function factsAbout(fit: Fit): Fact[] {
  const { observations, omitted } = fit;
  const rows = `${observations} observation${observations === 1 ? '' : 's'}${omitted > 0 ? `, ${omitted} left out` : ''}`;
  return [
    ['response', fit.response, rows],
    ['rank', `${fit.rank} of ${fit.terms.length}`],
    ['rcond', brief(fit.rcond), fit.centered ? 'after centering and rescaling' : 'after rescaling'],
    ['residual deviation', formatScalar(fit.residualDeviation, STATISTIC_DIGITS)],
    ['R squared', formatScalar(fit.rSquared, STATISTIC_DIGITS)],
  ];
}

function formatPredictions(predictions: Scalar[] | undefined): string {
  if (!predictions) return '';
  const rows = predictions.map((value, row) => [String(row + 1), formatScalar(value, PREDICTION_DIGITS)]);
  return formatTable([['row', 'prediction'], ...rows]);
}

export const formatFit = (fit: Fit, level: number, predictions: Scalar[] | undefined): string =>
  [
    formatTerms(fit),
    formatTests(fit, level),
    formatCentered(fit),
    formatFacts(factsAbout(fit)),
    formatPredictions(predictions),
  ]
    .filter(Boolean)
    .join('\n');

/** `standardErrors` is there for all terms or for none. `terms` has those of a fit with dependent ones too. */
export function fieldsOf(fit: Fit, level: number) {
  const {
    response,
    terms,
    rank,
    rcond,
    residualNorm,
    forwardError,
    observations,
    omitted,
    rSquared,
    centered,
  } = fit;
  const [intervals, errors] = [
    fit.confidenceIntervals(level),
    terms.map(({ standardError }) => standardError),
  ];
  return {
    response,
    columns: terms.map(({ name }) => name),
    x: terms.map(({ coefficient }) => coefficient),
    standardErrors: errors.some(Number.isNaN) ? null : errors,
    digits: terms.map(({ digits }) => digits),
    rank,
    rcond,
    residualNorm: [residualNorm],
    forwardError: [forwardError],
    observations,
    omitted,
    rSquared,
    level,
    terms: terms.map(({ digitsToShow, ...term }, j) => ({ ...term, interval: intervals[j] })),
    centered,
  };
}
