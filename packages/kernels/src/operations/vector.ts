/** Operations on vectors, and on each column of a column-major block. */

import { withScratch } from '@lin/runtime/internal';
import { axpyKernels } from '../generated/axpy.ts';
import { vectorKernels } from '../generated/vector.ts';
import { allocateBlock, type Block } from '../views/block.ts';
import { multiplyAdd } from './multiply.ts';

/** Y += alpha·X */
export const axpy = (y: Block, x: Block, alpha = 1): void => axpyKernels(y.dtype).axpy(y, x, alpha);

/** xᴴ·y for two columns. */
export const dot = (x: Block, y: Block): [re: number, im: number] =>
  withScratch(() => {
    const product = allocateBlock(x.dtype, 1, 1);
    product.set(0, 0, 0);
    multiplyAdd(product, x.adjoint(), y, 1);
    return product.get(0, 0);
  });

/** The largest |re| + |im| in column j; NaN if an entry is not finite. */
export const largestIn = (block: Block, j = 0): number => vectorKernels(block.dtype).largestSize(block, j);

export function isFiniteBlock(block: Block): boolean {
  for (let j = 0; j < block.columns; j++) if (Number.isNaN(largestIn(block, j))) return false;
  return true;
}
