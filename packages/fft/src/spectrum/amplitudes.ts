import type { NDArray } from '@lin/core';
import { allocateArray, factsOf } from '@lin/core/internal';
import { fft, rfft } from '../api/fourier.ts';
import { partsOfChannel } from '../signal/channels.ts';
import { cutFrame } from '../signal/framing.ts';
import { magnitude } from '../signal/polar.ts';
import { imagesOf } from '../signal/welch.ts';

export interface AmplitudeSpectrum {
  /** The transform: its first half, if the signal is real. */
  readonly bins: NDArray;
  /** A cosine of amplitude a at the frequency of a bin shows as a there. */
  readonly amplitudes: Float64Array;
}

/**
 * @param signal A vector. Samples past the end of the window are left out.
 * @param n The length of the transform. Zeros follow the window, and carry no amplitude.
 * @param offset Is subtracted from the samples of a real signal first.
 */
export function amplitudeSpectrum(
  signal: NDArray,
  window: Float64Array,
  n: number,
  offset = 0,
): AmplitudeSpectrum {
  const { isComplex } = factsOf(signal.dtype);
  const frame = allocateArray(signal.dtype, [n]);
  const parts = partsOfChannel(signal, 0, 0);
  for (const [k, part] of partsOfChannel(frame, 0, 0).entries()) cutFrame(part, parts[k], 0, window, offset);
  const bins: NDArray = (isComplex ? fft : rfft)(frame);
  const area = window.reduce((sum, weight) => sum + weight, 0);
  const amplitudes = new Float64Array(magnitude(bins).data);
  for (let k = 0; k < amplitudes.length; k++) amplitudes[k] *= (isComplex ? 1 : imagesOf(k, n)) / area;
  return { bins, amplitudes };
}
