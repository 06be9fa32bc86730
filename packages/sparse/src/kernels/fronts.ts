/** Filling a front and emptying it. Of a symmetric or Hermitian front only the lower triangle is touched. */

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
  Real,
  real,
  record,
  select,
  sweep,
  variable,
} from '@lin/codegen';
import { front } from './shared/front.ts';

const assembly = record({
  hasSymmetry: flag,
  /** What imaginary parts are multiplied by across the diagonal. */
  mirror: real,
  /** For each row index and column index of the matrix, its place in the front that is being filled. */
  rowPlaces: integers,
  columnPlaces: integers,
});

/** Starts a front as zeros and `count` entries of A. Each is a triple: its place in `values`, and its row and column index. */
export const startFront = kernel(
  { assembly, front, values: array, triples: integers, count: int },
  ({ assembly: { hasSymmetry, mirror, rowPlaces, columnPlaces }, front, values, triples, count }) => {
    const { entries } = front;
    loop(entries.rows, (j) => {
      rowPlaces.set(front.rowIndices.at(j), j);
      columnPlaces.set(front.columnIndices.at(j), j);
      const column = entries.column(j);
      sweep({ from: select(hasSymmetry, j, Int.of(0)), to: entries.rows }, (i) => column.set(i, 0));
    });
    loop({ to: count.times(3), step: 3 }, (q) => {
      const value = values.at(triples.at(q));
      const [i, j] = [rowPlaces.at(triples.at(q.plus(1))), columnPlaces.at(triples.at(q.plus(2)))];
      const isMirrored = hasSymmetry.and(i.lessThan(j));
      entries.set(
        select(isMirrored, j, i),
        select(isMirrored, i, j),
        select(isMirrored, value.conjBy(mirror), value),
      );
    });
  },
);

/** Adds what a child's elimination left to the front that was started last. `places` needs an entry for each of its rows. */
export const extendAdd = kernel(
  { assembly, parent: columnMajorBlock, update: front, places: integers },
  ({ assembly: { hasSymmetry, rowPlaces, columnPlaces }, parent, update, places }) => {
    const size = update.entries.rows;
    loop(size, (i) => places.set(i, rowPlaces.at(update.rowIndices.at(i))));
    loop(size, (j) => {
      const target = parent.column(columnPlaces.at(update.columnIndices.at(j)));
      const source = update.entries.column(j);
      loop({ from: select(hasSymmetry, j, Int.of(0)), to: size }, (i) => {
        const entry = target.from(places.at(i));
        entry.set(0, entry.at(0).plus(source.at(i)));
      });
    });
  },
);

/** Copies the lower trapezoid of the first `width` columns to a panel, and their diagonal to `diagonal`, with a stride. */
export const keepPanel = kernel(
  { source: block, width: int, panel: array, diagonal: array, stride: int },
  ({ source, width, panel, diagonal, stride }) => {
    const next = variable(panel);
    loop(width, (j) => {
      const column = next.value;
      next.value = column.from(source.rows.minus(j).minus(1));
      loop({ from: j, to: source.rows }, (i) => column.set(i, source.at(i, j)));
      diagonal.set(j.times(stride), column.at(j));
    });
  },
);

/** A₁₁ −= L₁₀·W₁₀ᵀ after `width` columns, for a front that is too small to repay packing. A `sign` of −1 conjugates W. */
export const subtractOuterProducts = kernel(
  { a: columnMajorBlock, width: int, w: columnMajorBlock, sign: real },
  ({ a, width, w, sign }) => {
    loop({ from: width, to: a.rows }, (j) => {
      const column = a.column(j);
      loop({ to: width, step: 2 }, (k) => {
        const isPair = k.plus(1).lessThan(width);
        const next = select(isPair, k.plus(1), k);
        const [first, second] = [a.column(k), a.column(next)];
        const [u, v] = [w.at(j, k).conjBy(sign), select(isPair, w.at(j, next).conjBy(sign), Num.of(0))];
        sweep({ from: j, to: a.rows }, (i) =>
          column.set(i, column.at(i).minusProduct(first.at(i), u).minusProduct(second.at(i), v)),
        );
      });
    });
  },
);

/** The largest |lᵢₖ|·|uₖⱼ| over the first `width` steps, given L with a unit diagonal and Uᵀ. NaN if an entry is not finite. */
export const largestTerm = kernel({ l: columnMajorBlock, width: int, ut: block }, ({ l, width, ut }) => {
  const [term, poison] = [variable(Real.of(0)), variable(Real.of(0))];
  loop(width, (k) => {
    const [lower, upper] = [variable(Real.of(1)), variable(ut.at(k, k).largestPart())];
    poison.value = poison.value.plus(ut.at(k, k).times(0).abs1());
    loop({ from: k.plus(1), to: l.rows }, (i) => {
      const [multiplier, u] = [l.at(i, k), ut.at(i, k)];
      lower.value = lower.value.max(multiplier.largestPart());
      upper.value = upper.value.max(u.largestPart());
      poison.value = poison.value.plus(multiplier.times(0).plus(u.times(0)).abs1());
    });
    term.value = term.value.max(lower.value.times(upper.value));
  });
  return term.value.plus(poison.value);
});
