import type { DTypeOf, MatrixInput, NDArray } from '@lin/core';
import { allocateArray, asSquareLayout, bandwidthsOf, explicit } from '@lin/core/internal';
import { checkRepresentable, loadForDecomposing } from '@lin/factor/internal';
import { type Block, copyOfBlock, isFiniteBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { vectorsArrayOf } from '../results.ts';
import { balancedExponentialOf } from './balanced.ts';
import { exponentialOf } from './exponential.ts';

/** A, four powers, three for the approximant, and two transposes. */
const MATRICES = 10;

function exponentialByShape(a: Block, { lower, upper }: { lower: number; upper: number }): Block {
  if (lower === 0) return exponentialOf(a, true);
  if (upper === 0) return copyOfBlock(exponentialOf(copyOfBlock(a.transposed()), true).transposed());
  return balancedExponentialOf(a);
}

/**
 * The matrix exponential. The solution of x′ = A·x is x(t) = expm(t·A)·x(0).
 * @throws CapacityError at once, if the work would not fit in 3 GiB.
 * @throws NonFiniteError if A holds NaN or an infinity, or if the result is too large for its dtype.
 * @example
 * expm([[0, 1], [0, 0]]).toArray(); // [[1, 1], [0, 1]]
 */
export function expm<A extends MatrixInput>(A: A): NDArray<DTypeOf<A>, 2> {
  const given = asSquareLayout(A, 'A');
  const { dtype, rows: n } = given;
  if (n === 0) return allocateArray(dtype, [0, 0]) as NDArray<DTypeOf<A>, 2>;
  checkDecompositionFits(dtype, n, MATRICES);
  const layout = explicit(given);
  return withScratch(() => {
    const x = exponentialByShape(loadForDecomposing(layout, dtype).entries, bandwidthsOf(layout));
    const result = vectorsArrayOf(x);
    if (!isFiniteBlock(x))
      checkRepresentable(result, 'expm(A)', `The exponential is too large for ${dtype}.`);
    return result as NDArray<DTypeOf<A>, 2>;
  });
}
