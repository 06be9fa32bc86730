import { ArgumentError, type DType, type NDArray, NotPositiveDefiniteError } from '@lin/core';
import { arrayLayout, factsOf } from '@lin/core/internal';
import { loadBlock } from '@lin/kernels/internal';
import { jacobiKernels } from '../generated/jacobi.ts';
import { diagonalOfMatrix, type Matrix } from '../operator/matrix.ts';
import type { Apply } from '../operator/operator.ts';

/** The diagonal of a matrix that must be positive definite. */
export function positiveDiagonalOf(A: Matrix): NDArray {
  const [diagonal, { parts }] = [diagonalOfMatrix(A), factsOf(A.dtype)];
  for (let j = 0; j < A.shape[0]; j++)
    if (diagonal.data[j * parts] <= 0) throw new NotPositiveDefiniteError(j, 'gmres() or sparseLDL()');
  return diagonal;
}

/** Division by the diagonal of A. */
export function jacobi(A: Matrix, dtype: DType, isDefinite: boolean): Apply {
  const d = loadBlock(arrayLayout(isDefinite ? positiveDiagonalOf(A) : diagonalOfMatrix(A)), dtype);
  for (let j = 0; j < d.rows; j++) {
    if (!d.isZeroAt(j, 0)) continue;
    throw new ArgumentError(
      `Expected no zero on the diagonal for the preconditioner 'jacobi', but A[${j}, ${j}] is 0. Try 'incomplete'.`,
    );
  }
  return (y, x) => jacobiKernels(dtype).divide(y, x, d);
}
