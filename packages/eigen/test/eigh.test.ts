import {
  ArgumentError,
  CapacityError,
  complex,
  identity,
  matrix,
  ndarray,
  packed,
  tridiagonal,
} from '@lin/core';
import { arrayLayout } from '@lin/core/internal';
import { eigh } from '@lin/eigen';
import { solveDefinitePair, solveTridiagonalEigenproblem } from '@lin/eigen/internal';
import { arrayOf, loadBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { describe, expect, test } from 'vitest';
import { halfOf, thrownBy } from '../../../test/support/cases.ts';
import { applying, product, scaledDistance } from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, isDouble, randomMatrix, seeded, tabulate } from '../../../test/support/random.ts';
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

const hermitian = (dtype, n, options = {}) => randomMatrix(dtype, n, { symmetry: 'hermitian', ...options });
const ascending = (values) => [...values].sort((a, b) => a - b);
const chain = (diagonal, links) => tridiagonal({ lower: links, diagonal, upper: links });

function expectEigenpairs(A, { values, vectors }, B = undefined) {
  expect([...values.data]).toEqual(ascending(values.data));
  expect(orthogonalityOf(vectors, B)).toBeLessThan(4);
  expect(residualOf(A, vectors, B ? product(B, vectors) : vectors, values)).toBeLessThan(4);
  expect(followsSignRule(vectors)).toBe(true);
}

function expectWithin(found, wanted, errors) {
  expect(found.length).toBe(wanted.length);
  expect(wanted.filter((value, k) => !(Math.abs(found[k] - value) <= (errors[k] ?? errors)))).toEqual([]);
}

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsilonOf(dtype);

  test('random matrices, with and without panels and merges', () => {
    for (const n of [0, 1, 2, 3, 4, 7, 16, 33]) {
      const A = hermitian(dtype, n, { seed: n });
      const alone = () => eigh(A, { vectors: false });
      for (const [result, { values }] of [
        [eigh(A), withSmallBlocks(alone)],
        [withSmallBlocks(() => eigh(A)), alone()],
      ]) {
        expectEigenpairs(A, result);
        expectWithin(values.data, [...result.values.data], 4 * n * eps * Math.sqrt(n));
      }
    }
  });

  test.each(Object.keys(SPECTRA))('the bounds hold for values that are %s', (kind) => {
    const n = 21;
    const [Q, wanted] = [reflectorOf(dtype, n, 5), ascending(SPECTRA[kind](n, seeded(6)))];
    const A = composed(dtype, Q, wanted, Q);
    for (const [from, to] of [
      [0, n],
      [17, 21],
      [2, 15],
    ]) {
      const result = withSmallBlocks(() => eigh(A, { bounds: true, indices: [from, to], triangle: 'lower' }));
      expectEigenpairs(A, result);
      expectWithin(result.values.data, wanted.slice(from, to), result.valueError);
      expect(Math.max(...result.valueError)).toBeLessThan(6 * n * eps);
      for (const [k, bound] of result.vectorError.entries())
        expect(angleBetween(result.vectors, k, Q, from + k)).toBeLessThanOrEqual(bound);
    }
  });

  test('entries near the ends of the range only scale the values', () => {
    for (const A of [hermitian(dtype, 9), hermitian(dtype, 9, { lower: 1, upper: 1 })]) {
      for (const options of [{}, { precision: 'extra' }, { B: hermitian(dtype, 9, { dominant: true }) }]) {
        const plain = eigh(A, options);
        for (const scale of extremeScalesOf(dtype)) {
          const { values, vectors } = eigh(
            mapped(A, (part) => part * scale),
            options,
          );
          expectWithin(
            [...values.data].map((value) => value / scale),
            [...plain.values.data],
            16 * eps,
          );
          expect(scaledDistance(vectors, plain.vectors)).toBeLessThan(16);
        }
      }
    }
  });

  test('entries graded over the whole range, either way', () => {
    const step = isDouble(dtype) ? 30 : 4;
    for (const band of [1, 18]) {
      for (const grade of [(k) => k, (k) => 17 - k, (k) => Math.abs(2 * k - 17), (k) => (k * 7) % 18]) {
        const A = mapped(
          hermitian(dtype, 18, { lower: band, upper: band }),
          (part, i, j) => part * 2 ** (-step * (grade(i) + grade(j))),
        );
        for (const result of [eigh(A), withSmallBlocks(() => eigh(A)), eigh(A, { indices: [7, 10] })])
          expectEigenpairs(A, result);
      }
    }
  });

  test('a tridiagonal matrix gives the same in any storage', () => {
    const A = hermitian(dtype, 30, { lower: 1, upper: 1 });
    const result = eigh(tridiagonal(A));
    expectEigenpairs(A, result);
    expect(eigh(halfOf(A, 'upper'), { triangle: 'upper' })).toEqual(result);
    expect(eigh(packed(A, { triangle: 'lower', symmetry: 'hermitian' }))).toEqual(result);
  });

  test('a definite pair, however badly B is scaled', () => {
    const [A, B] = [hermitian(dtype, 12), hermitian(dtype, 12, { dominant: true, seed: 2 })];
    const plain = eigh(A, { B, bounds: true });
    const exact = eigh(A, { B, precision: 'extra' });
    for (const result of [plain, exact]) expectEigenpairs(A, result, B);
    expectWithin(plain.values.data, [...exact.values.data], plain.valueError);
    for (const [k, bound] of plain.vectorError.entries()) {
      expect(angleBetween(plain.vectors, k, exact.vectors, k)).toBeLessThan(bound);
      expect(bound).toBeLessThan(1e4 * eps);
    }
    const graded = (M) => mapped(M, (part, i, j) => part * 2 ** ((i + j - 11) * (isDouble(dtype) ? 80 : 8)));
    const scaled = eigh(graded(A), { B: graded(B), bounds: true });
    expect([scaled.values, scaled.valueError]).toEqual([plain.values, plain.valueError]);
  });

  test("LAPACK's other two types of pair", () => {
    const [A, B] = [hermitian(dtype, 9), hermitian(dtype, 9, { dominant: true, seed: 2 })];
    for (const [type, M] of [
      ['ABx=λx', product(A, B, dtype)],
      ['BAx=λx', product(B, A, dtype)],
    ]) {
      withScratch(() => {
        const [a, b] = [A, B].map((each) => loadBlock(arrayLayout(halfOf(each, 'lower', 0)), dtype));
        const { values, vectors } = solveDefinitePair(a, b, type, { vectors: true });
        const [X, L] = [arrayOf(vectors), arrayOf(b)];
        expect(residualOf(M, X, X, arrayOf(values, [9]))).toBeLessThan(16);
        expect(scaledDistance(product(L, applying(L, 'adjoint')), B)).toBeLessThan(2);
        if (type === 'ABx=λx') expect(orthogonalityOf(X, B)).toBeLessThan(4);
        else expect(scaledDistance(product(X, applying(X, 'adjoint')), B)).toBeLessThan(4);
      });
    }
  });

  test('extra precision finds tiny, close and repeated values to their own last digits', () => {
    // With a Hadamard matrix of order 16, turned by powers of i, every entry is exact.
    const parity = (bits) => [...bits.toString(2)].filter((bit) => bit === '1').length;
    const turned = (i, size) => (dtype.startsWith('complex') && i % 3 === 0 ? [0, size] : size);
    const Q = tabulate('complex128', [16, 16], (i, j) => turned(i, (-1) ** parity(i & j) / 4));
    const unit = 16 * eps;
    const wanted = [
      -0.25,
      -3 * unit,
      -unit,
      0,
      0,
      unit,
      2 * unit,
      2 * unit,
      3 * unit,
      5 * unit,
      9 * unit,
      2 ** -10,
      0.25,
      0.25 + unit,
      0.5,
      1,
    ];
    const A = composed(dtype, Q, wanted, Q);
    const result = eigh(A, { precision: 'extra', bounds: true });
    expectEigenpairs(A, result);
    expectWithin(result.values.data, wanted, result.valueError);
    for (const [k, value] of wanted.entries()) {
      expect(result.valueError[k]).toBeLessThan(2 * eps * Math.abs(value) + 200 * eps * eps);
      expect(angleBetween(result.vectors, k, Q, k)).toBeLessThanOrEqual(result.vectorError[k]);
    }
    expect(result.vectorError[5]).toBeLessThan(100 * eps);
    expect(result.vectorError[3]).toBe(Math.PI / 2);
    const part = eigh(A, { precision: 'extra', interval: [unit / 2, 4 * unit], vectors: false });
    expect(part).toEqual({ values: ndarray(result.values.data.slice(5, 9)) });
  });
});

describe('hard cases', () => {
  test.each([1, 1e300, 1e-300])('Hermitian, and symmetric but for rounding, times %d', (s) => {
    const [re, im] = [complex(2 * s), (sign) => complex(0, sign * 3 * s)];
    expectWithin(
      eigh([
        [re, im(1)],
        [im(-1), re],
      ]).values.data,
      [-s, 5 * s],
      4e-15 * s,
    );
    const rounded = [
      [20000 * s, 4000 * s],
      [(4000 + 6e-11) * s, 5000 * s],
    ];
    expectWithin(eigh(rounded).values.data, [4000 * s, 21000 * s], 1e-10 * s);
    expect(() =>
      eigh([
        [s, 2 * s],
        [3 * s, s],
      ]),
    ).toThrow(/A\[1, 0\] does not mirror/);
  });

  test.each([1e-14, 1e-8, 1])("Wilkinson's matrices, glued by %d", (glue) => {
    const n = 2100;
    const diagonal = Array.from({ length: n }, (_, k) => Math.abs((k % 21) - 10));
    const links = Array.from({ length: n - 1 }, (_, k) => (k % 21 === 20 ? glue : 1));
    for (const options of [{}, { indices: [n - 110, n] }]) {
      const { values, vectors } = eigh(chain(diagonal, links), options);
      const [count, V] = [values.size, vectors.data];
      // Vᵀ·(V·x) and T·(V·x) for one random x test every vector at once.
      const x = Float64Array.from({ length: count }, seeded(1));
      const [y, image, back] = [new Float64Array(n), new Float64Array(n), new Float64Array(count)];
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < count; j++) y[i] += V[i * count + j] * x[j];
        for (let j = 0; j < count; j++) image[i] += V[i * count + j] * x[j] * values.data[j];
        for (let j = 0; j < count; j++) back[j] += V[i * count + j] * y[i];
      }
      expectWithin(back, [...x], n * 2 ** -52);
      const timesT = diagonal.map(
        (d, i) => d * y[i] + (links[i] ?? 0) * (y[i + 1] ?? 0) + (links[i - 1] ?? 0) * (y[i - 1] ?? 0),
      );
      expectWithin(image, timesT, n * 2 ** -52);
    }
  });

  test("Hilbert's matrix in extra precision", () => {
    const hilbert = (n) => tabulate('float64', [n, n], (i, j) => 1 / (i + j + 1));
    const { values, valueError } = eigh(hilbert(10), { precision: 'extra', bounds: true });
    expect(Math.abs(values.get(0) / 1.0932524334974553e-13 - 1)).toBeLessThan(1e-15);
    expect(valueError[0]).toBeLessThan(1e-27);
    // Most values of this one are smaller than its rounding errors.
    expectEigenpairs(hilbert(30), eigh(hilbert(30), { precision: 'extra' }));
  });

  test('extra precision keeps the tiny values of a diagonal matrix', () => {
    const wanted = [1e-90, 1e-60, 1e-30, 1];
    const { values } = eigh(
      tabulate('float64', [4, 4], (i, j) => (i === j ? wanted[3 - i] : 0)),
      { precision: 'extra' },
    );
    expectWithin(
      values.data,
      wanted,
      wanted.map((value) => value * 2 ** -52),
    );
  });

  test('orders 0 and 1, with every option', () => {
    for (const more of [{}, { precision: 'extra' }, { interval: [-Infinity, Infinity] }]) {
      for (const B of [undefined, []]) {
        const { values, vectors, valueError, vectorError } = eigh([], { ...more, B, bounds: true });
        expect([values.shape, vectors.shape, valueError, vectorError]).toEqual([[0], [0, 0], [], []]);
      }
      const { values, vectors } = eigh([[-3]], { ...more, B: [[4]] });
      expect([values.toArray(), vectors.toArray()]).toEqual([[-0.75], [[0.5]]]);
    }
  });
});

describe('some of the values', () => {
  test('a long chain takes no room for n² entries', () => {
    const n = 50_000;
    const T = chain(new Float64Array(n).fill(2), new Float64Array(n - 1).fill(-1));
    const { values, vectors, valueError } = eigh(T, { indices: [0, 2], bounds: true });
    expectWithin(
      values.data,
      [1, 2].map((k) => 4 * Math.sin((k * Math.PI) / (2 * n + 2)) ** 2),
      1e-15,
    );
    expect(valueError[0]).toBeLessThan(values.get(0));
    expect(vectors.get(n / 2, 0)).toBeCloseTo(Math.sqrt(2 / (n + 1)), 8);
    expect(() => eigh(T)).toThrow(CapacityError);
  });

  test('an interval leaves out its low end and takes in its high one', () => {
    const A = tabulate('float64', [20, 20], (i, j) => (i === j ? 19 - i : 0));
    const within = (interval) => eigh(A, { interval }).values.toArray();
    expect(within([3, 5])).toEqual([4, 5]);
    expect(within([-Infinity, 6])).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect(eigh(A, { interval: [3.2, 3.4] }).vectors.shape).toEqual([20, 0]);
  });

  test('a neighbour that was not asked for still limits a vector', () => {
    const A = tabulate('float64', [10, 10], (i, j) => (i === j ? Math.max(i, 1) : 0));
    expect(eigh(A, { indices: [1, 3], bounds: true }).vectorError).toEqual([
      Math.PI / 2,
      expect.closeTo(0, 12),
    ]);
  });

  test('so does a neighbour that overflows', () => {
    const A = [
      [1.7976931348623e308, 1e295],
      [1e295, Number.MAX_VALUE],
    ];
    const options = { indices: [0, 1], bounds: true };
    const inRange = eigh(
      A.map((row) => row.map((entry) => entry / 4)),
      options,
    );
    expect(eigh(A, options).vectorError[0]).toBeGreaterThanOrEqual(inRange.vectorError[0]);
  });

  test('inverse iteration gives way to divide and conquer in a large, tight cluster', () => {
    const next = seeded(3);
    const T = chain(
      Array.from({ length: 60 }, () => 1 + 4e-15 * next()),
      Array.from({ length: 59 }, () => 2e-15 * next()),
    );
    expectEigenpairs(
      matrix(T),
      withSmallBlocks(() => eigh(T, { indices: [1, 59] }), { bisectedShare: 1 }),
    );
  });

  test('the routine in the heap takes two diagonals', () => {
    withScratch(() => {
      const [d, e] = [[2, 2], [1]].map((entries) =>
        loadBlock(arrayLayout(ndarray(Float32Array.from(entries))), 'float32'),
      );
      expect(arrayOf(solveTridiagonalEigenproblem(d, e, { vectors: false }).values).toArray()).toEqual([
        [1],
        [3],
      ]);
    });
  });
});

describe('refusals', () => {
  const A = [
    [2, 1],
    [1, 2],
  ];

  test.each([
    [{ indices: [0, 3] }, /indices\[1\]/],
    [{ indices: [1, 0] }, /indices\[1\]/],
    [{ indices: 1 }, /\[from, to\]/],
    [{ interval: [1, 0] }, /interval\[1\]/],
    [{ interval: [Number.NaN, 0] }, /interval\[0\]/],
    [{ indices: [0, 1], interval: [0, 1] }, /both/],
    [{ precision: 'double' }, /precision/],
    [{ vector: false }, /each option/],
    [{ B: identity(3) }, /order of A/],
    [
      {
        B: [
          [2, 1],
          [0.5, 2],
        ],
      },
      /B\[1, 0\] does not mirror B\[0, 1\]/,
    ],
  ])('%j', (options, message) => {
    const error = thrownBy(() => eigh(A, options));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.message).toMatch(message);
  });

  test('a bad B, and values that overflow', () => {
    const faultOf = (M, B) => thrownBy(() => eigh(M, { B }));
    expect(
      faultOf(A, [
        [1, 2],
        [2, 1],
      ]),
    ).toMatchObject({ name: 'NotPositiveDefiniteError', pivot: 1 });
    expect(
      faultOf(A, [
        [1, 0],
        [0, Number.NaN],
      ]),
    ).toMatchObject({ name: 'NonFiniteError', argument: 'B' });
    expect(
      faultOf(
        [
          [1e308, 1e308],
          [1e308, 1e308],
        ],
        undefined,
      ),
    ).toMatchObject({ name: 'NonFiniteError', argument: 'values' });
    expect(faultOf([[1e200]], [[1e-200]])).toMatchObject({ name: 'NonFiniteError', argument: 'values' });
  });

  test('an indefinite B that overflows when it is scaled, with and without bounds', () => {
    const B = tabulate('float64', [2, 2], (i, j) => (i === j ? 1e-300 : 1e300));
    for (const bounds of [false, true])
      expect(thrownBy(() => eigh(A, { B, bounds }))).toMatchObject({ name: 'NotPositiveDefiniteError' });
  });

  test('vectors that overflow where no value does', () => {
    // The Cholesky factor has 1 on its diagonal and −64 below, so its inverse reaches 64²⁴.
    const n = 25;
    const B = tabulate('float32', [n, n], (i, j) =>
      i === j ? (i > 0 ? 4097 : 1) : Math.abs(i - j) === 1 ? -64 : 0,
    );
    const zero = tabulate('float32', [n, n], () => 0);
    expect(thrownBy(() => eigh(zero, { B }))).toMatchObject({ name: 'NonFiniteError', argument: 'vectors' });
  });

  test('a matrix past the limit', () => {
    const ones = ndarray(Float64Array.of(1), { shape: [12_000, 12_000], strides: [0, 0] });
    expect(() => eigh(ones)).toThrow(CapacityError);
  });
});
