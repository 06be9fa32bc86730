/** Long sums and norms. */
import type { Int, IntLike, NumArray, Symbolic, Variable } from '@lin/codegen';
import {
  add,
  array,
  exit,
  int,
  kernel,
  largest,
  loop,
  type Mask,
  Real,
  reduce,
  target,
  variable,
  when,
} from '@lin/codegen';

/** Terms that each lane adds up before it starts afresh. Like terms, as in a column of ones, all round the same way. */
const RUN = 128;

const zeroLike = <T extends Symbolic<T>>(value: T): T =>
  value.withRegisters(value.registers().map(() => Real.of(0).register));

/** Adds each of the terms over the indices [from, to) to its total, in runs, and in runs of those. */
export function accumulate<T extends Symbolic<T> & { plus(other: T): T }>(
  totals: Variable<T>[],
  from: IntLike,
  to: Int,
  terms: (index: Int) => T[],
): void {
  const step = RUN * target().lanes;
  loop({ from, to, step: RUN * step }, (first) => {
    const end = first.plus(RUN * step).min(to);
    const before = totals.map((total) => total.value);
    for (const total of totals) total.value = zeroLike(total.value);
    loop({ from: first, to: end, step }, (start) => {
      const sums = reduce({ from: start, to: start.plus(step).min(end) }, add, terms);
      for (const [k, total] of totals.entries()) total.value = total.value.plus(sums[k]);
    });
    for (const [k, total] of totals.entries()) total.value = total.value.plus(before[k]);
  });
}

/** Σ |scale·xᵢ|² over [from, to). */
export function sumOfSquares(x: NumArray, from: IntLike, to: Int, scale?: Real): Real {
  const total = variable(Real.of(0));
  accumulate([total], from, to, (i) => [(scale ? x.at(i).times(scale) : x.at(i)).absSquared()]);
  return total.value;
}

/** Whether a sum of squares has neither overflowed nor lost digits to underflow. False for NaN. */
export function isInRange(squares: Real): Mask {
  const most = target().realBytes === 8 ? 2 ** 960 : 2 ** 96;
  return squares.greaterThan(1 / most).and(squares.lessThan(most));
}

/** The power of two that brings the largest of n entries near 1. */
export const unitScaleOf = (x: NumArray, n: Int): Real =>
  largest(n, (i) => x.at(i).largestPart()).unitScale();

/** The 2-norm of n entries of any size. It is not finite if an entry is not. */
export const norm = kernel({ x: array, n: int }, ({ x, n }) => {
  const squares = sumOfSquares(x, 0, n);
  when(isInRange(squares), () => exit(squares.sqrt()));
  const scale = unitScaleOf(x, n);
  return sumOfSquares(x, 0, n, scale).sqrt().over(scale);
});
