import type { DType } from '@lin/core';
import { checkInteger, checkNonNegative, factsOf } from '@lin/core/internal';

export const checkCount = (count: unknown, most: number): number =>
  checkInteger('count', count ?? Math.min(6, most), 0, most);

/** One below the rounding errors is taken to ask for all that there is. */
export function checkTolerance(tolerance: unknown, dtype: DType): number {
  const { epsilon, realBytes } = factsOf(dtype);
  return Math.max(4 * epsilon, checkNonNegative('tolerance', tolerance ?? (realBytes === 8 ? 1e-12 : 4e-6)));
}
