/**
 * Left-looking LU, in time proportional to its arithmetic (Gilbert and Peierls, SIAM J. Sci. Stat. Comput. 9, 1988).
 * Column k is a solve with the columns of L so far, and a search of their graph finds the ones that take part.
 *
 * While this runs, the entries of L carry rows of A, and those of U carry steps.
 */

import {
  array,
  compressed,
  divisionBy,
  exit,
  Int,
  int,
  integers,
  kernel,
  loop,
  loopWhile,
  not,
  Real,
  real,
  realArray,
  record,
  select,
  type Values,
  type Variable,
  variable,
  when,
} from '@lin/codegen';
import { columns, lowerOf, subtractEntries, upperOf } from './shared/columns.ts';

const state = record({
  a: compressed,
  factors: columns,
  columnOrder: integers,
  /** The first step of each step's diagonal block. */
  blockStartOf: integers,
  /** The pivot rows so far, followed by those that later steps would prefer; and its inverse. */
  rowOrder: integers,
  stepOf: integers,
  /** Entries are compared after multiplying them by the weight of their row. */
  weights: realArray,
  /** The column at hand, by rows of A. It is zero between columns. */
  x: array,
  /** The largest multiplier of each step, or 1; and after them the largest |lᵢₖ|·|uₖⱼ| so far. */
  peaks: realArray,
});

const search = record({
  /** The latest step that visited a row. */
  visits: integers,
  /** Where the search of a column of L may stop, or −1 if it must see all of it. */
  prunedEnds: integers,
  /** The steps on the path and the next entry of each, in pairs. */
  path: integers,
  /** The rows that were found: from the start those without a pivot, and from the end the steps of the others. */
  found: integers,
  /** About how many entries each row has. */
  rowCounts: integers,
});

/** What share of its column's largest entry a pivot must reach: in the preferred row, and in any other. */
const thresholds = record({ preferred: real, other: real });

type Work = Values<{ state: typeof state; search: typeof search; thresholds: typeof thresholds }>;
type State = Work['state'];

const entriesOf = ({ a, columnOrder }: State, k: Int) => {
  const starts = a.columnStarts.from(columnOrder.at(k));
  return { from: starts.at(0), to: starts.at(1) };
};

const sizeOf = ({ x, weights }: State, row: Int) => x.at(row).abs1().times(weights.at(row));

function raiseGrowth({ a, peaks }: State, term: Real): void {
  peaks.set(a.order, peaks.at(a.order).max(term));
}

/** Copies column k of A: the entries above its block to U, which `next` points into, and the others to x. */
function loadColumn(state: State, k: Int, next: Variable<Int>, visit?: (row: Int) => void): void {
  const { a, factors, stepOf, x } = state;
  const blockStart = state.blockStartOf.at(k);
  loop(entriesOf(state, k), (p) => {
    const row = a.rows.at(p);
    const keep = () => {
      factors.rows.set(next.value, stepOf.at(row));
      factors.values.set(next.value, a.values.at(p));
      next.value = next.value.plus(1);
    };
    when(stepOf.at(row).lessThan(blockStart), keep, () => {
      x.set(row, a.values.at(p));
      visit?.(row);
    });
  });
}

/** Moves entry q of U out of x, and subtracts that multiple of its step's column of L. */
function applyStep(state: State, q: Int): void {
  const { factors, x } = state;
  const step = factors.rows.at(q);
  const entry = x.from(state.rowOrder.at(step));
  const u = entry.at(0);
  entry.set(0, 0);
  factors.values.set(q, u);
  raiseGrowth(state, u.largestPart().times(state.peaks.at(step)));
  subtractEntries(factors, lowerOf(factors, step), u, x);
}

/** Moves the pivot and the multipliers of step k out of x. */
function storeMultipliers(state: State, k: Int): void {
  const { factors, x } = state;
  const pivot = x.at(state.rowOrder.at(k));
  const divide = divisionBy(pivot);
  const peak = variable(Real.of(1));
  x.set(state.rowOrder.at(k), 0);
  factors.diagonal.set(k, pivot);
  loop(lowerOf(factors, k), (q) => {
    const entry = x.from(factors.rows.at(q));
    const multiplier = divide(entry.at(0));
    entry.set(0, 0);
    factors.values.set(q, multiplier);
    peak.value = peak.value.max(multiplier.largestPart());
  });
  state.peaks.set(k, peak.value);
  raiseGrowth(state, pivot.largestPart());
}

/** Loads column k and finds its pattern: found[0, free) are candidates, and found[top, n) steps in an order that is safe to apply. */
function findPattern({ state, search }: Work, k: Int, next: Variable<Int>): { free: Int; top: Int } {
  const { factors, stepOf } = state;
  const { visits, prunedEnds, path, found } = search;
  const [free, top, depth] = [variable(Int.of(0)), variable(state.a.order), variable(Int.of(-2))];
  const visit = (row: Int) =>
    when(not(visits.at(row).equals(k)), () => {
      visits.set(row, k);
      const step = stepOf.at(row);
      const descend = () => {
        depth.value = depth.value.plus(2);
        path.set(depth.value, step);
        path.set(depth.value.plus(1), lowerOf(factors, step).from);
      };
      when(step.lessThan(k), descend, () => {
        found.set(free.value, row);
        free.value = free.value.plus(1);
      });
    });
  const searchOn = () => {
    const level = depth.value;
    const [step, q] = [path.at(level), variable(path.at(level.plus(1)))];
    const end = select(prunedEnds.at(step).lessThan(0), lowerOf(factors, step).to, prunedEnds.at(step));
    loopWhile(
      () => q.value.lessThan(end).and(depth.value.equals(level)),
      () => {
        visit(factors.rows.at(q.value));
        q.value = q.value.plus(1);
      },
    );
    path.set(level.plus(1), q.value);
    when(depth.value.equals(level), () => {
      top.value = top.value.minus(1);
      found.set(top.value, step);
      depth.value = level.minus(2);
    });
  };
  loadColumn(state, k, next, (row) => {
    visit(row);
    loopWhile(() => depth.value.atLeast(0), searchOn);
  });
  return { free: free.value, top: top.value };
}

/** The preferred row if it is large enough, or else the shortest that is; −1 if all are zero. NaN is large enough. */
function choosePivot({ state, search: { found, rowCounts }, thresholds }: Work, k: Int, free: Int): Int {
  const peak = variable(Real.of(0));
  loop(free, (t) => {
    peak.value = peak.value.max(sizeOf(state, found.at(t)));
  });
  const reaches = (row: Int, share: Real) =>
    not(sizeOf(state, row).lessThan(peak.value.times(share)).or(state.x.at(row).isZero()));
  const best = variable(state.rowOrder.at(k));
  when(not(reaches(best.value, thresholds.preferred)), () => {
    const [leastCount, bestSize] = [variable(Int.of(2 ** 31 - 1)), variable(Real.of(0))];
    best.value = Int.of(-1);
    loop(free, (t) => {
      const row = found.at(t);
      const [count, size] = [rowCounts.at(row), sizeOf(state, row)];
      const isBetter = count
        .lessThan(leastCount.value)
        .or(count.equals(leastCount.value).and(size.greaterThan(bestSize.value)));
      when(isBetter.and(reaches(row, thresholds.other)), () => {
        best.value = row;
        leastCount.value = count;
        bestSize.value = size;
      });
    });
  });
  return best.value;
}

/**
 * If an earlier column of L has the pivot row of step k and took part in that step, its rows without a pivot are all
 * in column k too. Later searches can find them there (Eisenstat and Liu, SIAM J. Sci. Comput. 14, 1993).
 */
function prune({ state, search: { prunedEnds } }: Work, step: Int, k: Int): void {
  const { factors, stepOf } = state;
  const { rows, values } = factors;
  when(prunedEnds.at(step).lessThan(0), () => {
    const { from, to } = lowerOf(factors, step);
    const [pivotRow, at] = [state.rowOrder.at(k), variable(from)];
    loopWhile(
      () => at.value.lessThan(to).and(not(rows.at(at.value).equals(pivotRow))),
      () => {
        at.value = at.value.plus(1);
      },
    );
    when(at.value.lessThan(to), () => {
      const end = variable(from);
      loop({ from, to }, (q) => {
        const row = rows.at(q);
        when(stepOf.at(row).atMost(k), () => {
          rows.set(q, rows.at(end.value));
          rows.set(end.value, row);
          values.swap(q, end.value);
          end.value = end.value.plus(1);
        });
      });
      prunedEnds.set(step, end.value);
    });
  });
}

/**
 * Takes the steps [start, end), and returns `end` if it could. It stops before a step that has no pivot, or that
 * finds more than `capacity` entries stored. A step stores at most n.
 */
export const factorColumns = kernel(
  { state, search, thresholds, start: int, end: int, capacity: int },
  ({ start, end, capacity, ...work }) => {
    const { a, factors, rowOrder, stepOf } = work.state;
    const { found, rowCounts } = work.search;
    loop({ from: start, to: end }, (k) => {
      const starts = factors.starts.from(k.times(2));
      const next = variable(starts.at(0));
      const append = (row: Int) => {
        factors.rows.set(next.value, row);
        next.value = next.value.plus(1);
      };
      when(next.value.greaterThan(capacity), () => exit(k));
      const { free, top } = findPattern(work, k, next);
      const steps = { from: top, to: a.order };
      loop(steps, (t) => {
        append(found.at(t));
        applyStep(work.state, next.value.minus(1));
      });
      const pivot = choosePivot(work, k, free);
      when(pivot.lessThan(0), () => exit(k));
      const [displaced, place] = [rowOrder.at(k), stepOf.at(pivot)];
      rowOrder.set(place, displaced);
      stepOf.set(displaced, place);
      rowOrder.set(k, pivot);
      stepOf.set(pivot, k);
      starts.set(1, next.value);
      loop(free, (t) => {
        const row = found.at(t);
        rowCounts.set(row, rowCounts.at(row).max(rowCounts.at(pivot)));
        when(not(row.equals(pivot)), () => append(row));
      });
      starts.set(2, next.value);
      storeMultipliers(work.state, k);
      loop(steps, (t) => prune(work, found.at(t), k));
    });
    return end;
  },
);

/** The same steps with the pattern and the pivots of an earlier run. It stops before a pivot that misses the threshold. */
export const refactorColumns = kernel(
  { state, threshold: real, start: int, end: int },
  ({ state, threshold, start, end }) => {
    const { factors } = state;
    loop({ from: start, to: end }, (k) => {
      const { from, to } = upperOf(factors, k);
      const next = variable(from);
      loadColumn(state, k, next);
      loop({ from: next.value, to }, (q) => applyStep(state, q));
      const pivot = state.rowOrder.at(k);
      const size = sizeOf(state, pivot);
      when(state.x.at(pivot).isZero(), () => exit(k));
      loop(lowerOf(factors, k), (q) =>
        when(size.lessThan(sizeOf(state, factors.rows.at(q)).times(threshold)), () => exit(k)),
      );
      storeMultipliers(state, k);
    });
    return end;
  },
);
