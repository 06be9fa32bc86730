/** Solving with the factors as they are stored, one right-hand side at a time. */
import {
  add,
  columnMajorBlock,
  divisionBy,
  type Int,
  int,
  integers,
  kernel,
  loop,
  type NumArray,
  reduce,
  select,
  unrolled,
} from '@lin/codegen';
import { forEachBlock, pairSolver } from './shared/blocks.ts';
import { subtractColumns } from './shared/columns.ts';
import { type Factors, factors, trailing } from './shared/parameters.ts';

/** A kernel that solves for each column x of B, of length n, in turn. */
const byColumns = (solve: (factors: Factors, x: NumArray, n: Int) => void) =>
  kernel({ factors, b: columnMajorBlock }, ({ factors, b }) =>
    loop(b.columns, (j) => solve(factors, b.column(j), b.rows)),
  );

/** B ← L⁻¹·B, with each exchange in its turn. */
export const solveLower = byColumns(({ A, pivots }, x, n) => {
  forEachBlock(n, pivots, 'forward', (first, order, pivotRow) => {
    x.swap(first.plus(order - 1), pivotRow);
    const columns = unrolled(order, (j) => A.column(first.plus(j)));
    const known = unrolled(order, (j) => x.at(first.plus(j)));
    subtractColumns(x, first.plus(order), n, columns, known);
  });
});

/** B ← L⁻ᵀ·B or L⁻ᴴ·B, with each exchange in its turn. */
export const solveMirrored = byColumns(({ A, pivots, mirror }, x, n) => {
  forEachBlock(n, pivots, 'backward', (first, order, pivotRow) => {
    const columns = unrolled(order, (j) => A.column(first.plus(j)));
    // conj(l)·x = conj(l·conj(x)), which conjugates one vector however many columns there are.
    const sums = reduce({ from: first.plus(order), to: n }, add, (i) => {
      const known = x.at(i).conjBy(mirror);
      return columns.map((column) => column.at(i).times(known));
    });
    for (const [j, sum] of sums.entries())
      x.set(first.plus(j), x.at(first.plus(j)).minus(sum.conjBy(mirror)));
    x.swap(first.plus(order - 1), pivotRow);
  });
});

/** B ← D⁻¹·B, with as many of the last rows and columns of D as B has rows. */
export const solveBlockDiagonal = kernel({ factors, b: columnMajorBlock }, ({ factors, b: B }) => {
  const { A: D, pivots, mirror } = trailing(factors, factors.A.rows.minus(B.rows));
  forEachBlock(B.rows, pivots, 'forward', (k, order) => {
    if (order === 1) {
      const divide = divisionBy(D.at(k, k));
      loop(B.columns, (j) => B.set(k, j, divide(B.at(k, j))));
      return;
    }
    const next = k.plus(1);
    const below = D.at(next, k);
    const solve = pairSolver(D.at(k, k), below.conjBy(mirror), below, D.at(next, next));
    loop(B.columns, (j) => {
      for (const [i, entry] of solve(B.at(k, j), B.at(next, j)).entries()) B.set(k.plus(i), j, entry);
    });
  });
});

/** Overwrites column j of the factors from the diagonal down: entry (i, j) with entry (order[i], order[j]) of `from`. */
export const gatherColumn = kernel(
  { factors, j: int, from: columnMajorBlock, order: integers },
  ({ factors: { A, mirror }, j, from, order }) => {
    const [to, column] = [A.column(j), order.at(j)];
    loop({ from: j, to: A.rows }, (i) => {
      const row = order.at(i);
      // Only the lower triangle of `from` is stored.
      const entry = from.at(row.max(column), row.min(column));
      to.set(i, select(row.lessThan(column), entry.conjBy(mirror), entry));
    });
  },
);
