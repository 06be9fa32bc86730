/** The search of aggressive early deflation, and the exchanges of blocks in a Schur form that it needs. */
import type { Matrix, NumArray } from '@lin/codegen';
import {
  columnMajorBlock,
  exit,
  Int,
  int,
  kernel,
  loop,
  loopWhile,
  Num,
  not,
  Real,
  real,
  select,
  target,
  unrolled,
  variable,
  when,
} from '@lin/codegen';
import {
  byOrder,
  entriesAt,
  largestOf,
  orderOfBlock,
  pairValueAt,
  pairVectorAt,
  shiftedBlock,
  standardize,
} from './general/blocks.ts';
import {
  linesFrom,
  REFLECTOR_ENTRIES,
  reflectColumns,
  reflectorAt,
  reflectRows,
  storeReflector,
} from './general/bulges.ts';
import { epsilon, rangeToThe } from './general/scalars.ts';

/**
 * For two blocks of orders p and q on the diagonal of D, writes a basis of the second one's invariant subspace: its
 * eigenvector, or the two parts of that. The last q rows of the basis are diagonal.
 */
function writeBasis(d: Matrix, p: 1 | 2, q: 1 | 2, least: Real, basis: Matrix): void {
  const value = q === 1 ? d.at(p, p) : pairValueAt(d, Int.of(p));
  const tail = q === 1 ? [Num.of(1)] : pairVectorAt(d, Int.of(p), value);
  const sides = unrolled(p, (i) =>
    tail.reduce((rest, x, j) => rest.minus(x.times(d.at(i, p + j))), Num.of(0)),
  );
  const vector = [...shiftedBlock(d, Int.of(0), p, value, least).solve(sides), ...tail];
  // One entry of the tail is real, and the other imaginary.
  const isRealFirst = not(tail[0].re.equals(0));
  for (const [i, x] of vector.entries()) {
    if (q === 1) basis.set(i, 0, x);
    else {
      basis.set(i, 0, select(isRealFirst, x.re, x.im ?? Real.of(0)));
      basis.set(i, 1, select(isRealFirst, x.im ?? Real.of(0), x.re));
    }
  }
}

/**
 * Exchanges the blocks of orders p and q that follow each other from (k, k), by the reflectors that make a basis of
 * the second one's subspace triangular (Bai and Demmel, 1993). Tries them on a copy first, and returns 0 with nothing
 * changed if they would not be stable. `work` has 4 rows and 8 columns.
 */
const exchange = kernel(
  { t: columnMajorBlock, z: columnMajorBlock, k: int, p: int, q: int, work: columnMajorBlock },
  ({ t, z, k, p, q, work }) => {
    const size = p.plus(q);
    const [d, chain] = [work.part(0, 0, size, size), work.column(6)];
    // The basis lies beside the copy, so that one pass over the rows serves both.
    const basis = work.part(0, size, size, q);
    loop(size, (j) => loop(size, (i) => d.set(i, j, t.at(k.plus(i), k.plus(j)))));
    const rounding = largestOf(d)
      .times(epsilon())
      .max(rangeToThe(-3 / 4));
    const withOrders = (first: 1 | 2) => () =>
      byOrder(
        q,
        () => writeBasis(d, first, 1, rounding, basis),
        () => writeBasis(d, first, 2, rounding, basis),
      );
    byOrder(p, withOrders(1), withOrders(2));

    const storedAt = (j: Int): NumArray => chain.from(j.times(REFLECTOR_ENTRIES));
    loop(q, (j) => {
      const lines = linesFrom(j, j.plus(p));
      const [x0, x1, x2] = lines.map((i) => basis.at(i, j));
      const reflector = storeReflector(storedAt(j), [x0, x1, select(p.equals(2), x2, Num.of(0))]);
      reflectRows(reflector, d, lines, { from: Int.of(0), to: size.plus(q) });
      reflectColumns(reflector, d, lines, size);
    });
    when(not(largestOf(d.part(q, 0, p, q)).atMost(rounding.times(10))), () => exit(0));

    const last = k.plus(size).minus(1);
    const [upper, lower] = [t.at(k, k), t.at(last, last)];
    loop(q, (j) => {
      const [reflector, lines] = [reflectorAt(storedAt(j)), linesFrom(k.plus(j), k.plus(j).plus(p))];
      reflectRows(reflector, t, lines, { from: k, to: t.columns });
      reflectColumns(reflector, t, lines, k.plus(size));
      reflectColumns(reflector, z, lines, z.rows);
    });
    loop(q, (j) => loop({ from: q, to: size }, (i) => t.set(k.plus(i), k.plus(j), 0)));
    byOrder(
      q,
      () => t.set(k, k, lower),
      () => standardize({ t, z, k }),
    );
    byOrder(
      p,
      () => t.set(last, last, upper),
      () => standardize({ t, z, k: k.plus(q) }),
    );
    return 1;
  },
);

/** Moves the block at (from, from) up toward row `to`, as far as it can go in one piece. Returns the row after it. */
const moveUp = kernel(
  { t: columnMajorBlock, z: columnMajorBlock, from: int, to: int, work: columnMajorBlock },
  ({ t, z, from, to, work }) => {
    const q = orderOfBlock(t, from, from.plus(1));
    const row = variable(from);
    loopWhile(
      () => row.value.greaterThan(to).and(orderOfBlock(t, row.value, row.value.plus(1)).equals(q)),
      () => {
        const p = orderOfBlock(t, row.value.minus(1), row.value.minus(2));
        const k = row.value.minus(p);
        when(exchange({ t, z, k, p, q, work }).equals(0), () => exit(row.value.plus(q)));
        row.value = k;
      },
    );
    return row.value.plus(q);
  },
);

/**
 * T = Zᴴ·W·Z is the Schur form of a window W, to whose left stands the spike: `coupling` times the first row of Z.
 * Reorders T so that the blocks whose entries of the spike are negligible come last. Returns the rows before them.
 */
export const sortDeflatable = kernel(
  { t: columnMajorBlock, z: columnMajorBlock, coupling: real, work: columnMajorBlock },
  ({ t, z, coupling, work }) => {
    const [kept, end] = [variable(Int.of(0)), variable(t.rows)];
    loopWhile(
      () => kept.value.lessThan(end.value),
      () => {
        const last = end.value.minus(1);
        const order = orderOfBlock(t, last, last.minus(1));
        const first = end.value.minus(order);
        const size = variable(t.at(last, last).abs1());
        if (!target().isComplex) {
          when(order.equals(2), () => {
            const [, b, c] = entriesAt(t, first);
            size.value = size.value.plus(b.abs1().sqrt().times(c.abs1().sqrt()));
          });
        }
        const spike = z.at(0, first).abs1().max(z.at(0, last).abs1()).times(coupling);
        const allowed = select(size.value.equals(0), coupling, size.value).times(epsilon());
        when(
          spike.atMost(allowed.max(rangeToThe(-3 / 4))),
          () => {
            end.value = first;
          },
          () => {
            kept.value = moveUp({ t, z, from: first, to: kept.value, work });
          },
        );
      },
    );
    return end.value;
  },
);
