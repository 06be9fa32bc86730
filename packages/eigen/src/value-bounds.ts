/** Error bounds for the values and vectors of a Hermitian matrix, and for singular values and vectors. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';

/** What `bounds: true` adds to a result. */
export interface SpectralBounds {
  /** For each value, a bound on its absolute error. */
  valueError: number[];
  /**
   * For each value, a bound on the angle in radians between its vector and the true one. It is π/2 where the value
   * cannot be told from a neighbour: only the space that their vectors span together is then determined.
   * It is absent without vectors.
   */
  vectorError: number[];
}

/**
 * A decomposition of order n is exact for a matrix that differs from A by at most this times ‖A‖₂. The factor is the
 * modest function of n that the error analyses leave open; rounding errors grow about as its square root.
 */
export const backwardErrorOf = (dtype: DType, n: number): number => (16 + n) * factsOf(dtype).epsilon;

/** The error of a result that underflows. */
export const leastErrorOf = (dtype: DType): number => factsOf(dtype).smallestNormal * factsOf(dtype).epsilon;

/**
 * For each of some sorted values, how near another true value can be. `before` and `after` are the values next to the
 * first and the last, if there are any. One that has overflowed may lie just past the largest number.
 */
export function gapsOf(values: number[], errors: number[], before?: number, after?: number): number[] {
  return values.map((value, j) => {
    const toward = (k: number, outside?: number) => {
      const other = values[k] ?? outside;
      if (other === undefined) return Infinity;
      const finite = Math.max(-Number.MAX_VALUE, Math.min(other, Number.MAX_VALUE));
      return Math.abs(value - finite) - (errors[k] ?? errors[j]);
    };
    return Math.min(toward(j - 1, before), toward(j + 1, after));
  });
}

/**
 * The sine of a vector's angle is at most its residual over the gap (Davis and Kahan, 1970; Wedin, 1972), and the angle
 * at most the tangent. `rounding` is added to the sine, and `stretch` multiplies it.
 */
export function angleBound(residual: number, gap: number, rounding: number, stretch = 1): number {
  const sine = (residual / gap + rounding) * stretch;
  return gap > 0 && sine < 1 ? Math.min(sine / Math.sqrt(1 - sine * sine), Math.PI / 2) : Math.PI / 2;
}
