/** One pass of Osborne's balancing. */
import { array, columnMajorBlock, Int, kernel, loop, realColumn, sweep, variable, when } from '@lin/codegen';
import { norm } from '../../../kernels/src/kernels/shared/sums.ts';
import { rangeToThe } from './general/scalars.ts';

/**
 * Scales each column of A by a power of two, and its row by the reciprocal, where that brings their 2-norms clearly
 * closer. The norms include the diagonal, so that a nearly triangular matrix is left alone (James, Langou and Lowery,
 * 2014). Multiplies `scales` by the powers, and returns how many it changed. `row` is work for one row.
 */
export const balanceLines = kernel(
  { a: columnMajorBlock, scales: realColumn, row: array },
  ({ a, scales, row }) => {
    const n = a.rows;
    // Within these limits, the ratio of any two scales is a normal number.
    const most = rangeToThe(1 / 2) / 16;
    const changes = variable(Int.of(0));
    loop(n, (k) => {
      const [column, diagonal, scale] = [a.column(k), a.at(k, k), scales.entries.at(k)];
      loop(n, (j) => row.set(j, a.at(k, j)));
      const [c, r] = [norm({ x: column, n }), norm({ x: row, n })];
      const wanted = c
        .times(2)
        .sqrt()
        .over(r.sqrt())
        .min(most)
        .max(1 / most)
        .unitScale();
      const factor = scale
        .times(wanted)
        .min(most)
        .max(1 / most)
        .over(scale);
      const isGain = c.times(factor).plus(r.over(factor)).lessThan(c.plus(r).times(0.95));
      when(isGain.and(c.min(r).isPositive()), () => {
        sweep(n, (i) => column.set(i, column.at(i).times(factor)));
        loop(n, (j) => a.set(k, j, row.at(j).over(factor)));
        a.set(k, k, diagonal);
        scales.entries.set(k, scale.times(factor));
        changes.value = changes.value.plus(1);
      });
    });
    return changes.value;
  },
);
