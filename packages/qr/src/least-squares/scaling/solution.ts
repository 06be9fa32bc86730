/** A solution in scaled units, with its error bound. It takes the caller's units in one step, at the very end. */

import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { type Block, copyOfBlock, largestExponentIn, shiftColumn } from '@lin/kernels/internal';

/** Entry (j, k) of a scaled solution counts in units of 2^(unknowns[j] + sides[k]). */
export interface Units {
  readonly unknowns: readonly number[];
  readonly sides: readonly number[];
}

/** The error of y[j, k] is at most sensitivities[j]·errors[k]. */
export interface Bounded {
  readonly y: Block;
  readonly sensitivities: readonly number[];
  readonly errors: readonly number[];
}

export interface ScaledSolution extends Bounded {
  readonly units: Units;
}

/** value·2^unit, which may be out of range. */
export interface ScaledNumber {
  readonly value: number;
  readonly unit: number;
}

/** The same number with a value from 1 up to 2, unless it is 0 or not finite. */
export function normalized(value: number, unit = 0): ScaledNumber {
  const exponent = value > 0 && value < Infinity ? exponentOf(value) : 0;
  return { value: timesPowerOfTwo(value, -exponent), unit: unit + exponent };
}

/** The bound on the errors of column k in the caller's units, over 2^unit. */
export function largestErrorIn(
  { sensitivities, errors, units }: ScaledSolution,
  k: number,
  unit: number,
): number {
  const error = normalized(errors[k], units.sides[k] - unit);
  if (error.value === 0) return 0;
  let largest = 0;
  for (let j = 0; j < sensitivities.length; j++)
    largest = Math.max(largest, timesPowerOfTwo(sensitivities[j], units.unknowns[j] + error.unit));
  const bound = error.value * largest;
  return Number.isNaN(bound) ? Infinity : bound;
}

/** The worst bound among the columns, relative to the largest entry and to within a factor of 2. */
export function worstRelativeError(solution: ScaledSolution): number {
  const { y, units, errors } = solution;
  return errors.reduce((worst, error, k) => {
    const unit = largestExponentIn(y, k, (j) => units.unknowns[j]) + units.sides[k];
    return error === 0
      ? worst
      : Math.max(worst, Number.isFinite(unit) ? largestErrorIn(solution, k, unit) : Infinity);
  }, 0);
}

export const unbounded = (solution: ScaledSolution): ScaledSolution => ({
  ...solution,
  errors: solution.errors.map(() => Infinity),
});

const areZero = (exponents: readonly number[]) => exponents.every((exponent) => exponent === 0);

/** The solution in other units, or in the caller's. It is y itself if that has them already. */
export function inUnits({ y, units }: ScaledSolution, other?: Units): Block {
  if (other ? other === units : areZero(units.unknowns) && areZero(units.sides)) return y;
  const x = copyOfBlock(y);
  for (let k = 0; k < x.columns; k++) {
    const side = units.sides[k] - (other?.sides[k] ?? 0);
    shiftColumn(x, k, (j) => units.unknowns[j] - (other?.unknowns[j] ?? 0) + side);
  }
  return x;
}

/** Whether the exact column k is sure to overflow, rather than only its rounding errors. */
export function mustOverflow(solution: ScaledSolution, k: number): boolean {
  const { y, units, sensitivities, errors } = solution;
  return sensitivities.some((sensitivity, j) => {
    const least = Math.max(...y.get(j, k).map(Math.abs)) - sensitivity * errors[k];
    return (
      least < Infinity &&
      timesPowerOfTwo(least, units.unknowns[j] + units.sides[k]) > factsOf(y.dtype).largest
    );
  });
}
