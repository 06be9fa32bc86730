/** The fit of a whole system in extra precision, by the basic columns. */

import { columnNorms, copyOfBlock, scaleRows, tabulateReals } from '@lin/kernels/internal';
import { type Basis, leastNormOf, moveBasisFirst, orderOf } from '../rank/basis.ts';
import { Augmented, type Refined } from '../refinement/augmented.ts';
import { reciprocalOf } from '../refinement/diagonals.ts';
import type { ScaledSystem } from '../scaling/system.ts';
import { type Fit, scaledNumbers } from './fit.ts';
import { metricOf } from './metric.ts';

/** Takes scratch of the enclosing scope. Without a basis, every column is basic. */
export function refineBasicFit(
  system: ScaledSystem,
  basis: Basis | undefined,
): { augmented: Augmented; fit: Refined } {
  const { layout, weights } = system.problem;
  const whole = system.load();
  const [above, rank] = [whole.rows - layout.rows, basis?.rank ?? layout.columns];
  let units = system.units.unknowns;
  if (basis) {
    moveBasisFirst(whole, basis);
    const { exponents } = metricOf(system.problem);
    units = orderOf(basis)
      .slice(0, rank)
      .map((j) => system.units.unknowns[j] + exponents[j]);
  }
  const augmented = new Augmented(
    whole.columnRange(0, rank),
    weights && ((i) => reciprocalOf(i < above ? 1 : weights.restAt(i - above))),
    system.isExact,
  );
  return { augmented, fit: augmented.leastSquares(whole.columnRange(rank), units) };
}

/** Takes scratch of the enclosing scope. Unless the matrix is well conditioned, the fit has no finite bound. */
export function fitRefined(
  system: ScaledSystem,
  basis: Basis | undefined,
): Fit & { isWellConditioned: boolean } {
  const { problem, units } = system;
  const { layout, b, weights } = problem;
  const { augmented, fit } = refineBasicFit(system, basis);
  const { qr, isWellConditioned } = augmented;
  // s holds each residual times what is left of its weight.
  const residuals = fit.s.part(fit.s.rows - layout.rows, fit.s.columns - b.columns, layout.rows, b.columns);
  scaleRows(
    residuals,
    weights && tabulateReals(b.dtype, layout.rows, (i) => 1 / Math.sqrt(weights.restAt(i))),
  );
  const entries = copyOfBlock(qr.r.inverse);
  qr.restoreOrder(entries);
  return {
    solution: basis ? leastNormOf(fit, basis, units, metricOf(problem), 'extra') : { ...fit, units },
    rank: qr.r.norms.length,
    rcond: qr.r.rcond,
    residuals: scaledNumbers(columnNorms(residuals), units.sides),
    inverse: { entries, rowNorms: columnNorms(copyOfBlock(entries.adjoint())), units: units.unknowns },
    isGraded: false,
    isWellConditioned,
  };
}
