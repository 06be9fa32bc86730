/**
 * Whether factors F stand for A in every direction. Each step of refinement multiplies the error by I − F⁻¹·A. For
 * b = 0 the error is x itself, so refining a pseudo-random x shows by how much. If A is singular, the part of x in its
 * null space never shrinks, whatever rcond the rounded factors seem to have, and also if the caller's b has a solution.
 */

import { fillPseudoRandom, halfwayScale } from '@lin/factor/internal';
import { allocateBlock, axpy, fillBlock, largestIn } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import type { Operator } from '../refinement/operator.ts';
import { Residuals } from '../refinement/residual.ts';
import type { FactoredSystem } from './expert.ts';

/** A pseudo-random vector has less than this share in a given direction about once in ten million times. */
const GOAL = 2 ** -26;
/** This many steps reach the goal if each leaves 0.4 of the error, which is a little better than refinement asks. */
const MOST_STEPS = 20;
/** Two steps in a row that leave more than this end the test early. */
const STALLED = 0.75;

/** The largest factor by which a step multiplied the error, or undefined if the error did not go to zero. */
export function contractionOf(a: Operator, { inverse, trans, norm }: FactoredSystem): number | undefined {
  const { dtype, order } = inverse;
  return withScratch(() => {
    const [zero, x, r] = [0, 1, 2].map(() => allocateBlock(dtype, order, 1));
    const residuals = new Residuals(a, dtype);
    fillBlock(zero, 0);
    fillPseudoRandom(x, 1 / halfwayScale(norm.value));
    const start = largestIn(x);
    let worst = 0;
    for (let step = 0, size = start, stalls = 0; step < MOST_STEPS && stalls < 2; step++) {
      residuals.computeExtra(zero, x, r);
      inverse.solve(r, trans);
      axpy(x, r);
      const ratio = largestIn(x) / size;
      size *= ratio;
      worst = Math.max(worst, ratio);
      if (size <= GOAL * start) return worst;
      stalls = ratio <= STALLED ? 0 : stalls + 1;
    }
    return undefined;
  });
}
