/**
 * A matrix of deficient rank r. Pivoting picks r basic columns A₁, and the others are taken to be their own fits to
 * those: A·P = A₁·[I N]. With Y the fit of b to A₁, every x with [I N]·Pᵀ·x = Y minimizes the residual, and the
 * LQ factorization of [I N] finds the shortest. The two factorizations make a complete orthogonal decomposition.
 */

import { log, timesPowerOfTwo } from '@lin/core/internal';
import {
  allocateBlock,
  allocateIntegers,
  type Block,
  columnNorms,
  copyBlock,
  type Integers,
  permutationOf,
  scaleColumns,
  setIdentity,
  swapRows,
  tabulateReals,
} from '@lin/kernels/internal';
import type { Precision } from '@lin/refine';
import { withScratch } from '@lin/runtime/internal';
import { factorPivotedQR } from '../../factorization/pivoted.ts';
import { estimateRank } from '../../factorization/rank-estimate.ts';
import { errorIn, normOf } from '../../factorization/sizes.ts';
import { pivotingKernels } from '../../generated/pivoting.ts';
import { type Bounded, normalized, type ScaledSolution, type Units } from '../scaling/solution.ts';
import { copyOfSystem, type Reduced } from '../tsqr/reduced.ts';
import { LeastNorm, type Metric } from './least-norm.ts';

/** The exchanges of columns that bring `rank` independent ones to the front. */
export interface Basis {
  readonly rank: number;
  readonly pivots: Integers;
}

/** Of parallel columns the largest should be basic, as that keeps N small. This much per factor of 2 breaks the tie. */
const PREFERENCE = 2 ** -16;

/** Decides the rank, with the columns scaled to norm 1. */
export function chooseBasis(reduced: Reduced, tolerance: number): Basis {
  const { dtype, rows: m, columns: n } = reduced.a;
  const pivots = allocateIntegers(n);
  return withScratch(() => {
    const [a, tau] = [copyOfSystem(reduced).columnRange(0, n), allocateBlock(dtype, m, 1)];
    const norms = columnNorms(a);
    const preferenceFor = (j: number) => PREFERENCE * Math.LOG2E * log(norms[j], -reduced.units.unknowns[j]);
    scaleColumns(
      a,
      tabulateReals(dtype, n, (j) => (norms[j] > 0 ? (1 + preferenceFor(j)) / norms[j] : 1)),
    );
    factorPivotedQR(a, tau, pivots);
    return { rank: estimateRank(a, tolerance), pivots };
  });
}

/** Exchanges the columns of [A b]. */
export function moveBasisFirst(system: Block, { rank, pivots }: Basis): void {
  for (let k = 0; k < rank; k++) pivotingKernels(system.dtype).swapColumns(system, k, pivots.get(k));
}

/** Column j after `moveBasisFirst` is column order[j] of A. */
export const orderOf = ({ rank, pivots }: Basis): number[] => [
  ...permutationOf(pivots.slice(0, rank).view(), pivots.length),
];

/** ‖sizes[j]·2^exponents[j]‖ */
function scaledNormOf(sizes: readonly number[], exponents: readonly number[]) {
  const terms = sizes.map((size, j) => normalized(size, exponents[j]));
  const unit = terms.reduce(
    (most, term) => (term.value === 0 ? most : Math.max(most, term.unit)),
    -(2 ** 14),
  );
  return { value: normOf(terms.map((term) => timesPowerOfTwo(term.value, term.unit - unit))), unit };
}

/**
 * The solution of least norm, from the fit [N Y] of all the columns that follow the basic ones. In the units of the
 * metric no singular value of [I N] is below 1, so it does not magnify the errors of N and Y.
 * @param units Those of the system that was fitted.
 * @param metric For its unknowns in the caller's units and order.
 */
export function leastNormOf(
  fit: Bounded,
  basis: Basis,
  units: Units,
  metric: Metric,
  precision: Precision,
): ScaledSolution {
  const { rank, pivots } = basis;
  const [n, order, { diagonal }] = [pivots.length, orderOf(basis), metric];
  const adjoint = allocateBlock(fit.y.dtype, n, rank);
  setIdentity(adjoint.rowRange(0, rank));
  copyBlock(adjoint.rowRange(rank), fit.y.columnRange(0, n - rank).adjoint());
  const exponents = order.map((j) => units.unknowns[j] + metric.exponents[j]);
  const permuted = { exponents, diagonal: diagonal && ((j: number) => diagonal(order[j])) };
  const solver = new LeastNorm(adjoint, fit.y.columnRange(n - rank), permuted, n);
  const unknowns = order.map((j) => -metric.exponents[j]);
  const found = solver.solve(solver.augmented.isWellConditioned ? precision : 'working', unknowns);

  const ofRows = scaledNormOf(fit.sensitivities, exponents);
  const ofN = scaledNormOf(
    fit.errors.slice(0, n - rank),
    exponents.slice(rank).map((exponent) => -exponent),
  );
  const errorOfN = errorIn(ofN.value, timesPowerOfTwo(ofRows.value, ofRows.unit + ofN.unit));
  const leastSensitivity = found.sensitivities.reduce((least, each) => Math.min(least, each), Infinity);
  const errors = columnNorms(found.y).map((norm, k) => {
    const ofY = normalized(fit.errors[n - rank + k], ofRows.unit - found.units.sides[k]);
    const inherited =
      errorIn(ofY.value, timesPowerOfTwo(ofRows.value, ofY.unit)) + errorIn(norm, 2 * errorOfN);
    return found.errors[k] + ((diagonal ? 4 : 1) * inherited) / leastSensitivity;
  });
  const sensitivities = new Array<number>(n);
  for (const [place, j] of order.entries()) sensitivities[j] = found.sensitivities[place];
  swapRows(found.y, pivots, 0, rank, 'undo');
  const sides = found.units.sides.map((side, k) => side + units.sides[k]);
  return {
    y: found.y,
    sensitivities,
    errors,
    units: { unknowns: metric.exponents.map((exponent) => -exponent), sides },
  };
}
