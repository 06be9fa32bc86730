/**
 * The response of a periodic window of n samples at any distance δ from a tone, in bins:
 *
 *   W(δ) = Σ window[j] · exp(−2πijδ/n) / Σ window
 *
 * A window is a short sum of cosines, or nearly. With the coefficients c[m] = W(m), W is a sum of Dirichlet kernels, which
 * takes a time that does not depend on n:
 *
 *   W(δ) = exp(−πiδ) · sin(πδ)/n · Σ c[m] · (cot(π(δ − m)/n) + i)
 */
import type { Complex } from '@lin/core';
import { rfft } from '../api/fourier.ts';
import { cosine, sine } from '../elementary/roots.ts';

/** Frequencies are whole numbers of steps, this many to a bin, as our sines take angles that are ratios of integers. */
export const STEPS = 10_000;

/** Enough for the main lobe of the widest Kaiser window. */
const HIGHEST_TERM = 32;
const NEGLIGIBLE_TERM = 1e-9;

export class WindowResponse {
  readonly n: number;
  /** c[m], by m. */
  private readonly terms = new Map<number, number>();

  constructor(window: Float64Array) {
    this.n = window.length;
    const { data } = rfft(window);
    for (let m = 0; m <= HIGHEST_TERM && 2 * m <= this.n; m++) {
      const term = data[2 * m] / data[0];
      if (Math.abs(term) > NEGLIGIBLE_TERM) this.terms.set(m, term).set((this.n - m) % this.n, term);
    }
  }

  /** @param steps The distance δ, in steps. */
  at(steps: number): Complex {
    const { n, terms } = this;
    if (steps % STEPS === 0) return { re: terms.get((((steps / STEPS) % n) + n) % n) ?? 0, im: 0 };
    let [re, im] = [0, 0];
    for (const [m, term] of terms) {
      const distance = steps - m * STEPS;
      re += (term * cosine(distance, 2 * n * STEPS)) / sine(distance, 2 * n * STEPS);
      im += term;
    }
    const [cos, sin] = [cosine(steps, 2 * STEPS), sine(steps, 2 * STEPS)];
    return { re: (sin * (cos * re + sin * im)) / n, im: (sin * (cos * im - sin * re)) / n };
  }

  magnitudeAt(steps: number): number {
    const { re, im } = this.at(steps);
    return Math.sqrt(re * re + im * im);
  }
}
