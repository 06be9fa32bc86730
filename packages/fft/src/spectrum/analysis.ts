/** What there is to tell of a recording: its offset, its spectrum without that, and its strongest tones. */
import { ArgumentError, ndarray } from '@lin/core';
import { imagesOf, welch } from '../signal/welch.ts';
import { amplitudeSpectrum } from './amplitudes.ts';
import { type Peak, peaksOf } from './peaks.ts';

export interface AnalysisRequest {
  readonly rate: number;
  /** A periodic window of n samples. */
  window(n: number): Float64Array;
  /** The length of the frames for Welch's method. Without it, the whole signal is one transform. */
  readonly frameSize?: number;
  /** The most that are wanted. */
  readonly peaks: number;
}

export interface Analysis {
  /** The mean of the samples, weighted by the window if there is one transform. */
  readonly offset: number;
  /** The frequency from one bin to the next. */
  readonly spacing: number;
  /** For each bin from frequency 0: the amplitude, or by Welch's method the power density. */
  readonly values: Float64Array;
  readonly peaks: readonly Peak[];
}

const LEAST_NOTED_OFFSET = 0.05;

/** Whether the offset is large enough, beside the strongest peak, to tell the user that it is left out. */
export const hasNotableOffset = ({ offset, peaks }: Analysis): boolean =>
  Math.abs(offset) > LEAST_NOTED_OFFSET * (peaks[0]?.amplitude ?? 0);

const FRAME_SIZES = { least: 16, most: 2 ** 14 };

/** A power of two that gives 15 overlapping frames at least, if the signal is long enough. */
export function defaultFrameSize(length: number): number {
  let size = FRAME_SIZES.least;
  while (size < FRAME_SIZES.most && 16 * size <= length) size *= 2;
  return Math.min(size, length);
}

/** Summing differences from the first sample makes the mean of a constant exact. */
function meanOf(samples: Float64Array, weights?: Float64Array): number {
  let [sum, area] = [0, 0];
  for (let j = 0; j < samples.length; j++) {
    const weight = weights ? weights[j] : 1;
    sum += weight * (samples[j] - samples[0]);
    area += weight;
  }
  return samples[0] + sum / area;
}

function inOneTransform(samples: Float64Array, window: Float64Array) {
  // Under a window, an offset would leak into the first bins, and there outgrow itself.
  const offset = meanOf(samples, window);
  const { bins, amplitudes } = amplitudeSpectrum(ndarray(samples), window, window.length, offset);
  return { offset, values: amplitudes, amplitudes, bins: bins.data, lowestBin: 1 };
}

function averaged(samples: Float64Array, window: Float64Array, rate: number) {
  const values = welch(samples, { window, rate }).density.data;
  const area = window.reduce((sum, weight) => sum + weight, 0);
  const bandwidth = (rate * window.reduce((sum, weight) => sum + weight * weight, 0)) / (area * area);
  // A tone of amplitude a has the power a²/2, which the density spreads over the window's noise bandwidth.
  const amplitudes = values.map((density, k) => Math.sqrt(imagesOf(k, window.length) * density * bandwidth));
  // Each frame loses its plain mean, which leaves a trace of every tone in bins 0 and 1.
  return { offset: meanOf(samples), values, amplitudes, lowestBin: 2 };
}

export function analyzeSignal(samples: Float64Array, request: AnalysisRequest): Analysis {
  const { rate, frameSize } = request;
  const bad = samples.findIndex((sample) => !Number.isFinite(sample));
  if (bad >= 0) throw new ArgumentError(`Expected finite numbers, but sample ${bad + 1} is ${samples[bad]}.`);
  if (samples.length < 2) throw new ArgumentError(`Expected at least 2 samples, but got ${samples.length}.`);
  const window = request.window(Math.min(frameSize ?? Infinity, samples.length));
  const spectrum =
    frameSize === undefined ? inOneTransform(samples, window) : averaged(samples, window, rate);
  const { offset, values } = spectrum;
  if (!values.every(Number.isFinite))
    throw new ArgumentError('The spectrum overflows. Scale the samples down.');
  const faintest = 4 * Number.EPSILON * Math.abs(offset);
  return {
    offset,
    spacing: rate / window.length,
    values,
    peaks: peaksOf({ ...spectrum, window, rate, faintest }, request.peaks),
  };
}
