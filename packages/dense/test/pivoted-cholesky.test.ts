import { asLayout } from '@lin/core/internal';
import { pivotedCholesky } from '@lin/dense';
import { factorPivotedCholesky } from '@lin/dense/internal';
import { allocateIntegers, loadBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { describe, expect, test } from 'vitest';
import { halfOf, matrixOf, thrownBy } from '../../../test/support/cases.ts';
import { entryOf, scaledDistance } from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, randomArray, randomMatrix } from '../../../test/support/random.ts';
import { expectSolves, gram, permuted } from './support.ts';

describe.each(DTYPES)('%s', (dtype) => {
  test.each([
    [1, 1],
    [5, 0],
    [5, 2],
    [60, 47],
    [60, 48],
    [60, 49],
    [120, 97],
  ])('order %i and rank %i', (n, rank) => {
    const A = gram(randomArray(dtype, [n, rank], n), dtype);
    const tolerance = 10 * n * rank * epsilonOf(dtype);
    const {
      rank: found,
      lower,
      permutation,
    } = pivotedCholesky(halfOf(A, 'upper'), { triangle: 'upper', tolerance });
    expect([found, lower.shape]).toEqual([rank, [n, rank]]);
    expect(scaledDistance(gram(lower), permuted(A, permutation, permutation))).toBeLessThan(2);
    for (let k = 1; k < rank; k++)
      expect(entryOf(lower, k, k)[0]).toBeLessThanOrEqual(entryOf(lower, k - 1, k - 1)[0]);
  });

  test.each([1, 6, 48, 49])('a definite matrix of order %i can be solved with', (n) => {
    const A = randomMatrix(dtype, n, { symmetry: 'hermitian', dominant: true });
    const factors = pivotedCholesky(A);
    expect(factors.rank).toBe(n);
    expectSolves(factors, A);
  });

  test('a pivot of at most the tolerance counts as zero', () => {
    const A = matrixOf(dtype, [
      [1, 0, 0],
      [0, 9, 0],
      [0, 0, 4],
    ]);
    expect([0, 1, 3.9, 4, 9].map((tolerance) => pivotedCholesky(A, { tolerance }).rank)).toEqual([
      3, 2, 2, 1, 0,
    ]);
  });

  test('the default tolerance is relative', () => {
    const rankOf = (first, second) =>
      pivotedCholesky(
        matrixOf(dtype, [
          [first, 0],
          [0, second],
        ]),
      ).rank;
    expect([rankOf(1e-30, 1e-31), rankOf(1, epsilonOf(dtype)), rankOf(1, 2 * epsilonOf(dtype))]).toEqual([
      2, 1, 2,
    ]);
  });
});

test('below full rank there is a factor, and no solution', () => {
  const factors = pivotedCholesky([
    [1, 2],
    [2, 4],
  ]);
  expect([factors.lower.toArray(), [...factors.permutation]]).toEqual([
    [[2], [1]],
    [1, 0],
  ]);
  expect([factors.determinant(), factors.rcond()]).toEqual([0, 0]);
  expect(thrownBy(() => factors.solve([1, 2]))).toMatchObject({ name: 'SingularMatrixError', pivot: 1 });
});

test.each([
  [
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [[[-1]]],
])('the indefinite %j is refused', (A) => {
  expect(thrownBy(() => pivotedCholesky(A)).name).toBe('NotPositiveDefiniteError');
});

test.each([-1, Number.NaN, '1'])('a tolerance of %j is refused', (tolerance) => {
  expect(thrownBy(() => pivotedCholesky([[1]], { tolerance })).name).toBe('ArgumentError');
});

test('counts even the first pivot as zero, where the routine under the LAPACK names takes it', () => {
  const A = [
    [4, 0],
    [0, 1],
  ];
  expect(pivotedCholesky(A, { tolerance: 5 }).rank).toBe(0);
  const rank = withScratch(() =>
    factorPivotedCholesky(loadBlock(asLayout(A, 'A'), 'float64'), allocateIntegers(2), 5),
  );
  expect(rank).toBe(1);
});
