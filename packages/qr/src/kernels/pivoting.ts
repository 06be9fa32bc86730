/**
 * The steps that column pivoting adds. `norms` holds the norm of what is left of each column, and `computed` holds
 * that norm as it was when last computed from the entries.
 */
import {
  block,
  column,
  columnMajorBlock,
  Int,
  int,
  kernel,
  loop,
  Real,
  realArray,
  record,
  select,
  variable,
  when,
} from '@lin/codegen';
import { norm } from '../../../kernels/src/kernels/shared/sums.ts';

const reals = record({ address: realArray });

/** In place of a norm that must be computed again. */
const STALE = -1;

/** Finds the first column from k on with the largest norm, and gives it the norms of column k, whose place it takes. */
export const choosePivot = kernel(
  { norms: reals, computed: reals, k: int, n: int },
  ({ norms: { address: norms }, computed: { address: computed }, k, n }) => {
    const best = variable(k);
    loop({ from: k.plus(1), to: n }, (j) => {
      best.value = select(norms.at(j).greaterThan(norms.at(best.value)), j, best.value);
    });
    for (const each of [norms, computed]) each.set(best.value, each.at(k));
    return best.value;
  },
);

export const swapColumns = kernel({ a: block, j: int, k: int }, ({ a, j, k }) => {
  loop(a.rows, (i) => {
    const [first, second] = [a.at(i, j), a.at(i, k)];
    a.set(i, j, second);
    a.set(i, k, first);
  });
});

/**
 * Takes a finished row of R out of the norms from column `first` on. A norm that has lost half its digits to
 * cancellation is marked as stale (Drmač and Bujanović, 2008). Returns whether any is.
 */
export const downdateNorms = kernel(
  { row: column, norms: reals, computed: reals, first: int },
  ({ row, norms: { address: norms }, computed: { address: computed }, first }, { realBytes }) => {
    const rootOfEpsilon = realBytes === 8 ? 2 ** -26 : 2 ** -11.5;
    const isAnyStale = variable(Int.of(0));
    loop(row.length, (i) => {
      const j = first.plus(i);
      const before = norms.at(j);
      when(before.isPositive(), () => {
        const share = row.entries.at(i).abs().over(before);
        const left = Real.of(1).minus(share).times(share.plus(1));
        const shrinkage = before.over(computed.at(j));
        const isSound = left.times(shrinkage).times(shrinkage).greaterThan(rootOfEpsilon);
        norms.set(j, select(isSound, before.times(left.sqrt()), Real.of(STALE)));
        isAnyStale.value = select(isSound, isAnyStale.value, Int.of(1));
      });
    });
    return isAnyStale.value;
  },
);

/** Computes the norms that are negative. Column j of `rest` is what is left of column first + j. */
export const refreshNorms = kernel(
  { rest: columnMajorBlock, norms: reals, computed: reals, first: int },
  ({ rest, norms: { address: norms }, computed: { address: computed }, first }) => {
    loop(rest.columns, (j) =>
      when(norms.at(first.plus(j)).lessThan(0), () => {
        const fresh = norm({ x: rest.column(j), n: rest.rows });
        for (const each of [norms, computed]) each.set(first.plus(j), fresh);
      }),
    );
  },
);
