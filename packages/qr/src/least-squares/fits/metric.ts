import { exponentOf, timesPowerOfTwo } from '@lin/core/internal';
import type { Metric } from '../rank/least-norm.ts';
import { squareOf } from '../refinement/diagonals.ts';
import type { Problem } from '../scaling/problem.ts';
import { dampingExponentOf } from '../scaling/system.ts';

export const euclideanMetric = (n: number): Metric => ({ exponents: new Array<number>(n).fill(0) });

/**
 * The damping as the measure of length, which it is among solutions that fit equally well.
 * @param sparedExponent For an unknown without damping, whose diagonal is 0.
 */
export function dampingMetric(
  problem: Problem,
  damping: Float64Array,
  sparedExponent = (_j: number) => 0,
): Metric {
  const significands = damping.map((each) => (each === 0 ? 0 : timesPowerOfTwo(each, -exponentOf(each))));
  return {
    exponents: Array.from(damping, (each, j) =>
      each === 0 ? sparedExponent(j) : dampingExponentOf(problem, j),
    ),
    diagonal: (j) => squareOf(significands[j]),
  };
}

/** What makes one solution of deficient rank shorter than another. A damping that is too small for the rank still does. */
export function metricOf(problem: Problem): Metric {
  const { layout, damping } = problem;
  const isUneven = damping && !damping.includes(0) && damping.some((each) => each !== damping[0]);
  return isUneven ? dampingMetric(problem, damping) : euclideanMetric(layout.columns);
}
