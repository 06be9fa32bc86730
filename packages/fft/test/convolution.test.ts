import { ndarray } from '@lin/core';
import { convolve, correlate } from '@lin/fft';
import { describe, expect, test } from 'vitest';
import { randomArray, range, relativeError, widened } from './oracle.ts';

/** Adds a[i] · b[j], or a[i] · conj(b[j]), at `place`(i, j) of each axis of a matrix. */
function products(a, b, shape, place, sign) {
  const [x, y] = [a, b].map(({ dtype, data }) => (dtype.startsWith('complex') ? data : widened(data)));
  const result = new Float64Array(2 * shape[0] * shape[1]);
  const indicesOf = (k, view) => [Math.floor(k / view.shape[1]), k % view.shape[1]];
  for (const i of range(0, a.size - 1)) {
    for (const j of range(0, b.size - 1)) {
      const [row, column] = [0, 1].map((axis) => place(indicesOf(i, a)[axis], indicesOf(j, b)[axis], axis));
      const k = 2 * (row * shape[1] + column);
      result[k] += x[2 * i] * y[2 * j] - sign * x[2 * i + 1] * y[2 * j + 1];
      result[k + 1] += x[2 * i + 1] * y[2 * j] + sign * x[2 * i] * y[2 * j + 1];
    }
  }
  return result;
}

const CASES = [
  [[1, 50], [1, 23], 'float64', 'float64'],
  [[1, 3], [1, 40], 'complex128', 'float32'],
  [[9, 7], [4, 11], 'float64', 'complex128'],
  [[6, 5], [2, 3], 'complex128', 'complex128'],
  [[7, 5], [6, 5], 'float64', 'float64'],
  [[1, 9000], [1, 21], 'float64', 'float64'],
  [[300, 2], [3, 2], 'complex128', 'float64'],
  [[3, 290], [2, 1], 'float64', 'float64'],
  [[40, 1], [1, 30], 'float64', 'float64'],
];

describe.each(
  CASES.flatMap((each) => [
    [...each, 'direct'],
    [...each, 'fft'],
  ]),
)('shapes %j and %j, %s and %s, %s', (first, second, firstType, secondType, method) => {
  const [a, b] = [randomArray(first, firstType, 1), randomArray(second, secondType, 2)];
  const check = (result, shape, place, sign) => {
    expect(result.shape).toEqual(shape);
    const values = result.dtype === 'float64' ? widened(result.data) : result.data;
    expect(relativeError(values, products(a, b, shape, place, sign))).toBeLessThan(1e-15);
  };

  test('linear', () => {
    const shape = first.map((n, axis) => n + second[axis] - 1);
    check(convolve(a, b, { method }), shape, (i, j) => i + j, 1);
    check(correlate(a, b, { method }), shape, (i, j, axis) => i - j + second[axis] - 1, -1);
  });

  test('circular', () => {
    const shape = first.map((n, axis) => Math.max(n, second[axis]));
    check(convolve(a, b, { mode: 'circular', method }), shape, (i, j, axis) => (i + j) % shape[axis], 1);
    check(
      correlate(a, b, { mode: 'circular', method }),
      shape,
      (i, j, axis) => (i - j + shape[axis]) % shape[axis],
      -1,
    );
  });
});

test("the modes cut out what SciPy's do", () => {
  const [long, short] = [
    [1, 2, 3, 4, 5],
    [1, 10],
  ];
  const modes = (f, a, b) => ['full', 'same', 'valid'].map((mode) => f(a, b, { mode }).toArray().join(' '));
  expect(modes(convolve, long, short)).toEqual(['1 12 23 34 45 50', '1 12 23 34 45', '12 23 34 45']);
  expect(modes(convolve, short, long)).toEqual(['1 12 23 34 45 50', '23 34', '12 23 34 45']);
  expect(modes(correlate, long, short)).toEqual(['10 21 32 43 54 5', '10 21 32 43 54', '21 32 43 54']);
});

test.each(['direct', 'fft'] as const)('the modes cut the same entries by the method %s', (method) => {
  for (const n of [60, 20_000]) {
    const [a, b] = [randomArray([n], 'float32', 1), randomArray([30], 'float32', 2)];
    const { data, dtype } = convolve(a, b, { method });
    expect(dtype).toBe('float32');
    expect(relativeError(convolve(a, b, { mode: 'same', method }).data, data.slice(14, n + 14))).toBe(0);
    expect(relativeError(convolve(a, b, { mode: 'valid', method }).data, data.slice(29, n))).toBe(0);
    expect(convolve(b, a, { mode: 'same', method }).data).toEqual(data.slice(n / 2 - 1, n / 2 + 29));
  }
});

describe.each(['auto', 'direct', 'fft'] as const)('extreme entries, by the method %s', (method) => {
  const filled = (n, value, Data = Float64Array) => new Data(n).fill(value);

  test('a NaN reaches only the sums that it is a term of', () => {
    for (const [n, taps] of [
      [200, 17],
      [10_000, 101],
    ]) {
      const x = filled(n, 1).fill(Number.NaN, 100, 101);
      const y = convolve(x, filled(taps, 1), { mode: 'same', method }).toArray();
      const reached = range(0, n - 1).filter((k) => Number.isNaN(y[k]));
      expect(reached).toEqual(range(100 - (taps >> 1), 100 + (taps >> 1)));
      expect(Math.abs(y[170] / taps - 1)).toBeLessThan(1e-15);
    }
  });

  test.each([
    [1e160, 1e146, Float64Array, 1e-15],
    [1e306, 1e-306, Float64Array, 1e-15],
    [1e308, 1e-320, Float64Array, 1e-15],
    [1e-160, 1e-146, Float64Array, 1e-15],
    [1e20, 1e17, Float32Array, 5e-7],
    [1e-20, 1e-17, Float32Array, 5e-7],
  ])('%d times %d stays in range', (first, second, Data, tolerance) => {
    const [a, b] = [filled(20, first, Data), filled(20, second, Data)];
    const inUnits = ({ data }) => Array.from(data, (value: number) => value / (a[0] * b[0]));
    const triangle = range(0, 38).map((k) => 20 - Math.abs(k - 19));
    expect(relativeError(inUnits(convolve(a, b, { method })), triangle)).toBeLessThan(tolerance);
    const circular = correlate(a, b, { mode: 'circular', method });
    expect(relativeError(inUnits(circular), filled(20, 20))).toBeLessThan(tolerance);
  });
});

test('transforms put NaN and infinities where the sums do', () => {
  const specials = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0, Number.NaN];
  for (const seed of range(1, 40)) {
    const dtype = seed % 5 === 0 ? 'complex128' : 'float64';
    const shapes =
      seed % 2 === 0
        ? [[40], [7]]
        : [
            [7, 6],
            [2, 3],
          ];
    const [a, b] = shapes.map((shape, k) => randomArray(shape, dtype, seed + k));
    for (const k of range(0, seed % 4))
      a.data[(7 * seed + 5 * k) % a.data.length] = specials[(seed * k + (seed >> 2)) % 4];
    if (seed % 3 === 0) b.data[seed % b.data.length] = specials[(seed / 3) % 4];
    // Complex infinities have no agreed signs.
    const kinds = ({ data }) =>
      Array.from(data, (value: number) => Number.isFinite(value) || (dtype === 'float64' && `${value}`));
    for (const mode of ['full', 'valid', 'circular'] as const) {
      for (const combine of [convolve, correlate]) {
        const [direct, byFFT] = (['direct', 'fft'] as const).map((method) =>
          kinds(combine(a, b, { mode, method })),
        );
        expect(byFFT, `seed ${seed}, ${mode}`).toEqual(direct);
      }
    }
  }
});

test('integers stay exact with a kernel of up to 16 entries, and an unknown method is refused', () => {
  const x = Float64Array.from({ length: 5000 }, (_, k) => (k * k) % 1009);
  expect(convolve(x, range(1, 16)).data.every(Number.isInteger)).toBe(true);
  expect(() => Reflect.apply(convolve, undefined, [x, x, { method: 'fast' }])).toThrow(/method to be one of/);
});

test.each(['full', 'same', 'valid', 'circular'])('out receives the mode %s, whatever it held', (mode) => {
  for (const dtype of ['float64', 'float32', 'complex64']) {
    const [a, b] = [randomArray([40], dtype), randomArray([7], dtype, 2)];
    a.data[30] = Number.NaN;
    for (const combine of [convolve, correlate]) {
      for (const method of ['direct', 'fft']) {
        const wanted = combine(a, b, { mode, method });
        const data = new wanted.data.constructor(wanted.data.length + 4).fill(7);
        const offset = dtype === 'complex64' ? 1 : 2;
        const out = ndarray(data, { dtype, shape: wanted.shape, offset });
        expect(combine(a, b, { mode, method, out })).toBe(out);
        expect([...data]).toEqual([7, 7, ...wanted.data, 7, 7]);
      }
    }
  }
});

test('out may be the signal, and must suit the result', () => {
  const x = Float64Array.of(1, 2, 3, 4);
  expect([...convolve(x, [1, 1, 1], { mode: 'same', out: x })]).toEqual([3, 6, 9, 7]);
  expect(() => convolve(x, [1, 1], { out: x })).toThrow(/shape \[5\]/);
});
