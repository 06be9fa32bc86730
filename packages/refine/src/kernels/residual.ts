/** Residuals in working precision, and the error measures made from them. */
import { add, band, column, kernel, larger, largest, real, realColumn, reduce, sweep } from '@lin/codegen';
import { accumulateRows } from '../../../kernels/src/kernels/shared/lines.ts';

/** A residual, and the sums of the sizes of its terms. */
const RESIDUAL = { r: column, magnitudes: realColumn };

/** r ← b and magnitudes ← |b| */
export const start = kernel({ b: column, ...RESIDUAL }, ({ b, r, magnitudes }) => {
  sweep(b.length, (i) => {
    r.entries.set(i, b.entries.at(i));
    magnitudes.entries.set(i, b.entries.at(i).abs1());
  });
});

/** r −= A·x and magnitudes += |A|·|x| */
export const subtractProduct = kernel({ a: band, x: column, ...RESIDUAL }, ({ a, x, r, magnitudes }) => {
  accumulateRows(a, [r.entries, magnitudes.entries], add, (j) => {
    const [factor, size] = [x.entries.at(j).negated(), x.entries.at(j).abs1()];
    return (entry) => [entry.conjBy(a.entries.sign).times(factor), entry.abs1().times(size)];
  });
});

/** max |rᵢ| / (magnitudesᵢ + floor); NaN if a residual is not finite. */
export const largestRatio = kernel({ ...RESIDUAL, floor: real }, ({ r, magnitudes, floor }) => {
  const [ratio, poison] = reduce(r.length, [larger, add], (i) => {
    const entry = r.entries.at(i);
    return [entry.abs1().over(magnitudes.entries.at(i).plus(floor)), entry.times(0).abs1()];
  });
  return ratio.plus(poison);
});

/** magnitudes ← |r| + rounding·(magnitudes + floor), which bounds the exact residual. Returns the largest. */
export const toResidualBound = kernel(
  { ...RESIDUAL, rounding: real, floor: real },
  ({ r, magnitudes, rounding, floor }) =>
    largest(r.length, (i) => {
      const bound = r.entries.at(i).abs1().plus(magnitudes.entries.at(i).plus(floor).times(rounding));
      magnitudes.entries.set(i, bound);
      return bound;
    }),
);

/** x ← x / divisor */
export const divideReals = kernel({ x: realColumn, divisor: real }, ({ x: { entries, length }, divisor }) => {
  sweep(length, (i) => entries.set(i, entries.at(i).over(divisor)));
});
