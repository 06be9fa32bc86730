/** Fits a polynomial in its centered basis, and reports it in powers of x. */
import type { Complex } from '@lin/core';
import { modulusOf, type ScaledColumns } from '../design/matrix.ts';
import { changeOfBasis, type Polynomial } from '../design/polynomial.ts';
import { AMPLE_DIGITS, type Estimates, fewestDigitsOf, largestOf } from './estimates.ts';
import { fitLinear, type LinearFit, type Problem } from './linear.ts';

const dot = (row: number[], entry: (k: number) => number) =>
  row.reduce((sum, factor, k) => sum + factor * entry(k), 0);

function inPowers(fit: LinearFit, T: number[][]): Estimates {
  const { coefficients, errors, sensitivity } = fit;
  const unitErrors = T.map((row) => {
    if (!sensitivity) return NaN;
    const size = largestOf(row.map(Math.abs));
    const unit = row.map((factor) => factor / size);
    return size * Math.sqrt(dot(unit, (j) => dot(unit, (k) => sensitivity.covariance(j, k))));
  });
  // The errors from rounded data are correlated as the statistical ones are, and so cancel as those do.
  const fromData = (unitError: number) => (sensitivity ? sensitivity.perturbation * unitError : 0);
  const fromArithmetic = coefficients.map(
    (x, k) => Math.max(0, errors[k] - fromData(fit.unitErrors[k])) + T.length * Number.EPSILON * modulusOf(x),
  );
  return {
    ...fit,
    coefficients: T.map((row) => ({
      re: dot(row, (k) => coefficients[k].re),
      im: dot(row, (k) => coefficients[k].im),
    })),
    errors: T.map((row, j) => fromData(unitErrors[j]) + dot(row.map(Math.abs), (k) => fromArithmetic[k])),
    unitErrors,
  };
}

/** `centered` has the coefficients of the same curve in the centered basis, unless they are not unique. */
export function fitPolynomial(
  polynomial: Polynomial,
  designs: Record<'powers' | 'centered', ScaledColumns>,
  problem: Problem,
): { estimates: Estimates; centered?: Complex[] } {
  const fit = fitLinear(designs.centered, problem);
  const [estimates, centered] = [inPowers(fit, changeOfBasis(polynomial)), fit.coefficients];
  const isUnique = fit.sensitivity !== undefined;
  if (isUnique && fewestDigitsOf(estimates) >= AMPLE_DIGITS) return { estimates, centered };
  // The change of basis can cancel digits that exact powers, as of small integers, would keep.
  const direct = fitLinear(designs.powers, problem);
  if (direct.rank !== fit.rank) return { estimates, centered };
  if (!isUnique) return { estimates: direct };
  if (fewestDigitsOf(direct) <= fewestDigitsOf(estimates)) return { estimates, centered };
  return { estimates: { ...estimates, coefficients: direct.coefficients, errors: direct.errors }, centered };
}
