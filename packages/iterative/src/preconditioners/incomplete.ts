/** Factors with no fill (Meijerink and van der Vorst, 1977): incomplete LU, which for a Hermitian A is incomplete Cholesky. */

import { add, type DType, NotPositiveDefiniteError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { NO_FAILURE } from '@lin/factor/internal';
import { allocateIntegers, copyBlock, filledIntegers, loadCompressed } from '@lin/kernels/internal';
import { freeScratchTo, scratchMark, withScratch } from '@lin/runtime/internal';
import { incompleteKernels } from '../generated/incomplete.ts';
import { diagonalMatrix, type Matrix, sparseFormOf } from '../operator/matrix.ts';
import type { Apply } from '../operator/operator.ts';
import { positiveDiagonalOf } from './jacobi.ts';

/**
 * Incomplete factors of a definite matrix can be indefinite. Then its diagonal is enlarged by this share, and by
 * ever more until they are not (Manteuffel, 1980).
 */
const SHIFT = { first: 2 ** -10, growth: 4 };

export function incomplete(A: Matrix, dtype: DType, isDefinite: boolean): Apply {
  if (isDefinite) positiveDiagonalOf(A);
  const [n] = A.shape;
  // The sum stores both triangles and the whole diagonal.
  const entries = add(sparseFormOf(A), diagonalMatrix(n, 0, 'none'));
  const { factor, solve } = incompleteKernels(dtype);
  const threshold = Math.sqrt(factsOf(dtype).epsilon);
  const pivots = allocateIntegers(n);
  const mark = scratchMark();
  for (let shift = 0; ; shift = shift * SHIFT.growth || SHIFT.first) {
    const factors = loadCompressed(entries, dtype);
    const failed = withScratch(() =>
      factor(factors, pivots, filledIntegers(n, 0), shift, threshold, isDefinite),
    );
    if (failed === NO_FAILURE) {
      return (y, x) => {
        copyBlock(y, x);
        solve(factors, pivots, y);
      };
    }
    // A shift of n makes any definite matrix diagonally dominant, once it is scaled.
    if (shift > n) throw new NotPositiveDefiniteError(failed, 'gmres() or sparseLDL()');
    freeScratchTo(mark);
  }
}
