/**
 * Welch's estimate of a power spectral density, as `scipy.signal.welch` defines it. Frame t starts at sample t·hop, lies
 * wholly within the signal, and loses its mean:
 *
 *   density[k] = the average over t of |Σ window[j] · (x[t·hop + j] − mean) · exp(−2πijk/size)|² / (rate · Σ window²)
 */
import { ArgumentError, type NDArray, type RankOf, type RealOf } from '@lin/core';
import {
  allocateArray,
  checkOptions,
  describeShape,
  factsOf,
  NO_OPTIONS,
  unexpected,
} from '@lin/core/internal';
import { fft, rfft } from '../api/fourier.ts';
import type { DTypeOfSignal, Signal } from '../api/types.ts';
import type { Split } from '../driver/operand.ts';
import { asChannels, type Channels, partsOfChannel, type Samples } from './channels.ts';
import {
  batchLength,
  checkFraming,
  cutFrame,
  DEFAULT_SIZE,
  type FramingOptions,
  firstRows,
  framesIn,
} from './framing.ts';

export interface WelchOptions extends FramingOptions {
  /** Samples per second, or per any other unit. It is 1 unless given. */
  rate?: number;
}

export interface PowerSpectrum<Density = NDArray> {
  /** From 0 to rate/2 for a real signal, and in the order of `fftfreq` for a complex one. */
  frequencies: NDArray<'float64', 1>;
  /** Power per unit of frequency. The frequencies take the place of the axis of time. */
  density: Density;
}

type DensityOf<X> = NDArray<RealOf<DTypeOfSignal<X>>, RankOf<X extends Split<unknown> ? X['re'] : X>>;

/** Bin k of a real signal also stands for its mirror image, unless it is its own. */
export const imagesOf = (k: number, size: number): number => (k > 0 && 2 * k < size ? 2 : 1);

function meanOf({ data, start, step }: Samples, first: number, count: number): number {
  let sum = 0;
  for (let j = 0, at = start + first * step; j < count; j++, at += step) sum += data[at];
  return sum / count;
}

/** Adds the squared magnitudes of each row of `spectra` to `sums`. */
function addPowers(sums: Float64Array, spectra: Float64Array, rows: number): void {
  for (let row = 0, at = 0; row < rows; row++) {
    for (let k = 0; k < sums.length; k++, at += 2)
      sums[k] += spectra[at] * spectra[at] + spectra[at + 1] * spectra[at + 1];
  }
}

function checkFrames({ shape, axis }: Channels, options: WelchOptions) {
  const length = shape[axis];
  const framing = checkFraming(options, DEFAULT_SIZE, length);
  const isShort =
    length <
    (typeof (options.window ?? '') === 'string' ? (options.size ?? DEFAULT_SIZE) : framing.window.length);
  if (isShort && options.axis === undefined && shape[0] > length) {
    throw new ArgumentError(
      `Expected time to run along the last axis, but x has shape ${describeShape(shape)}. ` +
        'Pass { axis: 0 } for frames by channels, or { axis: -1 } for many short signals.',
    );
  }
  if (framing.window.length <= length) return framing;
  throw new ArgumentError(
    `Expected window to be no longer than the signal's ${length} samples, but it has ${framing.window.length}.`,
  );
}

/**
 * The power spectral density, averaged over overlapping frames, which steadies the spectrum of a noisy signal. Its sum
 * times rate/size is about the signal's variance. A signal shorter than `size` is one frame, of its own length.
 * @example const { frequencies, density } = welch(samples, { rate: 48000, size: 4096 })
 */
export function welch<X extends Signal>(
  x: X,
  options: WelchOptions = NO_OPTIONS,
): PowerSpectrum<DensityOf<X>> {
  checkOptions(options, ['rate', 'window', 'size', 'hop', 'axis']);
  const { rate = 1 } = options;
  if (typeof rate !== 'number' || !(rate > 0 && rate < Infinity))
    throw unexpected('rate', 'a finite number above 0', rate);
  const channels = asChannels(x, options.axis);
  const { window, size, hop } = checkFrames(channels, options);
  const { shape, axis } = channels;
  const { real, isComplex } = factsOf(channels.dtype);
  const bins = isComplex ? size : (size >> 1) + 1;
  const count = Math.floor((shape[axis] - window.length) / hop) + 1;
  // Every factor is applied before the squaring, so that no square leaves the range unless the density does.
  const gain =
    1 / (Math.sqrt(rate) * Math.sqrt(count * window.reduce((sum, weight) => sum + weight * weight, 0)));
  const weights = window.map((weight) => gain * weight);

  const density = allocateArray(real, shape.with(axis, bins));
  const buffer = allocateArray(isComplex ? 'complex128' : 'float64', [batchLength(size, count), size]);
  const frames = framesIn(buffer);
  const spectra = allocateArray('complex128', [frames.length, bins]);
  const sums = new Float64Array(bins);
  for (let channel = 0; channel < channels.count; channel++) {
    const parts = channels.partsOf(channel);
    sums.fill(0);
    for (let first = 0; first < count; first += frames.length) {
      const rows = Math.min(frames.length, count - first);
      for (let row = 0; row < rows; row++) {
        const start = (first + row) * hop;
        for (let k = 0; k < parts.length; k++)
          cutFrame(frames[row][k], parts[k], start, weights, meanOf(parts[k], start, window.length));
      }
      (isComplex ? fft : rfft)(firstRows(buffer, rows), { out: firstRows(spectra, rows) });
      addPowers(sums, spectra.data, rows);
    }
    const [{ data, start, step }] = partsOfChannel(density, axis, channel);
    for (let k = 0; k < bins; k++) data[start + k * step] = (isComplex ? 1 : imagesOf(k, size)) * sums[k];
  }

  const frequencies = allocateArray<'float64', 1>('float64', [bins]);
  for (let k = 0; k < bins; k++)
    frequencies.data[k] = ((isComplex && 2 * k >= size ? k - size : k) * rate) / size;
  return { frequencies, density: density as DensityOf<X> };
}
