/** The exponential of a complex number. Engines differ in `Math.exp`, `Math.sin` and `Math.cos`, so these are series. */
import { timesPowerOfTwo } from '@lin/core/internal';

export type Pair = readonly [re: number, im: number];

const times = ([a, b]: Pair, [c, d]: Pair): Pair => [a * c - b * d, a * d + b * c];

/** ln 2 and π/2 as sums whose leading terms have so few bits that small multiples of them are exact. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];

/** Past this size, an exponent's result is 0 or infinite, even times the largest or least number. */
const LARGEST_EXPONENT = 1500;

const lessMultiple = (x: number, count: number, terms: readonly number[]) =>
  terms.reduce((rest, term) => rest - count * term, x);

/** (eᶻ − 1)/z = 1 + z/2! + z²/3! + …, for |z| ≤ 1. */
function series(z: Pair): Pair {
  let sum: Pair = [1, 0];
  for (let k = 20; k > 1; k--) {
    const [re, im] = times(sum, z);
    sum = [1 + re / k, im / k];
  }
  return sum;
}

/** factor·eᶻ, also where eᶻ alone is out of range. */
export function timesExp(factor: Pair, [x, y]: Pair): Pair {
  const real = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, x));
  // An angle whose neighbours are a radian apart has no digits to keep, and only has to become small.
  const angle = Math.abs(y) < 2 ** 50 ? y : y % (2 * Math.PI);
  const [doublings, quarters] = [Math.round(real / Math.LN2), Math.round(angle / (Math.PI / 2))];
  const rest: Pair = [lessMultiple(real, doublings, LN2), lessMultiple(angle, quarters, HALF_PI)];
  const [re, im] = times(rest, series(rest));
  // A quarter of the power keeps the product of the largest factor finite.
  let value = times(factor, [(1 + re) / 4, im / 4]);
  for (let turn = 0; turn < ((quarters % 4) + 4) % 4; turn++) value = [0 - value[1], value[0]];
  return [timesPowerOfTwo(value[0], doublings + 2), timesPowerOfTwo(value[1], doublings + 2)];
}

/** Entry (0, 1) of the exponential of [[a, t], [0, b]]: t·(eᵃ − eᵇ)/(a − b), without cancellation. */
export function exponentialCorner(a: Pair, t: Pair, b: Pair): Pair {
  if (a[0] < b[0]) return exponentialCorner(b, t, a);
  const [x, y] = [b[0] / 2 - a[0] / 2, b[1] / 2 - a[1] / 2];
  const size = Math.max(-x, Math.abs(y));
  if (size <= 1 / 3) return timesExp(times(t, series([2 * x, 2 * y])), a);
  const [re, im] = timesExp([1, 0], [2 * x, 2 * y]);
  const [u, v] = [x / size, y / size];
  const square = 2 * (u * u + v * v);
  const quotient = times([re - 1, im], [u / square / size, -v / square / size]);
  return timesExp(times(t, quotient), a);
}
