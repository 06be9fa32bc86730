/** All eigenvalues of a real symmetric tridiagonal matrix, by divide and conquer (Cuppen, 1981). */

import { type Block, realsOf, setIdentity } from '@lin/kernels/internal';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import { type Condensed, checkSweeps, NO_VECTORS, sortValues } from '../condensed/condensed.ts';
import { merge } from '../condensed/merge.ts';
import { tridiagonalQrKernels } from '../generated/tridiagonal-qr.ts';

/**
 * T = diag(T₁, T₂) + |β|·w·wᵀ, where β is the entry that joins the halves, w has 1 and ±1 on either side of the split,
 * and the halves have lost |β| from the corners where they meet. Q starts as the identity.
 */
function divide({ d, e }: Condensed, q: Block): void {
  const n = d.rows;
  if (n <= SPECTRAL_BLOCKS.leaf || q.rows === 0) {
    checkSweeps(tridiagonalQrKernels('float64').diagonalize(d, e, q));
    return;
  }
  const split = n >> 1;
  const [link] = e.get(split - 1, 0);
  const diagonal = realsOf(d);
  diagonal[split - 1] -= Math.abs(link);
  diagonal[split] -= Math.abs(link);
  const [[first], [, second]] = q.quadrants(split);
  divide({ d: d.rowRange(0, split), e: e.rowRange(0, split - 1) }, first);
  divide({ d: d.rowRange(split), e: e.rowRange(split) }, second);
  // z is Qᵀ·w, scaled to the norm 2·|β| of the coupling.
  const z: number[] = [];
  for (let j = 0; j < split; j++) z.push(Math.SQRT2 * Math.abs(link) * q.get(split - 1, j)[0]);
  for (let j = split; j < n; j++) z.push(Math.SQRT2 * link * q.get(split, j)[0]);
  merge({ values: d, z, split, right: q });
}

/** Replaces d, which is not empty, with the eigenvalues in ascending order, uses up e, and writes any eigenvectors. */
export function diagonalizeTridiagonal(t: Condensed, vectors = NO_VECTORS): void {
  if (vectors.rows > 0) setIdentity(vectors);
  divide(t, vectors);
  sortValues(t.d, 'ascending', NO_VECTORS, vectors);
}
