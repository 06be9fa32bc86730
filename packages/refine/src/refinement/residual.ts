/** Residuals b − A·x, one column at a time. All vectors are contiguous columns. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { allocateBlock, type Block, copyBlock, fillBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { residualKernels } from '../generated/residual.ts';
import type { Operator } from './operator.ts';

export class Residuals {
  /** The most terms in one entry of a residual. */
  private readonly terms: number;
  /** Added to magnitudes, it covers the absolute error of terms that underflow. */
  private readonly floor: number;

  constructor(
    private readonly a: Operator,
    private readonly dtype: DType,
  ) {
    this.terms = a.width + 1;
    this.floor = this.terms * factsOf(dtype).smallestNormal;
  }

  /** r ← b − A·x and magnitudes ← |b| + |A|·|x| */
  compute(b: Block, x: Block, r: Block, magnitudes: Block): void {
    residualKernels(this.dtype).start(b, r, magnitudes);
    this.a.subtractProduct(x, r, magnitudes);
  }

  /** r ← b − A·x, summed in twice the working precision and rounded once. */
  computeExtra(b: Block, x: Block, r: Block): void {
    withScratch(() => {
      const low = allocateBlock(this.dtype, b.rows, 1);
      fillBlock(low, 0);
      copyBlock(r, b);
      this.a.subtractProductExtra(x, r, low);
    });
  }

  /** The componentwise backward error of Oettli and Prager: max |rᵢ| / (|b| + |A|·|x|)ᵢ. */
  backwardError(r: Block, magnitudes: Block): number {
    return residualKernels(this.dtype).largestRatio(r, magnitudes, this.floor);
  }

  /** Turns the magnitudes into a bound on the exact residual, rounding included, and returns its largest entry. */
  toBound(r: Block, magnitudes: Block): number {
    const rounding = (this.terms * factsOf(this.dtype).epsilon) / 2;
    return residualKernels(this.dtype).toResidualBound(r, magnitudes, rounding, this.floor);
  }
}
