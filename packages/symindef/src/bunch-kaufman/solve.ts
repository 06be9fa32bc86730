import type { Factors } from '@lin/factor/internal';
import { type Block, solveTriangular, swapRows } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { solveKernels } from '../generated/solve.ts';
import type { BlockDiagonal } from './format.ts';
import { triangularFormOf } from './triangular-form.ts';

/** From this many right-hand sides on, matrix products repay making a triangular L. */
const LEAST_BLOCKED = 12;

/** B ← D⁻¹·B, with as many of the last rows and columns of D as B has rows. */
export const solveBlockDiagonal = (d: BlockDiagonal, b: Block): void =>
  solveKernels(b.dtype).solveBlockDiagonal(d, b);

/** B ← (L·D·Lᵀ)⁻¹·B or (L·D·Lᴴ)⁻¹·B, with as many of the last rows and columns of L and D as B has rows. */
export function solvePermuted(factors: Factors, lower: Block, b: Block): void {
  const start = lower.rows - b.rows;
  const L = lower.part(start, start, b.rows, b.rows);
  solveTriangular(L, 'lower', 'unit', b);
  solveBlockDiagonal(factors, b);
  solveTriangular(factors.symmetry === 'hermitian' ? L.adjoint() : L.transposed(), 'upper', 'unit', b);
}

function solveBlocked(factors: Factors, b: Block): void {
  withScratch(() => {
    const { lower, exchanges } = triangularFormOf(factors);
    swapRows(b, exchanges, 0, b.rows);
    solvePermuted(factors, lower, b);
    swapRows(b, exchanges, 0, b.rows, 'undo');
  });
}

function solveByColumns(factors: Factors, b: Block): void {
  const { solveLower, solveMirrored } = solveKernels(b.dtype);
  solveLower(factors, b);
  solveBlockDiagonal(factors, b);
  solveMirrored(factors, b);
}

/** B ← A⁻¹·B for a column-major B. */
export function solveBunchKaufman(factors: Factors, b: Block): void {
  (b.columns < LEAST_BLOCKED ? solveByColumns : solveBlocked)(factors, b);
}
