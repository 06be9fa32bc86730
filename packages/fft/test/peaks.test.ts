import { createWindow } from '@lin/fft';
import { analyzeSignal, defaultFrameSize } from '@lin/fft/internal';
import { describe, expect, test } from 'vitest';
import { randomValues } from './oracle.ts';

/** The sum of tones [cycles, amplitude, phase]. At a rate of n, frequencies are cycles. */
const tones = (n, ...list) =>
  Float64Array.from({ length: n }, (_, j) =>
    list.reduce(
      (sum, [cycles, size, phase = 1]) => sum + size * Math.cos((2 * Math.PI * cycles * j) / n + phase),
      0,
    ),
  );

function expectPeaks(peaks, expected, bins, share) {
  expect(peaks).toHaveLength(expected.length);
  for (const [k, [cycles, size]] of expected.entries()) {
    expect(Math.abs(peaks[k].frequency - cycles), `the frequency at ${cycles}`).toBeLessThan(bins);
    expect(Math.abs(peaks[k].amplitude / size - 1), `the amplitude at ${cycles}`).toBeLessThan(share);
  }
}

describe.each(['hann', 'hamming', 'blackman', 'flattop', 'kaiser', 'boxcar'])(
  'under the window %s',
  (name) => {
    const analyze = (samples, request = {}) =>
      analyzeSignal(samples, {
        rate: samples.length,
        window: (n) => createWindow(name, n).data,
        peaks: 4,
        ...request,
      });

    test('a clean tone on an offset is the one peak, wherever it lies', () => {
      for (const n of [64, 1001]) {
        for (const [k, cycles] of [1, 1.3, 2.5, 4.71, 20, 20.03, 20.5, n / 2 - 1.6, n / 2 - 0.4].entries()) {
          const samples = tones(n, [cycles, 0.7, k]).map((sample) => sample + 5);
          expectPeaks(analyze(samples).peaks, [[cycles, 0.7]], 2e-3, 2e-3);
        }
      }
    });

    test('a tone at half the rate is not doubled', () => {
      expectPeaks(analyze(tones(64, [32, 2, 0])).peaks, [[32, 2]], 1e-3, 1e-3);
    });

    test('tones are ranked by their amplitudes, not by their bins', () => {
      const list = [
        [300.5, 1],
        [700, 0.95],
        [1200.2, 0.3],
      ];
      expectPeaks(analyze(tones(4096, ...list)).peaks, list, 0.01, 0.01);
    });

    test('a tone in noise is found by one transform, and by Welch’s method', () => {
      const noise = randomValues(2 ** 14);
      const samples = tones(2 ** 14, [3210.4, 1]).map((sample, j) => sample + noise[j] + 3);
      expectPeaks(analyze(samples, { peaks: 1 }).peaks, [[3210.4, 1]], 0.05, 0.02);
      const { peaks, offset, spacing } = analyze(samples, { peaks: 1, frameSize: 512 });
      expectPeaks(peaks, [[3210.4, 1]], 0.02 * spacing, 0.02);
      expect([offset, spacing]).toEqual([expect.closeTo(3, 1), 32]);
    });

    test('a constant has no peak, and no length or scale is out of reach', () => {
      for (const frameSize of [undefined, 16])
        expect(analyze(new Float64Array(100).fill(0.1), { frameSize })).toMatchObject({
          offset: 0.1,
          peaks: [],
        });
      for (const size of [1e300, 1e-300])
        expectPeaks(analyze(tones(64, [9.3, size])).peaks, [[9.3, size]], 1e-3, 1e-3);
      for (let n = 2; n < 12; n++) {
        for (const { frequency, amplitude } of analyze(randomValues(n, n)).peaks)
          expect([frequency > 0 && frequency <= n / 2, amplitude < 2]).toEqual([true, true]);
      }
    });
  },
);

test('frames are long enough to resolve, and many enough to average', () => {
  expect([5, 100, 512, 48000, 1e8].map(defaultFrameSize)).toEqual([5, 16, 64, 4096, 16384]);
});
