/** Filtering and framing a long signal, beside the code that a user would otherwise write. */

import * as lin from '@lin/fft';
import { checkExport } from '../availability.ts';
import { atMost, type Case, versus } from '../case.ts';
import { pythonCall } from '../contenders/external.ts';
import { BLOCK, linFilter, plainFilter } from '../contenders/filter.ts';
import { garbageOf } from '../garbage.ts';
import { filled } from '../problems/random.ts';
import { scaled, timed } from '../timing.ts';

const noiseOf = (n: number, seed: number) => filled(new Float64Array(n), seed) as Float64Array;

function checkClose(actual: number, expected: number, name: string): void {
  if (!(Math.abs(actual - expected) <= 1e-12)) throw new Error(`${name} is ${actual}, not ${expected}.`);
}

function entryOf(x: Float64Array, h: Float64Array, k: number): number {
  let sum = 0;
  for (let j = Math.max(0, k + 1 - x.length); j < h.length && j <= k; j++) sum += h[j] * x[k - j];
  return sum;
}

type Filter = (x: Float64Array, h: Float64Array) => ArrayLike<number>;

const ours: Filter = (x, h) => lin.convolve(x, h).data;

const plainLoop: Filter = (x, h) => {
  const y = new Float64Array(x.length + h.length - 1);
  for (let k = 0; k < y.length; k++) y[k] = entryOf(x, h, k);
  return y;
};

const filtering = (label: string, filter: Filter, n: number, taps: number) =>
  timed(label, () => {
    const [x, h] = [noiseOf(n, 1), noiseOf(taps, 2)];
    return {
      run: () => filter(x, h),
      check(y) {
        for (const k of [0, taps, n >> 1, n + taps - 2]) checkClose(y[k], entryOf(x, h, k), `Entry ${k}`);
      },
    };
  });

const convolution = (taps: number): Case => ({
  name: `convolve n = 10^5, ${taps} taps`,
  ours: filtering('lin', ours, 1e5, taps),
  against: [versus(filtering('a plain loop', plainLoop, 1e5, taps), 1)],
});

const perSample = (power: number) =>
  scaled(10 ** -power, filtering(`n = 10^${power}`, ours, 10 ** power, 100));

const [SAMPLES, SIZE, HOP] = [2 ** 18, 1024, 256];
const [BINS, FRAMES] = [SIZE / 2 + 1, SAMPLES / HOP + 1];
const hann = Float64Array.from({ length: SIZE }, (_, j) => (1 - Math.cos((2 * Math.PI * j) / SIZE)) / SIZE);

/** @param position Of the real part of a bin of a frame. */
function checkSpectrogram(
  x: Float64Array,
  z: ArrayLike<number>,
  position: (bin: number, frame: number) => number,
): void {
  for (const [bin, frame] of [
    [0, 0],
    [100, 500],
    [BINS - 1, FRAMES - 1],
  ]) {
    const term = (j: number) =>
      (x[frame * HOP + j - SIZE / 2] ?? 0) * Math.cos((2 * Math.PI * ((j * bin) % SIZE)) / SIZE);
    const expected = hann.reduce((sum, weight, j) => sum + weight * term(j), 0);
    checkClose(z[position(bin, frame)], expected, `Bin ${bin} of frame ${frame}`);
  }
}

const linSpectrogram = timed('lin', () => {
  checkExport(lin, 'stft');
  const x = noiseOf(SAMPLES, 1);
  const run = () => lin.stft(x, { size: SIZE, hop: HOP }).data;
  return { run, check: (z) => checkSpectrogram(x, z, (bin, frame) => 2 * (bin * FRAMES + frame)) };
});

const fftJsSpectrogram = timed('fft.js, frame by frame', async () => {
  const plan = new (await import('fft.js')).default(SIZE);
  const [x, frame, spectrum] = [noiseOf(SAMPLES, 1), new Float64Array(SIZE), new Float64Array(2 * SIZE)];
  const half = spectrum.subarray(0, 2 * BINS);
  const run = () => {
    const z = new Float64Array(2 * BINS * FRAMES);
    for (let t = 0; t < FRAMES; t++) {
      for (let j = 0, k = t * HOP - SIZE / 2; j < SIZE; j++, k++)
        frame[j] = k >= 0 && k < SAMPLES ? hann[j] * x[k] : 0;
      plan.realTransform(spectrum, frame);
      z.set(half, 2 * BINS * t);
    }
    return z;
  };
  return { run, check: (z) => checkSpectrogram(x, z, (bin, t) => 2 * (t * BINS + bin)) };
});

/** Bin 100 by its definition. A frame's mean does not reach that far under Hann's window. */
function checkDensity(density: ArrayLike<number>): void {
  const [x, bin, frames] = [noiseOf(SAMPLES, 1), 100, (2 * SAMPLES) / SIZE - 1];
  let power = 0;
  for (let t = 0; t < frames; t++) {
    for (const wave of [Math.cos, Math.sin]) {
      const term = (j: number) => x[(t * SIZE) / 2 + j] * wave((2 * Math.PI * ((j * bin) % SIZE)) / SIZE);
      power += hann.reduce((sum, weight, j) => sum + weight * term(j), 0) ** 2;
    }
  }
  checkClose(
    density[bin],
    (2 * power) / (frames * hann.reduce((sum, weight) => sum + weight ** 2, 0)),
    `Bin ${bin}`,
  );
}

const linWelch = timed('lin', () => {
  checkExport(lin, 'welch');
  const x = noiseOf(SAMPLES, 1);
  return { run: () => lin.welch(x, { size: SIZE }).density.data, check: checkDensity };
});

const scipyWelch = pythonCall('SciPy', {
  call: 'signals.welch',
  arrays: () => ({ x: noiseOf(SAMPLES, 1) }),
  settings: { size: SIZE },
  check: checkDensity,
});

const AUDIO_RATE = 48_000;

export const cases: Case[] = [
  ...[5, 16, 100, 1000].map(convolution),
  // The target leaves room for the caches, which still help at 10^5.
  {
    name: 'convolve per sample, n = 10^7, 100 taps',
    ours: perSample(7),
    against: [versus(perSample(5), 0.5)],
  },
  { name: 'stft n = 2^18, size 1024, hop 256', ours: linSpectrogram, against: [versus(fftJsSpectrogram, 1)] },
  { name: 'welch n = 2^18, size 1024', ours: linWelch, against: [versus(scipyWelch, 1)] },
  { name: 'filter a block of 128, 100 taps', ours: linFilter(100), against: [versus(plainFilter(100), 3)] },
  {
    name: 'filter a block of 128, 48000 taps, against a tenth of real time',
    ours: linFilter(AUDIO_RATE),
    against: [atMost(BLOCK / AUDIO_RATE / 10)],
  },
  {
    name: 'garbage of 64 blocks of that filter',
    unit: 'bytes',
    ours: garbageOf(linFilter(AUDIO_RATE)),
    against: [atMost(100)],
  },
];
