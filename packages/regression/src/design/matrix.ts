/** The numbers of a fit: its regressors and its response at the rows that take part. */
import { type Complex, type NDArray, ndarray, norm, zeros } from '@lin/core';
import { exponentOf, hypot, timesPowerOfTwo } from '@lin/core/internal';
import type { Sample } from '../data/rows.ts';
import type { Predictors, Regressor } from './regressors.ts';

export type FitDType = 'float64' | 'complex128';

/** Columns that were each divided by a power of two, which rounds nothing, to bring the largest entry near 1. */
export interface ScaledColumns {
  /** By columns. It has one more row than the sample, and that row is zero. */
  padded: NDArray<FitDType, 2>;
  /** What each column was divided by. */
  scales: number[];
  /** For each column, a bound on the weighted norm of the errors that rounding left in it. */
  roundings: number[];
}

export const modulusOf = (x: number | Complex): number =>
  typeof x === 'number' ? Math.abs(x) : hypot(x.re, x.im);

/** A bound on the error of a number that was read or computed. One with few bits was not rounded. */
export const roundingOf = (x: number): number =>
  Math.fround(x) === x || (Number.isInteger(x) && Math.abs(x) < 2 ** 48) ? 0 : Number.EPSILON * Math.abs(x);

/** A view without the last row. */
export const unpadded = ({
  data,
  dtype,
  shape: [height, width],
}: NDArray<FitDType, 2>): NDArray<FitDType, 2> =>
  ndarray(data, { dtype, shape: [height - 1, width], strides: [1, height] });

export function tabulate(
  regressors: Regressor[],
  predictors: Predictors,
  { rows, weights }: Sample,
  dtype: FitDType,
): ScaledColumns {
  const [height, width, parts] = [rows.length + 1, regressors.length, dtype === 'float64' ? 1 : 2];
  const { data } = zeros([width, height], { dtype });
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < width; j++) {
      const [value, at] = [regressors[j].at(predictors, rows[i]), (j * height + i) * parts];
      if (typeof value === 'number') data[at] = value;
      else data.set([value.re, value.im], at);
    }
  }
  const [scales, roundings]: number[][] = [[], []];
  const errors = new Float64Array(rows.length);
  for (const [j, { errorAt }] of regressors.entries()) {
    const column = data.subarray(j * height * parts, (j + 1) * height * parts);
    const largest = column.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    const scale = largest === 0 ? 1 : timesPowerOfTwo(1, Math.max(-1000, exponentOf(largest)));
    for (let i = 0; i < rows.length; i++) {
      const error =
        errorAt?.(predictors, rows[i]) ??
        roundingOf(column[i * parts]) + (parts === 2 ? roundingOf(column[2 * i + 1]) : 0);
      errors[i] = (error / scale) * Math.sqrt(weights?.[i] ?? 1);
    }
    for (let k = 0; k < column.length; k++) column[k] /= scale;
    scales.push(scale);
    roundings.push(norm(errors));
  }
  return {
    padded: ndarray(data, { dtype, shape: [height, width], order: 'column-major' }),
    scales,
    roundings,
  };
}

/** A copy of some columns, with entry (i, j) multiplied by a factor. */
export function pick(
  A: NDArray<FitDType, 2>,
  columns: readonly number[],
  factor = (_i: number, _j: number) => 1,
): NDArray<FitDType, 2> {
  const {
    dtype,
    shape: [height],
    strides: [, stride],
  } = A;
  const parts = dtype === 'float64' ? 1 : 2;
  const { data } = zeros([columns.length, height], { dtype });
  for (const [k, j] of columns.entries())
    for (let at = 0; at < height * parts; at++)
      data[k * height * parts + at] = A.data[j * stride * parts + at] * factor(Math.floor(at / parts), j);
  return ndarray(data, { dtype, shape: [height, columns.length], order: 'column-major' });
}
