/** Filling a front and emptying it. Of a Hermitian front only the lower triangle is touched. */

import {
  array,
  block,
  columnMajorBlock,
  flag,
  Int,
  int,
  integers,
  kernel,
  loop,
  Num,
  record,
  select,
  sweep,
  variable,
} from '@lin/codegen';
import { front } from './shared/front.ts';

const assembly = record({
  isHermitian: flag,
  /** For each row index and column index of the matrix, its place in the front that is being filled. */
  rowPlaces: integers,
  columnPlaces: integers,
});

/** Starts a front as zeros and `count` entries of A. Each is a triple: its place in `values`, and its row and column index. */
export const startFront = kernel(
  { assembly, front, values: array, triples: integers, count: int },
  ({ assembly: { isHermitian, rowPlaces, columnPlaces }, front, values, triples, count }) => {
    const { entries } = front;
    loop(entries.rows, (j) => {
      rowPlaces.set(front.rowIndices.at(j), j);
      columnPlaces.set(front.columnIndices.at(j), j);
      const column = entries.column(j);
      sweep({ from: select(isHermitian, j, Int.of(0)), to: entries.rows }, (i) => column.set(i, 0));
    });
    loop({ to: count.times(3), step: 3 }, (q) => {
      const value = values.at(triples.at(q));
      const [i, j] = [rowPlaces.at(triples.at(q.plus(1))), columnPlaces.at(triples.at(q.plus(2)))];
      const isMirrored = isHermitian.and(i.lessThan(j));
      entries.set(
        select(isMirrored, j, i),
        select(isMirrored, i, j),
        select(isMirrored, value.conj(), value),
      );
    });
  },
);

/** Adds what a child's elimination left to the front that was started last. `places` needs an entry for each of its rows. */
export const extendAdd = kernel(
  { assembly, parent: columnMajorBlock, update: front, places: integers },
  ({ assembly: { isHermitian, rowPlaces, columnPlaces }, parent, update, places }) => {
    const size = update.entries.rows;
    loop(size, (i) => places.set(i, rowPlaces.at(update.rowIndices.at(i))));
    loop(size, (j) => {
      const target = parent.column(columnPlaces.at(update.columnIndices.at(j)));
      const source = update.entries.column(j);
      loop({ from: select(isHermitian, j, Int.of(0)), to: size }, (i) => {
        const entry = target.from(places.at(i));
        entry.set(0, entry.at(0).plus(source.at(i)));
      });
    });
  },
);

/** Copies the lower trapezoid of the first `width` columns to a panel, and their diagonal to `diagonal`. */
export const keepPanel = kernel(
  { source: block, width: int, panel: array, diagonal: array },
  ({ source, width, panel, diagonal }) => {
    const next = variable(panel);
    loop(width, (j) => {
      const column = next.value;
      next.value = column.from(source.rows.minus(j).minus(1));
      loop({ from: j, to: source.rows }, (i) => column.set(i, source.at(i, j)));
      diagonal.set(j, column.at(j));
    });
  },
);

/** A11 −= L10·L10ᴴ after `width` columns of Cholesky, for a front that is too small to repay packing. */
export const subtractOuterProducts = kernel({ a: columnMajorBlock, width: int }, ({ a, width }) => {
  loop({ from: width, to: a.rows }, (j) => {
    const column = a.column(j);
    loop({ to: width, step: 2 }, (k) => {
      const isPair = k.plus(1).lessThan(width);
      const [first, second] = [a.column(k), a.column(select(isPair, k.plus(1), k))];
      const [u, v] = [first.at(j).conj(), select(isPair, second.at(j).conj(), Num.of(0))];
      sweep({ from: j, to: a.rows }, (i) =>
        column.set(i, column.at(i).minusProduct(first.at(i), u).minusProduct(second.at(i), v)),
      );
    });
  });
});
