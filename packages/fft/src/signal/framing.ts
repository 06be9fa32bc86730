/** How a signal is cut into frames, and whether they can be joined again. */
import { ArgumentError, type ArrayInput, type DataOf, type NDArray } from '@lin/core';
import { asArray, checkChoice, checkInteger, copyAs, describeExtent, factsOf } from '@lin/core/internal';
import { box } from '../api/box.ts';
import { partsOfChannel, type Samples } from './channels.ts';
import { createWindow, WINDOW_NAMES, type WindowName } from './windows.ts';

export interface FramingOptions {
  /** The name of a periodic window of `size` samples, or the samples of any. It is `'hann'` unless given. */
  window?: WindowName | ArrayInput;
  /** The length of each transform: that of `window`, or 256, unless given. Zeros follow a shorter window. */
  size?: number;
  /** The samples from one frame to the next: half of the window, rounded up, unless given. */
  hop?: number;
  /** The axis of time in the signal: the last, unless given. For frames by channels it is 0. */
  axis?: number;
}

export interface Framing {
  /** Scaled to a peak of 1, so that its squares stay in range. No result depends on its scale. */
  readonly window: Float64Array;
  /** |Σ window| */
  readonly area: number;
  /** The length of a transform, which is at least that of the window. */
  readonly size: number;
  readonly hop: number;
}

export const DEFAULT_SIZE = 256;
/** A longer frame could not be transformed. */
const LARGEST_SIZE = 2 ** 27;
/** Frames are transformed in batches of about this many samples, which stay in cache. */
const BATCH_SAMPLES = 2 ** 14;

function samplesOf(window: unknown, size: number | undefined): Float64Array {
  const given = asArray(window, 'window');
  if (given.rank === 1 && !factsOf(given.dtype).isComplex && given.size <= (size ?? given.size))
    return copyAs(given, 'float64').data;
  const count = size === undefined ? '' : `at most ${size} `;
  throw new ArgumentError(
    `Expected window to be a name or a vector of ${count}real samples, but got ${describeExtent(given)}.`,
  );
}

/** @param longest A window that is given by name is no longer than this, and nor is its transform. */
export function checkFraming(options: FramingOptions, defaultSize: number, longest = Infinity): Framing {
  const { window: given = 'hann' } = options;
  const size = options.size === undefined ? undefined : checkInteger('size', options.size, 1, LARGEST_SIZE);
  const hop = options.hop === undefined ? undefined : checkInteger('hop', options.hop, 1);
  const isNamed = typeof given === 'string';
  const window = isNamed
    ? createWindow(checkChoice('window', given, WINDOW_NAMES), Math.min(size ?? defaultSize, longest)).data
    : samplesOf(given, size);
  const peak = window.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let sum = 0;
  for (let j = 0; j < window.length; j++) {
    window[j] /= peak;
    sum += window[j];
  }
  if (!(Math.abs(sum) > 0))
    throw new ArgumentError('Expected window to be finite, and its sum not to be zero.');
  return {
    window,
    area: Math.abs(sum),
    size: isNamed ? window.length : (size ?? window.length),
    hop: hop ?? Math.ceil(window.length / 2),
  };
}

export const batchLength = (size: number, frames: number): number =>
  Math.min(frames, Math.ceil(BATCH_SAMPLES / size));

/** The rows of `buffer` that a batch of `count` frames uses. */
export const firstRows = (buffer: NDArray, count: number): NDArray =>
  box(buffer, [count, buffer.shape[1]], [0, 0]);

/** The rows of `buffer`, each as its parts. */
export const framesIn = (buffer: NDArray): Samples[][] =>
  Array.from({ length: buffer.shape[0] }, (_, row) => partsOfChannel(buffer, 1, row));

/** A loop with one index is much the quickest. */
function cutRun(frame: DataOf, samples: DataOf, weights: Float64Array, offset: number): void {
  for (let j = 0; j < frame.length; j++) frame[j] = weights[j] * (samples[j] - offset);
}

/** frame[j] = weights[j] · (signal[first + j] − offset), where the signal has such a sample. */
export function cutFrame(
  frame: Samples,
  signal: Samples,
  first: number,
  weights: Float64Array,
  offset = 0,
): void {
  const { data: to, step: toStep } = frame;
  const { data: from, step } = signal;
  const low = Math.max(0, -first);
  const high = Math.min(weights.length, signal.length - first);
  let target = frame.start + low * toStep;
  let source = signal.start + (first + low) * step;
  if (toStep === 1 && step === 1 && low < high) {
    cutRun(to.subarray(target, target + high - low), from.subarray(source), weights.subarray(low), offset);
    return;
  }
  for (let j = low; j < high; j++, source += step, target += toStep)
    to[target] = weights[j] * (from[source] - offset);
}

/** signal[first + j] += weights[j] · frame[j], where the signal has such a sample. */
export function addFrame(frame: Samples, signal: Samples, first: number, weights: Float64Array): void {
  const { data: from, step: fromStep } = frame;
  const { data: to, step } = signal;
  const low = Math.max(0, -first);
  const high = Math.min(weights.length, signal.length - first);
  let source = frame.start + low * fromStep;
  for (
    let j = low, target = signal.start + (first + low) * step;
    j < high;
    j++, source += fromStep, target += step
  )
    to[target] += weights[j] * from[source];
}

/** signal[j] = sums[j] / coverage[j] */
export function storeAverages(signal: Samples, sums: Samples, coverage: Float64Array): void {
  const { data: to, start, step } = signal;
  for (let j = 0; j < coverage.length; j++)
    to[start + j * step] = sums.data[sums.start + j * sums.step] / coverage[j];
}

/** For each of the first `length` samples, the sum of the squared window over the frames. None may vanish. */
export function coverageOf({ window, hop }: Framing, frames: number, length: number): Float64Array {
  const coverage = new Float64Array(length);
  for (let frame = 0; frame < frames; frame++) {
    const start = frame * hop - (window.length >> 1);
    const end = Math.min(window.length, length - start);
    for (let j = Math.max(0, -start); j < end; j++) coverage[start + j] += window[j] * window[j];
  }
  const gap = coverage.findIndex((sum) => sum <= Number.EPSILON * Number.EPSILON);
  if (gap < 0) return coverage;
  throw new ArgumentError(
    `Expected the windows to overlap, but with ${window.length} samples and hop ${hop} none covers sample ${gap}. Use a smaller hop.`,
  );
}
