/** The expert driver, once for every factorization and every entry: estimate the condition, solve, refine and bound. */

import type { Transposition } from '@lin/core/internal';
import type { Estimator, Inverse, ScaledNorm } from '@lin/factor/internal';
import { reciprocalCondition } from '@lin/factor/internal';
import { type Block, copyOfBlock, largestIn } from '@lin/kernels/internal';
import { residualKernels } from '../generated/residual.ts';
import type { Operator } from '../refinement/operator.ts';
import type { Bounds, RefinementOptions, RefinementResult } from '../refinement/refinement.ts';
import { refineInPlace } from '../refinement/refinement.ts';

/** A factored system. If it was scaled, all its parts are those of the scaled one. */
export interface FactoredSystem {
  /** Of A. The system is op(A)·X = B. */
  readonly inverse: Inverse;
  readonly trans: Transposition;
  /** The 1-norm of op(A). */
  readonly norm: ScaledNorm;
  /** max |U| / ‖A‖₁; see `growthOf`. */
  readonly growth: number;
  /** The caller's unknowns are these scales times X. */
  readonly unknownScales?: Block;
  /** op(A), in scratch of the enclosing scope. It is asked for once at most, and only if a residual is needed. */
  loadOperator(): Operator;
}

export type ExpertOptions = Pick<RefinementOptions, 'precision' | 'measureOnly' | 'isPatient'>;

export class Expert {
  private knownRcond: number | undefined = undefined;
  private loaded: Operator | undefined = undefined;
  private knownScales: Block | undefined = undefined;

  constructor(
    readonly system: FactoredSystem,
    private readonly estimator: Estimator,
  ) {}

  get rcond(): number {
    const { inverse, norm, trans, growth } = this.system;
    this.knownRcond ??= reciprocalCondition(this.estimator, inverse, norm, {
      kind: trans === 'none' ? 'one' : 'infinity',
      growth,
    });
    return this.knownRcond;
  }

  /** The first use takes scratch, so it must be in a scope that lasts as long as this object. */
  get operator(): Operator {
    this.loaded ??= this.system.loadOperator();
    return this.loaded;
  }

  /**
   * The scales of the unknowns, with 1 as the largest. Relative errors are the same with these, and can be found even
   * if the caller's unknowns are out of range. The first use takes scratch, as that of `operator` does.
   */
  get relativeScales(): Block | undefined {
    const { unknownScales, inverse } = this.system;
    if (unknownScales && !this.knownScales) {
      this.knownScales = copyOfBlock(unknownScales);
      residualKernels(inverse.dtype).divideReals(this.knownScales, largestIn(unknownScales));
    }
    return this.knownScales;
  }

  /** Improves X in place, and bounds the error that remains. */
  refine(b: Block, x: Block, options: ExpertOptions): RefinementResult {
    const { inverse, trans } = this.system;
    return refineInPlace(this.operator, inverse, b, x, {
      ...options,
      trans,
      unknownScales: this.relativeScales,
      estimator: this.estimator,
    });
  }

  /** Replaces B with the refined solution. */
  solve(x: Block): Bounds {
    const b = copyOfBlock(x);
    this.system.inverse.solve(x, this.system.trans);
    return this.refine(b, x, {});
  }
}
