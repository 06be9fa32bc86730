/**
 * The short-time Fourier transform and its inverse, as `scipy.signal.stft` and `istft` define them. Frame t is centred
 * on sample t·hop, and the signal is zero beyond its ends. For a window of m samples:
 *
 *   z[k][t] = Σ window[j] · x[t·hop + j − ⌊m/2⌋] · exp(−2πijk/size) / |Σ window|
 *
 * The bins k take the place of the signal's axis of time, and the frames t are a new last axis.
 */
import { ArgumentError, type ComplexOf, NDArray, type RealOf } from '@lin/core';
import {
  allocateArray,
  checkFlag,
  checkInteger,
  checkOptions,
  describeShape,
  factsOf,
  NO_OPTIONS,
  unexpected,
} from '@lin/core/internal';
import { asInterleaved, checkAxis } from '../api/arguments.ts';
import { fft, ifft, irfft, rfft } from '../api/fourier.ts';
import type { DTypeOfSignal, Signal } from '../api/types.ts';
import { asChannels, countChannels, partsOfChannel, startOfChannel } from './channels.ts';
import {
  addFrame,
  batchLength,
  checkFraming,
  coverageOf,
  cutFrame,
  DEFAULT_SIZE,
  type FramingOptions,
  firstRows,
  framesIn,
  storeAverages,
} from './framing.ts';

export interface StftOptions extends FramingOptions {}

/** Without `size` or the samples of a window, the transforms have a length of 2(bins − 1). */
export interface IstftOptions extends StftOptions {
  /** The length of the result, which is cropped or padded with zeros. Without it, the padding of `stft` stays. */
  n?: number;
  /** Whether `z` holds half spectra, of a real signal. True unless it has `size` bins, and more than two. */
  onesided?: boolean;
}

/** The real and the complex dtype of a signal's precision. */
type Precision<X> = RealOf<DTypeOfSignal<X>> | ComplexOf<DTypeOfSignal<X>>;

/** Visits the frames of a channel in batches. `spectra` is the batch's part of z, with a row for each frame. */
function inBatches(
  z: NDArray,
  axis: number,
  channel: number,
  batch: number,
  visit: (spectra: NDArray, first: number) => void,
): void {
  const last = z.rank - 1;
  const start = startOfChannel(z, channel, axis, last);
  for (let first = 0; first < z.shape[last]; first += batch) {
    const shape = [Math.min(batch, z.shape[last] - first), z.shape[axis]];
    visit(new NDArray(z.dtype, z.data, shape, [1, z.strides[axis]], start + first), first);
  }
}

/**
 * The spectra of overlapping frames. A vector gives [bins, frames]: ⌊size/2⌋ + 1 bins if it is real, and `size` if it is
 * complex. A sinusoid of amplitude 1 has a magnitude of ½.
 * @example stft(samples, { size: 1024, hop: 256 }) // shape [513, frames]
 * @example stft(readWav(bytes).samples, { axis: 0 }) // shape [129, channels, frames]
 */
export function stft<X extends Signal>(
  x: X,
  options: StftOptions = NO_OPTIONS,
): NDArray<ComplexOf<DTypeOfSignal<X>>> {
  checkOptions(options, ['window', 'size', 'hop', 'axis']);
  const { window, size, hop, area } = checkFraming(options, DEFAULT_SIZE);
  const channels = asChannels(x, options.axis);
  const { dtype, shape, axis } = channels;
  const { complex, isComplex } = factsOf(dtype);
  const count = Math.ceil((shape[axis] - (window.length % 2)) / hop) + 1;
  const z = allocateArray(complex, [...shape.with(axis, isComplex ? size : (size >> 1) + 1), count]);
  const weights = window.map((weight) => (1 / area) * weight);
  const buffer = allocateArray(dtype, [batchLength(size, count), size]);
  const frames = framesIn(buffer);
  for (let channel = 0; channel < channels.count; channel++) {
    const parts = channels.partsOf(channel);
    inBatches(z, axis, channel, frames.length, (spectra, first) => {
      buffer.data.fill(0);
      for (let row = 0; row < spectra.shape[0]; row++) {
        const start = (first + row) * hop - (window.length >> 1);
        for (const [k, part] of parts.entries()) cutFrame(frames[row][k], part, start, weights);
      }
      (isComplex ? fft : rfft)(firstRows(buffer, spectra.shape[0]), { out: spectra });
    });
  }
  return z as NDArray<ComplexOf<DTypeOfSignal<X>>>;
}

/** The inverse's arguments, checked, and what follows from them. */
function checkInverse(z: unknown, options: IstftOptions) {
  checkOptions(options, ['window', 'size', 'hop', 'axis', 'n', 'onesided']);
  const { n, onesided } = options;
  if (n !== undefined) checkInteger('n', n);
  if (onesided !== undefined) checkFlag('onesided', onesided);
  const input = asInterleaved(z, 'z');
  const { shape, rank } = input;
  const axis = rank > 1 ? checkAxis('axis', options.axis ?? -1, rank - 1) : -1;
  const [bins, count] = [shape[axis], shape[rank - 1]];
  if (!(bins > 0 && count > 0))
    throw new ArgumentError(
      `Expected z to have axes of bins and frames, but its shape is ${describeShape(shape)}.`,
    );
  const framing = checkFraming(options, onesided === false ? bins : Math.max(1, 2 * (bins - 1)));
  const { window, size, hop } = framing;
  const isReal = onesided ?? (bins !== size || size <= 2);
  const wanted = isReal ? (size >> 1) + 1 : size;
  if (bins !== wanted) {
    throw new ArgumentError(
      `Expected z to have ${wanted} bins along axis ${axis} for a size of ${size}, but its shape is ${describeShape(shape)}.`,
    );
  }
  if (hop > window.length) throw unexpected('hop', `at most the length of the window, ${window.length}`, hop);
  return { input, axis, count, framing, isReal };
}

/**
 * The signal whose `stft` is nearest to `z` in the least-squares sense, by weighted overlap-add. Give the options that
 * `stft` had, and the signal's length as `n`.
 * @example istft(stft(samples, { size: 1024 }), { size: 1024, n: samples.length })
 */
export function istft<Z extends Signal>(z: Z, options: IstftOptions = NO_OPTIONS): NDArray<Precision<Z>> {
  const { input, axis, count, framing, isReal } = checkInverse(z, options);
  const { window, size, hop, area } = framing;
  const covered = (count - 1) * hop + (window.length % 2);
  const length = options.n ?? covered;
  const dtype = factsOf(input.dtype)[isReal ? 'real' : 'complex'];
  const result = allocateArray(dtype, input.shape.slice(0, -1).with(axis, length));
  const weights = window.map((weight) => area * weight);
  const coverage = coverageOf(framing, count, Math.min(length, covered));
  const total = allocateArray(isReal ? 'float64' : 'complex128', [coverage.length]);
  const sums = partsOfChannel(total, 0, 0);
  const buffer = allocateArray(dtype, [batchLength(size, count), size]);
  const frames = framesIn(buffer);
  for (let channel = 0; channel < countChannels(result.shape, axis); channel++) {
    total.data.fill(0);
    inBatches(input, axis, channel, frames.length, (spectra, first) => {
      (isReal ? irfft : ifft)(spectra, { n: size, out: firstRows(buffer, spectra.shape[0]) });
      for (let row = 0; row < spectra.shape[0]; row++) {
        const start = (first + row) * hop - (window.length >> 1);
        for (const [k, part] of sums.entries()) addFrame(frames[row][k], part, start, weights);
      }
    });
    for (const [k, part] of partsOfChannel(result, axis, channel).entries())
      storeAverages(part, sums[k], coverage);
  }
  return result as NDArray<Precision<Z>>;
}
