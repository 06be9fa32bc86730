import type { DTypeOf, MatrixInput, NDArray } from '@lin/core';
import { checkNonNegative, checkOptions, factsOf, NO_OPTIONS } from '@lin/core/internal';
import { scaleForDecomposing } from '@lin/factor/internal';
import { asBanded, type Block, valuesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { normalizePhases } from '../phases.ts';
import { vectorsArrayOf } from '../results.ts';
import { decomposeSingular, type Extent } from './decompose.ts';
import { loadRectangle } from './load.ts';

export interface ToleranceOptions {
  /**
   * A singular value of at most this times the largest counts as zero. The default, max(m, n)·eps, is the size of the
   * rounding errors, which suits exact data. For measured data, pass their relative error.
   *
   * The tolerance of `leastSquares` is relative too, but it applies after the columns are scaled to norm 1, and to
   * estimates from a pivoted QR factorization. Here A is taken as it is. So the two agree if the columns have like norms
   * and no value is near the threshold; a column that is tiny only through its unit counts there, and not here.
   */
  tolerance?: number;
}

/** Runs inside `withScratch`. */
function revealRank(
  A: unknown,
  options: ToleranceOptions,
  right: Extent,
): { rank: number; v: Block | undefined } {
  checkOptions(options, ['tolerance']);
  const given =
    options.tolerance === undefined ? undefined : checkNonNegative('tolerance', options.tolerance);
  const a = loadRectangle(A, 'none', right);
  const tolerance = given ?? Math.max(a.rows, a.columns) * factsOf(a.dtype).epsilon;
  // Only ratios matter, and this keeps the values from overflow and underflow.
  scaleForDecomposing(asBanded(a));
  const { values, v } = decomposeSingular(a, 'none', right);
  return { rank: valuesOf(values).filter((value, _, [largest]) => value > tolerance * largest).length, v };
}

/**
 * The numerical rank of a matrix of any shape: how many of its singular values exceed `tolerance` times the largest.
 * Its limits and errors are those of `svd` without vectors.
 * @example
 * rank([[1, 2, 2, 4], [2, 4, 4, 8]]); // 1
 */
export function rank(A: MatrixInput, options: ToleranceOptions = NO_OPTIONS): number {
  return withScratch(() => revealRank(A, options, 'none').rank);
}

/**
 * An orthonormal basis of the vectors x with A·x = 0, as the columns of an n by (n − rank) matrix. They are the right
 * singular vectors whose values count as zero by the rule of `rank`, and their signs follow the rule of `svd`. A value
 * within rounding error of the threshold may be counted differently by the two. The limits and errors are those of `svd`.
 * @example
 * nullSpace([[1, 1]]).toArray(); // [[0.707…], [-0.707…]]
 */
export function nullSpace<A extends MatrixInput>(
  A: A,
  options: ToleranceOptions = NO_OPTIONS,
): NDArray<DTypeOf<A>, 2> {
  return withScratch(() => {
    const { rank, v } = revealRank(A, options, 'full');
    const basis = (v as Block).columnRange(rank);
    normalizePhases(basis);
    return vectorsArrayOf(basis) as NDArray<DTypeOf<A>, 2>;
  });
}
