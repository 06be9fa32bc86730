import type { DType, DTypeOf, MatrixInput, NDArray } from '@lin/core';
import {
  asSquareLayout,
  copyAs,
  denseOf,
  diagonalsLayout,
  explicit,
  findAsymmetry,
} from '@lin/core/internal';
import { checkRepresentable, loadForDecomposing } from '@lin/factor/internal';
import { isFiniteBlock, shiftBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { vectorsArrayOf } from '../results.ts';
import { eigh } from '../symmetric/eigh.ts';
import { schurFormOf } from './schur-form.ts';

/** A = Q·T·Qᴴ */
export interface SchurResult<D extends DType = DType> {
  /** Unitary, and real if A is. */
  q: NDArray<D, 2>;
  /**
   * Upper triangular, with the eigenvalues on its diagonal in no particular order. If A is real, a conjugate pair
   * a ± i·√(−b·c) takes a block [[a, b], [c, a]].
   */
  t: NDArray<D, 2>;
}

function schurOfHermitian(A: MatrixInput): SchurResult {
  const { values, vectors } = eigh(A);
  const diagonal = copyAs(values, vectors.dtype) as NDArray<DType, 1>;
  return { q: vectors, t: denseOf(diagonalsLayout([diagonal], values.size, 0)) as NDArray<DType, 2> };
}

/**
 * The Schur decomposition. Unlike eigenvectors, it exists and is accurate for every square matrix, defective or not.
 * @throws CapacityError at once, if the work would not fit in 3 GiB.
 * @throws NonFiniteError if A holds NaN or an infinity, or if an entry of T is too large for its dtype.
 * @throws ConvergenceError if the QR iteration reaches its limit.
 * @example
 * const { q, t } = schur([[1, 2], [3, 2]]);
 * t.get(0, 0) * t.get(1, 1); // −4, the product of the eigenvalues
 */
export function schur<A extends MatrixInput>(A: A): SchurResult<DTypeOf<A>> {
  const given = asSquareLayout(A, 'A');
  const { dtype } = given;
  checkDecompositionFits(dtype, given.rows, 2);
  const layout = explicit(given);
  if (!findAsymmetry(layout, 'hermitian')) return schurOfHermitian(A) as SchurResult<DTypeOf<A>>;
  return withScratch(() => {
    // Balancing is no unitary similarity.
    const { q, t, shift } = schurFormOf(loadForDecomposing(layout, dtype).entries, {
      isWhole: true,
      balances: false,
    });
    shiftBlock(t, -shift);
    const result = { q: vectorsArrayOf(q), t: vectorsArrayOf(t) };
    if (!isFiniteBlock(t))
      checkRepresentable(result.t, 'T', `It is too large for ${dtype}, so scale A down.`);
    return result as SchurResult<DTypeOf<A>>;
  });
}
