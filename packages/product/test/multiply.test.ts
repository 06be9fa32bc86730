import {
  ArgumentError,
  band,
  CapacityError,
  complex,
  matrix,
  ndarray,
  packed,
  rfp,
  sparse,
  triangle,
  tridiagonal,
  zeros,
} from '@lin/core';
import { BANDED_BLOCKS } from '@lin/kernels/internal';
import { multiply } from '@lin/product';
import { heapMemory } from '@lin/runtime/internal';
import { afterEach, describe, expect, test } from 'vitest';
import { halfOf } from '../../../test/support/cases.ts';
import { entryOf, product } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  isComplex,
  randomMatrix,
  restrided,
  seeded,
  tabulate,
} from '../../../test/support/random.ts';
import { STRIP } from '../src/prepared/strips.ts';

/** Small whole numbers, so that every product is exact in every dtype and in any order of summation. */
function integers(dtype, shape, seed = 1, isKept = (_i, _j) => true) {
  const next = seeded(seed);
  return tabulate(dtype, shape, (i, j) =>
    isKept(i, j) ? [Math.round(4 * next()), Math.round(4 * next())] : 0,
  );
}

/** Row by row, with −0 as 0. */
const numbersOf = (x) => tabulate(x.dtype, x.shape, (i, j) => entryOf(x, i, j)).data.map((part) => part + 0);

function expectSame(found, wanted, label = '') {
  expect([found.dtype, found.shape], label).toEqual([wanted.dtype, wanted.shape]);
  const [got, right] = [numbersOf(found), numbersOf(wanted)];
  expect(
    got.findIndex((part, k) => !Object.is(part, right[k])),
    label,
  ).toBe(-1);
}

/** alpha·A·B + beta·C */
function updated(A, B, C, alpha, beta) {
  const AB = product(A, B);
  const times = ([re, im], s) => [re * s.re - im * s.im, re * s.im + im * s.re];
  return tabulate(C.dtype, C.shape, (i, j) => {
    const [x, y] = [times(entryOf(AB, i, j), alpha), times(entryOf(C, i, j), beta)];
    return [x[0] + y[0], x[1] + y[1]];
  });
}

const asRow = (x) => tabulate(x.dtype, [1, x.shape[0]], (_, j) => entryOf(x, j));
const asVector = (x) => tabulate(x.dtype, [x.shape[1]], (j) => entryOf(x, 0, j));

const STRIDES = [
  (_m, n) => [n, 1],
  (m, _n) => [1, m],
  (_m, n) => [n + 3, 1],
  (m, _n) => [-2, 2 * m + 1],
  (_m, n) => [-3 * n - 1, 3],
];

describe.each(DTYPES)('full matrices of %s', (dtype) => {
  test.each([
    [1, 1, 1],
    [4, 4, 4],
    [3, 0, 2],
    [0, 3, 2],
    [2, 3, 0],
    [7, 5, 9],
    [1, 250, 33],
    [33, 250, 1],
    [95, 1, 86],
    [37, 270, 9],
    [18, 21, 50],
  ])('%i by %i by %i, in any strides', (m, k, n) => {
    const [A, B, C] = [
      [m, k],
      [k, n],
      [m, n],
    ].map((shape, seed) => integers(dtype, shape, seed));
    const [alpha, beta] = isComplex(dtype) ? [complex(2, -1), complex(1, 3)] : [complex(-2), complex(3)];
    const scalars = isComplex(dtype) ? { alpha, beta } : { alpha: alpha.re, beta: beta.re };
    const [plain, scaled] = [product(A, B, dtype), updated(A, B, C, alpha, beta)];
    for (const picks of ['000', '111', '010', '101', '012', '234', '341', '423']) {
      const [a, b, out] = [A, B, C].map((x, at) => restrided(x, STRIDES[picks[at]](...x.shape)));
      expectSame(multiply(a, b), plain, picks);
      const gaps = out.data.filter(Number.isNaN).length;
      expect(multiply(a, b, { out, ...scalars })).toBe(out);
      expectSame(out, scaled, picks);
      expect(out.data.filter(Number.isNaN)).toHaveLength(gaps);
    }
  });

  test('a vector is a row on the left and a column on the right', () => {
    const [A, x, y] = [[90, 100], [100], [90]].map((shape, seed) => integers(dtype, shape, seed));
    expectSame(multiply(A, restrided(x, [-2])), product(A, x, dtype));
    expectSame(multiply(restrided(y, [3]), A), asVector(product(asRow(y), A, dtype)));
    expect(multiply(x, x)).toEqual(product(asRow(x), x, dtype).get(0));
  });

  test.each([4, 40])('out may be either factor, or both, at order %i', (n) => {
    const fresh = () => [1, 2].map((seed) => integers(dtype, [n, n], seed));
    for (const [left, right, written] of ['010', '011', '000']) {
      const [given, before] = [fresh(), fresh()];
      multiply(given[left], given[right], { out: given[written], beta: 1 });
      expectSame(
        given[written],
        updated(before[left], before[right], before[written], complex(1), complex(1)),
      );
    }
  });

  test.each([3, 40])('beta 0 does not read out, and alpha 0 does not read A, at order %i', (n) => {
    const A = integers(dtype, [n, n]);
    const poisoned = () => tabulate(dtype, [n, n], () => [Number.NaN, Infinity]);
    expectSame(multiply(A, A, { out: poisoned() }), product(A, A, dtype));
    expectSame(multiply(poisoned(), A, { out: matrix(A), alpha: 0, beta: 1 }), A);
  });
});

/** Each storage of a matrix of order n, beside the same matrix in full. */
function* storagesOf(dtype, n) {
  const random = (options) => randomMatrix(dtype, n, { integers: 4, ...options });
  for (const [lower, upper] of [
    [0, 0],
    [2, 1],
    [0, 3],
    [20, 9],
    [n, 1],
  ]) {
    const A = random({ lower, upper });
    const stored = band(A);
    yield [`band ${lower}, ${upper}`, stored, A];
    const byColumns = restrided(stored.diagonals, [1, stored.diagonals.shape[0]]);
    yield [
      `band by columns ${lower}, ${upper}`,
      band({ diagonals: byColumns, lower: stored.lower, upper: stored.upper }),
      A,
    ];
  }
  yield ['full', random(), random()];
  const three = random({ lower: 1, upper: 1 });
  yield ['tridiagonal', tridiagonal(three), three];
  yield ['sparse', sparse(three), three];
  for (const half of ['lower', 'upper']) {
    const other = half === 'lower' ? 'upper' : 'lower';
    for (const symmetry of ['none', 'symmetric', 'hermitian']) {
      const A = random(symmetry === 'none' ? { [other]: 0 } : { symmetry });
      const options = { triangle: half, symmetry };
      const view = triangle(halfOf(A, half), options);
      yield [`triangle ${half} ${symmetry}`, view, A];
      yield [`packed ${half} ${symmetry}`, packed(view, options), A];
      yield [`rfp ${half} ${symmetry}`, rfp(view, options), A];
      yield [`sparse ${half} ${symmetry}`, sparse(view), A];
      for (const width of symmetry === 'none' ? [] : [2, 17]) {
        const narrow = random({ symmetry, lower: width, upper: width });
        const widths = { [half]: Math.min(width, n - 1), [other]: 0 };
        yield [
          `half band ${half} ${symmetry}`,
          band(triangle(narrow, options), { ...widths, symmetry }),
          narrow,
        ];
      }
    }
    const A = random({ [other]: 0 });
    const withDiagonal = (value) => tabulate(dtype, [n, n], (i, j) => (i === j ? value : entryOf(A, i, j)));
    yield [
      `unit ${half}`,
      triangle(withDiagonal(Number.NaN), { triangle: half, unitDiagonal: true }),
      withDiagonal(1),
    ];
  }
}

describe('any storage', () => {
  const usual = [{ ...STRIP }, { ...BANDED_BLOCKS }];
  afterEach(() => {
    Object.assign(STRIP, usual[0]);
    Object.assign(BANDED_BLOCKS, usual[1]);
  });

  const cases = DTYPES.flatMap((dtype) => [1, 5, 43].map((n) => [dtype, n]));
  test.each(cases)('%s of order %i, on either side and in many strips', (dtype, n) => {
    Object.assign(STRIP, { bytes: 500, leastDiagonal: 7 });
    Object.assign(BANDED_BLOCKS, { leaf: 6 });
    const [x, B, C] = [[n], [n, 5], [6, n]].map((shape, seed) => integers(dtype, shape, seed));
    for (const [label, stored, A] of storagesOf(dtype, n)) {
      expectSame(multiply(stored, x), product(A, x, dtype), label);
      expectSame(multiply(stored, B), product(A, B, dtype), label);
      expectSame(multiply(C, stored), product(C, A, dtype), label);
      if (n < 10) expectSame(multiply(stored, stored), product(A, A, dtype), label);
    }
  });

  test.each([
    [9, 60],
    [60, 9],
  ])('%i by %i', (m, n) => {
    Object.assign(STRIP, { bytes: 100, leastDiagonal: 7 });
    const full = integers('complex128', [m, n]);
    const narrow = integers('complex128', [m, n], 2, (i, j) => i - j <= 2 && j - i <= 3);
    const halves = ['lower', 'upper'].flatMap((half) =>
      [false, true].map((unitDiagonal) => triangle(full, { triangle: half, unitDiagonal })),
    );
    const [B, C] = [integers('complex128', [n, 2]), integers('complex128', [2, m])];
    for (const stored of [band(narrow), sparse(narrow), ...halves]) {
      expectSame(multiply(stored, B), product(stored.toDense(), B));
      expectSame(multiply(C, stored), product(C, stored.toDense()));
    }
  });

  test('takes alpha, beta and an out that is B, in the dtype of both factors', () => {
    const [alpha, beta] = [complex(1, 2), complex(0, -1)];
    for (const [label, stored, A] of storagesOf('float32', 12)) {
      const [B, out] = [1, 1].map((seed) => integers('complex128', [12, 3], seed));
      expectSame(multiply(stored, out, { out, alpha, beta }), updated(A, B, B, alpha, beta), label);
    }
  });

  test('the imaginary parts of a Hermitian diagonal are ignored', () => {
    const A = triangle(
      [
        [complex(2, 9), 0],
        [complex(0, 1), complex(3, Number.NaN)],
      ],
      { triangle: 'lower', symmetry: 'hermitian' },
    );
    expect(multiply(A, [1, 1]).toArray()).toEqual([complex(2, -1), complex(3, 1)]);
  });

  test('an infinity in B reaches only the rows whose entries are stored', () => {
    const n = 70;
    const L = triangle(
      tabulate('float64', [n, n], () => 1),
      { triangle: 'lower' },
    );
    const B = tabulate('float64', [n, 8], (i) => (i === 40 ? Infinity : 1));
    expectSame(
      multiply(L, B),
      tabulate('float64', [n, 8], (i) => (i < 40 ? i + 1 : Infinity)),
    );
  });

  test('A is neither expanded nor held whole in the heap', () => {
    const n = 200_000;
    const ones = (length) => new Float64Array(length).fill(1);
    const A = tridiagonal({ lower: ones(n - 1), diagonal: ones(n), upper: ones(n - 1) });
    for (const stored of [A, sparse(A)])
      expect(multiply(stored, ones(n)).data.reduce((sum, y) => sum + y)).toBe(3 * n - 2);

    const order = 2000;
    const symmetric = packed({
      data: ones((order * (order + 1)) / 2),
      triangle: 'upper',
      symmetry: 'symmetric',
    });
    const before = heapMemory().buffer.byteLength;
    expect(multiply(symmetric, ones(order)).data.every((y) => y === order)).toBe(true);
    expect(heapMemory().buffer.byteLength).toBe(before);
  });
});

test('nested arrays and bare typed arrays', () => {
  expect(
    multiply(
      [
        [1, 2],
        [3, 4],
      ],
      [
        [0, 1],
        [1, 0],
      ],
    ).toArray(),
  ).toEqual([
    [2, 1],
    [4, 3],
  ]);
  expect(multiply([1, 2], [3, 4])).toBe(11);
  expect(multiply([], [])).toBe(0);
  expect(multiply([[1, 2]], [3, 4], { alpha: complex(0, 1) }).toArray()).toEqual([complex(0, 11)]);
  const out = Float64Array.of(10, 10);
  multiply(
    [
      [1, 2],
      [3, 4],
    ],
    Float32Array.of(1, 1),
    { out, alpha: -1, beta: 1 },
  );
  expect([...out]).toEqual([7, 3]);
});

test('a plan serves later arrays of its shape, at other offsets', () => {
  const data = integers('float64', [3000]).data;
  for (const n of [3, 30, 3, 30]) {
    for (const offset of [0, 7, 1000]) {
      const A = ndarray(data, { shape: [n, n], offset, strides: [n, 1] });
      expectSame(multiply(A, A), product(A, A, 'float64'));
    }
  }
});

describe('bad input', () => {
  const A = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  test.each([
    [A, A, {}, 'Expected B to have 3 rows to match A of shape [2, 3], but its shape is [2, 3].'],
    [A, [1, 2], {}, 'Expected B to have 3 entries'],
    [sparse(A), [1, 2], {}, 'Expected B to have 3 entries'],
    [[A], [1, 2, 3], {}, 'Expected A to be a matrix or a vector, but its shape is [1, 2, 3].'],
    [A, 2, {}, 'Expected B to be an NDArray'],
    [null, A, {}, 'Expected A to be an NDArray'],
    [A, [1, 2, 3], { alpha: '2' }, 'Expected alpha to be a finite number or { re, im }, but got "2".'],
    [A, [1, 2, 3], { beta: Number.NaN, out: zeros([2]) }, 'Expected beta to be a finite number'],
    [A, [1, 2, 3], { beta: 1 }, 'Expected an out for beta'],
    [A, [1, 2, 3], { out: [0, 0] }, 'Expected out to be a float64 array of shape [2]'],
    [A, [1, 2, 3], { out: zeros([3]) }, 'Expected out to be a float64 array of shape [2]'],
    [A, [1, 2, 3], { out: zeros([2]), alpha: complex(0, 1) }, 'Expected out to be a complex128 array'],
    [[1], [1], { out: zeros([1]) }, 'Expected no out'],
    [A, [1, 2, 3], { trans: 'T' }, 'Expected each option to be one of out, alpha, beta'],
  ])('case %#', (left, right, options, message) => {
    expect(() => multiply(left, right, options)).toThrow(ArgumentError);
    expect(() => multiply(left, right, options)).toThrow(message);
  });

  test('a product past the size limits is refused at once', () => {
    const repeated = (...shape) => ndarray(new Float64Array(1), { shape, strides: shape.map(() => 0) });
    expect(() => multiply(repeated(1e5, 1), repeated(1, 1e5))).toThrow(CapacityError);
    expect(() => multiply(repeated(1e6, 1e6), repeated(1e6))).toThrow(CapacityError);
    expect(() => multiply(repeated(1e12), repeated(1e12))).toThrow(CapacityError);
  });
});
