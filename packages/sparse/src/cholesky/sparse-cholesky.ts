import type { DTypeOf, MatrixInput, SparseMatrix } from '@lin/core';
import { asSymmetricSparse, checkOptions } from '@lin/core/internal';
import type { CholeskyOptions } from '@lin/dense';
import { asSparseArgument, patternOf, SparseFactorization } from '../factors/factorization.ts';
import { analyzeForCholesky } from '../symbolic/symmetric.ts';
import { sparseCholeskyMethod } from './method.ts';

/**
 * Cholesky factorization of a sparse symmetric or Hermitian positive definite matrix, in an order that keeps L sparse.
 * @throws NotPositiveDefiniteError if a pivot is not positive. Its `pivot` is that row and column of A.
 * @throws CapacityError if L cannot fit, before any arithmetic.
 * @example
 * sparseCholesky(sparse([[4, 2], [2, 10]])).solve([6, 12]).toArray(); // [1, 1]
 */
export function sparseCholesky<A extends MatrixInput>(
  A: A,
  options: CholeskyOptions = {},
): SparseFactorization<DTypeOf<A>> {
  checkOptions(options, ['triangle']);
  const read = readerOf(options);
  const given = asSparseArgument(A);
  const lower = read(given);
  const method = sparseCholeskyMethod(analyzeForCholesky(lower, lower.dtype));
  return new SparseFactorization({ pattern: patternOf(lower, given), read, methodFor: () => method }, lower);
}

const readerOf =
  ({ triangle }: CholeskyOptions) =>
  (A: SparseMatrix) =>
    asSymmetricSparse(A, 'hermitian', triangle);
