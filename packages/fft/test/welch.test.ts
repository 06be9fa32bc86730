import { ndarray } from '@lin/core';
import { welch } from '@lin/fft';
import { expect, test } from 'vitest';
import { randomArray, randomValues, relativeError, viewOf } from './oracle.ts';
import scipy from './scipy/signals.json';

test.each(scipy.welch)('$options gives SciPy’s density', ({ options, x, frequencies, density }) => {
  const single = x.dtype === 'float64' ? 'float32' : 'complex64';
  for (const [dtype, real, tolerance] of [
    [x.dtype, 'float64', 2e-15],
    [single, 'float32', 1e-7],
  ]) {
    const result = welch(viewOf(x.data, dtype, x.shape), options);
    expect([result.density.dtype, result.density.shape]).toEqual([real, density.shape]);
    expect(relativeError(result.density.data, density.data)).toBeLessThan(tolerance);
    expect(relativeError(result.frequencies.data, frequencies)).toBeLessThan(1e-15);
  }
});

test('over many batches, the density sums to the variance of the frames', () => {
  const x = randomValues(256 * 200 + 100).map((value) => value + 7);
  const { density } = welch(x, { window: 'boxcar', hop: 256, rate: 1000 });
  let squares = 0;
  for (let start = 0; start + 256 <= x.length; start += 256) {
    const frame = x.subarray(start, start + 256);
    const mean = frame.reduce((sum, value) => sum + value) / 256;
    squares += frame.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  }
  expect((density.data.reduce((sum, value) => sum + value) * 1000) / 256).toBeCloseTo(squares / 51200, 14);
});

test('reads views and split data where they lie, and a NaN stays in its channel', () => {
  const z = randomArray([50], 'complex128');
  const [re, im] = [0, 1].map((offset) => ndarray(z.data, { shape: [50], strides: [2], offset }));
  expect(welch({ re, im }, { size: 8 })).toEqual(welch(z, { size: 8 }));
  const backward = ndarray(z.data, { shape: [50], strides: [-2], offset: 98 });
  expect(welch(backward, { size: 8 })).toEqual(welch(backward.toArray(), { size: 8 }));
  const { density } = welch([re.toArray(), re.toArray().with(9, Number.NaN)], { size: 8 });
  expect(density.toArray().map((row) => row.filter(Number.isNaN).length)).toEqual([0, 5]);
});

test('copies no channel of a long signal', () => {
  const x = ndarray(randomValues(2), { shape: [2 ** 20, 2], strides: [0, 1] });
  welch(randomValues(2 ** 15));
  const before = process.memoryUsage().arrayBuffers;
  welch(x, { axis: 0 });
  // One channel would take 2²³ bytes.
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 21);
});

test.each([2 ** 510, 2 ** -500])('samples of size %d square without leaving the range', (scale) => {
  const x = randomValues(2000);
  const { density } = welch(x.map((value) => scale * value));
  expect(density.data.map((value) => value / scale / scale)).toEqual(welch(x).density.data);
});

test.each([
  [() => welch([]), /at least one entry/],
  [() => welch([1, 2], { rate: 0 }), /rate to be a finite number above 0/],
  [() => welch([1, 2], { rate: '8' }), /rate to be a finite number above 0/],
  [() => welch([1, 2], { axis: 1 }), /axis to be an integer/],
  [() => welch([1, 2], { nperseg: 1 }), /each option/],
  [() => welch([1, 2], { window: [1, 1, 1] }), /no longer than the signal/],
  [() => welch(randomArray([1000, 2], 'float64')), /axis: 0/],
  [() => welch(randomArray([1000, 1], 'float64'), { window: [1, 1] }), /axis: 0/],
])('bad arguments are refused, case %#', (call, message) => {
  expect(call).toThrow(message);
});
