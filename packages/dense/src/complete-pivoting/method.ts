/** P·A·Q = L·U with complete pivoting: unblocked and so slow, but stable where partial pivoting lets U grow. */

import { SingularMatrixError } from '@lin/core';
import type { Factors, Method } from '@lin/factor/internal';
import { determinantOfLU, fullRectangle, NO_FAILURE } from '@lin/factor/internal';
import { allocateBlock, type Integers, swapRows } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { completePivotingKernels } from '../generated/complete-pivoting.ts';
import { solveLU } from '../lu/solve.ts';

/** The exchanges of columns follow those of rows. */
const columnPivotsOf = ({ order, pivots }: Factors): Integers => pivots.slice(order);

function factor(factors: Factors): number {
  const { entries: a, pivots } = factors;
  const { findPeaks, movePivot, eliminate } = completePivotingKernels(a.dtype);
  return withScratch(() => {
    const peaks = allocateBlock(a.dtype, a.rows, 1);
    findPeaks(a, peaks);
    for (let k = 0; k < a.rows; k++) {
      movePivot(a, peaks, k, pivots, columnPivotsOf(factors));
      if (a.isZeroAt(k, k)) return k;
      eliminate(a, peaks, k);
    }
    return NO_FAILURE;
  });
}

/** For square matrices. */
export const completeLUMethod: Method = {
  name: 'complete-pivoting-lu',
  storage: (matrix) => ({ outline: fullRectangle(matrix), arrangement: 'full', pivots: 2 * matrix.rows }),
  factor,
  solve(factors, b, trans) {
    if (trans !== 'none') swapRows(b, columnPivotsOf(factors), 0, b.rows);
    solveLU(factors, b, trans);
    if (trans === 'none') swapRows(b, columnPivotsOf(factors), 0, b.rows, 'undo');
  },
  determinant: determinantOfLU,
  failure: (pivot) => new SingularMatrixError(pivot),
};
