import { band, CapacityError, ConvergenceError, NonFiniteError, ndarray, packed, zeros } from '@lin/core';
import { eig, eigh, schur } from '@lin/eigen';
import { describe, expect, onTestFinished, test } from 'vitest';
import { matrixOf } from '../../../test/support/cases.ts';
import { applying, entryOf, identity, product, scaledDistance } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isComplex,
  isDouble,
  randomMatrix,
  tabulate,
} from '../../../test/support/random.ts';
import { DOUBLE_SHIFT_LIMITS } from '../src/general/double-shift.ts';
import { FAMILIES, isSchurForm, listOf, vectorResidual, withSmallBlocks } from './general-support.ts';

const EPS = 2 ** -52;
/** For residuals in units of n·eps. It is half of what LAPACK's tests allow. */
const THRESHOLD = 10;

function expectValues(values, expected, tolerance) {
  const errors = listOf(values).map(([re, im], k) => Math.hypot(re - expected[k][0], im - expected[k][1]));
  expect(errors).toHaveLength(expected.length);
  expect(Math.max(...errors), String(listOf(values))).toBeLessThanOrEqual(tolerance);
}

/** Unit norms, a real and positive largest entry, and for a real A exact conjugates. */
function followsRules(A, values, vectors) {
  const eps = epsilonOf(A.dtype);
  const list = listOf(values);
  return list.every(([re, im], j) => {
    const x = listOf(vectors.column(j));
    const least = (1 - 2 * Math.sqrt(eps)) * Math.max(...x.map((entry) => Math.hypot(...entry)));
    const isNormalized =
      Math.abs(Math.hypot(...x.flat()) - 1) < 4 * eps && x.some(([a, b]) => a >= least && b === 0);
    if (!isNormalized || re < list[j - 1]?.[0]) return false;
    if (isComplex(A.dtype)) return true;
    const k = j + Math.sign(im);
    const conjugates = [list[k], ...listOf(vectors.column(k))];
    return [list[j], ...x].every(([a, b], i) => a === conjugates[i][0] && b === -conjugates[i][1]);
  });
}

function expectEig(A, label = '') {
  const { values, vectors, leftVectors } = eig(A, { left: true });
  expect(vectorResidual(A, values, vectors), label).toBeLessThan(THRESHOLD);
  expect(vectorResidual(A, values, leftVectors, 'left'), label).toBeLessThan(THRESHOLD);
  expect([followsRules(A, values, vectors), followsRules(A, values, leftVectors)], label).toEqual([
    true,
    true,
  ]);
}

function expectSchur(A, label = '') {
  const { q, t } = schur(A);
  const adjoint = applying(q, 'adjoint');
  expect(isSchurForm(t), label).toBe(true);
  expect(scaledDistance(product(product(q, t), adjoint), A), label).toBeLessThan(THRESHOLD);
  const unit = product(identity(A.shape[0]), identity(A.shape[0]), A.dtype);
  expect(scaledDistance(product(adjoint, q), unit), label).toBeLessThan(THRESHOLD);
}

describe.each([
  ['usual', () => {}, [2, 3, 4, 9]],
  ['small', withSmallBlocks, [8, 21]],
])('with %s blocks', (_, setBlocks, orders) => {
  setBlocks();
  test.each(DTYPES)('hard %s matrices have small residuals', (dtype) => {
    for (const [family, make] of Object.entries(FAMILIES)) {
      for (const n of orders) {
        const A = make(dtype, n, n);
        expectEig(A, `${family}, order ${n}`);
        expectSchur(A, `${family}, order ${n}`);
      }
    }
  });
});

test('a matrix past the usual block sizes', () => expectEig(randomMatrix('float64', 165)));

describe('hard cases', () => {
  const population = [
    [0.3, 0, 0, 120],
    [0.1, 0.5, 0, 0],
    [0, 0.05, 0.6, 0],
    [0, 0, 0.1, 0.7],
  ];
  const oscillators = [
    [0, 0, 1, 0],
    [0, 0, 0, 1],
    [-4, 0, 0, 0],
    [0, -4, 0, 0],
  ];

  test('on which plain shifts stall', () => {
    const growth = [0.005749, 0, 0.526907, 0.473182, 0.526907, -0.473182, 1.040436, 0];
    expect([...eig(population).values.data]).toEqual(growth.map((part) => expect.closeTo(part, 6)));
    const roots = [-1, 0, 0, 1, 0, -1, 1, 0];
    expect([...eig(FAMILIES.cyclic('float64', 4)).values.data]).toEqual(
      roots.map((part) => expect.closeTo(part, 14)),
    );
  });

  test.each(DTYPES)('a nearly skew %s matrix converges', (dtype) => {
    const eps = epsilonOf(dtype);
    const A = matrixOf(dtype, [
      [0, 0.5, 0, 0],
      [-0.5, 0, 0.006 * (1 + eps), 0],
      [0, -0.006, 0, 0.008],
      [0, 0, -0.008, eps],
    ]);
    const parts = listOf(eig(A).values).map(([, im]) => im);
    const expected = [-0.500036, -0.007999424, 0.007999424, 0.500036];
    expect(parts.sort((a, b) => a - b)).toEqual(expected.map((part) => expect.closeTo(part, 6)));
  });

  test.each(DTYPES)('two close %s pairs converge', (dtype) => {
    const eps = epsilonOf(dtype);
    for (let k = 0; k < 200; k++) {
      const [coupling, u, v] = [3 ** -(k % 25), 1 + (k % 3) * eps, 1 + (k % 4) * eps];
      const A = matrixOf(dtype, [
        [0, -u, 0, 0],
        [v, 0, -coupling, 0],
        [0, coupling, 0, -v],
        [0, 0, u, (k % 2) * eps],
      ]);
      const { values, vectors } = eig(A);
      expect(vectorResidual(A, values, vectors)).toBeLessThan(THRESHOLD);
    }
  });

  test('a repeated pair has independent vectors', () => {
    const { values, vectors } = eig(oscillators);
    expect([...values.data]).toEqual([0, 2, 0, -2, 0, 2, 0, -2]);
    expect(eigh(product(applying(vectors, 'adjoint'), vectors)).values.get(0)).toBeGreaterThan(0.1);
  });

  test('balancing does not spoil the vectors', () =>
    expectEig(
      matrixOf('float64', [
        [1, 1, 0, 0],
        [0, 2, 1, 0],
        [0, 0, 3, 1],
        [1e-32, 0, 0, 4],
      ]),
    ));

  test('balancing recovers values that the norm would swamp', () => {
    const A = [
      [2, 1e250],
      [1e-250, 2],
    ];
    expectValues(
      eig(A).values,
      [
        [1, 0],
        [3, 0],
      ],
      4 * EPS,
    );
  });

  test.each(DTYPES)('%s values scale to the ends of the range', (dtype) => {
    for (const rows of [population, oscillators]) {
      const plain = eig(matrixOf(dtype, rows));
      for (const scale of isDouble(dtype) ? [2 ** 1016, 2 ** -1010] : [2 ** 120, 2 ** -115]) {
        const A = tabulate(dtype, [4, 4], (i, j) => rows[i][j] * scale);
        const expected = listOf(plain.values).map((value) => value.map((part) => part * scale));
        expectValues(eig(A).values, expected, 16 * epsilonOf(dtype) * scale);
        expectSchur(A);
      }
    }
  });

  test.each(DTYPES)('back substitution in a long %s Jordan block does not overflow', (dtype) =>
    expectEig(tabulate(dtype, [30, 30], (i, j) => Number(j === i + 1))),
  );

  test('orders 0 and 1', () => {
    const empty = eig(zeros([0, 0]), { left: true, bounds: true });
    expect([empty.values.shape, empty.leftVectors.shape, empty.valueError]).toEqual([[0], [0, 0], []]);
    expect(schur(zeros([0, 0])).t.shape).toEqual([0, 0]);
    const { values, vectors } = eig([[{ re: 2, im: -3 }]]);
    expect([...values.data, ...vectors.data]).toEqual([2, -3, 1, 0]);
    expect(schur([[-5]]).t.toArray()).toEqual([[-5]]);
  });
});

describe('the interface', () => {
  const A = randomMatrix('float32', 5, { lower: 1, upper: 2 });

  test('returns what is asked for, in the precision of A and from any storage', () => {
    expect(Object.keys(eig(A))).toEqual(['values', 'vectors']);
    expect(Object.keys(eig(A, { vectors: false, left: true }))).toEqual(['values', 'leftVectors']);
    expect(Object.keys(eig(A, { vectors: false, bounds: true }))).toEqual(['values', 'valueError']);
    expect(eig(A).values.dtype).toBe('complex64');
    expect(eig(band(A)).vectors.data).toEqual(eig(A).vectors.data);
  });

  test.each(DTYPES)('passes a Hermitian %s matrix to eigh', (dtype) => {
    const H = randomMatrix(dtype, 6, { symmetry: 'hermitian' });
    for (const given of [H, packed(H, { symmetry: 'hermitian' })])
      expect(listOf(eig(given).values)).toEqual(listOf(eigh(H).values));
    expectEig(H);
    expectSchur(H);
    expect(entryOf(schur(H).t, 0, 1)).toEqual([0, 0]);
  });

  test.each([eig, schur])('%o refuses what it cannot do', (call) => {
    expect(() => call([[1, 2]])).toThrow(/square/);
    expect(() =>
      call([
        [1e308, 1.1e308],
        [1e308, 1e308],
      ]),
    ).toThrow(NonFiniteError);
    const vast = ndarray(new Float64Array(1), { shape: [20_000, 20_000], strides: [0, 0] });
    expect(() => call(vast)).toThrow(CapacityError);
    const { steps } = DOUBLE_SHIFT_LIMITS;
    onTestFinished(() => void Object.assign(DOUBLE_SHIFT_LIMITS, { steps }));
    DOUBLE_SHIFT_LIMITS.steps = 2;
    expect(() => call(FAMILIES.cyclic('float64', 5))).toThrow(ConvergenceError);
  });

  test('refuses a wrong option', () => {
    expect(() => eig(A, { vector: false })).toThrow(/one of vectors, left, bounds/);
    expect(() => eig(A, { left: 1 })).toThrow(/true or false/);
  });
});
