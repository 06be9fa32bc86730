import type { DType, DTypeOf, MatrixInput, SparseMatrix } from '@lin/core';
import { asSymmetricSparse, checkOptions } from '@lin/core/internal';
import { withScratch } from '@lin/runtime/internal';
import type { Inertia, LDLOptions } from '@lin/symindef';
import { checkHasInertia, sparseSymmetryOf } from '@lin/symindef/internal';
import { asSparseArgument, patternOf, SparseFactorization } from '../factors/factorization.ts';
import { analyzeForCholesky } from '../symbolic/symmetric.ts';
import { inertiaOfSparse, sparseLDLMethod } from './method.ts';

/** The result of `sparseLDL`. */
export class SparseLDL<D extends DType = DType> extends SparseFactorization<D> {
  /**
   * Counts the positive and negative eigenvalues of a real symmetric or Hermitian matrix. `zero` is 0, as an exactly zero
   * pivot was refused: an eigenvalue at the level of rounding may be counted with either sign.
   */
  inertia(): Inertia {
    checkHasInertia(this.kept.layout);
    return withScratch(() => inertiaOfSparse(this.kept.resident(this.dtype)));
  }

  override refactor<A extends MatrixInput>(A: A): SparseLDL<DTypeOf<A>> {
    return new SparseLDL(this.analysis, this.readAgain(A));
  }
}

/**
 * L·D·Lᴴ factorization of a sparse real symmetric or Hermitian matrix, or L·D·Lᵀ of a complex symmetric one. It need not
 * be definite: D has blocks of order 1 and 2, which threshold pivoting chooses.
 * @throws SingularMatrixError if a column has no pivot. Its `pivot` is that column of A.
 * @throws CapacityError if the factors cannot fit.
 * @example
 * const factors = sparseLDL(sparse([[0, 1], [1, 0]]));
 * factors.inertia(); // { positive: 1, negative: 1, zero: 0 }
 */
export function sparseLDL<A extends MatrixInput>(
  A: A,
  options: Pick<LDLOptions, 'triangle' | 'symmetry'> = {},
): SparseLDL<DTypeOf<A>> {
  checkOptions(options, ['triangle', 'symmetry']);
  const read = readerOf(options);
  const given = asSparseArgument(A);
  const lower = read(given);
  const method = sparseLDLMethod(analyzeForCholesky(lower, lower.dtype));
  return new SparseLDL({ pattern: patternOf(lower, given), read, methodFor: () => method }, lower);
}

const readerOf =
  ({ triangle, symmetry }: LDLOptions) =>
  (A: SparseMatrix) =>
    asSymmetricSparse(A, sparseSymmetryOf(A, symmetry, triangle), triangle);
