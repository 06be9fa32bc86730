/** Applying scales. The scaled system is (R·A·C)·(C⁻¹·x) = R·b, for positive diagonal R and C. */

import type { Transposition } from '@lin/core/internal';
import { type Block, copyOfBlock, largestIn, scaleRows } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';

/** The diagonals of R and C as real columns. One that is absent is the identity. */
export interface Scaling {
  readonly rows?: Block;
  readonly columns?: Block;
}

export const isScaled = ({ rows, columns }: Scaling): boolean => rows !== undefined || columns !== undefined;

export const NO_SCALING: Scaling = { rows: undefined, columns: undefined };

/** The scaling of op(A). */
export const scalingFor = (scaling: Scaling, trans: Transposition): Scaling =>
  trans === 'none' ? scaling : { rows: scaling.columns, columns: scaling.rows };

/** The largest |re| + |im| among the entries of a column times their scales. */
export function largestScaled(column: Block, scales: Block | undefined): number {
  if (!scales) return largestIn(column);
  return withScratch(() => {
    const scaled = copyOfBlock(column);
    scaleRows(scaled, scales);
    return largestIn(scaled);
  });
}
