/** Load, scale, factor: with every guard on the matrix and on its factors. */

import type { DType } from '@lin/core';
import { LinError } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import { checkFinite, factsOf } from '@lin/core/internal';
import type { Banded } from '@lin/kernels/internal';
import type { ScaledNorm } from '../condition/norm.ts';
import { largestInU, matrixNorm } from '../condition/norm.ts';
import type { PlacedFactors } from '../method/factors.ts';
import type { Factors, Method, Solver } from '../method/method.ts';
import { NO_FAILURE } from '../method/method.ts';
import type { Equilibration } from '../scaling/equilibrate.ts';
import { NO_SCALING } from '../scaling/scaling.ts';
import { loadForFactoring } from './matrix.ts';

export interface FactorOptions {
  /** Scales the loaded matrix. Without it, the matrix is factored as it is. */
  readonly scale?: (a: Banded) => Equilibration;
  /** Runs in place of `method.factor`, for a caller that has more to pass or to learn. */
  readonly factor?: (factors: Factors) => number;
}

/** The factors and the norm are those of the scaled matrix. */
export interface FactoredMatrix<M extends Solver = Method> extends Equilibration {
  readonly factors: PlacedFactors<M>;
  /** The first bad pivot, or `NO_FAILURE`. */
  readonly failed: number;
  /** max |U|: 0 if the method is stable and it was not measured, and NaN if an entry overflowed. */
  readonly maxAbsU: number;
}

/** max |U| / ‖A‖₁, which multiplies the backward error of a solve. Random matrices stay below 1. */
export const growthOf = (maxAbsU: number, norm: ScaledNorm): number =>
  maxAbsU === 0 ? 0 : maxAbsU / norm.value / norm.unit;

/** No stable method lets an entry pass this many times the norm of A. */
const STABLE_GROWTH = 4;

/** The `maxAbsU` of factors, given the norm of their matrix. */
export function measureU(factors: Factors<Method>, norm: ScaledNorm): number {
  const canOverflow =
    factors.pivots.length > 0 && STABLE_GROWTH * norm.value * norm.unit > factsOf(factors.dtype).largest;
  return factors.method.canGrow || canOverflow ? largestInU(factors) : 0;
}

/** Throws `NonFiniteError` if a loaded matrix holds NaN or an infinity. The slow search for its place runs only then. */
export function checkLoadedMatrix(norm: ScaledNorm, given: Layout): void {
  if (Number.isNaN(norm.value)) checkFinite(given, 'A');
}

/**
 * Factors in scratch of the enclosing scope. A failure is only recorded, so that the caller can try another method;
 * `checkFactors` throws it. `given` is the matrix as the caller knows it, for error messages.
 */
export function factorMatrix(
  method: Method,
  layout: Layout,
  dtype: DType,
  options: FactorOptions,
  given = layout,
): FactoredMatrix {
  const factors = loadForFactoring(method, layout, dtype);
  const { scaling, norm } = options.scale?.(factors) ?? {
    scaling: NO_SCALING,
    norm: matrixNorm(factors, 'one'),
  };
  checkLoadedMatrix(norm, given);
  const failed = options.factor ? options.factor(factors) : method.factor(factors);
  return { factors, scaling, norm, failed, maxAbsU: measureU(factors, norm) };
}

/** An infinite pivot turns its unknown into 0, so a solve with such factors would be wrong and yet look sound. */
export function checkFactors(
  { factors, failed, maxAbsU }: FactoredMatrix<Solver>,
  allowFailure = false,
): void {
  if (failed !== NO_FAILURE && !allowFailure) throw factors.method.failure(failed);
  if (Number.isNaN(maxAbsU)) throw overflowError(factors.dtype);
}

export const overflowError = (dtype: DType): LinError =>
  new LinError(
    `Expected factors within the range of ${dtype}, but an entry overflowed during elimination. ` +
      'Use solve(), which rescales A and limits the growth of its entries.',
  );
