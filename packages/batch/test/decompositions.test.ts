import { eighBatch, svdBatch } from '@lin/batch';
import { ArgumentError, ndarray, zeros } from '@lin/core';
import { eigh, svd } from '@lin/eigen';
import { describe, expect, test } from 'vitest';
import { halfOf, matrixOf } from '../../../test/support/cases.ts';
import { applying, difference, entryOf, identity, maxNorm, product } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isComplex,
  isDouble,
  randomArray,
  randomMatrix,
  seeded,
  tabulate,
} from '../../../test/support/random.ts';
import { JACOBI } from '../src/methods/decomposition.ts';
import { stacked, systemOf, tuned } from './support.ts';

const adjoint = (a) => applying(a, 'adjoint');
const mapped = (a, factor, dtype = a.dtype) =>
  tabulate(dtype, a.shape, (i, j) => entryOf(a, i, j).map((part) => part * factor(i, j)));
const hermitian = (dtype, n, seed) => randomMatrix(dtype, n, { symmetry: 'hermitian', seed });
const numbersOf = (all, k) => systemOf(all, k).toArray();
const partsOf = (all, k) =>
  [numbersOf(all, k)].flat(2).flatMap((x) => (x.re === undefined ? x : [x.re, x.im]));

/** A = U·diag(values)·Vᴴ with orthonormal U and V, to a few roundings for each row. */
function expectFactors(A, U, values, V) {
  const tolerance = 4 * (Math.max(...A.shape) + 2) * epsilonOf(A.dtype);
  const size = Math.max(...values.map(Math.abs)) || 1;
  const scaled = (a, factor) => mapped(a, factor, 'complex128');
  const rebuilt = product(
    scaled(U, (_, j) => values[j] / size),
    adjoint(V),
  );
  expect(
    maxNorm(
      difference(
        rebuilt,
        scaled(A, () => 1 / size),
      ),
    ),
  ).toBeLessThan(tolerance);
  for (const Q of new Set([U, V]))
    expect(maxNorm(difference(product(adjoint(Q), Q), identity(values.length)))).toBeLessThan(tolerance);
}

/** In each column, an entry that is the largest but for rounding is real and positive. */
function expectPhases(Q) {
  for (let j = 0; j < Q.shape[1]; j++) {
    const column = Array.from({ length: Q.shape[0] }, (_, i) => entryOf(Q, i, j));
    const largest = Math.max(...column.map((entry) => Math.hypot(...entry)));
    expect(column.some(([re, im]) => im === 0 && re > 0.99 * largest)).toBe(true);
  }
}

function checkEigh(matrices) {
  const A = stacked(matrices[0].dtype, matrices);
  const { values, vectors, info } = eighBatch(A);
  expect([...info]).toEqual(matrices.map(() => 0));
  for (const [k, matrix] of matrices.entries()) {
    const [own, V] = [numbersOf(values, k), systemOf(vectors, k)];
    expect(own).toEqual(own.toSorted((a, b) => a - b));
    expectFactors(matrix, V, own, V);
    expectPhases(V);
  }
  expectSameValues(eighBatch(A, { vectors: false }).values, values);
  return values.toArray();
}

function checkSvd(matrices) {
  const A = stacked(matrices[0].dtype, matrices);
  const { u, values, v, info } = svdBatch(A);
  expect([...info]).toEqual(matrices.map(() => 0));
  for (const [k, matrix] of matrices.entries()) {
    const own = numbersOf(values, k);
    expect(own).toEqual(own.map(Math.abs).toSorted((a, b) => b - a));
    expectFactors(matrix, systemOf(u, k), own, systemOf(v, k));
    expectPhases(systemOf(v, k));
  }
  expectSameValues(svdBatch(A, { vectors: false }).values, values);
  return values.toArray();
}

function expectSameValues(found, wanted) {
  const tolerance = 4 * wanted.shape[1] * epsilonOf(wanted.dtype);
  for (const [k, row] of wanted.toArray().entries()) {
    const gaps = numbersOf(found, k).map((value, j) => Math.abs(value - row[j]));
    expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance * Math.max(...row.map(Math.abs)));
  }
}

/** Random, graded, clustered, of rank 1, with a row of zeros, of ones, zero, and at both ends of the range. */
function variants(A) {
  const [step, end] = isDouble(A.dtype) ? [1e-9, 1e300] : [1e-4, 1e30];
  const line = randomArray(A.dtype, [Math.max(...A.shape), 1], 5);
  const outer = product(line, adjoint(line), A.dtype);
  const entries = (entry) => tabulate(A.dtype, A.shape, entry);
  const eps = epsilonOf(A.dtype);
  return [
    A,
    mapped(A, (i, j) => step ** (i + j)),
    entries((i, j) => entryOf(A, i, j).map((part, k) => 4 * eps * part + Number(i === j && k === 0))),
    entries((i, j) => entryOf(outer, i, j)),
    mapped(A, (i, j) => Number(i !== 1 && j !== 1)),
    entries(() => 1),
    entries(() => 0),
    mapped(A, () => end),
    mapped(A, () => 1 / end),
  ];
}

describe.each(DTYPES)('%s', (dtype) => {
  const eps = epsilonOf(dtype);
  const [largest, least] = isDouble(dtype)
    ? [Number.MAX_VALUE, 2 ** -1074]
    : [2 ** 128 - 2 ** 104, 2 ** -149];

  test.each([1, 2, 3, 4, 5, 9, 13])('eighBatch of order %i', (n) => {
    checkEigh(variants(hermitian(dtype, n, n)));
  });

  test.each([
    [1, 1],
    [2, 2],
    [3, 3],
    [4, 4],
    [9, 9],
    [5, 1],
    [1, 4],
    [12, 3],
    [3, 7],
    [13, 15],
    [260, 2],
  ])('svdBatch of %i by %i', (...shape) => {
    const A = randomArray(dtype, shape, 3);
    checkSvd([...variants(A), mapped(A, (i) => Number(i !== 0)), mapped(A, (i) => 1e-3 ** i)]);
  });

  test('matrices of small integers, which are full of ties and exact dependence', () => {
    const next = seeded(7);
    const draw = () => Math.round(1.4 * next());
    for (const n of [2, 3, 4]) {
      const all = Array.from({ length: 40 }, () => tabulate(dtype, [n, n], () => [draw(), draw()]));
      checkSvd(all);
      checkEigh(all.map((A) => product(adjoint(A), A, dtype)));
    }
  });

  test.each([12, 0])(
    'with %i columns in lanes, orders and signs are those of eigh and svd',
    (mostColumns) => {
      const ties = tabulate(dtype, [4, 4], (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
      for (const [inBatch, alone, matrices] of [
        [eighBatch, eigh, [ties, hermitian(dtype, 3, 1)]],
        [svdBatch, svd, [ties, randomArray(dtype, [2, 5]), randomArray(dtype, [5, 3])]],
      ] as const) {
        for (const A of matrices) {
          const { info: _, ...found } = tuned(JACOBI, { mostColumns }, () => inBatch(stacked(dtype, [A])));
          for (const [name, all] of Object.entries(found))
            expect(maxNorm(difference(systemOf(all, 0), alone(A)[name])), name).toBeLessThan(100 * eps);
        }
      }
    },
  );

  test('a matrix has the same bits alone as among others', () => {
    const matrices = variants(hermitian(dtype, 3, 1));
    for (const decompose of [eighBatch, svdBatch]) {
      const { info: _, ...together } = decompose(stacked(dtype, matrices));
      for (const [k, A] of matrices.entries()) {
        const alone = decompose(stacked(dtype, [A]));
        for (const [name, all] of Object.entries(together))
          expect(numbersOf(alone[name], 0)).toEqual(numbersOf(all, k));
      }
    }
  });

  test.each([12, 0])('with %i columns in lanes, a failure stays with its matrix', (mostColumns) => {
    const good = [
      [2, 1],
      [1, 2],
    ];
    const bad = [
      [
        [1, 0],
        [Number.NaN, 1],
      ],
      [
        [Infinity, 1],
        [1, 1],
      ],
      [
        [1, Number.NaN],
        [1, Number.NaN],
      ],
      [
        [1, 5],
        [1, 1],
      ],
      [
        [largest, largest],
        [largest, largest],
      ],
    ];
    const A = stacked(
      dtype,
      bad.flatMap((rows) => [rows, good]).map((rows) => matrixOf(dtype, rows)),
    );
    for (const [decompose, codes] of [
      [eighBatch, [1, 1, 1, 2, 4]],
      [svdBatch, [1, 1, 1, 0, 4]],
    ] as const) {
      const [{ info, ...results }, alone] = tuned(JACOBI, { mostColumns }, () =>
        [A, stacked(dtype, [matrixOf(dtype, good)])].map((batch) => decompose(batch)),
      );
      expect([...info]).toEqual(codes.flatMap((code) => [code, 0]));
      for (const [name, all] of Object.entries(results)) {
        for (const [k, code] of codes.entries()) {
          expect(new Set(partsOf(all, 2 * k).map(Number.isNaN))).toEqual(new Set([code !== 0]));
          expect(numbersOf(all, 2 * k + 1)).toEqual(numbersOf(alone[name], 0));
        }
      }
    }
  });

  test('an iteration that reaches its limit fails only the lanes that needed more', () => {
    const A = stacked(dtype, [hermitian(dtype, 3, 1), identity(3)]);
    for (const decompose of [eighBatch, svdBatch]) {
      const { values, info } = tuned(JACOBI, { mostSweeps: 1 }, () => decompose(A));
      expect([...info]).toEqual([3, 0]);
      expect(values.toArray()).toEqual([Array(3).fill(Number.NaN), [1, 1, 1]]);
    }
  });

  test('the ends of the range', () => {
    const A = stacked(dtype, [
      matrixOf(dtype, [
        [2 * least, least],
        [least, 2 * least],
      ]),
      matrixOf(dtype, [
        [largest, 0],
        [0, -largest],
      ]),
    ]);
    expect(eighBatch(A).values.toArray()).toEqual([
      [least, 3 * least],
      [-largest, largest],
    ]);
    expect(svdBatch(A).values.toArray()).toEqual([
      [3 * least, least],
      [largest, largest],
    ]);
  });

  test('small eigenvalues beside a large one keep their digits', () => {
    const [[first, second]] = checkEigh([
      matrixOf(dtype, [
        [1e20, 1, 0],
        [1, 2, 1],
        [0, 1, 2],
      ]),
    ]);
    expect(Math.max(Math.abs(first - 1), Math.abs(second - 3))).toBeLessThan(8 * eps);
  });

  test('either half can stand for the matrix', () => {
    const A = hermitian(dtype, 3, 2);
    const whole = eighBatch(stacked(dtype, [A]));
    for (const triangle of ['lower', 'upper'] as const)
      expect(eighBatch(stacked(dtype, [halfOf(A, triangle, 9)]), { triangle })).toEqual(whole);
    for (const filler of [0, Number.NaN])
      expect(eighBatch(stacked(dtype, [halfOf(A, 'lower', filler)]))).toEqual(whole);
    expect([...eighBatch(stacked(dtype, [halfOf(A, 'upper', 0)])).info]).toEqual([2]);
    expect([...eighBatch(stacked(dtype, [matrixOf(dtype, [[[1, 1]]])])).info]).toEqual([
      isComplex(dtype) ? 2 : 0,
    ]);
  });
});

test('matrices on which other libraries fail', () => {
  const near = (values) => values.map((value) => expect.closeTo(value, 10));
  expect(
    checkEigh([
      matrixOf('complex128', [
        [2, [0, 3]],
        [[0, -3], 2],
      ]),
    ]),
  ).toEqual([near([-1, 5])]);
  expect(
    eighBatch([
      [
        [20000, 4000],
        [4000 + 6e-11, 5000],
      ],
    ]).values.toArray(),
  ).toEqual([near([4000, 21000])]);
  expect(
    checkSvd([
      matrixOf('float64', [
        [5, 5],
        [1, 1],
      ]),
    ]),
  ).toEqual([near([Math.sqrt(52), 0])]);
  expect(
    checkSvd([
      matrixOf('float64', [
        [5000, 0, 0],
        [0, -1e-322, 60],
        [0, 0, 0],
      ]),
    ]),
  ).toEqual([[5000, 60, 0]]);
});

test('empty batches and empty matrices', () => {
  expect(eighBatch([]).values.shape).toEqual([0, 0]);
  expect(eighBatch(zeros([0, 3, 3])).vectors.shape).toEqual([0, 3, 3]);
  const { u, values, v, info } = svdBatch(zeros([2, 3, 0]));
  expect([u.shape, values.shape, v.shape, [...info]]).toEqual([
    [2, 3, 0],
    [2, 0],
    [2, 0, 0],
    [0, 0],
  ]);
});

describe('out', () => {
  const m = 5000;

  test('may be strided, and may be A or overlap it', () => {
    const wanted = svdBatch(randomArray('float64', [m, 3, 3]));
    const data = new Float64Array(9 * m + 9);
    for (const offset of [0, 9]) {
      data.set(randomArray('float64', [m, 3, 3]).data);
      const [A, u] = [0, offset].map((start) => ndarray(data, { shape: [m, 3, 3], offset: start }));
      const values = zeros([3, m]).transpose();
      const found = svdBatch(A, { out: { u, values } });
      expect([found.u === u, found.values === values]).toEqual([true, true]);
      for (const name of ['u', 'values', 'v'])
        expect(JSON.stringify(found[name].toArray()) === JSON.stringify(wanted[name].toArray())).toBe(true);
    }
  });

  const [A, square] = [zeros([2, 3, 3]), zeros([2, 3, 3])];
  test.each([
    [() => eighBatch(zeros([2, 3, 2])), /shape \[m, n, n\]/],
    [() => svdBatch(zeros([3, 3])), /shape \[m, rows, columns\]/],
    [() => eighBatch(A, { vectors: 1 } as never), /vectors to be true or false/],
    [() => eighBatch(A, { triangle: 'both' } as never), /triangle/],
    [() => eighBatch(A, { out: square } as never), /an object with some of values, vectors/],
    [() => eighBatch(A, { vectors: false, out: { vectors: square } }), /one of values, but got "vectors"/],
    [() => eighBatch(A, { out: { values: square } }), /out.values to be a float64 array of shape \[2, 3\]/],
    [() => svdBatch(A, { out: { u: square, v: square } }), /out.u and out.v to be separate/],
  ])('and other arguments are checked: %#', (call, message) => {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(message);
  });
});
