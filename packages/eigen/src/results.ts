/** Results on their way out of the heap. */

import { type NDArray, NonFiniteError } from '@lin/core';
import { allocateArray, arrayLayout } from '@lin/core/internal';
import { type Block, planMatrixTransfer, realsOf } from '@lin/kernels/internal';
import { PlanCache, type Transfer } from '@lin/runtime/internal';
import type { SpectralBounds } from './value-bounds.ts';

/** The fields of a result that `vectors: false` in the options O leaves out. */
export type WithVectors<O, Fields> = O extends { vectors: false } ? unknown : Fields;

/** The fields that `bounds: true` in the options O adds. */
export type BoundsFor<O> = O extends { bounds: true }
  ? O extends { vectors: false }
    ? Pick<SpectralBounds, 'valueError'>
    : SpectralBounds
  : Partial<SpectralBounds>;

interface Plan {
  readonly block: Block;
  readonly transfer: Transfer;
}

/** A repeated call leaves its vectors where the last one did, so their transfer need not be planned again. */
const plans = /* @__PURE__ */ new PlanCache<Plan, Block, NDArray>(
  ({ block }, { address, dtype, rows, columns, columnStride }) =>
    block.address === address &&
    block.dtype === dtype &&
    block.rows === rows &&
    block.columns === columns &&
    block.columnStride === columnStride,
  (block, result) => ({ block, transfer: planMatrixTransfer(block, arrayLayout(result)) }),
);

/** A fresh array of a column-major block. */
export function vectorsArrayOf(vectors: Block): NDArray {
  const result = allocateArray(vectors.dtype, [vectors.rows, vectors.columns]);
  plans.get(vectors, result).transfer.runAll('store', [result]);
  return result;
}

/**
 * A fresh vector of a real column.
 * @throws NonFiniteError if a value has overflowed.
 */
export function valuesArrayOf(values: Block): NDArray {
  const result = allocateArray(values.dtype, [values.rows]);
  const { data } = result;
  data.set(realsOf(values));
  for (let k = 0; k < data.length; k++) {
    if (!Number.isFinite(data[k]))
      throw new NonFiniteError(
        'values',
        [k],
        data[k],
        `That is too large for ${values.dtype}, so scale A down.`,
      );
  }
  return result;
}
