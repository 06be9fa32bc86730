import { CapacityError, NonFiniteError, ndarray, zeros } from '@lin/core';
import { expm } from '@lin/eigen';
import { allocateBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { expect, test } from 'vitest';
import { matrixOf } from '../../../test/support/cases.ts';
import { applying, difference, entryOf, identity, oneNorm, product } from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, isDouble, randomMatrix, seeded, tabulate } from '../../../test/support/random.ts';
import { chooseApproximation } from '../src/exponential/degree.ts';
import { EvenPowers } from '../src/exponential/powers.ts';
import { exponentialCorner, timesExp } from '../src/exponential/scalar.ts';

const EPS = 2 ** -52;
const scaled = (A, factor, dtype = A.dtype) =>
  tabulate(dtype, A.shape, (i, j) => entryOf(A, i, j).map((part) => part * factor));
const errorOf = (X, exact) => oneNorm(difference(X, exact)) / oneNorm(exact);
const entrywiseErrorOf = (X, rows) =>
  Math.max(...rows.flat().map((entry, k) => (X.data[k] === entry ? 0 : Math.abs(X.data[k] / entry - 1))));

/** Taylor's series for A/steps, multiplied by itself that many times. */
function bySeries(A, steps) {
  const unit = identity(A.shape[0]);
  let [step, total] = [unit, unit];
  for (let k = 22; k > 0; k--)
    step = difference(unit, product(scaled(A, -1 / (steps * k), 'complex128'), step));
  for (let k = 0; k < steps; k++) total = product(total, step);
  return total;
}

test.each(DTYPES)('agrees with the series in %s, at every degree and for every shape', (dtype) => {
  for (const [seed, size] of [1e-9, 0.01, 0.2, 0.9, 2, 4, 12, 50].entries()) {
    for (const shape of [{}, { lower: 0 }, { upper: 0 }]) {
      const R = randomMatrix(dtype, 2 + seed, { seed, ...shape });
      const A = scaled(R, size / oneNorm(R));
      const error = errorOf(expm(A), bySeries(A, Math.ceil(size)));
      expect(error, `norm ${size}`).toBeLessThan(4 * (1 + size) * epsilonOf(dtype));
    }
  }
});

test('a matrix whose series cancels', () => {
  const [a, b] = [Math.exp(-1), Math.exp(-17)];
  const exact = [
    [3 * b - 2 * a, 1.5 * (a - b)],
    [4 * (b - a), 3 * a - 2 * b],
  ];
  expect(
    entrywiseErrorOf(
      expm([
        [-49, 24],
        [-64, 31],
      ]),
      exact,
    ),
  ).toBeLessThan(1e-13);
});

test.each([1e8, 1e17, 1e300])('a corner of %d does not cost the diagonal its digits', (corner) => {
  const A = matrixOf('float64', [
    [1, corner],
    [0, -1],
  ]);
  const exact = [
    [Math.E, corner * Math.sinh(1)],
    [0, 1 / Math.E],
  ];
  expect(entrywiseErrorOf(expm(A), exact)).toBeLessThan(4 * EPS);
  expect(expm(applying(A, 'transpose')).toArray()).toEqual(applying(expm(A), 'transpose').toArray());
});

test('a full matrix far from normal is not scaled too far', () => {
  const exact = [
    [Math.cosh(1), 2 ** 40 * Math.sinh(1)],
    [2 ** -40 * Math.sinh(1), Math.cosh(1)],
  ];
  expect(
    entrywiseErrorOf(
      expm([
        [0, 2 ** 40],
        [2 ** -40, 0],
      ]),
      exact,
    ),
  ).toBeLessThan(4 * EPS);
});

test('a full matrix whose square cancels is as accurate as its condition allows', () => {
  const A = tabulate('float64', [64, 64], (_, j) => 1126.4 * (-1) ** j);
  const exact = difference(identity(64), scaled(A, -1));
  expect(errorOf(expm(A), exact)).toBeLessThan(EPS * oneNorm(A) ** 2);
});

test('the squarings go by the powers of |A| where those of A are smaller', () => {
  // A multiple of Hadamard's matrix: ‖Aᵏ‖ grows as 2ᵏ, which needs no squaring, and ‖|A|ᵏ‖ as 16ᵏ.
  const signOf = (bits) => (bits === 0 ? 1 : -signOf(bits & (bits - 1)));
  const chosen = withScratch(() => {
    const a = allocateBlock('float64', 64, 64);
    for (let i = 0; i < 64; i++) for (let j = 0; j < 64; j++) a.set(i, j, signOf(i & j) / 4, 0);
    return chooseApproximation(new EvenPowers(a));
  });
  expect(chosen).toEqual({ degree: 13, squarings: 2 });
});

test.each(DTYPES)('badly chosen units cost a %s matrix no digits', (dtype) => {
  for (const step of isDouble(dtype) ? [10, 40, 300] : [10, 35]) {
    for (const shape of [{}, { lower: 1, upper: 1 }]) {
      const R = randomMatrix(dtype, 4, { seed: step, ...shape });
      const graded = (A, sign) =>
        tabulate(dtype, [4, 4], (i, j) =>
          entryOf(A, i, j).map((part) => part * 2 ** (sign * step * (i - j))),
        );
      const error = errorOf(graded(expm(graded(R, 1)), -1), bySeries(R, 4));
      expect(error, `units 2^${step} apart`).toBeLessThan(16 * epsilonOf(dtype));
    }
  }
});

test('a diagonal is not lost beside an entry 1e200 times as large', () => {
  const [cosh, sinh] = [Math.E * Math.cosh(1), Math.E * Math.sinh(1)];
  const X = expm([
    [1, 1e200],
    [1e-200, 1],
  ]);
  const exact = [
    [cosh, 1e200 * sinh],
    [1e-200 * sinh, cosh],
  ];
  expect(entrywiseErrorOf(X, exact)).toBeLessThan(8 * EPS);
});

test('a stiff decay chain keeps its small entries', () => {
  const rates = [1e7, 1, 300];
  const X = expm([
    [-rates[0], 0, 0],
    [rates[0], -rates[1], 0],
    [0, rates[1], -rates[2]],
  ]);
  expect(X.get(2, 2) / Math.exp(-300)).toBeCloseTo(1, 14);
  expect(X.get(2, 0) / ((Math.exp(-1) * 1e7) / (1e7 - 1) / 299)).toBeCloseTo(1, 14);
});

test('the ends of the range', () => {
  expect(
    expm([
      [-2e300, 1e300],
      [1e300, -2e300],
    ]).data.every((entry) => entry === 0),
  ).toBe(true);
  expect(
    expm(
      matrixOf('float32', [
        [-2e30, 1e30],
        [1e30, -2e30],
      ]),
    ).data.every((entry) => entry === 0),
  ).toBe(true);
  expect(
    expm([
      [0, 1e-300],
      [-1e-300, 0],
    ]).toArray(),
  ).toEqual([
    [1, 1e-300],
    [-1e-300, 1],
  ]);
  expect(expm(zeros([2, 2])).toArray()).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(expm(zeros([0, 0])).shape).toEqual([0, 0]);
  for (const A of [
    [[710]],
    [
      [400, 400],
      [400, 400],
    ],
    [
      [1e300, 1],
      [1, 1],
    ],
  ])
    expect(() => expm(A)).toThrow(NonFiniteError);
  const vast = ndarray(new Float64Array(1), { shape: [10_000, 10_000], strides: [0, 0] });
  expect(() => expm(vast)).toThrow(CapacityError);
});

test('the scalar exponential agrees with the engine', () => {
  const next = seeded(3);
  for (let k = 0; k < 300; k++) {
    const [x, y] = [next() * (k % 2 ? 700 : 2), next() * (k % 3 ? 1e5 : 2)];
    const [re, im] = timesExp([1, 0], [x, y]).map((part) => part / Math.exp(x));
    expect(Math.hypot(re - Math.cos(y), im - Math.sin(y))).toBeLessThan(3 * EPS);
    const gap = 2 ** Math.round(next() * 24 - 20);
    expect(
      exponentialCorner([1, 0], [1, 0], [1 + gap, 0])[0] / ((Math.E * Math.expm1(gap)) / gap),
    ).toBeCloseTo(1, 14);
  }
});
