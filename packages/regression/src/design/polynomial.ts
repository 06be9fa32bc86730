/**
 * The powers of x are nearly dependent if x keeps far from 0, as calendar years do. Those of u = (x − center)/scale span
 * the same polynomials and are not. Without an intercept the basis is x·uᵏ, so that the curve still passes through 0.
 */
import { ArgumentError } from '@lin/core';
import { describeValue, exponentOf, timesPowerOfTwo } from '@lin/core/internal';
import { roundingOf } from './matrix.ts';
import { INTERCEPT, type Predictors, type Regressor } from './regressors.ts';

export interface Polynomial {
  center: number;
  scale: number;
  /** The two bases. */
  powers: Regressor[];
  centered: Regressor[];
}

/** By products, since engines differ in the last bit of `**`. */
function power(x: number, exponent: number): number {
  let product = 1;
  for (let k = 0; k < exponent; k++) product *= x;
  return product;
}

/** xᵖ·uᵏ, where p is 0 or 1. Its error is that of x, carried through, and that of the products. */
function monomial(variable: Regressor, p: number, k: number, center: number, scale: number): Regressor {
  if (p + k === 0) return INTERCEPT;
  const valueAt = (x: number) => power(x, p) * power((x - center) / scale, k);
  return {
    name: variable.name + (p + k > 1 ? `^${p + k}` : ''),
    origin: variable.origin,
    at: (predictors, row) => valueAt(variable.at(predictors, row) as number),
    errorAt(predictors, row) {
      const x = variable.at(predictors, row) as number;
      const u = Math.abs(x - center) / scale;
      const slope = p * power(u, k) + (k * power(Math.abs(x), p) * power(u, k - 1)) / scale;
      return (slope * roundingOf(x)) / 2 + (p + k) * roundingOf(valueAt(x));
    },
  };
}

export function polynomialOf(
  variable: Regressor,
  predictors: Predictors,
  rows: Uint32Array,
  degree: number,
  intercept: boolean,
): Polynomial {
  let [least, most] = [Infinity, -Infinity];
  for (const row of rows) {
    const x = variable.at(predictors, row) as number;
    [least, most] = [Math.min(least, x), Math.max(most, x)];
    if (!Number.isFinite(power(x, degree)))
      throw new ArgumentError(
        `Expected a number whose power ${degree} is finite in ${describeValue(variable.name)}, but row ${row + 1} of the data has ${x}.`,
      );
  }
  // A power of two and a short multiple of one round nothing, and print in few digits.
  const scale = most > least ? timesPowerOfTwo(1, Math.max(-1000, exponentOf(most - least))) : 1;
  const center = (Math.round(((least + most) / 2 / scale) * 16) / 16) * scale + 0;
  const p = intercept ? 0 : 1;
  const basis = (shift: number, unit: number) =>
    Array.from({ length: degree + 1 - p }, (_, k) => monomial(variable, p, k, shift, unit));
  return { center, scale, powers: basis(0, 1), centered: basis(center, scale) };
}

/** Entry [j][k] is the coefficient of xʲ in uᵏ. */
export function changeOfBasis({ center, scale, centered }: Polynomial): number[][] {
  const T = centered.map(() => centered.map(() => 0));
  T[0][0] = 1;
  for (let k = 1; k < T.length; k++)
    for (let j = 0; j <= k; j++)
      T[j][k] = (j > 0 ? T[j - 1][k - 1] / scale : 0) - T[j][k - 1] * (center / scale);
  return T;
}
