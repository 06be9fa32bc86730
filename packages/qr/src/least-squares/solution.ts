import type { DType, NDArray, RealOf } from '@lin/core';
import { factsOf, hypot } from '@lin/core/internal';
import { NO_SCALING, type PreparedSides } from '@lin/factor/internal';
import { largestIn } from '@lin/kernels/internal';
import type { Problem } from './problem.ts';
import type { Outcome } from './solve.ts';
import { faultOf, noStatistics, Statistics } from './statistics.ts';

/** What `leastSquares` returns. Its lists have an entry for each right-hand side. */
export interface LeastSquaresSolution<D extends DType = DType, Rank extends number = number> {
  /** A vector if b is one, and otherwise a column for each of b's. */
  readonly x: NDArray<D, Rank>;
  /** The rank of the weighted and damped matrix, with its columns scaled to norm 1. */
  readonly rank: number;
  /** The reciprocal condition number of the `rank` independent columns once scaled, or of the rows if A is wide. */
  readonly rcond: number;
  /** √(Σ weights[i]·|A·x − b|ᵢ²), without the damping term. */
  readonly residualNorm: number[];
  /** A bound on ‖x − exact‖∞ / ‖x‖∞. */
  readonly forwardError: number[];
  /**
   * σ²·(AᴴWA)⁻¹, with σ² = residualNorm² / (observations − n). It is n by n, or k by n by n for k right-hand sides.
   * @throws LinError if the fit is damped, has a deficient rank, or has no more observations than unknowns.
   */
  covariance(): NDArray<D>;
  /** The square roots of the diagonal of `covariance()`, shaped like x. It throws in the same cases. */
  standardErrors(): NDArray<RealOf<D>, Rank>;
}

/** Sizes for the columns in the heap, as one for each of the caller's right-hand sides. */
function perSide(sides: PreparedSides, sizes: readonly number[]): number[] {
  const unscaled = sizes.map((size, j) => size / sides.scaleOf(j));
  const count = sizes.length / 2;
  return sides.isSplit ? unscaled.slice(count).map((im, j) => hypot(unscaled[j], im)) : unscaled;
}

const isZeroSide = ({ block, isSplit }: PreparedSides, j: number) =>
  largestIn(block, j) === 0 && !(isSplit && largestIn(block, j + block.columns / 2) > 0);

function forwardErrorsOf(sides: PreparedSides, { fit, errors }: Outcome): number[] {
  const { x, isSplit } = sides;
  const { smallestNormal, epsilon, parts } = factsOf(x.dtype);
  const sizes = perSide(
    sides,
    errors.map((_, j) => largestIn(x, j)),
  );
  // A size overstates the largest modulus by up to √2, and an entry that becomes subnormal is rounded once more.
  const slack = isSplit || parts === 2 ? Math.SQRT2 : 1;
  return perSide(sides, errors).map((error, j) => {
    if (fit.rank === 0 || (sizes[j] === 0 && isZeroSide(sides, j))) return 0;
    const bound = (slack * (error + parts * smallestNormal * epsilon)) / sizes[j];
    return Number.isNaN(bound) ? Infinity : bound;
  });
}

/** Takes the solution out of `sides`. The methods are closures, so that they can be taken out of the result too. */
export function solutionOf(problem: Problem, outcome: Outcome, sides: PreparedSides): LeastSquaresSolution {
  const { layout, weights, damping } = problem;
  const { rank, triangle } = outcome.fit;
  const forwardError = forwardErrorsOf(sides, outcome);
  const residuals = perSide(sides, outcome.residuals);
  sides.unscale(NO_SCALING);
  const x = sides.checkedSolution();
  const model = {
    observations: weights?.count ?? layout.rows,
    unknowns: layout.columns,
    rank,
    isDamped: damping > 0,
  };
  const freedom = Math.sqrt(model.observations - model.unknowns);
  const statistics =
    faultOf(model) ??
    new Statistics(
      triangle,
      outcome.scales,
      residuals.map((norm) => norm / freedom),
    );
  const statisticsFor = (caller: string) => {
    if (typeof statistics === 'string') throw noStatistics(caller, statistics);
    return statistics;
  };
  return {
    x,
    rank,
    rcond: rank === 0 && layout.rows * layout.columns > 0 ? 0 : triangle.rcond,
    residualNorm: weights ? residuals.map((norm) => norm * weights.unit) : residuals,
    forwardError,
    covariance: () => statisticsFor('covariance').covariance(x),
    standardErrors: () => statisticsFor('standardErrors').standardErrors(x) as NDArray<RealOf<DType>>,
  };
}
