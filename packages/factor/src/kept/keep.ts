/** What the public functions that return a factorization share. */

import type { Layout } from '@lin/core/internal';
import { checkFlag, checkOptions, NO_OPTIONS } from '@lin/core/internal';
import { withScratch } from '@lin/runtime/internal';
import { largestModulus } from '../condition/norm.ts';
import type { FactorOptions } from '../driver/factor.ts';
import { checkFactors, factorMatrix } from '../driver/factor.ts';
import type { Method } from '../method/method.ts';
import { KeptFactors } from './kept-factors.ts';

export interface KeepOptions extends Pick<FactorOptions, 'factor'> {
  /** Keeps a factorization that met a bad pivot instead of throwing; solving with it throws then. */
  readonly allowFailure?: boolean;
}

export const factorAndKeep = (
  method: Method,
  layout: Layout,
  options: KeepOptions = NO_OPTIONS,
): KeptFactors =>
  withScratch(() => {
    const factored = factorMatrix(method, layout, layout.dtype, options);
    checkFactors(factored, options.allowFailure);
    return new KeptFactors(factored);
  });

export interface LUOptions {
  /** Returns the factors of a singular matrix instead of throwing. Its determinant and rcond are 0, and solving throws. */
  allowSingular?: boolean;
}

/** Whether the options allow a singular matrix. */
export function checkLUOptions(options: LUOptions): boolean {
  checkOptions(options, ['allowSingular']);
  return checkFlag('allowSingular', options.allowSingular ?? false);
}

/** For an LU method: also gives max |U| / max |A|. */
export function keepWithGrowth(
  method: Method,
  layout: Layout,
  options: LUOptions,
): [kept: KeptFactors, pivotGrowth: number] {
  let peak = 0;
  const kept = factorAndKeep(method, layout, {
    allowFailure: checkLUOptions(options),
    factor(factors) {
      peak = largestModulus(factors);
      return method.factor(factors);
    },
  });
  return [kept, peak > 0 ? kept.maxAbsU / peak : 1];
}
