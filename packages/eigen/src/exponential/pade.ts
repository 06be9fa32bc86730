/** The diagonal Padé approximant of eˣ is p(x)/p(−x). With V the even terms of p(A) and U the odd ones, it is (V − U)⁻¹·(V + U). */
import { factorLU, solveLU } from '@lin/dense/internal';
import {
  allocateBlock,
  allocateIntegers,
  axpy,
  type Block,
  fillBlock,
  multiplyAdd,
  scaleBlock,
} from '@lin/kernels/internal';
import type { Degree } from './degree.ts';
import { type EvenPowers, productOf } from './powers.ts';

/** Those of p, from the constant term up. */
function coefficientsOf(degree: number): number[] {
  const coefficients = [1];
  for (let k = 0; k < degree; k++)
    coefficients.push((coefficients[k] * (degree - k)) / ((2 * degree - k) * (k + 1)));
  return coefficients;
}

/** sum ← Σ coefficients[k]·A^(2k) */
function combine(powers: EvenPowers, [constant, ...rest]: number[], sum: Block): Block {
  fillBlock(sum, 0);
  fillBlock(sum.diagonal(), constant);
  for (const [k, coefficient] of rest.entries()) axpy(sum, powers.get(2 * k + 2), coefficient);
  return sum;
}

/** The same, but the terms of a long sum that lie past A⁶ cost one product in all. */
function evaluate(powers: EvenPowers, coefficients: number[], sum: Block, spare: Block): Block {
  if (coefficients.length <= 5) return combine(powers, coefficients, sum);
  combine(powers, coefficients.slice(0, 4), sum);
  multiplyAdd(sum, powers.get(6), combine(powers, [0, ...coefficients.slice(4)], spare), 1);
  return sum;
}

/** The approximant at A, in scratch of the enclosing scope. */
export function padeApproximant(powers: EvenPowers, degree: Degree): Block {
  const { a } = powers;
  const [first, second] = [0, 1].map(() => allocateBlock(a.dtype, a.rows, a.rows));
  const [even, odd] = [0, 1].map((parity) => coefficientsOf(degree).filter((_, k) => k % 2 === parity));
  const u = productOf(a, evaluate(powers, odd, first, second));
  const v = evaluate(powers, even, first, second);
  // As I + 2·(V − U)⁻¹·U, so that the solve's error is in proportion to the part that it finds.
  axpy(v, u, -1);
  const pivots = allocateIntegers(a.rows);
  factorLU(v, pivots);
  solveLU({ entries: v, pivots }, u, 'none');
  scaleBlock(u, 2);
  axpy(u, combine(powers, [1], second));
  return u;
}
