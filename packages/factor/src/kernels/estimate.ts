/** The norm estimator's steps on one column. */
import {
  column,
  indexOfSize,
  kernel,
  larger,
  largest,
  loop,
  Num,
  Real,
  real,
  reduce,
  select,
  sum,
  variable,
} from '@lin/codegen';

export const indexOfLargest = kernel({ x: column }, ({ x: { entries: x, length: n } }) =>
  indexOfSize(
    x,
    n,
    largest(n, (i) => x.at(i).abs1()),
  ),
);

export const sumOfModuli = kernel({ x: column }, ({ x: { entries: x, length: n } }) =>
  sum(n, (i) => x.at(i).abs()),
);

/** Replaces x, and `signs`, with size·x/|x|, where the sign of 0 is 1. Returns how far `signs` moved. */
export const toSigns = kernel(
  { x: column, signs: column, size: real },
  ({ x: { entries: x, length: n }, signs: { entries: signs }, size }) => {
    const [change] = reduce(n, larger, (i) => {
      const modulus = x.at(i).abs();
      const sign = select(modulus.isPositive(), x.at(i).over(modulus), Num.of(1)).times(size);
      const moved = sign.minus(signs.at(i)).abs1();
      x.set(i, sign);
      signs.set(i, sign);
      return [moved];
    });
    return change;
  },
);

/** xᵢ = (−1)ⁱ·(first + i·slope) */
export const alternate = kernel(
  { x: column, first: real, slope: real },
  ({ x: { entries: x, length: n }, first, slope }) => {
    const sign = variable(Real.of(1));
    loop(n, (i) => {
      x.set(i, Real.of(i).times(slope).plus(first).times(sign.value));
      sign.value = sign.value.negated();
    });
  },
);
