/**
 * How the factors are stored. It is the form of LAPACK's sytrf and hetrf for a lower triangle:
 *
 *   A = M·D·Mᵀ or M·D·Mᴴ,   M = P₀·L₀·P₁·L₁·…
 *
 *   d                 D has blocks of order 1 and 2, whose lower triangles lie on the diagonal.
 *   l  d              Below block k are the multipliers of Lₖ, in the row order of step k:
 *   l  d  d           later exchanges are not applied to them.
 *   l  l  l  d
 *
 * Pₖ exchanges the last row of block k with a row p that is not above it. The pivot entry of a 1×1 block
 * is p, and both entries of a 2×2 block are ~p, which is −p − 1.
 */

import type { Factors } from '@lin/factor/internal';
import { NO_FAILURE } from '@lin/factor/internal';

/** All that says what D is: the diagonal and subdiagonal of `entries`, and the signs of the pivots. */
export type BlockDiagonal = Pick<Factors, 'entries' | 'pivots' | 'symmetry'>;

/** Visits each block's first row and order, and the row that its last row was exchanged with. */
export function forEachBlock(
  pivots: Int32Array,
  visit: (first: number, order: 1 | 2, pivotRow: number) => void,
): void {
  for (let k = 0; k < pivots.length; k += pivots[k] < 0 ? 2 : 1) {
    if (pivots[k] < 0) visit(k, 2, ~pivots[k]);
    else visit(k, 1, pivots[k]);
  }
}

/** The same pivots as LU has them: row k was exchanged with row `result[k]`. */
export function exchangesOf(pivots: Int32Array): Int32Array {
  const exchanges = pivots.map((_, k) => k);
  forEachBlock(pivots, (first, order, pivotRow) => {
    exchanges[first + order - 1] = pivotRow;
  });
  return exchanges;
}

/** The first 1×1 block that is zero, or `NO_FAILURE`. A 2×2 block is never singular. */
export function firstZeroPivot({ entries, pivots }: Factors): number {
  for (let k = 0; k < pivots.length; k++) if (pivots.get(k) >= 0 && entries.isZeroAt(k, k)) return k;
  return NO_FAILURE;
}
