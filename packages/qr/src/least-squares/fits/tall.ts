/** The usual way: reduce, decide the rank with the columns scaled, and fit. It also takes a wide matrix of low rank. */

import { columnNorms } from '@lin/kernels/internal';
import { isGraded } from '../../factorization/sizes.ts';
import { leastNormOf } from '../rank/basis.ts';
import { type BasicFit, fitReduced } from '../rank/fit-reduced.ts';
import type { Problem } from '../scaling/problem.ts';
import { inUnits, type ScaledSolution } from '../scaling/solution.ts';
import type { ScaledSystem } from '../scaling/system.ts';
import { reduce } from '../tsqr/reduce.ts';
import { lowerOf, type Reduced, residualNormsOf, withDamping } from '../tsqr/reduced.ts';
import { type Fit, scaledNumbers } from './fit.ts';
import { metricOf } from './metric.ts';
import { fitRefined } from './refined.ts';
import { fitStiff } from './stiff.ts';

/** The rounding errors of a large column pass for a dependence on small ones, which a least norm makes use of. */
export const hasGradedColumns = ({ a, units }: Reduced): boolean =>
  units.unknowns.some((unit) => unit !== 0) || isGraded(columnNorms(a, lowerOf(a)));

function finish(system: ScaledSystem, reduced: Reduced, { basis, r, fit }: BasicFit): Fit {
  const { problem, units, damping, shifts } = system;
  const solution = basis
    ? leastNormOf(fit, basis, units, metricOf(problem), 'working')
    : { y: fit.y, sensitivities: fit.sensitivities, errors: fit.errors, units };
  const residualsOf = (x: ScaledSolution) =>
    scaledNumbers(
      basis || damping ? residualNormsOf(reduced, inUnits(x, units)) : reduced.residuals,
      units.sides,
    );
  const rank = r.norms.length;
  return {
    solution,
    rank,
    rcond: r.rcond,
    residuals: residualsOf(solution),
    inverse: { entries: r.inverse, rowNorms: fit.sensitivities, units: units.unknowns },
    isGraded:
      problem.weights?.areGraded ||
      shifts !== undefined ||
      (basis !== undefined && hasGradedColumns(reduced)),
    refine() {
      const refined = rank > 0 ? fitRefined(system, basis) : undefined;
      if (!refined?.isWellConditioned) return undefined;
      // Below full rank the refined residuals are those of the basic columns, which a tolerance can set apart from x's.
      return basis && !problem.weights?.areGraded
        ? { ...refined, residuals: residualsOf(refined.solution) }
        : refined;
    },
  };
}

/** Takes scratch of the enclosing scope. */
export function fitTall(problem: Problem, tolerance: number | undefined): Fit {
  const { layout, weights } = problem;
  const { system, reduced } = reduce(problem);
  const basic = fitReduced(system.damping ? withDamping(reduced, system.damping) : reduced, tolerance);
  const rank = basic.r.norms.length;
  const mayBeStiff =
    weights?.areUneven && rank < Math.min(layout.columns, system.damping ? Infinity : weights.count);
  return (mayBeStiff && fitStiff(problem, weights, rank, tolerance)) || finish(system, reduced, basic);
}
