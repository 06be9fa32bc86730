/** A sparse matrix that is Hermitian only up to rounding. The factors are those of its lower half; residuals use all of it. */

import type { EntryVisitor } from '@lin/core/internal';
import { ScalableCompressed } from '@lin/factor/internal';
import { loadCompressed } from '@lin/kernels/internal';
import { compressedOperatorOf, type Operator, sparseRowWidthOf } from '@lin/refine/internal';
import type { Description, SparseDescription } from '../structure/description.ts';
import { forEachEntryInOrder } from '../structure/sparse.ts';
import { System } from './system.ts';

export class NearlyHermitianSystem extends System {
  readonly matrix: Description;

  /** The asymmetry is in units of eps. It adds to the backward error as growth does, and so counts as growth. */
  constructor(
    private readonly half: System,
    private readonly whole: SparseDescription,
    asymmetry: number,
    readonly byStablerMethod: () => System | undefined,
  ) {
    super(half.factored, true, asymmetry);
    this.matrix = half.matrix;
  }

  get width(): number {
    return this.half.width;
  }

  get nonzeros(): number {
    return this.half.nonzeros;
  }

  loadOperator(): Operator {
    const { entries } = this.whole;
    const a = loadCompressed(entries, this.inverse.dtype);
    new ScalableCompressed(a).scale(this.factored.scaling);
    return compressedOperatorOf(a, sparseRowWidthOf(entries, 'none'));
  }

  isClearlySafe(): boolean {
    return false;
  }

  forEachEntry(visit: EntryVisitor): void {
    forEachEntryInOrder(this.whole.entries, this.half.orders, visit);
  }
}
