/**
 * Householder reduction to upper bidiagonal form. A step applies H = I − tau·u·uᴴ from the left, which is A − u·yᴴ,
 * and then a reflector with vector v from the right, which is A − x·vᴴ.
 *
 * v is a multiple of the new first row, but for its first entry, and each entry of that row needs only its own column.
 * So Aᴴ·u and A·v come from one pass over the matrix (Howell and others, 2008).
 */
import {
  add,
  array,
  columnMajorBlock,
  exit,
  type Int,
  kernel,
  loop,
  type Num,
  type NumArray,
  record,
  reduce,
  sum,
  sweep,
  type Target,
  target,
  type Values,
  when,
} from '@lin/codegen';
import { inGroups } from '../../../kernels/src/kernels/shared/groups.ts';
import { makeReflector } from '../../../kernels/src/kernels/shared/reflectors.ts';

/** A − u·yᴴ − x·vᴴ. u and x have an entry for each row, and y and v one for each column. */
const UPDATE = { u: array, x: array, y: array, v: array };

/**
 * `a` is the columns to the right of the left reflector, whose vector is `update.u`. On entry `update.y` and `row` hold
 * what must be taken off Aᴴ·u and off the conjugate of A's first row. On return `row` holds the right reflector, and
 * `update` has y, v and x = rightTau·A·v, for A as it is stored.
 */
const STEP = { a: columnMajorBlock, update: record(UPDATE), row: array, leftTau: array, rightTau: array };

/** Given some columns, reads their entries in row i. It may change them on the way. */
type ColumnReader = (group: Int[], columns: NumArray[]) => (i: Int) => Num[];

const widthOf = ({ isComplex, vectorRegisters }: Target) =>
  (vectorRegisters >= 32 ? 8 : 4) / (isComplex ? 2 : 1);

/** x += Σ weight·column */
function addColumns(x: NumArray, rows: Int, columns: NumArray[], weights: Num[]): void {
  sweep(rows, (i) =>
    x.set(
      i,
      columns.reduce((total, column, k) => total.plusProduct(column.at(i), weights[k]), x.at(i)),
    ),
  );
}

function step(
  { a, update: { u, x, y, v }, row, leftTau, rightTau }: Values<typeof STEP>,
  read: ColumnReader,
): void {
  sweep(a.rows, (i) => x.set(i, 0));
  inGroups(a.columns, widthOf(target()), (group) => {
    const columns = group.map((j) => a.column(j));
    const rowAt = read(group, columns);
    const sums = reduce(a.rows, add, (i) => {
      const entry = u.at(i);
      return rowAt(i).map((term) => entry.timesConj(term));
    });
    const weights = group.map((j, k) => {
      const product = sums[k].minus(y.at(j)).times(leftTau.at(0));
      const entry = columns[k].at(0).conj().minus(row.at(j)).minus(product);
      y.set(j, product);
      row.set(j, entry);
      return entry;
    });
    addColumns(x, a.rows, columns, weights);
  });
  makeReflector({ x: row, n: a.columns, tau: rightTau });
  sweep(a.columns, (j) => v.set(j, row.at(j)));
  v.set(0, 1);
  // tau·v = e₀ − row/beta. But a tiny row has lost digits to underflow in its product, and a tau of 0 should give 0.
  const [beta, first] = [row.at(0).re, a.column(0)];
  const isTiny = beta.abs().lessThan(target().realBytes === 8 ? 2 ** -511 : 2 ** -63);
  when(
    isTiny.or(rightTau.at(0).isZero()),
    () => {
      sweep(a.rows, (i) => x.set(i, 0));
      loop(a.columns, (j) => addColumns(x, a.rows, [a.column(j)], [v.at(j).times(rightTau.at(0))]));
    },
    () => sweep(a.rows, (i) => x.set(i, first.at(i).minus(x.at(i).over(beta)))),
  );
}

/** A step that only reads A, for a panel. */
export const stepInPanel = kernel(STEP, (operands) =>
  step(operands, (_, columns) => (i) => columns.map((column) => column.at(i))),
);

const updated = (entry: Num, [u, x]: Num[], [y, v]: Num[]): Num =>
  entry.minusProduct(u, y.conj()).minusProduct(x, v.conj());

/** A step that first applies the last step's update, in the same pass. */
const stepAfterUpdate = kernel({ ...STEP, last: record(UPDATE) }, ({ last, ...operands }) =>
  step(operands, (group, columns) => {
    const pairs = group.map((j) => [last.y.at(j), last.v.at(j)]);
    return (i) => {
      const pair = [last.u.at(i), last.x.at(i)];
      const entries = columns.map((column, k) => updated(column.at(i), pair, pairs[k]));
      for (const [k, entry] of entries.entries()) columns[k].set(i, entry);
      return entries;
    };
  }),
);

/** Reduces a matrix that fits in the cache. `work` has as many rows as A, and eight columns. */
export const bidiagonalize = kernel(
  { a: columnMajorBlock, leftTau: array, right: columnMajorBlock, rightTau: array, work: columnMajorBlock },
  ({ a, leftTau, right, rightTau, work }) => {
    loop(4, (j) => sweep(a.rows, (i) => work.set(i, j, 0)));
    loop(a.columns, (k) => {
      const next = k.plus(1);
      // The last step's update, and this step's, take turns in the two halves of `work`.
      const updateOf = (turn: Int) => {
        const half = work.part(0, turn.remainder(2).times(4));
        return { u: half.from(k, 0), x: half.from(k, 1), y: half.from(next, 2), v: half.from(next, 3) };
      };
      const [last, update, rest] = [updateOf(k), updateOf(next), a.part(k, next)];
      const [column, row, pair] = [a.from(k, k), right.from(next, k), [last.y.at(-1), last.v.at(-1)]];
      sweep(rest.rows, (i) => column.set(i, updated(column.at(i), [last.u.at(i), last.x.at(i)], pair)));
      makeReflector({ x: column, n: rest.rows, tau: leftTau.from(k) });
      when(rest.columns.equals(0), () => exit());
      const { u, x, y, v } = update;
      sweep(rest.rows, (i) => u.set(i, column.at(i)));
      u.set(0, 1);
      sweep(rest.columns, (j) => {
        for (const cleared of [y, row]) cleared.set(j, 0);
      });
      stepAfterUpdate({ a: rest, update, row, leftTau: leftTau.from(k), rightTau: rightTau.from(k), last });
      const weight = sum(rest.columns, (j) => v.at(j).timesConj(y.at(j))).times(rightTau.at(k));
      addColumns(x, rest.rows, [u], [weight.negated()]);
    });
  },
);
