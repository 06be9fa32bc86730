/**
 * Substitution with the columns [start, end) of T, one triangle of a band. Each step serves every right-hand
 * side in turn, so that their chains of dependent operations overlap.
 */
import {
  columnMajorBand,
  columnMajorBlock,
  flag,
  Int,
  int,
  integers,
  kernel,
  loop,
  type Mask,
  type Num,
  type NumArray,
  type NumLike,
  not,
  record,
  select,
  sum,
  type Values,
  type Variable,
  variable,
  when,
  withConjugation,
} from '@lin/codegen';
import { subtractMultiple } from './shared/columns.ts';

const SYSTEM = {
  a: columnMajorBand,
  pivots: integers,
  /** If it is pivoted, step j begins by exchanging rows j and pivots[j]. */
  t: record({ isLower: flag, isUnit: flag, isPivoted: flag }),
  b: columnMajorBlock,
  start: int,
  end: int,
};

/**
 * An equation with fewer terms than this is summed without vectors:
 * loading a vector waits until each entry just stored in it has reached the cache.
 */
const SHORT = 8;

/** Column j of the triangle. Beside its diagonal it has `count` entries, from row `first` on. */
interface Step {
  j: Int;
  first: Int;
  count: Int;
  column: NumArray;
}

function forEachStep(
  { a, t, b, start, end }: Values<typeof SYSTEM>,
  backwards: Mask,
  body: (step: Step, x: NumArray) => void,
): void {
  const [lower, upper] = [select(t.isLower, a.lower, Int.of(0)), select(t.isLower, Int.of(0), a.upper)];
  loop({ from: start, to: end }, (k) => {
    const j = select(backwards, start.plus(end).minus(k).minus(1), k);
    const above = upper.min(j);
    const first = select(t.isLower, j.plus(1), j.minus(above));
    const count = above.plus(lower.min(b.rows.minus(j).minus(1)));
    const column = a.entries.column(j);
    loop(b.columns, (side) => body({ j, first, count, column }, b.column(side)));
  });
}

/**
 * Walks a column the way that the steps go. The band is then read as one stream, which the processor prefetches,
 * and the newest unknown comes last.
 */
function inDirection(backwards: Mask, count: Int, body: (at: (i: Int) => Int) => void): void {
  when(
    backwards,
    () => body((i) => count.minus(i).minus(i.lanes).wide(i.lanes)),
    () => body((i) => i),
  );
}

/** Divides by an entry of the diagonal. A real one, as Cholesky's all are, has a much shorter wait. */
function divide(unknown: Variable<Num>, entry: Num): void {
  const by = (divisor: NumLike) => () => {
    unknown.value = unknown.value.over(divisor);
  };
  if (entry.im) when(entry.im.equals(0), by(entry.re), by(entry));
  else by(entry)();
}

/** Solves with T: each unknown, once found, is taken out of the equations that remain. */
export const solvePlain = kernel(SYSTEM, (system) => {
  const { t, pivots } = system;
  forEachStep(system, not(t.isLower), ({ j, first, count, column }, x) => {
    when(t.isPivoted, () => x.swap(j, pivots.at(j)));
    const unknown = variable(x.at(j));
    when(not(t.isUnit), () => divide(unknown, column.at(j)));
    x.set(j, unknown.value);
    subtractMultiple(count, x.from(first), column.from(first), unknown.value);
  });
});

/** Solves with Tᵀ or Tᴴ: each column of T is one equation. */
export const solveTransposed = kernel({ ...SYSTEM, isAdjoint: flag }, (system) => {
  const { t, pivots } = system;
  const backwards = t.isLower;
  withConjugation(system.isAdjoint, (conjugate) => {
    forEachStep(system, backwards, ({ j, first, count, column }, x) => {
      const [entries, known] = [column.from(first), x.from(first)];
      const term = (i: Int) =>
        conjugate ? known.at(i).timesConj(entries.at(i)) : known.at(i).times(entries.at(i));
      const unknown = variable(x.at(j));
      const takeOut = (amount: Num) => {
        unknown.value = unknown.value.minus(amount);
      };
      inDirection(backwards, count, (at) =>
        when(
          count.lessThan(SHORT),
          () => loop(count, (i) => takeOut(term(at(i)))),
          () => takeOut(sum(count, (i) => term(at(i)))),
        ),
      );
      when(not(t.isUnit), () => divide(unknown, column.at(j).conjIf(conjugate)));
      x.set(j, unknown.value);
      when(t.isPivoted, () => x.swap(j, pivots.at(j)));
    });
  });
});
