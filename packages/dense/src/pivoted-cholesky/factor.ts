/** P·A·Pᵀ = L·Lᴴ with complete pivoting, a panel at a time. */

import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  type Integers,
  makeDiagonalReal,
  multiplyAdd,
  multiplyAddLower,
  swapRows,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { pivotedCholeskyKernels } from '../generated/pivoted-cholesky.ts';

/** Columns between updates of the trailing matrix. Within a panel the work is matrix-vector products. */
const WIDTH = 48;

/** Factors the columns [start, end), or as many as have a pivot above the threshold. Returns where it stopped. */
function factorPanel(
  a: Block,
  pivots: Integers,
  remaining: Block,
  [start, end]: [number, number],
  thresholds: { first: number; later: number },
): number {
  const { choosePivot, exchange, finishColumn } = pivotedCholeskyKernels(a.dtype);
  const n = a.rows;
  for (let j = start; j < end; j++) {
    const p = choosePivot(remaining, j, j === 0 ? thresholds.first : thresholds.later);
    if (p < 0) return j;
    pivots.set(j, p);
    if (p > j) exchange(a, remaining, start, j, p);
    const [row, below] = [a.part(j, start, 1, j - start), a.part(j + 1, start, n - j - 1, j - start)];
    multiplyAdd(a.part(j + 1, j, n - j - 1, 1), below, row.adjoint(), -1);
    finishColumn(a, remaining, j);
  }
  return end;
}

/**
 * Factors the lower triangle of a column-major, positive semidefinite block in place, and returns its rank.
 * The first `rank` columns become L, and the rest the Schur complement that was neglected. At step k, row and
 * column k were exchanged with pivots[k]; `permutationOf` turns these n integers into LAPACK's `piv` less 1.
 *
 * It stops at the first pivot that is at most `tolerance`. A negative tolerance stands for n·roundoff times
 * the largest diagonal entry. The very first pivot need only exceed `firstTolerance`: LAPACK takes any positive one.
 */
export function factorPivotedCholesky(
  a: Block,
  pivots: Integers,
  tolerance = -1,
  firstTolerance = 0,
): number {
  const { dtype, rows: n } = a;
  const { real, epsilon } = factsOf(dtype);
  return withScratch(() => {
    const remaining = allocateBlock(real, n, 1);
    const peak = pivotedCholeskyKernels(dtype).readDiagonal(a, remaining);
    const thresholds = { first: firstTolerance, later: tolerance < 0 ? n * (epsilon / 2) * peak : tolerance };
    for (let k = 0; k < n; k++) pivots.set(k, k);
    let rank = 0;
    for (let start = 0; start < n && rank === start; start += WIDTH) {
      rank = factorPanel(a, pivots, remaining, [start, Math.min(n, start + WIDTH)], thresholds);
      swapRows(a.columnRange(0, start), pivots, start, rank);
      const L10 = a.part(rank, start, n - rank, rank - start);
      multiplyAddLower(a.part(rank, rank, n - rank, n - rank), L10, L10.adjoint(), -1);
    }
    makeDiagonalReal(a);
    return rank;
  });
}
