/** Estimates of the extreme singular values of Ã, from products and solves with the system that `augmented.ts` draws. */

import { hypot } from '@lin/core/internal';
import { fillPseudoRandom, type Inverse } from '@lin/factor/internal';
import {
  allocateBlock,
  axpy,
  type Block,
  type Compressed,
  columnNorms,
  fillBlock,
  multiplyAddSparse,
  scaleBlock,
} from '@lin/kernels/internal';

/** Each estimate only has to be right within a small factor. */
const STEPS = 4;

/** Iterates on a unit vector v, which is kept as (v, 0). It takes scratch of the enclosing scope. */
export class SingularVector {
  private readonly z: Block;
  private readonly product: Block;

  constructor(
    private readonly system: Compressed,
    private readonly unknowns: number,
  ) {
    [this.z, this.product] = [0, 1].map(() => allocateBlock(system.dtype, system.order, 1));
  }

  /** The column of Ã that has the largest share in v. */
  get largestEntry(): number {
    let [best, peak] = [0, 0];
    for (let j = 0; j < this.unknowns; j++) {
      const size = hypot(...this.z.get(j, 0));
      if (size > peak) [best, peak] = [j, size];
    }
    return best;
  }

  /** By the power method. It is never too large. */
  largest(): number {
    fillPseudoRandom(this.z, 1);
    return this.iterate(() => {
      fillBlock(this.z, 0);
      multiplyAddSparse(this.z, this.system, this.product, 1);
    });
  }

  /** By inverse iteration. It is never too small, however poor the factors are. */
  least(factors: Inverse): number {
    fillPseudoRandom(this.z, 1);
    return this.iterate(() => factors.solve(this.z));
  }

  /**
   * Goes on from `least` by refining v as a solution of Ã·v = 0. That removes what the rounding in the factors has mixed
   * into a null vector, down to the rounding of the product.
   */
  refined(factors: Inverse): number {
    return this.iterate(() => {
      factors.solve(this.product);
      axpy(this.z, this.product, -1);
    });
  }

  /** Returns the last ‖Ã·v‖. A step finds (0, Ã·v) in `product`. */
  private iterate(step: () => void): number {
    const { z, product } = this;
    for (let k = 0; ; k++) {
      fillBlock(z.rowRange(this.unknowns), 0);
      scaleBlock(z, 1 / columnNorms(z)[0]);
      fillBlock(product, 0);
      multiplyAddSparse(product, this.system, z, 1);
      if (k === STEPS) return columnNorms(product)[0];
      step();
    }
  }
}
