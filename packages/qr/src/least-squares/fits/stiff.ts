/**
 * A stiff problem: its light rows are needed for its rank, and rounding errors relative to the weighted columns would
 * swamp them. The rank is then that of the unweighted rows, and the fit is by sorted QR with refinement.
 */

import { exponentOf, factsOf } from '@lin/core/internal';
import { type Basis, chooseBasis } from '../rank/basis.ts';
import type { Problem } from '../scaling/problem.ts';
import { unbounded } from '../scaling/solution.ts';
import { scaledForStiffRows } from '../scaling/system.ts';
import type { Weights } from '../scaling/weights.ts';
import { reduce } from '../tsqr/reduce.ts';
import type { Fit } from './fit.ts';
import { fitRefined } from './refined.ts';

function fitSorted(problem: Problem, basis?: Basis) {
  const n = problem.layout.columns;
  return fitRefined(
    scaledForStiffRows(problem, basis?.rank ?? n),
    basis && basis.rank < n ? basis : undefined,
  );
}

/** Takes scratch of the enclosing scope. Undefined if the weights have not lowered the rank to `weightedRank`. */
export function fitStiff(
  problem: Problem,
  weights: Weights,
  weightedRank: number,
  tolerance: number | undefined,
): Fit | undefined {
  const { layout, b, damping } = problem;
  const damped = damping && tolerance === undefined ? fitSorted(problem) : undefined;
  if (damped?.isWellConditioned) return damped;
  const { reduced } = reduce({ layout, b: b.columnRange(0, 0), weights: weights.levelled() });
  const basis = chooseBasis(reduced, tolerance ?? reduced.backwardError);
  if (basis.rank <= weightedRank) return undefined;
  const fit = damping && basis.rank < layout.columns ? undefined : fitSorted(problem, basis);
  if (fit?.isWellConditioned) return fit;
  // Heavy rows that depend on each other leave rounding errors above the light ones. Weights that are 1 / eps apart pin
  // them almost as well, and do not. Nothing bounds the difference.
  const gap = -exponentOf(factsOf(b.dtype).epsilon) >> 1;
  const narrowed = weights.narrowed(gap);
  const near = fitSorted({ ...problem, weights: narrowed }, basis);
  const residuals = near.residuals.map(({ value, unit }) => ({
    value,
    unit: unit + narrowed.unit - weights.unit,
  }));
  return {
    solution: unbounded(near.solution),
    rank: near.rank,
    rcond: 0,
    residuals,
    isGraded: false,
    inverse: near.inverse && {
      ...near.inverse,
      units: near.inverse.units.map((unit) => unit + weights.unit - narrowed.unit),
    },
  };
}
