import type { ArrayInput, DTypeOf, MatrixInput, Promote, RankOf } from '@lin/core';
import { asLayout, asRightHandSides, checkOptions, dtypeOf, explicit, NO_OPTIONS } from '@lin/core/internal';
import { arithmeticDType, prepareSides } from '@lin/factor/internal';
import type { Precision } from '@lin/refine';
import { asDamping, asNonNegatives, checkPrecision } from '@lin/refine/internal';
import { closeScratch, openScratch } from '@lin/runtime/internal';
import { Weights } from '../least-squares/scaling/weights.ts';
import { solveProblem } from '../least-squares/solve.ts';
import { type LeastSquaresSolution, solutionOf } from './solution.ts';
import { checkTolerance, type RankOptions } from './tolerance.ts';

export interface LeastSquaresOptions extends RankOptions {
  /** One number of at least 0 for each row: the reciprocal of its variance, up to a common factor. 0 leaves it out. */
  weights?: ArrayInput;
  /** Adds ‖damping·x‖² to what is minimized, as in ridge regression: one number for all the unknowns, or one for each. */
  damping?: number | ArrayInput;
  /** 'extra' refines x with residuals in twice the precision, which finds every digit that the data determine. */
  precision?: Precision;
}

const OPTIONS = ['weights', 'damping', 'tolerance', 'precision'] as const;

/**
 * The x that minimizes Σ weights[i]·|A·x − b|ᵢ² + ‖damping·x‖², and the shortest if there are several. A may be tall,
 * square or wide, and of any rank. b is a vector, or a matrix with one right-hand side per column.
 * @throws NonFiniteError if A, b or the weights hold NaN or an infinity, or if x overflows.
 * @example
 * const { x, rank } = leastSquares([[1, 0], [1, 1], [1, 2]], [1, 3, 5]); // the line 1 + 2·t
 */
export function leastSquares<A extends MatrixInput, B extends ArrayInput>(
  A: A,
  b: B,
  options?: LeastSquaresOptions,
): LeastSquaresSolution<Promote<DTypeOf<A>, DTypeOf<B>>, RankOf<B>>;
export function leastSquares(
  A: MatrixInput,
  b: ArrayInput,
  options: LeastSquaresOptions = NO_OPTIONS,
): LeastSquaresSolution {
  checkOptions(options, OPTIONS);
  const precision = checkPrecision(options.precision);
  const tolerance = checkTolerance(options);
  const layout = explicit(asLayout(A, 'A'));
  const given = asRightHandSides(b, 'b', layout.rows, layout.columns);
  const weights =
    options.weights === undefined
      ? undefined
      : new Weights(asNonNegatives(options.weights, 'weights', layout.rows, 'row'));
  const damping = asDamping(options.damping, layout.columns, arithmeticDType(layout.dtype, dtypeOf(given)));
  const mark = openScratch();
  try {
    const sides = prepareSides(given, layout.dtype, layout.columns);
    const problem = { layout, b: sides.loadUnscaled(given), weights, damping };
    return solutionOf(problem, solveProblem(problem, precision, tolerance), sides);
  } finally {
    closeScratch(mark);
  }
}
