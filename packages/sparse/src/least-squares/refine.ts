/** Solving the augmented system to the last digits of x. */

import { factsOf } from '@lin/core/internal';
import type { Inverse } from '@lin/factor/internal';
import { allocateBlock, axpy, type Block, copyOfBlock } from '@lin/kernels/internal';
import { Judge, type Operator, type Provenance, Residuals, type Verdict } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';

/** A bound of this many eps leaves nothing to gain. */
const FULL_ACCURACY = 4;
/** Each depth of refinement doubles the cost of a correction. */
const MOST_DEPTH = 3;

export const worstBoundOf = ({ forwardError }: { forwardError: number[] }): number =>
  forwardError.reduce((worst, bound) => Math.max(worst, bound), 0);

export const isFullyAccurate = (bound: number): boolean =>
  bound <= FULL_ACCURACY * factsOf('float64').epsilon;

/** Each solve is followed by one step of refinement. The system is Hermitian, so that serves for its adjoint too. */
function refinedInverseOf(operator: Operator, inverse: Inverse): Inverse {
  const { dtype, order } = inverse;
  const solve = (x: Block) =>
    withScratch(() => {
      const [b, r] = [copyOfBlock(x), allocateBlock(dtype, order, x.columns)];
      const residuals = new Residuals(operator, dtype);
      inverse.solve(x);
      for (let j = 0; j < x.columns; j++) residuals.computeExtra(b.column(j), x.column(j), r.column(j));
      inverse.solve(r);
      axpy(x, r);
    });
  return { dtype, order, solve };
}

/**
 * The solution z = (y, s), in scratch of the enclosing scope. Residuals are always in twice the precision: refinement in
 * working precision steers by the backward error, which stays near 1 where s vanishes.
 *
 * Every correction holds the part of y that is below its last digit, and the error of the factors spreads eps times that
 * over the other entries. One of those may be tiny in y and yet the largest in x, as for a heavily damped unknown. So if
 * digits are missing, refinement goes on with corrections that are themselves refined. That also ends a slow convergence.
 */
export function solveRefined(
  judge: Judge,
  provenance: Provenance,
  right: Block,
): { z: Block; verdict: Verdict } {
  const z = copyOfBlock(right);
  judge.system.inverse.solve(z);
  let best = { z, verdict: judge.judge(right, z, 'extra') };
  let { inverse } = judge.system;
  for (let depth = 0; depth < MOST_DEPTH && !isFullyAccurate(worstBoundOf(best.verdict)); depth++) {
    inverse = refinedInverseOf(judge.operator, inverse);
    const deeper = new Judge({ ...judge.system, inverse, loadOperator: () => judge.operator }, provenance);
    const [next, before] = [copyOfBlock(best.z), worstBoundOf(best.verdict)];
    const verdict = deeper.judge(right, next, 'extra');
    const after = worstBoundOf(verdict);
    if (!(after < Infinity)) break;
    best = { z: next, verdict };
    // Until x has a digit, a relative bound cannot show progress.
    if (after >= before / 2 && after < 1 / 2) break;
  }
  return best;
}
