/** The least-squares solution of least norm, X = V·diag(values)⁺·Uᴴ·B. */

import { factsOf } from '@lin/core/internal';
import { scaleForDecomposing } from '@lin/factor/internal';
import {
  allocateBlock,
  applyQ,
  asBanded,
  type Block,
  fillBlock,
  isFiniteBlock,
  multiplyAdd,
  scaleRows,
  shiftBlock,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { copyOfR, factorQR } from '@lin/qr/internal';
import { decomposeSingular } from './decompose.ts';

/** The R of a tall A = Q·R. B becomes Qᴴ·B, whose last rows have the norms of the residuals at full rank. */
function reduceToSquare(a: Block, b: Block): Block {
  const tau = allocateBlock(a.dtype, a.columns, 1);
  factorQR(a, tau);
  applyQ(a, tau, b, 'adjoint');
  return copyOfR(a);
}

/**
 * For a finite m by n matrix with m, n ≥ 1, which is used up. Values of at most `tolerance` times the largest count as 0.
 * B is column-major with max(m, n) rows: the first m are given, and X replaces the first n. The values and the thin V
 * lie in scratch of the enclosing scope.
 */
export function solveBySingularValues(
  a: Block,
  b: Block,
  tolerance: number,
): { rank: number; values: Block; v: Block } {
  const { dtype, rows: m, columns: n } = a;
  const [given, x] = [b.rowRange(0, m), b.rowRange(0, n)];
  const shift = scaleForDecomposing(asBanded(a));
  // A column that is not finite would pass for a huge one, and the others would be scaled to nothing.
  const shiftOfB = isFiniteBlock(given) ? scaleForDecomposing(asBanded(given)) : 0;
  const found = decomposeSingular(m > n ? reduceToSquare(a, given) : a, 'thin', 'thin');
  const [u, v, values] = [found.u as Block, found.v as Block, valuesOf(found.values)];
  const least = Math.max(tolerance * values[0], factsOf(dtype).smallestNormal);
  const rank = values.filter((value) => value > least).length;

  const coefficients = allocateBlock(dtype, rank, b.columns);
  fillBlock(coefficients, 0);
  multiplyAdd(coefficients, u.columnRange(0, rank).adjoint(), b.rowRange(0, u.rows), 1);
  scaleRows(
    coefficients,
    tabulateReals(dtype, rank, (i) => 1 / values[i]),
  );
  fillBlock(x, 0);
  multiplyAdd(x, v.columnRange(0, rank), coefficients, 1);

  shiftBlock(x, shift - shiftOfB);
  shiftBlock(b.rowRange(n), -shiftOfB);
  shiftBlock(found.values, -shift);
  return { rank, values: found.values, v };
}
