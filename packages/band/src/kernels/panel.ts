/** Preparing pieces of a band for the dense operations. */
import { columnMajorBand, columnMajorBlock, int, integers, kernel, loop, sweep } from '@lin/codegen';

/** Copies a band into a block of its shape, and writes zeros outside the band. */
export const copyWithZeros = kernel({ to: columnMajorBlock, from: columnMajorBand }, ({ to, from }) => {
  loop(to.columns, (j) => {
    const [source, target] = [from.entries.column(j), to.column(j)];
    const [first, end] = [j.minus(from.upper), j.plus(from.lower).plus(1)].map((i) => i.max(0).min(to.rows));
    sweep(first, (i) => target.set(i, 0));
    sweep({ from: first, to: end }, (i) => target.set(i, source.at(i)));
    sweep({ from: end, to: to.rows }, (i) => target.set(i, 0));
  });
});

/**
 * Exchanges rows k and pivots[k] for k in [start, end), in a block whose first row is row `start`.
 * Column j skips the first j + lag of these exchanges.
 */
export const exchangeStaggered = kernel(
  { a: columnMajorBlock, pivots: integers, start: int, end: int, lag: int },
  ({ a, pivots, start, end, lag }) => {
    loop(a.columns, (j) => {
      const column = a.column(j);
      loop({ from: start.plus(j.plus(lag).max(0)), to: end }, (k) => {
        column.swap(k.minus(start), pivots.at(k).minus(start));
      });
    });
  },
);
