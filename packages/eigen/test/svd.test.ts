import { ArgumentError, CapacityError, matrix, ndarray, packed } from '@lin/core';
import { arrayLayout } from '@lin/core/internal';
import { nullSpace, rank, svd } from '@lin/eigen';
import { decomposeSingular } from '@lin/eigen/internal';
import { arrayOf, loadBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { applying, maxNorm, product, scaledDistance } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isDouble,
  randomArray,
  randomMatrix,
  seeded,
  tabulate,
} from '../../../test/support/random.ts';
import {
  angleBetween,
  composed,
  extremeScalesOf,
  followsSignRule,
  mapped,
  orthogonalityOf,
  reflectorOf,
  residualOf,
  SPECTRA,
  withSmallBlocks,
} from './spectral-support.ts';

const descending = (values) => [...values].map(Math.abs).sort((a, b) => b - a);

function expectTriplets(A, { u, values, v }) {
  expect([...values.data]).toEqual(descending(values.data));
  expect(Math.max(orthogonalityOf(u), orthogonalityOf(v))).toBeLessThan(4);
  expect(
    Math.max(residualOf(A, v, u, values), residualOf(applying(A, 'adjoint'), u, v, values)),
  ).toBeLessThan(4);
  expect(followsSignRule(v)).toBe(true);
}

function expectBothWays(A) {
  const results = [svd(A), withSmallBlocks(() => svd(A))];
  for (const result of results) expectTriplets(A, result);
  const alone = () => svd(A, { vectors: false, bounds: true });
  for (const { values, valueError } of [alone(), withSmallBlocks(alone)])
    expect(
      valueError.every((error, k) => Math.abs(values.data[k] - results[0].values.data[k]) <= error),
    ).toBe(true);
}

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsilonOf(dtype);

  test('random matrices of every shape, thin and full', () => {
    for (const [m, n] of [
      [0, 0],
      [0, 3],
      [3, 0],
      [1, 1],
      [1, 4],
      [4, 1],
      [2, 2],
      [3, 3],
      [8, 7],
      [7, 9],
      [25, 6],
      [5, 17],
      [27, 27],
    ]) {
      const [A, k] = [randomArray(dtype, [m, n], m + n), Math.min(m, n)];
      expectBothWays(A);
      const [thin, full] = [svd(A), withSmallBlocks(() => svd(A, { full: true }))];
      expect([thin.u.shape, thin.v.shape, full.u.shape, full.v.shape]).toEqual([
        [m, k],
        [n, k],
        [m, m],
        [n, n],
      ]);
      expectTriplets(A, full);
    }
  });

  test.each(Object.keys(SPECTRA))('the bounds hold for values that are %s', (kind) => {
    for (const [m, n] of [
      [17, 17],
      [13, 22],
    ]) {
      const [U, V, wanted] = [
        reflectorOf(dtype, m, 1),
        reflectorOf(dtype, n, 2),
        descending(SPECTRA[kind](m, seeded(3))),
      ];
      const A = composed(dtype, U, wanted, V);
      const result = withSmallBlocks(() => svd(A, { bounds: true }));
      expectTriplets(A, result);
      for (const [k, value] of wanted.entries()) {
        expect(Math.abs(result.values.data[k] - value)).toBeLessThanOrEqual(result.valueError[k]);
        expect(
          Math.max(angleBetween(result.u, k, U, k), angleBetween(result.v, k, V, k)),
        ).toBeLessThanOrEqual(result.vectorError[k]);
      }
      expect(result.valueError[0]).toBeLessThan(3 * n * eps);
      if (kind === 'graded') expect(result.vectorError[0]).toBeLessThan(6 * n * eps);
    }
  });

  test('entries near the ends of the range, and graded over all of it', () => {
    const A = randomArray(dtype, [15, 14]);
    const step = isDouble(dtype) ? 38 : 5;
    for (const scale of extremeScalesOf(dtype)) expectBothWays(mapped(A, (part) => part * scale));
    for (const grade of [
      (i, j) => i + j,
      (i, j) => 27 - i - j,
      (i) => 2 * i,
      (_, j) => 26 - 2 * j,
      (i, j) => (i * 11 + j * 5) % 28,
    ])
      expectBothWays(mapped(A, (part, i, j) => part * 2 ** (-step * grade(i, j))));
  });

  test('bidiagonal matrices with zeros, tiny entries and equal values', () => {
    const next = seeded(4);
    for (const entries of [
      [0, 1],
      [1, 1, eps],
      [0, 1, -1, eps * eps],
      [1, 1 + eps, 3 * eps],
      [1, 2 ** -140, 2 ** -1060],
    ]) {
      const pick = () => entries[Math.floor(Math.abs(next()) * entries.length)];
      expectBothWays(tabulate(dtype, [13, 13], (i, j) => (j === i || j === i + 1 ? pick() : 0)));
    }
  });

  test('the routine in the heap gives either side alone', () => {
    for (const shape of [
      [9, 8],
      [4, 11],
    ]) {
      const A = randomArray(dtype, shape);
      const sideOf = (left, right, side) =>
        withScratch(() =>
          arrayOf(
            withSmallBlocks(() => decomposeSingular(loadBlock(arrayLayout(A), dtype), left, right))[side],
          ),
        );
      expect(scaledDistance(sideOf('full', 'none', 'u'), sideOf('full', 'thin', 'u'))).toBeLessThan(4);
      expect(scaledDistance(sideOf('none', 'thin', 'v'), sideOf('full', 'thin', 'v'))).toBeLessThan(4);
    }
  });

  test('rank and null space of a product', () => {
    for (const [m, n, r] of [
      [9, 9, 4],
      [30, 28, 11],
      [5, 12, 5],
      [12, 5, 5],
      [4, 6, 0],
      [0, 3, 0],
    ]) {
      const A = product(randomArray(dtype, [m, r], 1), randomArray(dtype, [r, n], 2), dtype);
      const basis = nullSpace(A);
      expect([rank(A), basis.shape, followsSignRule(basis)]).toEqual([r, [n, n - r], true]);
      expect(orthogonalityOf(basis)).toBeLessThan(4);
      expect(maxNorm(product(A, basis))).toBeLessThanOrEqual(n * eps * maxNorm(A));
    }
  });

  test('a symmetric storage stands for both halves', () => {
    const A = randomMatrix(dtype, 6, { symmetry: 'hermitian' });
    expect(svd(packed(A, { triangle: 'upper', symmetry: 'hermitian' }))).toEqual(svd(A));
  });
});

describe.each([1, 1e300, 1e-300])('hard cases, times %d', (s) => {
  const scaled = (rows) => matrix(rows.map((row) => row.map((entry) => entry * s)));

  test.each([
    [
      [
        [5, 5],
        [1, 1],
      ],
      [Math.sqrt(52), 0],
    ],
    [
      [
        [5000, 0, 0],
        [0, -1e-322, 60],
        [0, 0, 0],
      ],
      [5000, 60, 0],
    ],
  ])('%j', (rows, wanted) => {
    const result = svd(scaled(rows));
    expectTriplets(scaled(rows), result);
    for (const [k, value] of wanted.entries())
      expect(Math.abs(result.values.get(k) / s - value)).toBeLessThan(1e-15 * wanted[0]);
  });

  test('a wide matrix of rank 1', () => {
    const A = scaled([
      [1, 2, 2, 4],
      [2, 4, 4, 8],
    ]);
    expect([rank(A), nullSpace(A).shape]).toEqual([1, [4, 3]]);
  });
});

test('a tolerance is relative to the largest value, also where that overflows', () => {
  const A = [
    [100, 0],
    [0, 1e-3],
  ];
  expect([1e-4, 1e-6, 0].map((tolerance) => rank(A, { tolerance }))).toEqual([1, 2, 2]);
  expect(nullSpace(A, { tolerance: 1e-4 }).toArray()).toEqual([[0], [1]]);
  const huge = [
    [1e308, 1e308],
    [1e308, 1e308],
  ];
  expect(rank(huge)).toBe(1);
  expect(thrownBy(() => svd(huge))).toMatchObject({ name: 'NonFiniteError', argument: 'values' });
});

test('refusals', () => {
  expect(() => rank([[1]], { tolerance: -1 })).toThrow(ArgumentError);
  expect(() => svd([[1]], { thin: true })).toThrow(ArgumentError);
  expect(thrownBy(() => svd([[1, 2, Number.NaN]]))).toMatchObject({
    name: 'NonFiniteError',
    position: [0, 2],
  });
  const ones = (shape) => ndarray(Float64Array.of(1), { shape, strides: [0, 0] });
  expect(() => svd(ones([9500, 9500]))).toThrow(CapacityError);
  expect(() => svd(ones([100_000, 2]), { full: true })).toThrow(CapacityError);
});

test.each([1, 2, 3, 40])(
  'U of order %i does not depend on whether V is wanted, though all values tie',
  (n) => {
    const A = matrix(
      Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => Number(i === j))),
    );
    const [alone, together] = ['none', 'thin'].map((right) =>
      withScratch(() => arrayOf(decomposeSingular(loadBlock(arrayLayout(A), 'float64'), 'thin', right).u)),
    );
    expect(scaledDistance(alone, together)).toBeLessThan(1);
  },
);
