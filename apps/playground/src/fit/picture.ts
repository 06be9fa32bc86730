import type { Column, DataTable } from '@lin/io';
import type { Regression } from '@lin/regression';
import type { Picture, Points } from '../ui/scatter.ts';
import { MS_PER_DAY } from '../ui/text.ts';

const CURVE_POINTS = 300;

/** For each type that has an axis: how many of a column's units make one of the chart's. */
const UNITS = { number: 1, date: MS_PER_DAY, time: 1000 };

type Quantity = Extract<Column, { values: Float64Array }>;
const isQuantity = (column: Column): column is Quantity => column.type in UNITS;

/** The rows that have both values. */
function dotsOf(xs: ArrayLike<number>, { values }: Column): Points {
  const ys = Array.from(values as ArrayLike<unknown>, (value) => Number(value ?? NaN));
  const rows = [...ys.keys()].filter((row) => Number.isFinite(xs[row]) && Number.isFinite(ys[row]));
  return { xs: rows.map((row) => xs[row]), ys: rows.map((row) => ys[row]) };
}

/** Leaves only the rows that were fitted, as a category may have a level that is in none of them. */
function fittedRowsOf({ columns }: DataTable, used: readonly Column[]): Column[] {
  const isComplete = (_: unknown, row: number) =>
    used.every(({ values }) => !Number.isNaN(values[row] ?? NaN));
  const kept = (values: { filter(keeps: typeof isComplete): unknown }) => values.filter(isComplete);
  return columns.map((column) => ({ ...column, values: kept(column.values) }) as Column);
}

/** Even steps from the least value to the greatest. */
function stepsOver(values: readonly number[]): number[] {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return Array.from({ length: CURVE_POINTS + 1 }, (_, k) => least + ((most - least) * k) / CURVE_POINTS);
}

/** The curve over its one predictor. Other fits have no curve, so the response is shown against its fitted values. */
export function pictureOf(
  table: DataTable,
  response: Column,
  predictors: Column[],
  fit: Regression,
): Picture {
  const [x] = predictors;
  if (predictors.length !== 1 || !isQuantity(x)) {
    const columns = fittedRowsOf(table, [response, ...predictors]);
    const dots = dotsOf(fit.predict({ columns }), columns[table.columns.indexOf(response)]);
    const line = stepsOver(dots.xs);
    return { dots, curve: { xs: line, ys: line }, caption: `${response.name} against its fitted values` };
  }
  const dots = dotsOf(x.values, response);
  const steps = stepsOver(dots.xs);
  const ys = fit.predict({ columns: [{ ...x, values: Float64Array.from(steps) }] });
  const onAxis = (values: readonly number[]) => values.map((value) => value / UNITS[x.type]);
  return {
    dots: { xs: onAxis(dots.xs), ys: dots.ys },
    curve: { xs: onAxis(steps), ys },
    hasDates: x.type === 'date',
    caption: `${response.name} against ${x.name}`,
  };
}
