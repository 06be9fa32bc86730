/** The fitted response at new data. */
import { ArgumentError, type Complex } from '@lin/core';
import { describeValue } from '@lin/core/internal';
import type { Column } from '@lin/io';
import { columnsOf, hasValues, isMissing } from './data/columns.ts';
import { checkType, findColumn, listNames } from './data/roles.ts';
import { levelAt, type Regressor } from './design/regressors.ts';

/** What a fit must remember of a predictor. */
export interface Known {
  name: string;
  /** Among the columns that were fitted, for a name that several have. */
  index: number;
  type: Column['type'];
  levels: string[] | undefined;
}

function matching(columns: Column[], { name, index, type, levels }: Known): Column {
  const column = columns[index]?.name === name ? columns[index] : findColumn(columns, name, 'each predictor');
  if (!hasValues(column)) return column;
  if (!levels) {
    if (type === 'number' || type === 'complex') checkType(column, 'a predictor', ['number', type]);
    else if (column.type !== type)
      throw new ArgumentError(
        `Expected ${describeValue(name)} to be of the type ${type}, as in the fit, but it is of the type ${column.type}.`,
      );
    return column;
  }
  const known = new Set(levels);
  const row = column.values.findIndex(
    (value, i) => !isMissing(value) && !known.has(levelAt(column, i) as string),
  );
  if (row < 0) return column;
  throw new ArgumentError(
    `Expected a level of ${describeValue(name)} that was fitted (${listNames(levels.map((level) => ({ name: level })))}), ` +
      `but row ${row + 1} has ${describeValue(column.values[row])}.`,
  );
}

export function predict(
  data: unknown,
  known: Known[],
  regressors: Regressor[],
  coefficients: Complex[],
): Complex[] {
  const columns = columnsOf(data);
  if (Array.isArray(data) && data.length === 0) return [];
  const predictors = known.map((predictor) => matching(columns, predictor));
  return Array.from(
    { length: Array.isArray(data) ? data.length : (columns[0]?.values.length ?? 0) },
    (_, row) => {
      if (predictors.some(({ values }) => isMissing(values[row]))) return { re: NaN, im: NaN };
      const sum = { re: 0, im: 0 };
      for (const [j, { re, im }] of coefficients.entries()) {
        const value = regressors[j].at(predictors, row);
        const [x, y] = typeof value === 'number' ? [value, 0] : [value.re, value.im];
        sum.re += re * x - im * y;
        sum.im += re * y + im * x;
      }
      return sum;
    },
  );
}
