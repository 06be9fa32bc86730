import type { DType } from '@lin/core';
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import {
  type Block,
  columnNorms,
  scaleColumns,
  shiftBlock,
  shiftIntoRange,
  tabulateReals,
} from '@lin/kernels/internal';

/** What to multiply entries of this size by. */
export const rangeFactor = (dtype: DType, size: number): number =>
  size < Infinity ? timesPowerOfTwo(1, shiftIntoRange(dtype, exponentOf(size))) : factsOf(dtype).epsilon ** 2;

/** Scales the columns that lie near an end of the range. Returns the scales of all, if there was such a one. */
export function scaleColumnsIntoRange(a: Block): Block | undefined {
  const factors = columnNorms(a).map((norm) => rangeFactor(a.dtype, norm));
  if (factors.every((factor) => factor === 1)) return undefined;
  const scales = tabulateReals(a.dtype, a.columns, (j) => factors[j]);
  scaleColumns(a, scales);
  return scales;
}

/** Undoes the shift of `scaleIntoRange` in the leading upper triangle of this order. */
export function unscaleTriangle(a: Block, order: number, shift: number): void {
  if (shift !== 0) for (let j = 0; j < order; j++) shiftBlock(a.part(0, j, j + 1, 1), -shift);
}
