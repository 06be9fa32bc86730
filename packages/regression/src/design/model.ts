/** The terms of a fit. */
import { ArgumentError } from '@lin/core';
import { describeValue } from '@lin/core/internal';
import type { Settings } from '../options.ts';
import { type Polynomial, polynomialOf } from './polynomial.ts';
import {
  INTERCEPT,
  indicatorsOf,
  isCategory,
  levelsOf,
  type Predictors,
  quantityOf,
  type Regressor,
} from './regressors.ts';

export interface Model {
  /** One for each term that is reported. */
  regressors: Regressor[];
  /** For each predictor that is a category. */
  levels: (string[] | undefined)[];
  /** For a degree above 1. */
  polynomial?: Polynomial;
}

function checkDegree(
  predictors: Predictors,
  rows: number,
  degree: number,
  { intercept, optionName }: Settings,
): void {
  const option = optionName('degree');
  if (predictors.length !== 1)
    throw new ArgumentError(
      `Expected one predictor for ${option}, but there are ${predictors.length}. Choose it with ${optionName('predictors')}.`,
    );
  if (degree > rows || (degree === 0 && !intercept))
    throw new ArgumentError(
      `Expected ${option} to be from ${intercept ? 0 : 1} to the number of rows, ${rows}, but got ${degree}.`,
    );
  const [column] = predictors;
  if (degree > 1 && (isCategory(column) || column.type === 'complex'))
    throw new ArgumentError(
      `Expected real numbers or dates for ${option}, but ${describeValue(column.name)} is of the type ${column.type}.`,
    );
}

function noteOnLevels(name: string, levels: string[], notes: string[]): void {
  const seen = new Map<string, string>();
  for (const level of levels) {
    const key = level.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const twin = seen.get(key);
    if (twin !== undefined)
      notes.push(
        `${describeValue(twin)} and ${describeValue(level)} are two levels of ${describeValue(name)}. Spell them alike if they are one.`,
      );
    seen.set(key, level);
  }
}

export function modelOf(
  predictors: Predictors,
  rows: Uint32Array,
  settings: Settings,
  notes: string[],
): Model {
  const { degree, intercept } = settings;
  if (degree !== undefined) checkDegree(predictors, rows.length, degree, settings);
  if (degree === 0) return { regressors: [INTERCEPT], levels: [] };
  if (degree !== undefined && degree > 1) {
    const polynomial = polynomialOf(
      quantityOf(predictors[0], 0, rows, notes),
      predictors,
      rows,
      degree,
      intercept,
    );
    return { regressors: polynomial.powers, levels: [], polynomial };
  }
  const levels = predictors.map((column) => (isCategory(column) ? levelsOf(column, rows) : undefined));
  // Without an intercept, the first category stands in for it.
  const whole = intercept ? -1 : levels.findIndex(Boolean);
  const regressors = predictors.flatMap((column, place) => {
    const own = levels[place];
    if (!own) return quantityOf(column, place, rows, notes);
    noteOnLevels(column.name, own, notes);
    if (place === whole) return indicatorsOf(column.name, place, own);
    const role =
      own.length > 1 ? 'is a category. Its terms are differences from' : 'has no term, since it is always';
    notes.push(`${describeValue(column.name)} ${role} ${describeValue(own[0])}.`);
    return indicatorsOf(column.name, place, own.slice(1));
  });
  if (!intercept && regressors.length === 0)
    throw new ArgumentError('Expected a predictor or an intercept, but the fit has neither.');
  return { regressors: intercept ? [INTERCEPT, ...regressors] : regressors, levels };
}
