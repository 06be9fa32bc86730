import {
  add,
  band,
  blocks,
  matrix,
  type NDArray,
  NotPositiveDefiniteError,
  select,
  sparse,
  tridiagonal,
  zeros,
} from '@lin/core';
import { eigh, svd } from '@lin/eigen';
import { eigsh, svds } from '@lin/iterative';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { applying, difference, identity, maxNorm, oneNorm, product } from '../../../test/support/oracle.ts';
import { DTYPES, isDouble, randomArray, randomMatrix, tabulate } from '../../../test/support/random.ts';
import { scattered } from '../../../test/support/scattered.ts';
import { fromEntries, GRAPHS, laplacian, matrixOn } from '../../../test/support/sparse.ts';
import { operatorOf } from './support.ts';

const toleranceOf = (dtype) => (isDouble(dtype) ? 4e-12 : 2e-5);
const diagonal = (values) =>
  fromEntries(
    'float64',
    values.length,
    values.map((value, k) => [k, k, value]),
  );
const timesValues = (V, values) => product(V, diagonal(values.toArray()).toDense());
const ascending = (values) => [...values].sort((a, b) => a - b);

function expectValues(found, wanted, tolerance) {
  expect(found.size).toBe(wanted.length);
  expect(Math.max(...wanted.map((value, k) => Math.abs(found.get(k) - value)))).toBeLessThanOrEqual(
    tolerance,
  );
}

function expectOrthonormal(V, BV = V) {
  const gram = product(applying(V, 'adjoint'), BV);
  expect(maxNorm(difference(gram, identity(V.shape[1])))).toBeLessThan(toleranceOf(V.dtype));
}

function expectPairs(A, { values, vectors }, B = undefined) {
  const BV = B ? product(matrix(B), vectors) : vectors;
  const residual = difference(product(matrix(A), vectors), timesValues(BV, values));
  expect(maxNorm(residual)).toBeLessThanOrEqual(toleranceOf(vectors.dtype) * oneNorm(matrix(A)));
  expectOrthonormal(vectors, BV);
}

const nearest = (values, shift, count) =>
  ascending(values.toSorted((a, b) => Math.abs(a - shift) - Math.abs(b - shift)).slice(0, count));

/** The eigenvalues of `laplacian`. */
function spectrumOfGrid(side, axes, isFree = false) {
  const line = Array.from(
    { length: side },
    (_, k) => 2 - 2 * Math.cos(Math.PI * (isFree ? k / side : (k + 1) / (side + 1))),
  );
  return ascending(
    axes === 1 ? line : spectrumOfGrid(side, axes - 1, isFree).flatMap((a) => line.map((b) => a + b)),
  );
}

describe.each(DTYPES)('%s', (dtype) => {
  test('eigsh agrees with eigh on random patterns, definite or not', () => {
    for (const [seed, edgesOf] of Object.values(GRAPHS).entries()) {
      // The dtypes share the patterns out.
      if (isDouble(dtype) === seed < 3) continue;
      const A = matrixOn(dtype, 54, edgesOf(54, seed), seed % 2 ? 'definite' : 'saddle', seed);
      const all = eigh(matrix(A, { dtype: 'complex128' })).values.toArray();
      const count = seed + 1;
      const tolerance = toleranceOf(dtype) * oneNorm(matrix(A));
      for (const [given, options, wanted] of [
        [A, { which: 'smallest' }, all.slice(0, count)],
        [A, {}, all.slice(-count)],
        [A, { shift: all[30] }, nearest(all, all[30], count)],
        [operatorOf(A), { which: 'smallest' }, all.slice(0, count)],
      ]) {
        const result = eigsh(given as typeof A, { ...(options as object), count });
        expectValues(result.values, wanted, tolerance);
        expectPairs(A, result);
      }
    }
  });

  test('eigsh takes a mass matrix, and its bounds hold', () => {
    // With A = Lᴴ·D·L and B = Lᴴ·L in whole numbers, the values are exactly those of D.
    const n = 60;
    const L = tabulate(dtype, [n, n], (i, j) => (i === j ? 3 : i === j + 1 ? [1, 1] : 0));
    const d = Array.from({ length: n }, (_, k) => k - 5);
    const B = product(applying(L, 'adjoint'), L, dtype);
    const A = product(applying(L, 'adjoint'), product(diagonal(d).toDense(), L), dtype);
    for (const [given, options, wanted] of [
      [A, { which: 'smallest' }, d.slice(0, 4)],
      [band(A), { shift: 20.2 }, [19, 20, 21, 22]],
      [operatorOf(A), {}, d.slice(-4)],
    ] as const) {
      const result = eigsh(given, { ...options, count: 4, B: sparse(B), bounds: true });
      expectPairs(A, result, B);
      const images = product(L, result.vectors);
      for (const [k, value] of wanted.entries()) {
        expect(Math.abs(result.values.get(k) - value)).toBeLessThanOrEqual(result.valueError[k]);
        expect(result.valueError[k]).toBeLessThan(100 * toleranceOf(dtype));
        images.set(value + 5, k, 0);
        expect(maxNorm(images.column(k))).toBeLessThanOrEqual(result.vectorError[k]);
        expect(result.vectorError[k]).toBeLessThan(100 * toleranceOf(dtype));
      }
    }
  });

  test('eigsh finds any number of values of a small matrix', () => {
    for (const n of [1, 2, 3, 7]) {
      const A = randomMatrix(dtype, n, { symmetry: 'hermitian', seed: n });
      const dense = eigh(A);
      for (let count = 1; count <= n; count++) {
        expectValues(
          eigsh(A, { count, which: 'smallest' }).values,
          dense.values.toArray().slice(0, count),
          toleranceOf(dtype),
        );
        expectValues(
          eigsh(A, { count, shift: 0 }).values,
          nearest(dense.values.toArray(), 0, count),
          toleranceOf(dtype),
        );
      }
      expect(maxNorm(difference(eigsh(A, { count: n }).vectors, dense.vectors))).toBeLessThan(
        10 * toleranceOf(dtype),
      );
    }
  });

  test('svds agrees with svd, also below full rank and with graded values', () => {
    const graded = tabulate(dtype, [50, 50], (i, j) => (i === j ? 10 ** (-2 * i) : 0));
    for (const A of [
      scattered(dtype, [80, 50], 1),
      scattered(dtype, [45, 70], 2),
      product(randomArray(dtype, [60, 3]), randomArray(dtype, [3, 50], 2), dtype),
      product(product(randomArray(dtype, [50, 50]), graded), randomArray(dtype, [50, 50], 2), dtype),
      tabulate(dtype, [36, 33], (i, j) => (Math.abs(i - j - 1) <= 2 ? [(i * j) % 5, i % 3] : 0)),
      zeros([9, 8], { dtype }),
    ]) {
      const wanted = svd(A).values.toArray().slice(0, 7);
      const tolerance = toleranceOf(dtype) * wanted[0];
      for (const given of [A, sparse(A), operatorOf(A)]) {
        const { u, values, v } = svds(given, { count: 7 });
        expectValues(values, wanted, tolerance);
        expect(maxNorm(difference(product(A, v), timesValues(u, values)))).toBeLessThanOrEqual(tolerance);
        expect(
          maxNorm(difference(product(applying(A, 'adjoint'), u), timesValues(v, values))),
        ).toBeLessThanOrEqual(tolerance);
        expectOrthonormal(u);
        expectOrthonormal(v);
      }
    }
  });

  test('both reach the ends of the range', () => {
    const A = randomMatrix(dtype, 12, { symmetry: 'hermitian', dominant: true, integers: 4 });
    const times = (array, exponent) => add(array, array, { alpha: 2 ** exponent, beta: 0 });
    const all = eigh(A).values.toArray();
    const tolerance = toleranceOf(dtype) * all[11];
    for (const exponent of isDouble(dtype) ? [1010, -1024] : [114, -128]) {
      const scaled = times(A, exponent);
      const back = ({ values }) => times(times(values, -exponent / 2), -exponent / 2);
      expectValues(back(eigsh(scaled, { count: 2, which: 'smallest' })), all.slice(0, 2), tolerance);
      expectValues(back(eigsh(operatorOf(scaled), { count: 1 })), [all[11]], tolerance);
      expectValues(back(eigsh(scaled, { count: 1, shift: all[5] * 2 ** exponent })), [all[5]], tolerance);
      expectValues(back(svds(scaled, { count: 1 })), [all[11]], tolerance);
      const B = times(matrix(identity(12), { dtype }), exponent);
      const pencil = eigsh(scaled, { count: 1, B });
      expectValues(pencil.values, [all[11]], tolerance);
      expectOrthonormal(times(pencil.vectors, exponent / 2));
    }
  });
});

test('no copy of a multiple value is missed, with factors or without', () => {
  for (const [side, axes, count] of [
    [14, 2, 10],
    [6, 3, 17],
  ]) {
    const [A, all] = [laplacian(side, axes), spectrumOfGrid(side, axes)];
    expectValues(eigsh(A, { count, which: 'smallest' }).values, all.slice(0, count), 1e-13);
    expectValues(eigsh(A, { count }).values, all.slice(-count), 1e-12);
    expectValues(svds(A, { count }).values, all.slice(-count).reverse(), 1e-12);
    expectValues(eigsh(A, { count, shift: 1.3 }).values, nearest(all, 1.3, count), 1e-12);
  }
  // A loose tolerance leaves no time for rounding to bring in the further copies.
  const copies = diagonal([...Array(7).fill(1), ...Array.from({ length: 200 }, (_, k) => 1.1 + k / 50)]);
  for (const A of [copies, operatorOf(copies)])
    expectValues(
      eigsh(A, { count: 8, which: 'smallest', tolerance: 1e-5 }).values,
      [...Array(7).fill(1), 1.1],
      1e-6,
    );
  for (const value of [0, 3]) {
    const A = diagonal(Array(90).fill(value));
    for (const options of [{}, { which: 'smallest' }, { shift: value }] as const)
      expectPairs(A, eigsh(A, options));
  }
  expect(eigsh(laplacian(5, 2), { count: 2, which: 'smallest', bounds: true }).vectorError[1]).toBe(
    Math.PI / 2,
  );
});

test.each(['float64', 'float32'] as const)('the zero values of a free structure are found in %s', (dtype) => {
  const part = sparse(matrix(laplacian(6, 2, { isFree: true }), { dtype }));
  const scales = [1, 1.1, 1.3, 1.7, 1.9, 2.3];
  const A = blocks(
    scales.map((alpha, i) => scales.map((_, j) => (i === j ? add(part, part, { alpha, beta: 0 }) : null))),
  );
  const [, first] = spectrumOfGrid(6, 2, true);
  for (const options of [{ which: 'smallest' }, { shift: 0 }] as const) {
    const result = eigsh(A, { ...options, count: 8 });
    expectValues(result.values, [0, 0, 0, 0, 0, 0, first, first], toleranceOf(dtype));
    expectPairs(A, result);
  }
});

test('the shift follows values that crowd far from 0, at either end', () => {
  const n = 3000;
  const line = spectrumOfGrid(n, 1);
  const A = (shift) =>
    tridiagonal({ diagonal: Array(n).fill(2 + shift), lower: Array(n - 1).fill(-1), symmetry: 'symmetric' });
  for (const shift of [100, -3]) {
    const { values } = eigsh(A(shift), { count: 3, which: 'smallest' });
    expectValues(
      values,
      line.slice(0, 3).map((value) => value + shift),
      1e-12,
    );
  }
  expectValues(eigsh(A(0), { count: 3 }).values, line.slice(-3), 1e-13);
  for (const shift of [-1e300, 1e9])
    expectValues(
      eigsh(diagonal([1, 2, 3]), { count: 1, shift, bounds: true }).values,
      [shift < 0 ? 1 : 3],
      1e-14,
    );
});

test('supports by a penalty do not cost the low values their digits', () => {
  const A = add(laplacian(9, 2), diagonal(Array.from({ length: 81 }, (_, k) => (k % 20 ? 0 : 1e30))));
  const free = [...Array(81).keys()].filter((k) => k % 20);
  const wanted = eigh(select(A, free, free).toDense())
    .values.toArray()
    .slice(0, 6);
  for (const shift of [0, 1, 1000]) {
    const { values } = eigsh(add(A, diagonal(Array(81).fill(-shift))), { which: 'smallest' });
    expectValues(
      values,
      wanted.map((value) => value - shift),
      1e-12,
    );
  }
  for (const count of [76, 81]) {
    const all = eigsh(A, { count, which: 'smallest' });
    expectValues(all.values.subarray([0, 6]), wanted, 1e-12);
    expectPairs(A, all);
  }
});

test('no copy is missed among values that are too small for inertia to tell apart', () => {
  const small = [...Array(5).fill(1), ...Array.from({ length: 20 }, (_, k) => k + 2)].map((k) => k * 1e-15);
  const A = diagonal([...small, ...Array.from({ length: 200 }, (_, k) => 1 + k / 200)]);
  expectValues(eigsh(A, { count: 5, which: 'smallest' }).values, small.slice(0, 5), 1e-20);
});

test.each(DTYPES)('a diagonal of rounding errors does not pass for the size of a %s matrix', (dtype) => {
  const A = tabulate(dtype, [101, 101], (i, j) => (i === j ? 6e-17 : Number(Math.abs(i - j) === 1)));
  const next = 2 * Math.sin(Math.PI / 102);
  expectValues(eigsh(A, { count: 3, shift: 0 }).values, [-next, 0, next], toleranceOf(dtype));
});

test.each([false, true])('unknowns may have almost no mass (free: %s)', (isFree) => {
  const ends = isFree ? 1 : 2;
  const A = tridiagonal({
    diagonal: [ends, ...Array(59).fill(2), ends],
    lower: Array(60).fill(-1),
    symmetry: 'symmetric',
  });
  const B = diagonal(Array.from({ length: 61 }, (_, k) => (k % 2 ? 1 : 1e-20)));
  const result = eigsh(A, { B, count: 5, which: 'smallest' });
  // Without those unknowns, it is a chain of 30 masses with springs that are half as stiff.
  expectValues(
    result.values,
    spectrumOfGrid(30, 1, isFree)
      .slice(0, 5)
      .map((value) => value / 2),
    1e-13,
  );
  expectPairs(A, result, B);
});

const I = [
  [1, 0],
  [0, 1],
];

test('nothing may be asked for, and one half may be read', () => {
  expect(eigsh(I, { count: 0 }).vectors.shape).toEqual([2, 0]);
  expect([eigsh([]).values.size, svds(zeros([3, 0])).u.shape]).toEqual([0, [3, 0]]);
  expectValues(
    eigsh(
      [
        [2, 1],
        [Number.NaN, 2],
      ],
      { triangle: 'upper' },
    ).values,
    [1, 3],
    1e-14,
  );
});

test.each([
  [() => eigsh(I, { count: 3 }), 'count to be an integer from 0 to 2'],
  [() => eigsh(I, { which: 'LM' as never }), '"smallest"'],
  [() => eigsh(I, { which: 'smallest', shift: 0 }), 'got both'],
  [() => eigsh(I, { shift: Number.NaN }), 'a finite number'],
  [() => eigsh(operatorOf(matrix(I)), { shift: 0 }), 'needs its factors'],
  [
    () =>
      eigsh([
        [1, 2],
        [3, 4],
      ]),
    'A[1, 0] does not mirror',
  ],
  [
    () =>
      eigsh(I, {
        B: [
          [4, 2],
          [3, 4],
        ],
      }),
    'B[1, 0] does not mirror',
  ],
  [
    () =>
      eigsh(I, {
        B: sparse([
          [4, 1, 1],
          [1, 4, Number.NaN],
          [1, 1, 4],
        ]),
      }),
    'B[1, 2] holds NaN',
  ],
  [() => eigsh(I, { B: [[1]] }), 'the shape of A'],
  [
    () =>
      eigsh(I, {
        B: [
          [1, 0],
          [0, Number.NaN],
        ],
      }),
    'B[1, 1] holds NaN',
  ],
  [
    () =>
      eigsh(I, {
        B: [
          [1, 0],
          [0, 0],
        ],
      }),
    NotPositiveDefiniteError,
  ],
  [
    () =>
      eigsh([
        [1e308, 1e308],
        [1e308, 1e308],
      ]),
    'too large for float64',
  ],
  [() => eigsh(operatorOf(randomMatrix('float64', 9))), 'may not be Hermitian'],
  [() => svds({ ...operatorOf(matrix(I)), applyAdjoint: undefined }), 'A.applyAdjoint to be a function'],
  [() => svds([[1, Infinity]]), 'A[0, 1] holds Infinity'],
])('refusal %#', (call, message) => expect(call).toThrow(message));

test('the types follow the dtypes', () => {
  const A = matrix(I, { dtype: 'complex64' });
  expectTypeOf(eigsh(A).values).toEqualTypeOf<NDArray<'float32', 1>>();
  expectTypeOf(eigsh(A, { B: I }).vectors).toEqualTypeOf<NDArray<'complex128', 2>>();
  expectTypeOf(eigsh(A, { bounds: true }).valueError).toEqualTypeOf<number[]>();
});
