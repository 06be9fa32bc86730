/** Finds the rows that take part in a fit. */
import { ArgumentError, type Complex } from '@lin/core';
import { describeValue } from '@lin/core/internal';
import type { Column } from '@lin/io';
import { isMissing } from './columns.ts';
import { listNames, type Roles } from './roles.ts';

export interface Sample {
  /** The indices of the rows that are complete and have a weight above 0. */
  rows: Uint32Array;
  /** For those rows. */
  weights: Float64Array | undefined;
  /** The number of rows that lack a value. */
  omitted: number;
}

const isInfinite = (value: unknown): boolean =>
  typeof value === 'object'
    ? ![(value as Complex).re, (value as Complex).im].every(Number.isFinite)
    : value === Infinity || value === -Infinity;

function refuse({ name, values }: Column, row: number, expected: string): never {
  throw new ArgumentError(
    `Expected ${expected} in ${describeValue(name)}, but row ${row + 1} of the data has ${describeValue(values[row])}.`,
  );
}

export function sampleOf({ response, predictors, weights }: Roles, notes: string[]): Sample {
  const used = [...new Set([response, ...predictors, ...(weights ? [weights] : [])])];
  const total = response.values.length;
  const isLacking = new Uint8Array(total);
  const gappy = used.filter(({ values }) => values.some(isMissing));
  for (const { values } of gappy)
    for (let row = 0; row < total; row++) if (isMissing(values[row])) isLacking[row] = 1;
  const complete = Uint32Array.from(isLacking.keys()).filter((row) => !isLacking[row]);
  for (const column of used)
    for (const row of complete) if (isInfinite(column.values[row])) refuse(column, row, 'a finite number');

  const weightOf = (row: number) => Number(weights?.values[row]);
  if (weights)
    for (const row of complete) if (weightOf(row) < 0) refuse(weights, row, 'a weight of at least 0');
  const rows = weights ? complete.filter((row) => weightOf(row) > 0) : complete;
  const omitted = total - complete.length;
  if (rows.length === 0) {
    const cause =
      total === 0
        ? 'the data have none'
        : complete.length > 0
          ? 'every weight is 0'
          : `each lacks a value in ${listNames(gappy)}`;
    throw new ArgumentError(`Expected rows to fit, but ${cause}.`);
  }
  if (omitted > 0)
    notes.push(
      `Left out ${omitted} ${omitted === 1 ? 'row' : 'rows'} of ${total} for a missing value in ${listNames(gappy)}.`,
    );
  return { rows, weights: weights && Float64Array.from(rows, weightOf), omitted };
}
