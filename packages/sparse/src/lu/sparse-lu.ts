import type { DTypeOf, MatrixInput } from '@lin/core';
import { withBothTriangles } from '@lin/core/internal';
import {
  asSparseArgument,
  patternOf,
  SparseFactorization,
  type SymbolicAnalysis,
} from '../factors/factorization.ts';
import { LUAnalysis } from './analysis.ts';
import { sparseLUMethod } from './method.ts';

const symbolicAnalysisOf = (analysis: LUAnalysis): SymbolicAnalysis => ({
  pattern: analysis.pattern,
  read: withBothTriangles,
  methodFor: (A, earlier) => sparseLUMethod(analysis, A, { earlier }),
});

/**
 * LU factorization of any square sparse matrix, with threshold pivoting, in an order that keeps the factors sparse.
 * @throws SingularMatrixError if a row or column has no pivot. Its `pivot` is that row or column of A.
 * @throws CapacityError if the factors cannot fit.
 * @example
 * sparseLU(sparse([[0, 2], [1, 3]])).solve([2, 4]).toArray(); // [1, 1]
 */
export function sparseLU<A extends MatrixInput>(A: A): SparseFactorization<DTypeOf<A>> {
  const given = asSparseArgument(A);
  const whole = withBothTriangles(given);
  return new SparseFactorization(
    symbolicAnalysisOf(new LUAnalysis(patternOf(whole, given), whole.dtype)),
    whole,
  );
}
