import { checkNonNegative } from '@lin/core/internal';

export interface RankOptions {
  /**
   * With the columns scaled to norm 1, a singular value below this times the largest counts as zero. The default is the
   * size of the rounding errors, which suits exact data. For measured data, pass their relative error.
   */
  tolerance?: number;
}

export const checkTolerance = ({ tolerance }: RankOptions): number | undefined =>
  tolerance === undefined ? undefined : checkNonNegative('tolerance', tolerance);
