/** Threshold pivoting, for the fronts of a sparse factorization. `kernels/panel.ts` has the rule. */

import type { Integers } from '@lin/kernels/internal';
import { panelKernels } from '../generated/panel.ts';
import type { BlockDiagonal } from './format.ts';

export interface ThresholdPivoting {
  /** Pivots must come from this many first rows and columns. */
  readonly summed: number;
  /** At most 1/2. No multiplier of the weighted matrix exceeds its reciprocal. */
  readonly threshold: number;
  /** A number for each row and column, which moves with it, and the address of a real weight for each number. */
  readonly indices: Integers;
  readonly weights: number;
}

/**
 * Factors `width` columns from `start` on, one more to finish a 2×2 block, or fewer if no stable pivot is left. Returns
 * how many. Exchanges apply to all of L. `front.pivots` is left negative at the 2×2 blocks, and the panel's L·D lies at
 * `w` with the strides of the front; both count from `start`. The trailing matrix is still to be updated.
 */
export const factorThresholdPanel = (
  front: BlockDiagonal,
  w: number,
  start: number,
  width: number,
  pivoting: ThresholdPivoting,
): number => panelKernels(front.entries.dtype).factorThresholdPanel(front, w, start, width, pivoting);
