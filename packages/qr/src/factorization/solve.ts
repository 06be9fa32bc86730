import type { Block } from '@lin/kernels/internal';
import { applyQ, fillBlock, solveTriangular, type UnitaryTransposition } from '@lin/kernels/internal';

/** B ← R⁺·B or R⁺ᴴ·B, for an R of n columns. B has n rows, of which the first are given, and the first replaced. */
export type SolveWithR = (r: Block, b: Block, trans: UnitaryTransposition) => void;

const substitute: SolveWithR = (r, b, trans) =>
  solveTriangular(r.applying(trans), trans === 'none' ? 'upper' : 'lower', 'stored', b);

/**
 * Solves with the factors of an m by n matrix, for a column-major B of max(m, n) rows. Unless the rank is n, it needs
 * `solveWithR`.
 * - 'none': X minimizes ‖A·X − B‖ and replaces the first n rows. The other rows have the norms of the residuals.
 * - 'adjoint': X is the solution of least norm of Aᴴ·X = B, whose right side is in the first n rows.
 */
export function solveQR(
  a: Block,
  tau: Block,
  b: Block,
  trans: UnitaryTransposition,
  solveWithR = substitute,
): void {
  const [long, steps] = [b.rowRange(0, a.rows), Math.min(a.rows, a.columns)];
  if (trans === 'none') applyQ(a, tau, long, 'adjoint');
  solveWithR(a.rowRange(0, steps), b.rowRange(0, a.columns), trans);
  if (trans === 'none') return;
  fillBlock(long.rowRange(steps), 0);
  applyQ(a, tau, long, 'none');
}
