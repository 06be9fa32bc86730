/**
 * A ≈ L·U·D with unit triangles in the pattern of A, which holds its whole diagonal. `pivots[j]` is the place of
 * entry (j, j), where D is kept; the entries of U lie before it, and those of L after it.
 */
import {
  type Compressed,
  column,
  compressed,
  exit,
  flag,
  Int,
  type IntArray,
  integers,
  kernel,
  loop,
  loopDown,
  loopWhile,
  Num,
  not,
  Real,
  real,
  select,
  variable,
  when,
} from '@lin/codegen';

/** A column of L that is this many times longer than the one it updates is searched, not walked. */
const LONG = 16;

/** The first place in [from, to) whose row is at least `row`, or the last place. */
function search(rows: IntArray, from: Int, to: Int, row: Int): Int {
  const [low, high] = [variable(from), variable(to.minus(1))];
  loopWhile(
    () => low.value.lessThan(high.value),
    () => {
      const middle = low.value.plus(high.value.minus(low.value).over(2));
      const isBefore = rows.at(middle).lessThan(row);
      low.value = select(isBefore, middle.plus(1), low.value);
      high.value = select(isBefore, high.value, middle);
    },
  );
  return low.value;
}

/** Takes the entry of U at place p, times its column of L, from the places after it, up to `end`. */
function eliminate(
  { columnStarts, rows, values }: Compressed,
  pivots: IntArray,
  places: IntArray,
  p: Int,
  end: Int,
): void {
  const [k, multiplier] = [rows.at(p), values.at(p)];
  const [from, to] = [pivots.at(k).plus(1), columnStarts.at(k.plus(1))];
  const update = (target: Int, q: Int) =>
    values.set(target, values.at(target).minusProduct(values.at(q), multiplier));
  when(
    to.minus(from).over(LONG).lessThan(end.minus(p)),
    () =>
      loop({ from, to }, (q) => {
        const target = places.at(rows.at(q));
        when(target.greaterThan(p), () => update(target, q));
      }),
    () =>
      loop({ from: p.plus(1), to: end }, (target) => {
        const q = search(rows, from, to, rows.at(target));
        when(rows.at(q).equals(rows.at(target)), () => update(target, q));
      }),
  );
}

/**
 * Factors A + shift·diag(A) in place. A pivot fails if it is at most `threshold` times what stood in its place. If A
 * `isDefinite`, that column is returned; otherwise the size of the column stands in for the pivot. Returns −1 when done.
 * `places` has an entry for each row, and is all zeros.
 */
export const factor = kernel(
  { a: compressed, pivots: integers, places: integers, shift: real, threshold: real, isDefinite: flag },
  ({ a, pivots, places, shift, threshold, isDefinite }) => {
    const { columnStarts, rows, values } = a;
    loop(a.order, (j) => {
      const [from, to] = [columnStarts.at(j), columnStarts.at(j.plus(1))];
      const peak = variable(Real.of(0));
      // Places that earlier columns left are all before `from`.
      loop({ from, to }, (p) => {
        places.set(rows.at(p), p);
        peak.value = peak.value.max(values.at(p).largestPart());
      });
      const at = places.at(j);
      const given = values.at(at).times(shift.plus(1));
      pivots.set(j, at);
      values.set(at, given);
      loop({ from, to: at }, (p) => eliminate(a, pivots, places, p, to));
      const found = values.at(at);
      const isSound = select(isDefinite, found.re, found.abs1()).greaterThan(given.abs1().times(threshold));
      when(isDefinite.and(not(isSound)), () => exit(j));
      const pivot = select(isSound, found, new Num(select(peak.value.isPositive(), peak.value, Real.of(1))));
      loop({ from, to }, (p) => values.set(p, values.at(p).over(pivot)));
      values.set(at, pivot);
    });
    return Int.of(-1);
  },
);

/** x ← (L·U·D)⁻¹·x */
export const solve = kernel(
  { a: compressed, pivots: integers, x: column },
  ({ a, pivots, x: { entries: x } }) => {
    const { columnStarts, rows, values } = a;
    const takeOut = (known: Num, from: Int, to: Int) =>
      loop({ from, to }, (p) => {
        const i = rows.at(p);
        x.set(i, x.at(i).minusProduct(values.at(p), known));
      });
    loop(a.order, (j) => takeOut(x.at(j), pivots.at(j).plus(1), columnStarts.at(j.plus(1))));
    loopDown(a.order, (j) => {
      const [known, at] = [x.at(j), pivots.at(j)];
      takeOut(known, columnStarts.at(j), at);
      x.set(j, known.over(values.at(at)));
    });
  },
);
