import type { DTypeOf, MatrixInput } from '@lin/core';
import { NDArray } from '@lin/core';
import { allocateData, checkWorkingMemory, factsOf, NO_OPTIONS } from '@lin/core/internal';
import { checkedInverse } from '@lin/factor/internal';
import { isFiniteBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { describe } from './structure/describe.ts';
import { Problem } from './system/problem.ts';

/**
 * A⁻¹ as a full matrix, found as `solve` would find it. Solving is quicker and more accurate than multiplying by it.
 * Each column is a solution, so A·X − I is small, and the inverse of a symmetric matrix is symmetric only up to rounding.
 * @throws SingularMatrixError if a pivot is exactly zero.
 * @throws IllConditionedError if a column may have no correct digit. The error carries the inverse as `x`.
 * @throws NonFiniteError if A holds NaN or an infinity, or if the inverse overflows.
 * @example
 * inverse([[2, 0], [0, 4]]).toArray(); // [[0.5, 0], [0, 0.25]]
 */
export function inverse<A extends MatrixInput>(A: A): NDArray<DTypeOf<A>, 2>;
export function inverse(A: MatrixInput): NDArray {
  const matrix = describe(A, NO_OPTIONS);
  const { rows: n, dtype } = matrix.layout;
  checkWorkingMemory(n * n * factsOf(dtype).bytes);
  // Rows that overlap make the identity from 2n − 1 numbers.
  const ones = allocateData(factsOf(dtype).real, 2 * n).fill(1, n - 1, n);
  const identity = new NDArray(factsOf(dtype).real, ones, [n, n], [-1, 1], n - 1);
  return withScratch(() => {
    const problem = new Problem(matrix, identity, NO_OPTIONS, 1);
    const { sides } = problem;
    problem.solve(true);
    return isFiniteBlock(sides.block) ? sides.solution() : checkedInverse(sides.solution());
  });
}
