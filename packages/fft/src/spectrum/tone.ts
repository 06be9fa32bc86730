/** The frequency and amplitude of a tone that lies between bins, by fitting the window's response to the bins near it. */
import type { DataOf } from '@lin/core';
import { hypot } from '@lin/core/internal';
import { STEPS, type WindowResponse } from './window-response.ts';

export interface Tone {
  /** The frequency, of which a bin is `STEPS`. */
  readonly steps: number;
  readonly amplitude: number;
}

interface Fit extends Tone {
  /** The share of the bins' energy that the tone leaves unexplained. */
  readonly misfit: number;
}

/** A tone is clean if it explains the bins to 1%. */
const CLEAN_MISFIT = 1e-4;
const BINS_OF_CLEAN_FIT = 5;
/** Within this many bins of either end, a tone's mirror image can move its highest bin by as many. */
const MIRROR_REACH = 4;
/** Less than half a cycle cannot be told from a trend. */
const LOWEST_STEPS = STEPS / 2;

const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((sum, value, k) => sum + value * b[k], 0);
const minusMultiple = (a: readonly number[], factor: number, b: readonly number[]) =>
  a.map((value, k) => value - factor * b[k]);
/** The multiple of `model` that is nearest to `data`. */
const multipleOf = (model: readonly number[], data: readonly number[]) =>
  dot(model, data) / dot(model, model) || 0;

/** The fit of least misfit from `low` to `high`: the best of a grid of quarter bins, and then bisection around it. */
function bestFit(low: number, high: number, fitAt: (steps: number) => Fit): Fit {
  let best = fitAt(low);
  const consider = (steps: number) => {
    const fit = steps >= low && steps <= high ? fitAt(steps) : best;
    if (fit.misfit < best.misfit) best = fit;
  };
  let spacing = STEPS / 4;
  for (let steps = low + spacing; steps <= high; steps += spacing) consider(steps);
  while (spacing > 1) {
    spacing = Math.ceil(spacing / 2);
    for (const steps of [best.steps - spacing, best.steps + spacing]) consider(steps);
  }
  return best;
}

/** From the magnitudes of bin k and its two neighbours. It suits any peak, but takes no account of the mirror image. */
export function fitMagnitudes(response: WindowResponse, magnitudes: Float64Array, k: number): Tone {
  const near = [k - 1, k, k + 1];
  const data = near.map((bin) => magnitudes[bin] / magnitudes[k]);
  return bestFit((k - 1) * STEPS, (k + 1) * STEPS, (steps) => {
    const model = near.map((bin) => response.magnitudeAt(bin * STEPS - steps));
    const multiple = multipleOf(model, data);
    const rest = minusMultiple(data, multiple, model);
    return { steps, amplitude: multiple * magnitudes[k], misfit: dot(rest, rest) / dot(data, data) };
  });
}

/** These bins of 2·cos and of 2·sin at a frequency, as real and imaginary parts. Each has lost its weighted mean. */
function binsOfWaves(response: WindowResponse, near: readonly number[], steps: number): [number[], number[]] {
  const mean = response.at(steps);
  const [cos, sin]: number[][] = [[], []];
  for (const bin of near) {
    const [tone, image, constant] = [-steps, steps, 0].map((shift) => response.at(bin * STEPS + shift));
    cos.push(tone.re + image.re - 2 * mean.re * constant.re, tone.im + image.im);
    sin.push(tone.im - image.im + 2 * mean.im * constant.re, image.re - tone.re);
  }
  return [cos, sin];
}

/**
 * The steady real tone near bin k, with its mirror image, if one explains the complex bins there. That is exact for a tone
 * on an offset, however few its cycles.
 * @param bins Of a signal that has lost its weighted mean.
 * @param magnitude That of bin k, in the units of the amplitude.
 */
export function fitCleanTone(
  response: WindowResponse,
  bins: DataOf,
  k: number,
  magnitude: number,
): Tone | undefined {
  const last = response.n >> 1;
  const count = Math.min(BINS_OF_CLEAN_FIT, last);
  // Two bins are too few to test three unknowns.
  if (count < 3) return undefined;
  const first = Math.max(1, Math.min(k - (count >> 1), last + 1 - count));
  const near = Array.from({ length: count }, (_, j) => first + j);
  const size = hypot(bins[2 * k], bins[2 * k + 1]);
  const data = near.flatMap((bin) => [bins[2 * bin] / size, bins[2 * bin + 1] / size]);
  const reach = Math.min(k, last - k) <= MIRROR_REACH ? MIRROR_REACH : 1;
  const [low, high] = [
    Math.max(LOWEST_STEPS, (k - reach) * STEPS),
    Math.min(response.n / 2, k + reach) * STEPS,
  ];
  const fit = bestFit(low, high, (steps) => {
    // Least squares for a·cos + b·sin, by Gram-Schmidt. At half the rate, the sine is zero.
    const [cos, sin] = binsOfWaves(response, near, steps);
    const overlap = multipleOf(cos, sin);
    const across = minusMultiple(sin, overlap, cos);
    const [along, b] = [
      multipleOf(cos, data),
      2 * steps === response.n * STEPS ? 0 : multipleOf(across, data),
    ];
    const rest = minusMultiple(minusMultiple(data, along, cos), b, across);
    return {
      steps,
      amplitude: magnitude * hypot(along - b * overlap, b),
      misfit: dot(rest, rest) / dot(data, data),
    };
  });
  return fit.misfit <= CLEAN_MISFIT ? fit : undefined;
}
