/** A matrix in any storage but sparse, factored by the first method that turns out to suit it. */

import type { DType } from '@lin/core';
import { LinError } from '@lin/core';
import type { EntryVisitor, Layout } from '@lin/core/internal';
import { entriesInBand, explicit, factsOf, forEachEntry } from '@lin/core/internal';
import type { FactoredMatrix, FactorOptions } from '@lin/factor/internal';
import { equilibrate, factorMatrix, ScalableBand } from '@lin/factor/internal';
import { loadMatrix } from '@lin/kernels/internal';
import type { Operator } from '@lin/refine/internal';
import { operatorOf, rowWidthOf, safeRcond } from '@lin/refine/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import type { StoredDescription } from '../structure/description.ts';
import type { Candidate } from '../structure/methods.ts';
import { firstCandidate, nextCandidate, secondCandidate } from '../structure/methods.ts';
import { System, TOLERABLE_GROWTH } from './system.ts';

const AS_DEFINITE: FactorOptions = { scale: (a) => equilibrate(a, true) };
const AS_GENERAL: FactorOptions = { scale: (a) => equilibrate(a, false) };

class StoredSystem extends System<FactoredMatrix> {
  /** The matrix as the method took it. */
  private readonly layout: Layout;

  /** Takes scratch of the enclosing scope. */
  constructor(
    readonly matrix: StoredDescription,
    private readonly candidate: Candidate,
    dtype: DType,
  ) {
    const { method, needs } = candidate;
    const layout =
      needs === 'nothing' && matrix.layout.symmetry !== 'none' ? explicit(matrix.layout) : matrix.layout;
    const isDefinite = needs === 'definite';
    super(
      factorMatrix(method, layout, dtype, isDefinite ? AS_DEFINITE : AS_GENERAL, matrix.given),
      isDefinite,
    );
    this.layout = layout;
  }

  get width(): number {
    return rowWidthOf(this.layout);
  }

  get nonzeros(): number {
    const { order, lower, upper } = this.inverse;
    return entriesInBand(order, lower, upper);
  }

  /** The scaled matrix once more, as factoring has overwritten it. */
  loadOperator(): Operator {
    const { factors, scaling } = this.factored;
    const a = loadMatrix(this.layout, factors.dtype, factors.storage.arrangement);
    new ScalableBand(a).scale(scaling);
    return operatorOf(a);
  }

  isClearlySafe(magnification = 1): boolean {
    const { factors, norm } = this.factored;
    const { inverseBound } = this.candidate;
    const least = safeRcond(factsOf(factors.dtype).epsilon, this.width, this.growth) * magnification;
    const limit = 1 / (least * norm.value * norm.unit);
    return inverseBound !== undefined && inverseBound(factors, limit) < limit;
  }

  byStablerMethod(): System | undefined {
    const candidate = secondCandidate(this.matrix, this.candidate);
    return candidate && new StoredSystem(this.matrix, candidate, this.inverse.dtype);
  }

  forEachEntry(visit: EntryVisitor): void {
    forEachEntry(explicit(this.layout), visit);
  }
}

/** Each attempt that is given up frees its memory first. */
export function factorStoredSystem(
  matrix: StoredDescription,
  dtype: DType,
  first = firstCandidate(matrix),
): System {
  const mark = scratchMark();
  for (let candidate = first; ; ) {
    const system = new StoredSystem(matrix, candidate, dtype);
    const isRefuted = system.isDefinite && system.isSingular;
    const next = (isRefuted || !(system.growth <= TOLERABLE_GROWTH)) && nextCandidate(matrix, candidate);
    if (!next) return refinable(system, 'within the band');
    freeScratchTo(mark);
    candidate = next;
  }
}

/** Throws unless refinement can undo the growth of the factors. */
export function refinable(system: System, how: string): System {
  if (system.isRefinable) return system;
  throw new LinError(
    `Elimination ${how} is unstable for this matrix: its entries grow too much to leave a reliable ` +
      'digit. Pass A.toDense(), which lets columns be exchanged too.',
  );
}
