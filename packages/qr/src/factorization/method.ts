import { SingularMatrixError } from '@lin/core';
import type { Transposition } from '@lin/core/internal';
import type { Factors, Method } from '@lin/factor/internal';
import { determinantOfLU, firstZeroOnDiagonal, fullRectangle } from '@lin/factor/internal';
import { type Block, conjugateBlock, swapRows } from '@lin/kernels/internal';
import { factorQR } from './factor.ts';
import { factorPivotedQR } from './pivoted.ts';
import { type SolveWithR, solveQR } from './solve.ts';

/** B ← op(A)⁺·B. B has max(m, n) rows: the first are given, and the solution replaces the first. */
export function solveWithFactors(
  { entries, scalars: tau, pivots }: Factors,
  b: Block,
  trans: Transposition,
  solveWithR?: SolveWithR,
): void {
  const exchange = (direction: 'apply' | 'undo') => swapRows(b, pivots, 0, pivots.length, direction);
  if (trans === 'none') {
    solveQR(entries, tau, b, 'none', solveWithR);
    exchange('undo');
    return;
  }
  if (trans === 'transpose') conjugateBlock(b);
  exchange('apply');
  solveQR(entries, tau, b, 'adjoint', solveWithR);
  if (trans === 'transpose') conjugateBlock(b);
}

/** A reflector other than the identity has the determinant −tau / conj(tau). */
const determinant: Method['determinant'] = (factors, multiplyBy) => {
  determinantOfLU(factors, multiplyBy);
  for (let k = 0; k < factors.scalars.rows; k++) {
    const [re, im] = factors.scalars.get(k, 0);
    const square = re * re + im * im;
    if (square > 0) multiplyBy((im * im - re * re) / square, (-2 * re * im) / square);
  }
};

function methodWith(pivoting: boolean): Method {
  return {
    name: pivoting ? 'pivoted-qr' : 'qr',
    // An entry of R can reach the norm of its column, which may overflow.
    canGrow: true,
    storage: (matrix) => ({
      outline: fullRectangle(matrix),
      arrangement: 'full',
      scalars: Math.min(matrix.rows, matrix.columns),
      pivots: pivoting ? matrix.columns : 0,
    }),
    factor({ entries, scalars, pivots }) {
      if (pivoting) factorPivotedQR(entries, scalars, pivots);
      else factorQR(entries, scalars);
      return firstZeroOnDiagonal(entries);
    },
    solve: solveWithFactors,
    determinant,
    failure: (pivot) => new SingularMatrixError(pivot),
  };
}

export const qrMethod = /* @__PURE__ */ methodWith(false);
export const pivotedQRMethod = /* @__PURE__ */ methodWith(true);
