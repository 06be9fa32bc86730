/**
 * The first columns of a Bunch-Kaufman factorization, left-looking: a pivot can come from anywhere in the
 * trailing matrix, so that stays as it was and only the one or two columns under study are brought up to date.
 * After k columns, the trailing matrix stands for A − L·Wᵀ, where W is L·D (conjugated if A is Hermitian).
 */
import {
  array,
  columnMajor,
  divisionBy,
  Int,
  ifThen,
  indexOfSize,
  int,
  integers,
  kernel,
  largest,
  loop,
  loopWhile,
  Num,
  type NumArray,
  not,
  Real,
  real,
  realArray,
  record,
  select,
  sweep,
  unrolled,
  type Values,
  variable,
  when,
} from '@lin/codegen';
import { complement, forEachBlock, pairSolver } from './shared/blocks.ts';
import { subtractColumns } from './shared/columns.ts';
import { factors, trailing } from './shared/parameters.ts';

/** It makes the bound on growth the same for two 1×1 steps as for one 2×2 step (Bunch and Kaufman, 1977). */
const ALPHA = (1 + Math.sqrt(17)) / 8;

/** `k` columns are done. W lies at `w`, with the column stride of A. */
const STEP = { factors, w: array, k: int };
type Step = Values<typeof STEP>;

const matricesOf = ({ factors: { A, mirror }, w, k }: Step) => ({
  A,
  W: columnMajor(w, A.columnStride),
  m: A.rows,
  k,
  mirror,
});

/** Writes the up-to-date column `p` to x, from row k down. Returns its largest size off the diagonal. */
const fetchColumn = kernel({ ...STEP, p: int, x: array }, ({ p, x, ...step }, { isComplex }) => {
  const { A, W, m, k, mirror } = matricesOf(step);
  loop({ from: k, to: p }, (i) => x.set(i, A.at(p, i).conjBy(mirror)));
  const stored = A.column(p);
  sweep({ from: p, to: m }, (i) => x.set(i, stored.at(i)));

  // Several columns of L share each pass over x.
  const subtract = (first: Int, count: number) => {
    const columns = unrolled(count, (j) => A.column(first.plus(j)));
    const weights = unrolled(count, (j) => W.at(p, first.plus(j)));
    subtractColumns(x, k, m, columns, weights);
  };
  const group = isComplex ? 4 : 8;
  const grouped = k.minus(k.remainder(group));
  loop({ to: grouped, step: group }, (first) => subtract(first, group));
  loop({ from: grouped, to: k }, (first) => subtract(first, 1));

  if (isComplex) when(mirror.lessThan(0), () => x.set(p, x.at(p).re));
  const size = (i: Int) => x.at(i).abs1();
  return largest({ from: k, to: p }, size).max(largest({ from: p.plus(1), to: m }, size));
});

/** Exchanges row and column `last`, which end the pivot block, with row and column `p`. */
const exchange = kernel({ ...STEP, last: int, p: int }, ({ last, p, ...step }) => {
  const { A, W, m, k, mirror } = matricesOf(step);
  // What column p held is in W by now, so A's part of the exchange goes one way only.
  const [from, to] = [A.column(last), A.column(p)];
  to.set(p, from.at(last));
  loop({ from: last.plus(1), to: p }, (i) => A.set(p, i, from.at(i).conjBy(mirror)));
  sweep({ from: p.plus(1), to: m }, (i) => to.set(i, from.at(i)));
  loop(k, (j) => A.column(j).swap(last, p));
  loop(last.plus(1), (j) => W.column(j).swap(last, p));
});

/** Makes a 1×1 block of D and a column of L from column k of W. */
const eliminateOne = kernel(STEP, (step) => {
  const { A, W, m, k, mirror } = matricesOf(step);
  const [l, x] = [A.column(k), W.column(k)];
  const pivot = x.at(k);
  l.set(k, pivot);
  // A pivot is zero only if its whole column is, and then the multipliers are zeros too.
  const divide = divisionBy(select(pivot.isZero(), Num.of(1), pivot));
  sweep({ from: k.plus(1), to: m }, (i) => {
    const entry = x.at(i);
    l.set(i, divide(entry));
    if (entry.im) x.set(i, entry.conjBy(mirror));
  });
});

/** Makes a 2×2 block of D and two columns of L from columns k and k + 1 of W. */
const eliminateTwo = kernel(STEP, (step) => {
  const { A, W, m, k, mirror } = matricesOf(step);
  const next = k.plus(1);
  const l = unrolled(2, (j) => A.column(k.plus(j)));
  const x = unrolled(2, (j) => W.column(k.plus(j)));
  const [first, below, second] = [x[0].at(k), x[0].at(next), x[1].at(next)];
  l[0].set(k, first);
  l[0].set(next, below);
  l[1].set(next, second);
  // A row of L is a row of W times the block's inverse, so it solves with the block's transpose.
  const solve = pairSolver(first, below, below.conjBy(mirror), second);
  sweep({ from: k.plus(2), to: m }, (i) => {
    const entries = x.map((column) => column.at(i));
    for (const [j, multiplier] of solve(entries[0], entries[1]).entries()) {
      l[j].set(i, multiplier);
      if (multiplier.im) x[j].set(i, entries[j].conjBy(mirror));
    }
  });
});

/**
 * Bunch and Kaufman's rule: the order of the next block of D, and the row to exchange its last row with. λ is the
 * largest size off the diagonal in column k, found in row r, and σ is the same for column r. The block's columns are
 * left in W, up to date. Every test is put so that NaN keeps the diagonal entry or picks a row that exists.
 */
function choosePivot(step: Step): { order: Int; pivotRow: Int } {
  const { W, m, k } = matricesOf(step);
  const [columnK, columnR] = [W.column(k), W.column(k.plus(1))];
  const lambda = fetchColumn({ ...step, p: k, x: columnK });
  const akk = columnK.at(k).abs1();
  const isSmall = akk.lessThan(lambda.times(ALPHA));
  const [r, sigma] = [variable(k), variable(lambda)];
  when(isSmall, () => {
    r.value = indexOfSize(columnK, { from: k.plus(1), to: m }, lambda);
    sigma.value = fetchColumn({ ...step, p: r.value, x: columnR }).max(lambda);
  });

  const [order, pivotRow] = [variable(Int.of(1)), variable(k)];
  const takeAkk = () => {};
  const takeArr = () => {
    pivotRow.value = r.value;
    sweep({ from: k, to: m }, (i) => columnK.set(i, columnR.at(i)));
  };
  const takeBoth = () => {
    pivotRow.value = r.value;
    order.value = Int.of(2);
  };
  // The second test is strict, so that a bound that underflows does not admit a zero.
  ifThen(not(isSmall), takeAkk) // |aₖₖ| ≥ α·λ
    .elseIf(() => akk.greaterThan(lambda.times(ALPHA).times(lambda.over(sigma.value))), takeAkk) // |aₖₖ|·σ > α·λ²
    .elseIf(() => columnR.at(r.value).abs1().atLeast(sigma.value.times(ALPHA)), takeArr) // |aᵣᵣ| ≥ α·σ
    .else(takeBoth);
  return { order: order.value, pivotRow: pivotRow.value };
}

/**
 * Factors `width` columns from column `start` on, or one more to finish a 2×2 block, and returns how many.
 * W has room for width + 1 columns. Its rows and the pivots count from `start`, and rows of L are exchanged
 * across the whole panel.
 */
export const factorPanel = kernel(
  { factors, w: array, start: int, width: int },
  ({ factors, w, start, width }) => {
    const panel = trailing(factors, start);
    const done = variable(Int.of(0));
    loopWhile(
      () => done.value.lessThan(width),
      () => {
        const k = done.value;
        const step = { factors: panel, w, k };
        const { order, pivotRow } = choosePivot(step);
        const last = k.plus(order).minus(1);
        when(pivotRow.greaterThan(last), () => exchange({ ...step, last, p: pivotRow }));
        ifThen(order.equals(1), () => {
          panel.pivots.set(k, pivotRow);
          eliminateOne(step);
        }).else(() => {
          for (const row of [k, last]) panel.pivots.set(row, complement(pivotRow));
          eliminateTwo(step);
        });
        done.value = last.plus(1);
      },
    );
    return done.value;
  },
);

/** Takes each exchange back out of the panel's columns before its block, and makes the pivots count from row 0. */
export const finishPanel = kernel({ factors, start: int, width: int }, ({ factors, start, width }) => {
  const { A, pivots } = trailing(factors, start);
  forEachBlock(width, pivots, 'backward', (first, order, pivotRow) => {
    const last = first.plus(order - 1);
    when(pivotRow.greaterThan(last), () => loop(first, (j) => A.column(j).swap(last, pivotRow)));
    const row = pivotRow.plus(start);
    for (let j = 0; j < order; j++) pivots.set(first.plus(j), order === 1 ? row : complement(row));
  });
});

/** Pivots must come from the first `summed` rows. Row and column i are weighted by weights[indices[i]]. */
const thresholdPivoting = record({ summed: int, threshold: real, indices: integers, weights: realArray });

/**
 * As `factorPanel`, but it tries each candidate p in turn, and stops early once all have failed. Let r be the candidate
 * with the largest entry in column p, let λ and σ be the largest sizes off the diagonal in those two columns, and let u
 * be the threshold. It takes the first of these, each of which keeps the multipliers within 1/u:
 *
 *   aₚₚ if |aₚₚ| ≥ u·λ;   aᵣᵣ if |aᵣᵣ| ≥ u·σ;   both if |aᵣₚ| ≥ 2u·max(λ, σ)
 *
 * In the last case |aₚₚ·aᵣᵣ| < |aᵣₚ|²/4, so the block has one eigenvalue of each sign, as with Bunch and Kaufman's rule.
 * If every row is a candidate, the column with the largest entry off the diagonal passes. So does NaN.
 */
export const factorThresholdPanel = kernel(
  { factors, w: array, start: int, width: int, pivoting: thresholdPivoting },
  ({ factors, w, start, width, pivoting }) => {
    const panel = { ...trailing(factors, start), pivots: factors.pivots };
    const [indices, summed] = [pivoting.indices.from(start), pivoting.summed.minus(start)];
    const [done, candidate, failures] = unrolled(3, () => variable(Int.of(0)));
    loopWhile(
      () => done.value.lessThan(width).and(failures.value.lessThan(summed.minus(done.value))),
      () => {
        const k = done.value;
        const step = { factors: panel, w, k };
        const { W, m } = matricesOf(step);
        const [columnP, columnR] = [W.column(k), W.column(k.plus(1))];
        const weightOf = (i: Int) => pivoting.weights.at(indices.at(i));
        const sizeOf = (x: NumArray, i: Int, j: Int) => x.at(i).abs1().times(weightOf(i)).times(weightOf(j));
        const reaches = (size: Real, peak: Real, multiple = 1) =>
          not(size.over(pivoting.threshold.times(multiple)).lessThan(peak));

        /** Fetches column j, and finds its peak off the diagonal and its largest other candidate, which is j if all are 0. */
        const survey = (j: Int, x: NumArray) => {
          fetchColumn({ ...step, p: j, x });
          const [peak, best] = [variable(Real.of(0)), variable(j)];
          loop({ from: k, to: m }, (i) => {
            const size = sizeOf(x, i, j);
            when(size.greaterThan(peak.value).and(not(i.equals(j))), () => {
              peak.value = size;
              best.value = select(i.lessThan(summed), i, best.value);
            });
          });
          return { peak: peak.value, best: best.value };
        };

        const p = select(
          candidate.value.atLeast(k).and(candidate.value.lessThan(summed)),
          candidate.value,
          k,
        );
        const [order, first] = [variable(Int.of(1)), variable(p)];
        const { peak: lambda, best: r } = survey(p, columnP);
        when(not(reaches(sizeOf(columnP, p, p), lambda)), () => {
          order.value = Int.of(0);
          when(not(r.equals(p)), () => {
            const sigma = survey(r, columnR).peak;
            ifThen(reaches(sizeOf(columnR, r, r), sigma), () => {
              order.value = Int.of(1);
              first.value = r;
              loop({ from: k, to: m }, (i) => columnP.set(i, columnR.at(i)));
            }).elseIf(
              () => reaches(sizeOf(columnP, r, p), lambda.max(sigma), 2),
              () => {
                order.value = Int.of(2);
              },
            );
          });
        });

        // The first exchange of a 2×2 block moves row k, which may be its second row.
        loop(order.value, (j) => {
          const to = k.plus(j);
          const from = select(j.equals(0), first.value, select(r.equals(k), p, r));
          panel.pivots.set(to, Int.of(1).minus(order.value));
          when(from.greaterThan(to), () => {
            exchange({ ...step, last: to, p: from });
            when(j.plus(1).lessThan(order.value), () => columnR.swap(to, from));
            loop(start, (column) => factors.A.column(column).from(start).swap(to, from));
            const index = indices.at(to);
            indices.set(to, indices.at(from));
            indices.set(from, index);
          });
        });
        when(order.value.equals(1), () => eliminateOne(step));
        when(order.value.equals(2), () => eliminateTwo(step));
        failures.value = select(order.value.equals(0), failures.value.plus(1), Int.of(0));
        candidate.value = p.plus(1);
        done.value = k.plus(order.value);
      },
    );
    return done.value;
  },
);
