import { createWindow, istft, magnitude, stft } from '@lin/fft';
import { expect, test } from 'vitest';
import { PRECISIONS, randomArray, range, relativeError, viewOf } from './oracle.ts';
import scipy from './scipy/signals.json';

// z is scipy.signal.stft of x, and y is scipy.signal.istft of z with frame t multiplied by t + 1.
test.each([
  {
    options: { window: 'hann', size: 4, hop: 2 },
    dtype: 'float64',
    x: [-1.0, 0.0, 4.0, 8.0, -9.0, -7.0, 5.0],
    shape: [3, 5],
    z: [
      -0.5, 0.0, 4.0, 0.0, -4.25, 0.0, 0.75, 0.0, 0.0, 0.0, 0.5, 0.0, -2.0, 2.0, 4.5, -3.75, -2.5, 1.75, 0.0,
      0.0, -0.5, 0.0, 0.0, 0.0, -4.75, 0.0, 4.25, 0.0, 0.0, 0.0,
    ],
    y: [-1.0, 0.0, 8.0, 20.0, -27.0, -24.5, 20.0, 0.0],
  },
  {
    options: { window: 'hamming', size: 5, hop: 3 },
    dtype: 'float64',
    x: [8.0, -5.0, -4.0, 6.0, -2.0, -5.0, 5.0, -5.0],
    shape: [3, 4],
    z: [
      0.4240869340323445, 0.0, -0.1229919902362281, 0.0, -0.7960225603472671, 0.0, -0.14814814814814828, 0.0,
      -1.002074666548506, -3.142011517742269, -1.6512074495160092, -1.7287245150587707, -0.28693164012724,
      -1.2850262207398657, -0.14814814814814828, 0.0, 0.7900311995323339, 3.8304248334813717,
      1.3423330742637523, 2.4837708737329542, 0.5367947721527253, 3.6460368456785064, -0.14814814814814828,
      0.0,
    ],
    y: [
      8.0, -5.038167317947107, -6.000000000000002, 12.0, -4.015266927178843, -12.500000000000004,
      15.000000000000004, -15.038167317947112, 1.8082708891482175e-15, -3.286311833745691e-17,
    ],
  },
  {
    options: { window: 'blackman', size: 3, hop: 1 },
    dtype: 'complex128',
    x: [-2.0, 6.0, 2.0, 4.0, 0.0, 6.0, -8.0, 0.0, -9.0, 5.0],
    shape: [3, 5],
    z: [
      5.28677630773884e-16, 5.0, 0.9999999999999997, 5.0, -4.000000000000001, 2.999999999999999,
      -8.499999999999998, 2.5000000000000004, -4.499999999999998, 2.499999999999999, 0.866025403784437,
      -0.7679491924311226, -1.3660254037844393, -3.3660254037844384, 4.598076211353315, -4.964101615137754,
      2.0849364905389027, -1.6830127018922212, 4.415063509461095, 2.647114317029973, -0.8660254037844377,
      -4.232050807568877, 0.36602540378443965, -1.6339745962155614, -0.5980762113533146, 1.9641016151377557,
      6.415063509461096, -0.8169872981077793, 0.0849364905389035, -5.147114317029971,
    ],
    y: [
      -1.9999999999999998, 6.000000000000001, 2.999999999999999, 5.999999999999999, -5.217334029239496e-32,
      14.999999999999995, -27.999999999999993, 1.7763568394002503e-15, -40.49999999999999, 22.5,
    ],
  },
] as const)(
  '$options gives SciPy’s transform, and its inverse of a changed one',
  ({ options, dtype, x, shape, z, y }) => {
    const result = stft(viewOf(x, dtype, [x.length / (dtype === 'float64' ? 1 : 2)]), options);
    expect(result.shape).toEqual(shape);
    expect(relativeError(result.data, z)).toBeLessThan(1e-15);
    const changed = z.map((value, k) => value * (((k >> 1) % shape[1]) + 1));
    expect(relativeError(istft(viewOf(changed, 'complex128', shape), options).data, y)).toBeLessThan(1e-15);
  },
);

test.each(scipy.stft)('$options follows SciPy in its axes and its padding', ({ options, x, z, y }) => {
  const result = stft(viewOf(x.data, x.dtype, x.shape), options);
  expect(result.shape).toEqual(z.shape);
  expect(relativeError(result.data, z.data)).toBeLessThan(1e-15);
  const changed = z.data.map((value, k) => value * (((k >> 1) % z.shape.at(-1)) + 1));
  const signal = istft(viewOf(changed, z.dtype, z.shape), options);
  expect(signal.shape).toEqual(y.shape);
  expect(relativeError(signal.data, y.data)).toBeLessThan(1e-15);
});

test.each([
  [{ axis: 0 }, [20000, 2]],
  [{ axis: -2, size: 512, window: createWindow('hann', 400), hop: 160 }, [2, 3000, 3]],
  [{}, [1000]],
  [{}, [1]],
  [{ size: 1 }, [5]],
  [{ size: 1024, hop: 100, window: 'blackman' }, [5001]],
  [{ size: 33, hop: 33, window: 'boxcar' }, [2, 3, 100]],
  [{ window: createWindow('kaiser', 50, { beta: 4 }).data.map((value) => -1e200 * value) }, [2, 9000]],
] as const)('istft undoes stft, case %#', (options, shape) => {
  for (const { real, complex, tolerance } of PRECISIONS) {
    for (const dtype of [real, complex]) {
      const x = randomArray(shape, dtype);
      const y = istft(stft(x, options), {
        ...options,
        n: shape.at(options.axis ?? -1),
        onesided: dtype === real,
      });
      expect([y.dtype, y.shape]).toEqual([dtype, shape]);
      expect(relativeError(y.data, x.data)).toBeLessThan(tolerance);
    }
  }
});

test('a tone keeps its amplitude, and n crops or pads', () => {
  const z = stft(range(0, 999).map((j) => 3 * Math.cos((2 * Math.PI * (j % 16)) / 16)));
  expect(z.shape).toEqual([129, 9]);
  expect(magnitude(z).get(16, 4)).toBeCloseTo(1.5, 14);
  const { data } = istft(z);
  expect(data.length).toBe(1024);
  expect(istft(z, { n: 10 }).data).toEqual(data.slice(0, 10));
  expect([...istft(z, { n: 1026 }).data]).toEqual([...data, 0, 0]);
});

test('views, split data and frames with gaps between them are read', () => {
  const x = randomArray([30, 2], 'float64').transpose();
  expect(stft(x, { size: 8 })).toEqual(stft(x.toArray(), { size: 8 }));
  expect(stft({ re: [1, 2], im: [3, 4] }, { size: 1 }).data).toEqual(Float64Array.of(1, 3, 2, 4));
  expect(magnitude(stft(range(1, 9), { size: 1, hop: 3 })).toArray()).toEqual([[1, 4, 7, 0]]);
});

test.each([
  [() => stft([]), /at least one entry/],
  [() => stft([1], { size: 0 }), /size to be an integer/],
  [() => stft([1], { hop: 0 }), /hop to be an integer/],
  [() => stft([1], { window: [1, 1], size: 1 }), /vector of at most 1 real samples/],
  [() => stft([1], { axis: 1 }), /axis to be an integer/],
  [() => istft([[1, 2]], { axis: 1 }), /axis to be an integer/],
  [() => stft([1], { window: [1, -1] }), /sum not to be zero/],
  [() => stft([1], { window: [1, Number.NaN] }), /window to be finite/],
  [() => stft([1], { window: [] }), /sum not to be zero/],
  [() => stft(new Float32Array(2 ** 20), { size: 2 ** 14, hop: 1 }), /GiB|bytes/],
  [() => istft([1, 2]), /axes of bins and frames/],
  [() => istft(stft(range(1, 9), { size: 8 }), { size: 16 }), /9 bins/],
  [() => istft(stft(range(1, 9), { size: 4, hop: 4 }), { hop: 4 }), /none covers sample 2/],
  [() => istft([[1, 2]], { hop: 2 }), /hop to be at most/],
])('bad arguments are refused, case %#', (call, message) => {
  expect(call).toThrow(message);
});
