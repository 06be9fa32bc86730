import { firstZeroOnDiagonal, NO_FAILURE } from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import { allocateBlock, scaleIntoRange, shiftBlock, type UnitaryTransposition } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { factorQR } from './factor.ts';
import { solveQR } from './solve.ts';

/** Undoes the shift of `scaleIntoRange` in the leading upper triangle of this order. */
export function unscaleTriangle(a: Block, order: number, shift: number): void {
  if (shift !== 0) for (let j = 0; j < order; j++) shiftBlock(a.part(0, j, j + 1, 1), -shift);
}

/**
 * `factorQR` and then `solveQR`, for entries of any size. A has at least as many rows as columns, and is left holding
 * its factors. Returns the first zero on the diagonal of R, in which case B is as it was, or `NO_FAILURE`.
 */
export function solveFullRank(a: Block, b: Block, trans: UnitaryTransposition): number {
  const { dtype, columns: n } = a;
  return withScratch(() => {
    const tau = allocateBlock(dtype, n, 1);
    const shift = scaleIntoRange(a);
    factorQR(a, tau);
    const failed = firstZeroOnDiagonal(a);
    if (failed === NO_FAILURE) {
      const [given, x] = trans === 'none' ? [b, b.rowRange(0, n)] : [b.rowRange(0, n), b];
      const shiftOfB = scaleIntoRange(given);
      solveQR(a, tau, b, trans);
      shiftBlock(x, shift - shiftOfB);
      shiftBlock(b.rowRange(x.rows), -shiftOfB);
    }
    unscaleTriangle(a, n, shift);
    return failed;
  });
}
