/** The strongest tones in the spectrum of a real signal. */
import type { DataOf } from '@lin/core';
import { imagesOf } from '../signal/welch.ts';
import { fitCleanTone, fitMagnitudes, type Tone } from './tone.ts';
import { STEPS, WindowResponse } from './window-response.ts';

export interface Peak {
  readonly frequency: number;
  readonly amplitude: number;
}

export interface Spectrum {
  readonly window: Float64Array;
  readonly rate: number;
  /** A tone of amplitude a on a bin shows as a. */
  readonly amplitudes: Float64Array;
  /** The complex bins, unless the amplitudes are an average. */
  readonly bins?: DataOf;
  /** Below this bin and this amplitude, a peak is only a trace of the offset that was removed. */
  readonly lowestBin: number;
  readonly faintest: number;
}

/** A peak lower than this share of the highest is not told from rounding error and leakage. */
const FAINTEST_SHARE = 1e-3;
/** A bin must be this many times the leakage from stronger tones, or it is a sidelobe. */
const LEAKAGE_MARGIN = 1.5;
/** The nearest bin shows at least this share of a tone: 2/π, under the boxcar. */
const LEAST_SHOWN_SHARE = 0.6;
/** The local maxima that are examined for each peak wanted. It bounds the time for noise, where all are alike. */
const CANDIDATES_PER_PEAK = 4;
const LEAST_CANDIDATES = 16;

/** The bins of the `count` highest local maxima, the highest first. */
function highestMaxima(magnitudes: Float64Array, { lowestBin, faintest }: Spectrum, count: number): number[] {
  const highest = magnitudes.reduce((most, value) => Math.max(most, value), 0);
  let floor = Math.max(faintest, FAINTEST_SHARE * highest);
  const maxima: number[] = [];
  for (let k = lowestBin; k < magnitudes.length; k++) {
    const value = magnitudes[k];
    if (!(value > floor && value > magnitudes[k - 1] && value >= (magnitudes[k + 1] ?? 0))) continue;
    maxima.splice(maxima.findLastIndex((other) => magnitudes[other] >= value) + 1, 0, k);
    if (maxima.length > count) floor = magnitudes[maxima.pop() as number];
  }
  return maxima;
}

/** A bound on what a tone puts into bin k: itself, its mirror image, and its part of the mean that was removed. */
function leakageAt(k: number, { steps, amplitude }: Tone, response: WindowResponse): number {
  const [tone, image, mean, constant] = [k * STEPS - steps, k * STEPS + steps, steps, k * STEPS].map(
    (distance) => response.magnitudeAt(distance),
  );
  return amplitude * (tone + image + 2 * mean * constant);
}

/** At most `count` peaks, the strongest first, each estimated between the bins. */
export function peaksOf(spectrum: Spectrum, count: number): Peak[] {
  const { window, rate, amplitudes, bins } = spectrum;
  const n = window.length;
  const response = new WindowResponse(window);
  // The bins at the two ends are their own mirror images. Scaled as the others are, they continue each lobe.
  const magnitudes = amplitudes.map((amplitude, k) => (2 / imagesOf(k, n)) * amplitude);
  const toneAt = (k: number): Tone =>
    (bins && fitCleanTone(response, bins, k, magnitudes[k])) ??
    (k > 1 && k + 1 < magnitudes.length
      ? fitMagnitudes(response, magnitudes, k)
      : { steps: k * STEPS, amplitude: amplitudes[k] });

  const tones: Tone[] = [];
  for (const k of highestMaxima(
    magnitudes,
    spectrum,
    Math.max(LEAST_CANDIDATES, CANDIDATES_PER_PEAK * count),
  )) {
    if (tones.length >= count && magnitudes[k] < LEAST_SHOWN_SHARE * tones[count - 1].amplitude) break;
    const leakage = tones.reduce((sum, tone) => sum + leakageAt(k, tone, response), 0);
    if (magnitudes[k] <= LEAKAGE_MARGIN * leakage) continue;
    tones.push(toneAt(k));
    tones.sort((a, b) => b.amplitude - a.amplitude);
  }
  return tones
    .slice(0, count)
    .map(({ steps, amplitude }) => ({ frequency: (steps * rate) / (STEPS * n), amplitude }));
}
