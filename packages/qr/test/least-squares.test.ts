import {
  ArgumentError,
  band,
  CapacityError,
  complex,
  LinError,
  matrix,
  ndarray,
  packed,
  tridiagonal,
  vector,
  zeros,
} from '@lin/core';
import { leastSquares } from '@lin/qr';
import { heapMemory } from '@lin/runtime/internal';
import { solve } from '@lin/solve';
import { afterEach, describe, expect, test } from 'vitest';
import { forwardErrorOf } from '../../../test/support/exact.ts';
import { applying, difference, entryOf, identity, maxNorm, product } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isDouble,
  randomArray,
  randomMatrix,
  restrided,
  tabulate,
} from '../../../test/support/random.ts';
import { exactLeastSquares, trueError } from '../../../test/support/rational.ts';
import { SLABS } from '../src/least-squares/tsqr/slabs.ts';
import { ofRank, times } from './support.ts';

const range = (n) => Array.from({ length: n }, (_, k) => k);
const columnOf = (B, j) => tabulate(B.dtype, [B.shape[0]], (i) => entryOf(B, i, j));
const weighted = (A, weights) =>
  tabulate('complex128', A.shape, (i, j) => entryOf(A, i, j).map((part) => part * (weights?.[i] ?? 1)));
const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** Checks every column of x against the exact solution, and the residual norms against their definition. */
function expectSolves(A, B, options = {}) {
  const fit = leastSquares(A, B, options);
  const eps = epsilonOf(fit.x.dtype);
  const residuals = weighted(difference(product(A, fit.x), B), options.weights?.map(Math.sqrt));
  expect(fit.x.shape).toEqual([A.shape[1], B.shape[1]]);
  for (let j = 0; j < B.shape[1]; j++) {
    const error = trueError(columnOf(fit.x, j), exactLeastSquares(A, columnOf(B, j), options));
    expect(error).toBeLessThanOrEqual(Math.min(fit.forwardError[j], (options.precision ? 4 : 200) * eps));
    const norm = Math.hypot(...columnOf(residuals, j).data);
    expect(Math.abs(fit.residualNorm[j] - norm)).toBeLessThan(100 * eps * (norm + maxNorm(B)));
  }
  return fit;
}

const USUAL_SLABS = { ...SLABS };
afterEach(() => Object.assign(SLABS, USUAL_SLABS));

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsilonOf(dtype);

  test.each([
    [9, 4, 4],
    [4, 4, 4],
    [3, 5, 3],
    [7, 4, 2],
    [3, 4, 2],
  ])('solves %i by %i of rank %i, with weights and damping, in both precisions', (m, n, rank) => {
    const [A, B] = [ofRank(dtype, m, n, rank), randomArray(dtype, [m, 2])];
    const weights = range(m).map((i) => 0.3 + i);
    for (const options of [{}, { weights }, { damping: 25 }, { weights, damping: 50 }]) {
      for (const precision of [undefined, 'extra'])
        expect(expectSolves(A, B, { ...options, precision }).rank).toBe(options.damping ? n : rank);
    }
  });

  test('reduces many slabs of any strides as a tree, with a short one last', () => {
    Object.assign(SLABS, { bytes: 0, leastAspect: 3 });
    const [A, B] = [randomArray(dtype, [127, 3]), randomArray(dtype, [127, 2], 2)];
    const weights = range(127).map((i) => i % 5);
    for (const view of [A, restrided(A, [1, 130]), restrided(A, [-7, 2])]) expectSolves(view, B, { weights });
  });

  test('leaves a residual orthogonal to the columns, past the block sizes', () => {
    for (const [m, n] of [
      [150, 70],
      [70, 150],
    ]) {
      const [A, b] = [randomArray(dtype, [m, n]), randomArray(dtype, [m], 2)];
      const { x, rank } = leastSquares(A, b);
      expect(rank).toBe(70);
      expect(maxNorm(product(applying(A, 'adjoint'), difference(product(A, x), b)))).toBeLessThan(m * eps);
    }
  });

  test.each(isDouble(dtype) ? [2 ** -1050, 2 ** 1014] : [2 ** -140, 2 ** 118])(
    'takes entries near %d',
    (size) => {
      for (const [m, n, rank] of [
        [6, 3, 3],
        [6, 4, 2],
        [2, 4, 2],
      ]) {
        const [A, b] = [ofRank(dtype, m, n, rank), ofRank(dtype, m, 1, 1, 7)];
        for (const options of [{}, { precision: 'extra' }, { damping: 8 }]) {
          const plain = leastSquares(A, b, options);
          const fit = leastSquares(times(A, size), times(b, size), {
            ...options,
            damping: size * (options.damping ?? 0),
          });
          expect(fit.rank).toBe(plain.rank);
          expect(forwardErrorOf(fit.x, plain.x)).toBeLessThan(100 * eps);
          expect(fit.forwardError[0]).toBeLessThan(1e5 * eps);
          expect(fit.residualNorm[0] / size).toBeCloseTo(plain.residualNorm[0], 2);
        }
      }
    },
  );

  test('the covariance times AᴴWA is σ²·I, and its diagonal gives the standard errors', () => {
    const [A, B] = [randomArray(dtype, [12, 3]), randomArray(dtype, [12, 2], 2)];
    const weights = range(12).map((i) => 1000 * (i % 4));
    const gram = product(applying(A, 'adjoint'), weighted(A, weights));
    const { covariance, standardErrors, residualNorm } = leastSquares(A, B, { weights });
    expect([covariance().shape, standardErrors().shape]).toEqual([
      [2, 3, 3],
      [3, 2],
    ]);
    for (const [j, norm] of residualNorm.entries()) {
      const one = ndarray(covariance().data, { dtype, shape: [3, 3], offset: 9 * j });
      const variance = norm ** 2 / (9 - 3);
      expect(forwardErrorOf(product(one, gram), times(identity(3), variance))).toBeLessThan(20 * eps);
      expect(maxNorm(difference(one, applying(one, 'adjoint')))).toBe(0);
      for (const i of range(3))
        expect(standardErrors().get(i, j) ** 2 / entryOf(one, i, i)[0]).toBeCloseTo(1, 5);
    }
  });

  test.each([
    [0, 3],
    [3, 0],
    [0, 0],
    [3, 2],
    [2, 3],
  ])('a %i by %i matrix of zeros gives x = 0', (m, n) => {
    for (const precision of ['working', 'extra']) {
      const b = tabulate(dtype, [m], () => 2);
      const { x, rank, residualNorm, forwardError } = leastSquares(zeros([m, n], { dtype }), b, {
        precision,
      });
      expect([x.shape, maxNorm(x), rank, forwardError]).toEqual([[n], 0, 0, [0]]);
      expect(residualNorm[0]).toBeCloseTo(2 * Math.sqrt(m), 5);
    }
  });
});

describe('the rank', () => {
  const timestamps = range(10).map((i) => 1.7e12 + 1000 * i);
  const readings = range(10).map((i) => 5 + 2 * i);

  test('a line through timestamps in milliseconds has full rank', () => {
    const A = timestamps.map((t) => [1, t]);
    const { x, rank } = leastSquares(A, readings);
    expect(rank).toBe(2);
    expect(Math.abs(x.get(1) / 0.002 - 1)).toBeLessThan(5e-7);
    expect(leastSquares(A, readings, { precision: 'extra' }).x.toArray()).toEqual([5 - 3.4e9, 0.002]);
  });

  test('a cubic in the years has full rank', () => {
    const A = range(21).map((i) => range(4).map((k) => (2000 + i) ** k));
    const b = range(21).map((i) => (i - 10) ** 3);
    const { x, rank } = leastSquares(A, b);
    expect(rank).toBe(4);
    expect(x.get(3)).toBeCloseTo(1, 6);
  });

  test("a deficient one gives the least norm in the caller's units", () => {
    const A = [
      [1, 2, 3],
      [2, 4, 6],
      [3, 6, 10],
    ];
    const { x, rank } = leastSquares(A, [6, 12, 19]);
    expect([rank, x.toArray()]).toEqual([2, closeTo([0.6, 1.2, 1], 13)]);
  });

  test('a repeated column of timestamps shares the slope, and leaves the intercept alone', () => {
    const A = timestamps.map((t) => [1, t, t]);
    const { x, rank, residualNorm } = leastSquares(A, readings);
    expect([rank, x.toArray()]).toEqual([2, [expect.closeTo(5 - 3.4e9, 5), ...closeTo([0.001, 0.001], 6)]]);
    expect(residualNorm[0]).toBeLessThan(1e-5);
  });

  test.each(['float64', 'float32'])(
    'indicators that add up to the intercept are found out in %s',
    (dtype) => {
      for (const m of [7, 100, 255, 1000, 3333, 40_000]) {
        const A = tabulate(dtype, [m, 4], (i, j) => (j === 3 ? 0.1 : Number(i % 3 === j)));
        expect(leastSquares(A, columnOf(A, 0)).rank, `${m} rows`).toBe(3);
      }
    },
  );

  test('units change neither it nor rcond', () => {
    const [A, b] = [randomArray('float64', [8, 3]), randomArray('float64', [8])];
    const rescaled = tabulate('float64', [8, 3], (i, j) => A.get(i, j) * [3e-150, 1, 7e150][j]);
    const { rank, rcond } = leastSquares(rescaled, b);
    expect([rank, rcond]).toEqual([3, expect.closeTo(leastSquares(A, b).rcond, 13)]);
  });

  test('a tolerance of 0 never divides by a zero pivot', () => {
    for (let seed = 0; seed < 40; seed++) {
      const [A, b] = [
        ofRank('float64', 2 + (seed % 3), 3, 1, seed),
        randomArray('float64', [2 + (seed % 3)]),
      ];
      const { rank, forwardError } = leastSquares(A, b, { tolerance: 0 });
      expect(forwardError[0] === Infinity, `seed ${seed}`).toBe(rank > 1);
    }
  });

  test('follows the tolerance, for a tall matrix and a wide one', () => {
    const A = matrix([
      [1, 1],
      [1, 1 + 1e-6],
      [1, 1],
    ]);
    for (const each of [A, applying(A, 'transpose')]) {
      const b = Array(each.shape[0]).fill(2);
      expect([0, 1e-8, 1e-5].map((tolerance) => leastSquares(each, b, { tolerance }).rank)).toEqual([
        2, 2, 1,
      ]);
    }
    expect(leastSquares(A, [2, 2, 2], { tolerance: 1e-5 }).x.toArray()).toEqual(closeTo([1, 1], 6));
  });
});

describe('arguments', () => {
  const A = [
    [1, 0],
    [1, 1],
    [1, 2],
  ];
  const b = [1, 3, 4];

  test('dtypes are promoted, and a real matrix takes a complex b', () => {
    for (const [first, second, result] of [
      ['float32', 'float64', 'float64'],
      ['float64', 'complex64', 'complex128'],
      ['complex64', 'float32', 'complex64'],
    ]) {
      for (const precision of [undefined, 'extra']) {
        const fit = expectSolves(randomArray(first, [7, 3]), randomArray(second, [7, 2], 2), { precision });
        expect([fit.x.dtype, fit.covariance().dtype, fit.forwardError.length]).toEqual([result, result, 2]);
      }
    }
  });

  test('A may be in any storage', () => {
    const full = randomMatrix('complex128', 5, { lower: 1, upper: 1, symmetry: 'hermitian', dominant: true });
    const sides = randomArray('complex128', [5]);
    const stored = [
      tridiagonal(full),
      band(full, { lower: 1, upper: 1 }),
      packed(full, { symmetry: 'hermitian' }),
    ];
    for (const each of stored) {
      for (const precision of ['working', 'extra'])
        expect(forwardErrorOf(leastSquares(each, sides, { precision }).x, solve(full, sides))).toBeLessThan(
          2e-15,
        );
    }
  });

  test('only the ratios of the weights matter', () => {
    const plain = leastSquares(A, b, { weights: [1, 2, 3] });
    for (const size of [2 ** -1070, 2 ** 1020]) {
      const fit = leastSquares(A, b, { weights: [size, 2 * size, 3 * size] });
      expect([fit.x, fit.standardErrors()]).toEqual([plain.x, plain.standardErrors()]);
      expect(fit.residualNorm[0]).toBe(plain.residualNorm[0] * Math.sqrt(size));
    }
  });

  test('a heavy row acts as a constraint, and costs the light ones no digit', () => {
    const weights = [1, 1, 1, 1e22, 1, 1];
    const [A, b] = [randomArray('float64', [6, 3]), randomArray('float64', [6], 2)];
    const { x } = leastSquares(A, b, { weights });
    expect(trueError(x, exactLeastSquares(A, b, { weights }))).toBeLessThan(1e-15);
  });

  test('a subnormal column of a wide matrix takes no part in the shortest solution', () => {
    const { x } = leastSquares(
      [
        [1e-320, 1, 2, 1],
        [3e-320, 1, 1, 2],
      ],
      [4, 4],
    );
    expect(x.toArray()).toEqual(closeTo([0, 8 / 11, 12 / 11, 12 / 11], 14));
  });

  test('only a zero b makes a zero x exact', () => {
    expect(
      leastSquares(
        [[1e200], [1e200]],
        [
          [0, 1e-200],
          [0, 1e-200],
        ],
      ).forwardError,
    ).toEqual([0, Infinity]);
  });

  test('a damping far above A keeps the digits of the small x', () => {
    const { x } = leastSquares(A, b, { damping: 1e20 });
    expect(x.toArray().map((value) => value * 1e40)).toEqual(closeTo([8, 11], 12));
  });

  test.each([
    [[A, [1, 2]], /b to have shape \[3\] or \[3, k\] to match a matrix of 3 rows and 2 columns/],
    [[[1, 2, 3], b], /A to be a matrix/],
    [[A, b, { weight: b }], /each option/],
    [[A, b, { weights: [1, 1] }], /weights to be real with shape \[3\]/],
    [[A, b, { weights: vector([complex(1, 1), 1, 1]) }], /weights to be real/],
    [[A, b, { weights: [1, -2, 1] }], /weights\[1\] to be at least 0, but got -2/],
    [[A, b, { damping: -1 }], /damping to be a finite number/],
    [[A, b, { damping: Infinity }], /damping to be a finite number/],
    [[A, b, { tolerance: Number.NaN }], /tolerance to be a finite number/],
    [[A, b, { precision: 'double' }], /precision to be one of/],
  ])('refuses bad ones: %#', (given, message) => {
    expect(() => leastSquares(...given)).toThrow(ArgumentError);
    expect(() => leastSquares(...given)).toThrow(message);
  });

  test('names the place of NaN, also in a row without weight or a late slab', () => {
    const refusal = (argument, position) =>
      expect.objectContaining({ name: 'NonFiniteError', argument, position });
    expect(() => leastSquares(A, b, { weights: [1, 1, Number.NaN] })).toThrow(refusal('weights', [2]));
    expect(() => leastSquares(A.with(1, [1, Infinity]), b, { weights: [1, 0, 1] })).toThrow(
      refusal('A', [1, 1]),
    );
    expect(() => leastSquares([[1, 2, Number.NaN]], [1])).toThrow(refusal('A', [0, 2]));
    const tall = zeros([20_000, 2]);
    tall.data[39_998] = Number.NaN;
    expect(() => leastSquares(tall, new Float64Array(20_000))).toThrow(refusal('A', [19_999, 0]));
  });

  test('solve refuses a matrix that is not square, and names leastSquares', () => {
    expect(() => solve(A, b)).toThrow(/to be square.*leastSquares\(\)/);
  });

  test.each([
    [[A, b, { damping: 1 }], /damped/],
    [[A.slice(1), b.slice(1)], /2 observations for 2 unknowns/],
    [[A, b, { weights: [1, 0, 1] }], /2 observations for 2 unknowns/],
    [[A.map(([one]) => [one, one]), b], /rank 1 and 2 columns/],
  ])('says why a fit has no statistics: %#', (given, reason) => {
    const { covariance, standardErrors } = leastSquares(...given);
    for (const method of [covariance, standardErrors]) {
      expect(method).toThrow(LinError);
      expect(method).toThrow(reason);
    }
  });
});

describe('size', () => {
  test('a tall matrix never lies in the heap as a whole, and single precision keeps its digits', () => {
    const [m, n] = [1_000_000, 10];
    // Rows that overlap stand for 40 MB.
    const { data } = randomArray('float32', [m + n]);
    const A = ndarray(data, { shape: [m, n], strides: [1, 1] });
    const before = heapMemory().buffer.byteLength;
    const { x, rank } = leastSquares(A, data.subarray(2, m + 2));
    expect([rank, x.toArray()]).toEqual([
      n,
      closeTo(
        range(n).map((j) => Number(j === 2)),
        6,
      ),
    ]);
    expect(heapMemory().buffer.byteLength - before).toBeLessThan(16e6);
  });

  test('a lack of room is refused before any work', () => {
    const ones = (m, n) => ndarray(Float64Array.of(1), { shape: [m, n], strides: [0, 0] });
    for (const [m, n, precision] of [
      [16_000, 16_000],
      [10_000, 20_000],
      [100_000, 3000, 'extra'],
    ]) {
      expect(() => leastSquares(ones(m, n), new Float64Array(m), { precision })).toThrow(CapacityError);
    }
  });

  test('a damped wide problem needs no square of its long side', () => {
    const A = ndarray(Float64Array.of(2), { shape: [1, 50_000], strides: [0, 0] });
    const { x } = leastSquares(A, [1], { damping: 100 });
    expect(x.get(49_999) * (4 * 50_000 + 100 ** 2)).toBeCloseTo(2, 12);
  });
});
