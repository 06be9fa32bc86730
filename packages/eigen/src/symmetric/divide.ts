/** All eigenvalues of a real symmetric tridiagonal matrix, by divide and conquer (Cuppen, 1981). */

import { type Block, realsOf } from '@lin/kernels/internal';
import { basisForValues, isLeaf, joinHalves, partOfBasis, startBasis } from '../condensed/basis.ts';
import { type Condensed, checkSweeps, NO_VECTORS, sortValues } from '../condensed/condensed.ts';
import { merge } from '../condensed/merge.ts';
import { tridiagonalQrKernels } from '../generated/tridiagonal-qr.ts';

/**
 * T = diag(T₁, T₂) + |β|·w·wᵀ, where β is the entry that joins the halves, w has 1 and ±1 on either side of the split,
 * and the halves have lost |β| from the corners where they meet.
 */
function divide({ d, e }: Condensed, q: Block): void {
  const n = d.rows;
  if (isLeaf(n, q)) {
    startBasis(q);
    checkSweeps(tridiagonalQrKernels('float64').diagonalize(d, e, q));
    return;
  }
  const split = n >> 1;
  const [link] = e.get(split - 1, 0);
  const diagonal = realsOf(d);
  diagonal[split - 1] -= Math.abs(link);
  diagonal[split] -= Math.abs(link);
  divide({ d: d.rowRange(0, split), e: e.rowRange(0, split - 1) }, partOfBasis(q, 0, split));
  divide({ d: d.rowRange(split), e: e.rowRange(split) }, partOfBasis(q, split, n));
  // z is Qᵀ·w, scaled to the norm 2·|β| of the coupling.
  const z = joinHalves(q, split, Math.SQRT2 * Math.abs(link), Math.SQRT2 * link);
  merge({ values: d, z, split, right: q });
}

/** Replaces d, which is not empty, with the eigenvalues in ascending order, uses up e, and writes any eigenvectors. */
export function diagonalizeTridiagonal(t: Condensed, vectors = NO_VECTORS): void {
  divide(t, vectors.rows > 0 ? vectors : basisForValues(t.d.rows));
  sortValues(t.d, 'ascending', NO_VECTORS, vectors);
}
