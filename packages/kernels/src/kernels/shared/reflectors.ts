/**
 * Householder reflectors H = I − tau·v·vᴴ inside kernels: making one, and applying a few at a time without packing.
 * Reflector k lies in column k. Its entry k is 1 and those above are 0; neither is stored.
 */
import type { Matrix, NumArray, Target, Variable } from '@lin/codegen';
import {
  array,
  columnMajorBlock,
  exit,
  flag,
  Int,
  int,
  kernel,
  loop,
  type Mask,
  Num,
  not,
  Real,
  select,
  sum,
  sweep,
  unrolled,
  variable,
  when,
} from '@lin/codegen';
import { inGroups } from './groups.ts';
import { accumulate, isInRange, sumOfSquares, unitScaleOf } from './sums.ts';

/** Reflectors and columns that meet in one pass. A weight for each pair, and an entry of each, fit in registers. */
export function tileOf({ isComplex, vectorRegisters }: Target): { reflectors: number; columns: number } {
  if (vectorRegisters >= 32) return isComplex ? { reflectors: 4, columns: 2 } : { reflectors: 4, columns: 4 };
  return isComplex ? { reflectors: 2, columns: 1 } : { reflectors: 4, columns: 2 };
}

/**
 * Finds the reflector with Hᴴ·x = (beta, 0, …, 0) for a real beta, whose sign is opposite to that of x[0] so that
 * nothing cancels. Overwrites x with beta and the rest of v. If x has that form already, tau is 0.
 */
export const makeReflector = kernel({ x: array, n: int, tau: array }, ({ x, n, tau }) => {
  const tail = { from: 1, to: n };
  const squares = variable(sumOfSquares(x, 1, n));
  const scale = variable(Real.of(1));
  when(not(isInRange(squares.value).and(isInRange(squares.value.plus(x.at(0).absSquared())))), () => {
    const excess = sum(tail, (i) => x.at(i).abs1()).plus(x.at(0).im?.abs() ?? 0);
    when(excess.equals(0), () => {
      tau.set(0, 0);
      exit();
    });
    scale.value = unitScaleOf(x, n);
    sweep(n, (i) => x.set(i, x.at(i).times(scale.value)));
    squares.value = sumOfSquares(x, 1, n);
  });
  const alpha = x.at(0);
  const length = squares.value.plus(alpha.absSquared()).sqrt();
  const beta = select(alpha.re.lessThan(0), length, length.negated());
  const head = alpha.minus(beta);
  // The head is at least as large as the length, which is in range, so its reciprocal is too.
  const reciprocal = Num.of(1).over(head);
  sweep(tail, (i) => x.set(i, x.at(i).times(reciprocal)));
  tau.set(0, head.negated().over(beta));
  x.set(0, beta.over(scale.value));
});

/** vₖᴴ·x over the first rows, where the reflectors form a unit lower triangle. `entry` gives those of x. */
function headOfProduct(v: NumArray[], k: number, entry: (i: number) => Num): Num {
  let total = entry(k);
  for (let i = k + 1; i < v.length; i++) total = total.plus(entry(i).timesConj(v[k].at(i)));
  return total;
}

/** vₖᴴ·vⱼ for j < k, as `[k][j]`. */
function innerProducts(v: NumArray[], rows: Int): Num[][] {
  const totals = v.map((_, k) => unrolled(k, (j) => variable(headOfProduct(v, k, (i) => v[j].at(i)))));
  if (v.length > 1) {
    accumulate(totals.flat(), v.length, rows, (i) => {
      const entries = v.map((column) => column.at(i));
      return entries.flatMap((entry, k) => unrolled(k, (j) => entries[j].timesConj(entry)));
    });
  }
  return totals.map((row) => row.map((total) => total.value));
}

/** Turns Vᴴ·c into the w for which the reflectors, one after another, take c to c − V·w. */
function toWeights(sums: Variable<Num>[], inner: Num[][], tau: NumArray, isAdjoint: boolean): void {
  const order = isAdjoint ? [...sums.keys()] : [...sums.keys()].reverse();
  for (const [step, k] of order.entries()) {
    let rest = sums[k].value;
    for (const j of order.slice(0, step))
      rest = rest.minusProduct(isAdjoint ? inner[k][j] : inner[j][k].conj(), sums[j].value);
    sums[k].value = rest.times(tau.at(k).conjIf(isAdjoint));
  }
}

/** C ← Q·C or Qᴴ·C for the product Q of the first `count` reflectors. Each column of C is read twice in all. */
const reflectionBy = (count: number) =>
  kernel(
    { reflectors: columnMajorBlock, tau: array, c: columnMajorBlock, isAdjoint: flag },
    ({ reflectors, tau, c, isAdjoint }, target) => {
      when(c.columns.equals(0), () => exit());
      const v = unrolled(count, (k) => reflectors.column(k));
      const inner = innerProducts(v, c.rows);
      inGroups(c.columns, count === 1 ? 2 : tileOf(target).columns, (group) => {
        const columns = group.map((j) => c.column(j));
        const sums = columns.map((x) => v.map((_, k) => variable(headOfProduct(v, k, (i) => x.at(i)))));
        accumulate(sums.flat(), count, c.rows, (i) => {
          const entries = v.map((column) => column.at(i));
          return columns.map((x) => x.at(i)).flatMap((x) => entries.map((entry) => x.timesConj(entry)));
        });
        const weigh = (adjoint: boolean) => () => {
          for (const each of sums) toWeights(each, inner, tau, adjoint);
        };
        when(isAdjoint, weigh(true), weigh(false));
        const weights = sums.map((each) => each.map((weight) => weight.value));
        const update = (i: Int, entries: Num[]) => {
          const results = columns.map((x, j) =>
            entries.reduce((rest, entry, k) => rest.minusProduct(entry, weights[j][k]), x.at(i)),
          );
          for (const [j, x] of columns.entries()) x.set(i, results[j]);
        };
        for (let i = 0; i < count; i++) update(Int.of(i), [...unrolled(i, (k) => v[k].at(i)), Num.of(1)]);
        sweep({ from: count, to: c.rows }, (i) =>
          update(
            i,
            v.map((column) => column.at(i)),
          ),
        );
      });
    },
  );

const REFLECTIONS = { 1: reflectionBy(1), 2: reflectionBy(2), 4: reflectionBy(4) };

/** Applies the reflectors [first, first + count) to the rows of C that they change. */
export function reflect(
  a: Matrix,
  tau: NumArray,
  first: Int,
  count: number,
  c: Matrix,
  isAdjoint: Mask | boolean,
) {
  const operands = { reflectors: a.part(first, first), tau: tau.from(first), c: c.part(first, 0), isAdjoint };
  REFLECTIONS[count as keyof typeof REFLECTIONS](operands);
}

/** Vectors of rows that share each entry of v. Their sums are independent, which hides the latency of an addition. */
const rowVectorsOf = ({ isComplex }: Target) => (isComplex ? 2 : 4);

/** C ← C·H or C·Hᴴ for one reflector, with an entry for each column of C. Its first entry is 1, and is not read. */
export const reflectRows = kernel(
  { v: array, tau: array, c: columnMajorBlock, isAdjoint: flag },
  ({ v, tau, c, isAdjoint }, target) => {
    const scalar = select(isAdjoint, tau.at(0).conj(), tau.at(0));
    const rest = { from: 1, to: c.columns };
    const reflectAt = (rows: Int[]) => {
      const sums = rows.map((i) => variable(c.at(i, 0)));
      loop(rest, (j) => {
        const entry = v.broadcast(j, rows[0].lanes);
        for (const [k, i] of rows.entries()) sums[k].value = sums[k].value.plusProduct(c.at(i, j), entry);
      });
      const weights = sums.map((each) => each.value.times(scalar));
      for (const [k, i] of rows.entries()) c.set(i, 0, c.at(i, 0).minus(weights[k]));
      loop(rest, (j) => {
        const entry = v.broadcast(j, rows[0].lanes).conj();
        for (const [k, i] of rows.entries()) c.set(i, j, c.at(i, j).minusProduct(weights[k], entry));
      });
    };
    const step = rowVectorsOf(target) * target.lanes;
    const grouped = c.rows.minus(c.rows.remainder(step));
    loop({ to: grouped, step }, (top) =>
      reflectAt(unrolled(rowVectorsOf(target), (k) => top.plus(k * target.lanes).wide())),
    );
    sweep({ from: grouped, to: c.rows }, (i) => reflectAt([i]));
  },
);
