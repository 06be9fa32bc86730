/**
 * The one rule for whether a solution can be trusted to have a correct digit. `docs/accuracy.md` states it for users.
 *
 * rcond describes the factors, which are those of a matrix a little off A. Far from singular that makes no difference.
 * Near it, a system is doubtful, and must prove itself by refinement in extra precision.
 */

import { factsOf } from '@lin/core/internal';
import { largestScaled, robustEstimator } from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import { largestIn } from '@lin/kernels/internal';
import type { Bounds, Precision } from '../refinement/refinement.ts';
import { contractionOf } from './contraction.ts';
import type { FactoredSystem } from './expert.ts';
import { Expert } from './expert.ts';

export interface Verdict extends Bounds {
  /** Whether x may have no correct digit. */
  illConditioned: boolean;
}

/** A system is doubtful unless its rcond is this many times the expected error of its factors. */
const MARGIN = 32;
/** A larger relative error leaves no digit. */
const ONE_DIGIT = 0.1;
/** Where each step leaves less than half the error, ‖A⁻¹‖ is less than twice what the factors make it. */
const DOUBTFUL_INFLATION = 2;
/**
 * Once the corrections are this small, the rest of a bound allows for the worst rounding of the residuals, and is
 * more than ten times their effect. So a bound below 1 still leaves a digit.
 */
const CONVERGED = { correction: 2 ** -7, bound: 1 };
/** Refining this many right-hand sides takes long, so they are spared it if a plain solve was measured to be this good. */
const MANY_SIDES = { columns: 8, error: 2 ** -9 };

export interface Provenance {
  /** The most entries in one row of A. */
  readonly width: number;
  /** The machine precision in which the factors were made. */
  readonly epsilon: number;
}

/**
 * The least rcond that is beyond doubt. Rounding errors add up like a random walk along a row, and scale with the
 * largest entry that elimination made.
 */
export const safeRcond = (epsilon: number, width: number, growth: number): number =>
  MARGIN * epsilon * Math.sqrt(width) * Math.max(1, growth);

/**
 * The caller's unknowns are x = C·y, and rcond bounds only the error of y. This is how much larger the relative
 * error of x can be: max C·‖y‖ / ‖x‖.
 */
export function magnificationOf(y: Block, scales: Block | undefined): number {
  if (!scales) return 1;
  const peak = largestIn(scales);
  let worst = 1;
  for (let j = 0; j < y.columns; j++) {
    const size = largestIn(y, j);
    if (size > 0) worst = Math.max(worst, (size / largestScaled(y.column(j), scales)) * peak);
  }
  return worst;
}

const leavesDigit = (bound: number) => bound <= ONE_DIGIT;

export class Judge extends Expert {
  private readonly safeRcond: number;
  private measured: { contraction: number | undefined } | undefined = undefined;

  constructor(system: FactoredSystem, { width, epsilon }: Provenance) {
    super(system, robustEstimator);
    this.safeRcond = safeRcond(epsilon, width, system.growth);
  }

  /** Whether the factors stand for A, so that their solutions can be refined and bounded. */
  get isFaithful(): boolean {
    return this.rcond >= this.safeRcond || this.contraction !== undefined;
  }

  /** The verdict without a right-hand side. For some, the componentwise bound may still vouch for x. */
  get isIllConditioned(): boolean {
    return this.isSingularToPrecision || !this.isFaithful;
  }

  /** Whether the plain solution Y can be trusted as it is. */
  accepts(y: Block): boolean {
    const magnification = magnificationOf(y, this.relativeScales);
    if (this.isBeyondDoubt(magnification)) return true;
    if (y.columns < MANY_SIDES.columns || this.isSingularToPrecision) return false;
    const { contraction = 1 } = this;
    return Math.max(contraction, factsOf(y.dtype).epsilon) * magnification <= MANY_SIDES.error;
  }

  /** Refines X in place, in extra precision if it is doubtful, and judges the result. */
  judge(b: Block, x: Block, precision: Precision): Verdict {
    if (this.isBeyondDoubt(magnificationOf(x, this.relativeScales))) {
      return { ...this.refine(b, x, { precision }), illConditioned: false };
    }
    if (!this.isFaithful) {
      const { forwardError, backwardError } = this.refine(b, x, { precision });
      return { forwardError: forwardError.map(() => Infinity), backwardError, illConditioned: true };
    }
    const refined = this.refine(b, x, { precision: 'extra', isPatient: true });
    const { backwardError, lastCorrection } = refined;
    // The last correction was measured. Only the rest of a bound goes through ‖A⁻¹‖.
    const forwardError = refined.forwardError.map((bound, j) =>
      bound < Infinity ? bound + (DOUBTFUL_INFLATION - 1) * (bound - lastCorrection[j]) : bound,
    );
    if (!this.isSingularToPrecision) {
      const hasDigit = (bound: number, j: number) =>
        leavesDigit(forwardError[j]) ||
        (lastCorrection[j] <= CONVERGED.correction && bound < CONVERGED.bound);
      return { forwardError, backwardError, illConditioned: !refined.forwardError.every(hasDigit) };
    }
    // A change in the last digit of A could be one that makes it singular. The plain bound says whether x would feel it.
    for (const [j, plain] of this.refine(b, x, { measureOnly: true }).forwardError.entries()) {
      if (!leavesDigit(plain)) forwardError[j] = Math.max(forwardError[j], plain);
    }
    return { forwardError, backwardError, illConditioned: !forwardError.every(leavesDigit) };
  }

  private isBeyondDoubt(magnification: number): boolean {
    return this.rcond >= this.safeRcond * magnification;
  }

  private get isSingularToPrecision(): boolean {
    return !(this.rcond >= factsOf(this.system.inverse.dtype).epsilon);
  }

  private get contraction(): number | undefined {
    this.measured ??= { contraction: contractionOf(this.operator, this.system) };
    return this.measured.contraction;
  }
}
