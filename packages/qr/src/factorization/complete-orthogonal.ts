/** The solution of least norm by a complete orthogonal decomposition, A·P = Q·[[T, 0], [0, 0]]·Z. */

import type { Block, Integers } from '@lin/kernels/internal';
import {
  allocateBlock,
  applyQ,
  copyBlock,
  copyOfBlock,
  fillBlock,
  scaleIntoRange,
  shiftBlock,
  solveTriangular,
  swapRows,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { factorQR } from './factor.ts';
import { unscaleTriangle } from './full-rank.ts';
import { factorPivotedQR } from './pivoted.ts';
import { estimateRank } from './rank-estimate.ts';
import { solveQR } from './solve.ts';

const reverseRows = (block: Block): void => copyBlock(block, copyOfBlock(block).upsideDown());

/**
 * Solves [R₁₁ R₁₂]·X = B for the X of least norm, by [R₁₁ R₁₂] = [T 0]·Z. With J the reversal, that is the QR
 * factorization of [J·R₁₁ᴴ·J; R₁₂ᴴ·J], whose top is an upper triangle and stays one. T replaces R₁₁, and row k of R₁₂
 * takes the reflector that cleared it.
 */
function solveTrapezoid(trapezoid: Block, b: Block): void {
  const { dtype, rows: rank, columns: n } = trapezoid;
  const [stacked, tau] = [allocateBlock(dtype, n, rank), allocateBlock(dtype, rank, 1)];
  const [R11, R12] = [trapezoid.columnRange(0, rank), trapezoid.columnRange(rank)];
  const [top, bottom] = [stacked.rowRange(0, rank), stacked.rowRange(rank)];
  fillBlock(top, 0);
  copyBlock(top, R11.reversed().adjoint(), 0, rank);
  copyBlock(bottom, R12.upsideDown().adjoint());
  factorQR(stacked, tau);
  reverseRows(b.rowRange(0, rank));
  solveQR(stacked, tau, b, 'adjoint');
  reverseRows(b.rowRange(0, rank));
  copyBlock(R11, top.reversed().adjoint(), 0, rank);
  copyBlock(R12, bottom.transposed().upsideDown());
}

/**
 * Minimizes ‖A·X − B‖, and then ‖X‖, for an m by n matrix whose rank `estimateRank` decides. Columns are not scaled.
 * B is column-major with max(m, n) rows: the first m are given, and X replaces the first n. A is left holding the
 * decomposition. `pivots` and `leading` are as in `factorPivotedQR`. Returns the rank.
 */
export function solveAnyRank(
  a: Block,
  b: Block,
  pivots: Integers,
  tolerance: number,
  leading?: readonly number[],
): number {
  const { dtype, rows: m, columns: n } = a;
  return withScratch(() => {
    const tau = allocateBlock(dtype, Math.min(m, n), 1);
    const [given, x] = [b.rowRange(0, m), b.rowRange(0, n)];
    const [shift, shiftOfB] = [scaleIntoRange(a), scaleIntoRange(given)];
    factorPivotedQR(a, tau, pivots, leading);
    const rank = estimateRank(a, tolerance);
    applyQ(a, tau, given, 'adjoint');
    if (rank === n) solveTriangular(a.rowRange(0, n), 'upper', 'stored', x);
    else solveTrapezoid(a.rowRange(0, rank), x);
    swapRows(x, pivots, 0, n, 'undo');
    shiftBlock(x, shift - shiftOfB);
    shiftBlock(b.rowRange(n), -shiftOfB);
    unscaleTriangle(a, rank, shift);
    return rank;
  });
}
