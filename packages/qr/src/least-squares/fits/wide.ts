/**
 * A wide problem whose rows are independent, or made so by damping. Its x is the start of the shortest solution of
 *
 *   [ A  I ] [ x ] = b      in the length ‖damping·x‖² + Σ weights[i]·|tᵢ|², where t is the residual.
 *            [ t ]
 *
 * So weights never touch A, and time and memory grow with the long side only linearly. Without damping t is left out,
 * as every equation is met. A row of weight 0 becomes the equation tᵢ = 0.
 */

import { checkFinite, exponentOf, factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  isFiniteBlock,
  loadEntries,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import type { Precision } from '@lin/refine';
import { checkCapacity } from '@lin/runtime/internal';
import { factorQR } from '../../factorization/factor.ts';
import { backwardErrorOf, RFactor } from '../../factorization/r-factor.ts';
import { largestOf } from '../../factorization/sizes.ts';
import { rowSizesOf } from '../../factorization/sorted.ts';
import { LeastNorm, type Metric } from '../rank/least-norm.ts';
import type { Problem } from '../scaling/problem.ts';
import { scaleExtremeColumns } from '../scaling/shifts.ts';
import { dampingExponentOf, rowShiftsOf } from '../scaling/system.ts';
import { type Fit, scaledNumbers } from './fit.ts';
import { dampingMetric, euclideanMetric } from './metric.ts';

/** [A I]ᴴ and b, where the identity has only the columns of these rows. */
function load(problem: Problem, slack: readonly number[]): { adjoint: Block; b: Block } {
  const { layout, weights } = problem;
  const [{ rows: m, columns: n }, { dtype }] = [layout, problem.b];
  checkCapacity(m * (2 * (n + slack.length) + m) * factsOf(dtype).bytes);
  const [adjoint, b] = [allocateBlock(dtype, n + slack.length, m), copyOfBlock(problem.b)];
  fillBlock(adjoint, 0);
  loadEntries(adjoint.rowRange(0, n).adjoint(), layout);
  if (!isFiniteBlock(adjoint)) checkFinite(layout, 'A');
  for (const [k, i] of slack.entries()) {
    if (weights?.exponentAt(i) === -Infinity)
      for (const each of [adjoint.column(i), b.rowRange(i, i + 1)]) fillBlock(each, 0);
    adjoint.set(n + k, i, 1);
  }
  return { adjoint, b };
}

/** Whether the data determine the unknowns that have no damping. Takes scratch of the enclosing scope. */
function areSparedIndependent(adjoint: Block, damping: Float64Array, tolerance: number): boolean {
  const spared = [...damping.keys()].filter((j) => damping[j] === 0);
  if (spared.length > adjoint.columns) return false;
  const columns = allocateBlock(adjoint.dtype, adjoint.columns, spared.length);
  for (const [k, j] of spared.entries()) copyBlock(columns.column(k), adjoint.rowRange(j, j + 1).adjoint());
  scaleExtremeColumns(columns);
  factorQR(columns, allocateBlock(adjoint.dtype, spared.length, 1));
  return new RFactor(columns.rowRange(0, spared.length)).hasFullRank(tolerance);
}

/** The column of an unknown without damping is scaled to dwarf all those that have a cost, as if it had almost none. */
function ridgeMetric(problem: Problem, damping: Float64Array, adjoint: Block): Metric {
  const { layout, weights } = problem;
  const n = layout.columns;
  const ofRows = Array.from({ length: layout.rows }, (_, i) => rowShiftsOf(problem)(i)).map((exponent) =>
    exponent > -Infinity ? exponent : 0,
  );
  const sizes = damping.includes(0)
    ? rowSizesOf(adjoint.rowRange(0, n)).map((size) => exponentOf(Math.min(size, Number.MAX_VALUE)))
    : [];
  const largest = sizes.reduce(
    (most, size, j) => (damping[j] > 0 ? Math.max(most, size - dampingExponentOf(problem, j)) : most),
    -(weights?.leastExponent ?? 0),
  );
  const negligible = 2 * exponentOf(factsOf(adjoint.dtype).epsilon);
  const spared = (j: number) => (sizes[j] > -Infinity ? sizes[j] - largest + negligible : 0);
  const { exponents, diagonal } = dampingMetric(problem, damping, spared);
  return {
    exponents: exponents.concat(ofRows),
    diagonal: (j) => (j < n && diagonal ? diagonal(j) : [weights?.restAt(j - n) ?? 1, 0]),
  };
}

/** Scaling the columns to norm 1 divides a singular value by the largest norm at most. */
function hasIndependentRows({ augmented: { qr, matrix } }: LeastNorm, tolerance: number): boolean {
  const largestNorm = largestOf(rowSizesOf(matrix)) * Math.sqrt(matrix.columns);
  return tolerance * qr.inverseNorm * largestNorm * Math.sqrt(matrix.rows) < 1;
}

/** Takes scratch of the enclosing scope. It gives up unless the rows are clearly independent. */
export function fitWide(problem: Problem, tolerance: number | undefined): Fit | undefined {
  const { layout, weights, damping } = problem;
  const { rows: m, columns: n } = layout;
  const slack = Array.from({ length: m }, (_, i) => i).filter(
    (i) => damping || weights?.exponentAt(i) === -Infinity,
  );
  const { adjoint, b } = load(problem, slack);
  const least = tolerance ?? backwardErrorOf(b.dtype, damping ? m + n : m, n);
  if (damping?.includes(0) && !areSparedIndependent(adjoint, damping, least)) return undefined;
  const metric = damping ? ridgeMetric(problem, damping, adjoint) : euclideanMetric(adjoint.rows);
  const solver = new LeastNorm(adjoint, b, metric, n);
  const { qr, isWellConditioned } = solver.augmented;
  if (!(damping ? least * qr.condition < 1 : hasIndependentRows(solver, least))) return undefined;

  const units = metric.exponents.slice(0, n).map((exponent) => -exponent);
  const fitIn = (precision: Precision): Fit => {
    const solution = solver.solve(precision, units);
    const t = copyOfBlock(solution.s.rowRange(n));
    if (damping) scaleRows(t, weights && tabulateReals(b.dtype, m, (i) => Math.sqrt(weights.restAt(i))));
    return {
      solution,
      rank: damping ? n : m - slack.length,
      rcond: qr.r.rcond,
      residuals: scaledNumbers(columnNorms(t), solution.units.sides),
      isGraded:
        qr.isGraded ||
        units.some((unit) => unit !== units[0]) ||
        solution.units.sides.some((side) => side !== 0),
      refine: () => (isWellConditioned ? fitIn('extra') : undefined),
    };
  };
  return fitIn('working');
}
