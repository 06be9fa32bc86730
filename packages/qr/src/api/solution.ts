import type { DType, NDArray, RealOf } from '@lin/core';
import { factsOf, hypot, timesPowerOfTwo } from '@lin/core/internal';
import type { PreparedSides } from '@lin/factor/internal';
import { type Block, copyBlock, largestIn } from '@lin/kernels/internal';
import type { Fit, InverseFactor } from '../least-squares/fits/fit.ts';
import type { Problem } from '../least-squares/scaling/problem.ts';
import {
  inUnits,
  largestErrorIn,
  mustOverflow,
  normalized,
  type ScaledNumber,
  type ScaledSolution,
} from '../least-squares/scaling/solution.ts';
import { faultOf, noStatistics, Statistics } from '../least-squares/statistics.ts';

/** What `leastSquares` returns. Its lists have an entry for each right-hand side. */
export interface LeastSquaresSolution<D extends DType = DType, Rank extends number = number> {
  /** A vector if b is one, and otherwise a column for each of b's. */
  readonly x: NDArray<D, Rank>;
  /** The rank of the damped matrix, with its columns scaled to norm 1. No weight above 0 lowers it. */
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

/** For each of the caller's right-hand sides, its columns in the heap: one, or its real and its imaginary part. */
function columnsOfSides({ x, isSplit }: PreparedSides): number[][] {
  const count = isSplit ? x.columns / 2 : x.columns;
  const sides: number[][] = [];
  for (let k = 0; k < count; k++) sides.push(isSplit ? [k, k + count] : [k]);
  return sides;
}

/** The norm of the parts, with a value near 1. */
function joined([first, second]: readonly ScaledNumber[]): ScaledNumber {
  const a = normalized(first.value, first.unit);
  if (!second || second.value === 0) return a;
  const b = normalized(second.value, second.unit);
  const unit = a.value === 0 ? b.unit : Math.max(a.unit, b.unit);
  return {
    value: hypot(timesPowerOfTwo(a.value, a.unit - unit), timesPowerOfTwo(b.value, b.unit - unit)),
    unit,
  };
}

/** Writes x in the caller's units. Entries that overflow, though the exact ones may not, become 0 and lose their bound. */
function unscale(x: Block, solution: ScaledSolution): ScaledSolution {
  copyBlock(x, inUnits(solution));
  let { errors } = solution;
  for (let k = 0; k < x.columns; k++) {
    if (!Number.isNaN(largestIn(x, k)) || mustOverflow(solution, k)) continue;
    for (let j = 0; j < x.rows; j++) if (!x.get(j, k).every(Number.isFinite)) x.set(j, k, 0);
    errors = errors.map((error, other) => (other === k ? Infinity : error));
  }
  return errors === solution.errors ? solution : { ...solution, errors };
}

function forwardErrorOf(x: Block, solution: ScaledSolution, columns: readonly number[]): number {
  const { smallestNormal, epsilon, largest, parts } = factsOf(x.dtype);
  if (columns.every((k) => solution.errors[k] === 0)) return 0;
  const size = joined(columns.map((k) => ({ value: Math.min(largest, largestIn(x, k)), unit: 0 })));
  const error = columns.reduce((norm, k) => hypot(norm, largestErrorIn(solution, k, size.unit)), 0);
  // A size overstates the largest modulus by up to √2, and an entry that becomes subnormal is rounded once more.
  const slack = parts * columns.length > 1 ? Math.SQRT2 : 1;
  const rounding = timesPowerOfTwo(2 * smallestNormal * epsilon, -size.unit);
  return (slack * (error + rounding)) / size.value;
}

/** Takes the solution out through `sides`. The methods are closures, so that they can be taken out of the result too. */
export function solutionOf(problem: Problem, fit: Fit, sides: PreparedSides): LeastSquaresSolution {
  const { layout, weights, damping } = problem;
  const { rank, inverse } = fit;
  const solution = unscale(sides.x, fit.solution);
  const x = sides.checkedSolution();
  const columns = columnsOfSides(sides);
  const residuals = columns.map((parts) => joined(parts.map((k) => fit.residuals[k])));
  const model = {
    observations: weights?.count ?? layout.rows,
    unknowns: layout.columns,
    rank,
    isDamped: damping !== undefined,
  };
  const freedom = Math.sqrt(model.observations - model.unknowns);
  const statistics =
    faultOf(model) ??
    new Statistics(
      inverse as InverseFactor,
      residuals.map(({ value, unit }) => ({ value: value / freedom, unit })),
    );
  const statisticsFor = (caller: string) => {
    if (typeof statistics === 'string') throw noStatistics(caller, statistics);
    return statistics;
  };
  return {
    x,
    rank,
    rcond: rank === 0 && layout.rows * layout.columns > 0 ? 0 : fit.rcond,
    residualNorm: residuals.map(({ value, unit }) => timesPowerOfTwo(value, unit + (weights?.unit ?? 0))),
    forwardError: columns.map((parts) => (rank === 0 ? 0 : forwardErrorOf(sides.x, solution, parts))),
    covariance: () => statisticsFor('covariance').covariance(x),
    standardErrors: () => statisticsFor('standardErrors').standardErrors(x) as NDArray<RealOf<DType>>,
  };
}
