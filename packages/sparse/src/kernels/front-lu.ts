/** Elimination with threshold pivoting in a front. */

import {
  divisionBy,
  flag,
  Int,
  int,
  kernel,
  loop,
  loopWhile,
  not,
  Real,
  real,
  realArray,
  record,
  select,
  sweep,
  variable,
  when,
} from '@lin/codegen';
import { front } from './shared/front.ts';

/** Exchanges two rows, or two columns, and their indices. */
export const swapLines = kernel({ front, j: int, k: int, areRows: flag }, ({ front, j, k, areRows }) => {
  const { array, rows, columnStride } = front.entries;
  const [one, stride] = [Int.of(1), Int.of(columnStride)];
  const [across, along] = [select(areRows, one, stride), select(areRows, stride, one)];
  const [first, second] = [j.times(across), k.times(across)];
  loop({ to: rows.times(along), step: along }, (at) => array.swap(first.plus(at), second.plus(at)));
  const indices = select(areRows, front.rowIndices, front.columnIndices);
  const index = indices.at(j);
  indices.set(j, indices.at(k));
  indices.set(k, index);
});

/** A pivot must lie in the first `summed` rows, and reach `threshold` times its column's largest weighted entry. */
const pivoting = record({ summed: int, threshold: real, weights: realArray });

/**
 * Eliminates as many of the columns [start, end) as have a pivot, and moves the others behind them. It updates the
 * columns before `reach`. Returns where the eliminated ones end.
 */
export const eliminatePanel = kernel(
  { front, start: int, end: int, reach: int, pivoting },
  ({ front, start, end, reach, pivoting: { summed, threshold, weights } }) => {
    const { entries: a, rowIndices } = front;
    const [step, limit] = [variable(start), variable(end)];
    loopWhile(
      () => step.value.lessThan(limit.value),
      () => {
        const k = step.value;
        const column = a.column(k);
        const [best, bestSize, peak] = [variable(k), variable(Real.of(-1)), variable(Real.of(0))];
        loop({ from: k, to: a.rows }, (i) => {
          const entry = column.at(i);
          const size = entry.abs1().times(weights.at(rowIndices.at(i)));
          peak.value = peak.value.max(size);
          when(i.lessThan(summed).and(size.greaterThan(bestSize.value)).and(not(entry.isZero())), () => {
            best.value = i;
            bestSize.value = size;
          });
        });
        const eliminate = () => {
          when(not(best.value.equals(k)), () => swapLines({ front, j: k, k: best.value, areRows: true }));
          const below = { from: k.plus(1), to: a.rows };
          const divide = divisionBy(column.at(k));
          sweep(below, (i) => column.set(i, divide(column.at(i))));
          loop({ from: k.plus(1), to: reach }, (j) => {
            const other = a.column(j);
            const u = other.at(k);
            sweep(below, (i) => other.set(i, other.at(i).minusProduct(column.at(i), u)));
          });
          step.value = k.plus(1);
        };
        when(bestSize.value.atLeast(peak.value.times(threshold)), eliminate, () => {
          limit.value = limit.value.minus(1);
          swapLines({ front, j: k, k: limit.value, areRows: false });
        });
      },
    );
    return step.value;
  },
);
