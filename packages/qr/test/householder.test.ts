import { arrayLayout } from '@lin/core/internal';
import {
  allocateBlock,
  allocateIntegers,
  applyQ,
  applyQFromRight,
  arrayOf,
  formQ,
  loadBlock,
  permutationOf,
  REFLECTOR_BLOCKS,
} from '@lin/kernels/internal';
import { factorPivotedQR, factorQR, solveAnyRank, solveFullRank } from '@lin/qr/internal';
import { withScratch } from '@lin/runtime/internal';
import { afterEach, describe, expect, test } from 'vitest';
import {
  applying,
  difference,
  entryOf,
  identity,
  maxNorm,
  product,
  scaledDistance,
} from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, isDouble, randomArray, tabulate } from '../../../test/support/random.ts';
import { columnsAt, ofRank, times } from './support.ts';

const load = (A) => loadBlock(arrayLayout(A), A.dtype);
const padded = (B, rows) =>
  tabulate(B.dtype, [rows, B.shape[1]], (i, j) => (i < B.shape[0] ? entryOf(B, i, j) : Number.NaN));

const USUAL_BLOCKS = { ...REFLECTOR_BLOCKS };
const SMALL_BLOCKS = { panel: 5, leastColumns: 3 };
afterEach(() => Object.assign(REFLECTOR_BLOCKS, USUAL_BLOCKS));

function factored(A, leading) {
  const [m, n] = A.shape;
  const [a, tau, pivots] = [load(A), allocateBlock(A.dtype, Math.min(m, n), 1), allocateIntegers(n)];
  if (leading) factorPivotedQR(a, tau, pivots, leading);
  else factorQR(a, tau);
  const q = allocateBlock(A.dtype, m, m);
  formQ(a, tau, q);
  const R = tabulate(A.dtype, [m, n], (i, j) => (i <= j ? a.get(i, j) : 0));
  return {
    a,
    tau,
    Q: arrayOf(q),
    R,
    order: leading ? [...permutationOf(pivots.view(), n)] : [...Array(n).keys()],
  };
}

const SHAPES = [
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 4],
  [5, 1],
  [4, 4],
  [7, 13],
  [23, 23],
  [37, 14],
];

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsilonOf(dtype);

  test.each([USUAL_BLOCKS, SMALL_BLOCKS])('Q is unitary and Q·R = A·P, with blocks %o', (blocks) => {
    Object.assign(REFLECTOR_BLOCKS, blocks);
    for (const [m, n] of SHAPES) {
      for (const leading of [undefined, [], n > 3 ? [1, 3] : []]) {
        const A = randomArray(dtype, [m, n], m + n);
        const { Q, R, order } = withScratch(() => factored(A, leading));
        expect(scaledDistance(product(Q, R), columnsAt(A, order)), `${m} by ${n}`).toBeLessThan(3);
        expect(maxNorm(difference(product(applying(Q, 'adjoint'), Q), identity(m)))).toBeLessThan(12 * eps);
        if (!leading) continue;
        expect(order.slice(0, leading.length)).toEqual(leading);
        for (let k = leading.length + 1; k < Math.min(m, n); k++)
          expect(Math.abs(entryOf(R, k, k)[0])).toBeLessThanOrEqual(Math.abs(entryOf(R, k - 1, k - 1)[0]));
      }
    }
  });

  test.each([USUAL_BLOCKS, SMALL_BLOCKS])('applies Q and Qᴴ from either side, with blocks %o', (blocks) => {
    Object.assign(REFLECTOR_BLOCKS, blocks);
    withScratch(() => {
      const { a, tau, Q } = factored(randomArray(dtype, [19, 11]));
      const C = randomArray(dtype, [19, 19], 2);
      for (const trans of ['none', 'adjoint']) {
        const [left, right] = [load(C), load(C)];
        applyQ(a, tau, left, trans);
        applyQFromRight(a, tau, right, trans);
        expect(scaledDistance(product(applying(Q, trans), C), arrayOf(left))).toBeLessThan(1);
        expect(scaledDistance(product(C, applying(Q, trans)), arrayOf(right))).toBeLessThan(1);
      }
    });
  });

  test('a reflector has the sign and the scale that LAPACK gives it', () =>
    withScratch(() => {
      const { a, tau } = factored(
        tabulate(
          dtype,
          [2, 2],
          (i, j) =>
            [
              [3, 0],
              [4, 5],
            ][i][j],
        ),
      );
      expect([a.get(0, 0)[0], a.get(1, 0)[0], tau.get(1, 0)[0]]).toEqual([-5, 0.5, 0]);
      expect(tau.get(0, 0)[0]).toBeCloseTo(1.6, 6);
    }));

  const extremes = isDouble(dtype) ? [1, 2 ** -1040, 2 ** 1010] : [1, 2 ** -135, 2 ** 114];

  test.each(extremes)('the drivers find the solution of least norm for entries near %d', (size) => {
    for (const [m, n, rank] of [
      [9, 5, 5],
      [9, 6, 3],
      [4, 9, 4],
      [5, 8, 2],
      [3, 3, 0],
    ]) {
      const A = ofRank(dtype, m, n, rank);
      // A solution in the range of Aᴴ has the least norm.
      const X = times(product(applying(A, 'adjoint'), ofRank(dtype, m, 2, 2, 5), dtype), 2 ** -12);
      const B = padded(times(product(A, X, dtype), size), Math.max(m, n));
      const allowed = 100 * eps * maxNorm(X);
      const errorOf = (b) => maxNorm(difference(arrayOf(b.rowRange(0, n)), X));
      withScratch(() => {
        const b = load(B);
        expect(solveAnyRank(load(times(A, size)), b, allocateIntegers(n), 100 * eps)).toBe(rank);
        expect(errorOf(b)).toBeLessThanOrEqual(allowed);
        if (rank < Math.min(m, n)) return;
        const [c, trans] = [load(B), m < n ? 'adjoint' : 'none'];
        expect(solveFullRank(load(applying(times(A, size), trans)), c, trans)).toBe(-1);
        expect(errorOf(c)).toBeLessThanOrEqual(allowed);
      });
    }
  });
});
