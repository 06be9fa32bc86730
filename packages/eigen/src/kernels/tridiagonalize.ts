/** Householder reduction to tridiagonal form, for a matrix that fits in the cache. */
import { array, columnMajorBlock, type Int, kernel, loop, type Num, sum, sweep, when } from '@lin/codegen';
import { addHermitianProduct, type ColumnReader } from '../../../kernels/src/kernels/shared/hermitian.ts';
import { makeReflector } from '../../../kernels/src/kernels/shared/reflectors.ts';

/** Turns w = A·v into the w for which Hᴴ·A·H = A − v·wᴴ − w·vᴴ, where H = I − tau·v·vᴴ. */
export const completeUpdate = kernel({ w: columnMajorBlock, v: array, tau: array }, ({ w, v, tau }) => {
  const [entries, scalar] = [w.column(0), tau.at(0)];
  const form = sum(w.rows, (i) => entries.at(i).timesConj(v.at(i)).re);
  const weight = form.times(scalar.absSquared()).times(1 / 2);
  sweep(w.rows, (i) => entries.set(i, entries.at(i).times(scalar).minusProduct(v.at(i), weight)));
});

/** An entry of A − v·wᴴ − w·vᴴ, from the entries of v and w at its row and at its column. */
const updated = (entry: Num, [vi, wi]: Num[], [vj, wj]: Num[]): Num =>
  entry.minusProduct(vi, wj.conj()).minusProduct(wi, vj.conj());

/** A ← A − v·wᴴ − w·vᴴ, and then y += A·x, in one pass. */
const updateAndMultiply = kernel(
  { a: columnMajorBlock, v: array, w: array, x: array, y: array },
  ({ a, v, w, x, y }, { isComplex, vectorRegisters }) => {
    const pairAt = (i: Int) => [v.at(i), w.at(i)];
    const read: ColumnReader = (group) => {
      const [columns, pairs] = [group.map((j) => a.column(j)), group.map(pairAt)];
      return (i, count) => {
        const pair = pairAt(i);
        const row = columns.slice(0, count).map((column, k) => updated(column.at(i), pair, pairs[k]));
        for (const [k, entry] of row.entries()) columns[k].set(i, entry);
        return row;
      };
    };
    addHermitianProduct(y, read, x, a.rows, (vectorRegisters >= 32 ? 4 : 2) / (isComplex ? 2 : 1));
  },
);

/**
 * Reduces the lower triangle of A. Each step's update waits for the next step's product, so that the two share one
 * pass over the matrix. `work` has four columns.
 */
export const tridiagonalize = kernel(
  { a: columnMajorBlock, tau: array, work: columnMajorBlock },
  ({ a, tau, work }) => {
    const n = a.rows;
    sweep(n, (i) => {
      for (const j of [0, 1]) work.set(i, j, 0);
    });
    loop(n, (k) => {
      // The last step's v and w, and this step's, take turns in the two halves of `work`.
      const last = k.remainder(2).times(2);
      const current = last.negated().plus(2);
      const [v, w, column] = [work.column(last), work.column(last.plus(1)), a.column(k)];
      const pair = [v.at(k), w.at(k)];
      sweep({ from: k, to: n }, (i) => column.set(i, updated(column.at(i), [v.at(i), w.at(i)], pair)));
      const next = k.plus(1);
      when(next.lessThan(n), () => {
        const product = work.part(next, current.plus(1));
        const [reflector, x, y] = [column.from(next), work.from(next, current), product.column(0)];
        makeReflector({ x: reflector, n: product.rows, tau: tau.from(k) });
        sweep(product.rows, (i) => {
          x.set(i, reflector.at(i));
          y.set(i, 0);
        });
        x.set(0, 1);
        updateAndMultiply({ a: a.part(next, next), v: v.from(next), w: w.from(next), x, y });
        completeUpdate({ w: product, v: x, tau: tau.from(k) });
      });
    });
  },
);
