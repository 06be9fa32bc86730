/** Student's distribution. With infinitely many degrees of freedom it is the normal one. */
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import cdf from '@stdlib/stats-base-dists-t-cdf';
import quantile from '@stdlib/stats-base-dists-t-quantile';

/** The probability of a t this far from 0, on either side. */
export const pValue = (t: number, freedom: number): number =>
  2 * (freedom === Infinity ? normalCdf(-Math.abs(t), 0, 1) : cdf(-Math.abs(t), freedom));

/** The t that is exceeded in size with probability 1 − level. */
export function criticalValue(level: number, freedom: number): number {
  const tail = (1 - level) / 2;
  return -(freedom === Infinity ? normalQuantile(tail, 0, 1) : quantile(tail, freedom));
}
