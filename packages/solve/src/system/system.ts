/** A matrix scaled and factored in the heap. */

import type { EntryVisitor } from '@lin/core/internal';
import { factsOf } from '@lin/core/internal';
import type { FactoredMatrix, Factors, MethodName, ScaledNorm, Solver } from '@lin/factor/internal';
import { growthOf, NO_FAILURE } from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import type { FactoredSystem, Operator } from '@lin/refine/internal';
import { Judge } from '@lin/refine/internal';
import type { Description } from '../structure/description.ts';

/** Past this growth, a solution is not to be trusted unrefined. */
export const TOLERABLE_GROWTH = 64;
/** Refinement undoes growth as long as growth·eps stays below this. */
const REFINABLE_ERROR = 2 ** -10;

export abstract class System<F extends FactoredMatrix<Solver> = FactoredMatrix<Solver>>
  implements FactoredSystem
{
  readonly trans = 'none';
  /** The orders of the rows and of the columns that keep the fill low, unless the given ones do. */
  readonly orders: readonly Int32Array[] | undefined = undefined;
  private knownJudge: Judge | undefined = undefined;

  /** @param isDefinite Whether the method succeeds only for a positive definite matrix. */
  constructor(
    readonly factored: F,
    readonly isDefinite: boolean,
    readonly growth = growthOf(factored.maxAbsU, factored.norm),
  ) {}

  abstract readonly matrix: Description;
  /** The most terms in one entry of A·x or of a product with the factors. */
  abstract get width(): number;
  /** The entries of the factors. */
  abstract get nonzeros(): number;
  abstract loadOperator(): Operator;
  /** Whether a cheap bound proves that the judge would have no doubt, given this magnification of the error. */
  abstract isClearlySafe(magnification?: number): boolean;
  /** The system by complete pivoting, if that is affordable and was not used. It takes scratch. */
  abstract byStablerMethod(): System | undefined;
  /** Visits both triangles of A, with its rows and columns numbered in an order that keeps the fill low. */
  abstract forEachEntry(visit: EntryVisitor): void;

  get methodName(): MethodName {
    return this.factored.factors.method.name;
  }

  get inverse(): Factors {
    return this.factored.factors;
  }

  get norm(): ScaledNorm {
    return this.factored.norm;
  }

  get unknownScales(): Block | undefined {
    return this.factored.scaling.columns;
  }

  get isSingular(): boolean {
    return this.factored.failed !== NO_FAILURE;
  }

  get isRefinable(): boolean {
    return this.growth * factsOf(this.inverse.dtype).epsilon <= REFINABLE_ERROR;
  }

  get judge(): Judge {
    this.knownJudge ??= new Judge(this, { width: this.width, epsilon: factsOf(this.inverse.dtype).epsilon });
    return this.knownJudge;
  }

  get rcond(): number {
    return this.isSingular ? 0 : this.judge.rcond;
  }
}

/**
 * An ill-conditioned system again by complete pivoting, if that redeems it or corrects an rcond that growth has inflated.
 * It is slow, so it is tried only where the fault may lie with the factors: they grew, or rcond alone would pass.
 */
export function secondOpinion(system: System): System {
  if (system.isSingular || !system.judge.isIllConditioned) return system;
  const { growth, rcond, inverse } = system;
  const [grew, wouldPass] = [growth > 1, rcond >= factsOf(inverse.dtype).epsilon];
  const second = grew || wouldPass ? system.byStablerMethod() : undefined;
  return second && !second.isSingular && ((grew && wouldPass) || !second.judge.isIllConditioned)
    ? second
    : system;
}
