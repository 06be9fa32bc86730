/** From predictors to regressors, the columns of the design matrix. */
import { ArgumentError, type Complex } from '@lin/core';
import { describeValue } from '@lin/core/internal';
import type { Column } from '@lin/io';

/** The columns of the predictors, in the data that are fitted or in those that are predicted. */
export type Predictors = readonly Column[];

export interface Regressor {
  name: string;
  /** The date from which it counts days. */
  origin?: string;
  /** NaN if the predictor is missing. */
  at(predictors: Predictors, row: number): number | Complex;
  /** A bound on the rounding error of that value, if it is more than that of one rounding. */
  errorAt?(predictors: Predictors, row: number): number;
}

export const INTERCEPT: Regressor = { name: 'intercept', at: () => 1 };

const DAY = 86_400_000;
const MOST_LEVELS = 500;
/** So few levels are plausible even with one row for each. */
const FEW_LEVELS = 10;

/** An accent may be a character of its own, and look the same. */
export const levelAt = ({ values }: Column, row: number): string | undefined =>
  values[row]?.toString().normalize();

export const isCategory = ({ type }: Column): boolean => type === 'text' || type === 'boolean';

/** Sorted, so that the order of the rows does not choose the baseline. */
export function levelsOf(column: Column, rows: Uint32Array): string[] {
  const levels = new Set<string>();
  for (const row of rows) levels.add(levelAt(column, row) as string);
  if (levels.size > MOST_LEVELS || (levels.size > FEW_LEVELS && levels.size > rows.length / 2)) {
    throw new ArgumentError(
      `Expected ${describeValue(column.name)} to be a category, but it has ${levels.size} levels in ${rows.length} rows. ` +
        `A category may have ${MOST_LEVELS} levels, with two rows for each on average. Leave it out if it names the rows.`,
    );
  }
  return [...levels].sort();
}

/** @param place That of the category among the predictors. */
export function indicatorsOf(name: string, place: number, levels: string[]): Regressor[] {
  // Every indicator asks for the level of the same row in turn.
  let last: { column?: Column; row?: number; level?: string } = {};
  function levelOf(column: Column, row: number): string | undefined {
    if (last.column !== column || last.row !== row) last = { column, row, level: levelAt(column, row) };
    return last.level;
  }
  return levels.map((level) => ({
    name: `${name}=${level}`,
    at: (predictors, row) => Number(levelOf(predictors[place], row) === level),
  }));
}

/** A number as it is, a date in days from the first day of the data, and a time in seconds. */
export function quantityOf(column: Column, place: number, rows: Uint32Array, notes: string[]): Regressor {
  const { name, type } = column;
  const valueAt = (predictors: Predictors, row: number) => predictors[place].values[row] as number;
  if (type === 'time') {
    notes.push(`${describeValue(name)} is in seconds from 0:00.`);
    return { name, at: (predictors, row) => valueAt(predictors, row) / 1000 };
  }
  if (type !== 'date') return { name, at: valueAt };
  const start =
    DAY * Math.floor(rows.reduce((least, row) => Math.min(least, column.values[row]), Infinity) / DAY);
  const [origin] = new Date(start).toISOString().split('T');
  notes.push(`${describeValue(name)} is in days from ${origin}.`);
  return { name, origin, at: (predictors, row) => (valueAt(predictors, row) - start) / DAY };
}
