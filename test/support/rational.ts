/** Exact solutions in BigInt rationals. A complex system is solved as a real one of twice the order. */
import { entryOf } from './oracle.ts';

const bits = new DataView(new ArrayBuffer(8));

/** x as [integer, exponent], where x = integer·2^exponent. */
function dyadic(x) {
  if (x === 0) return [0n, Infinity];
  bits.setFloat64(0, Math.abs(x));
  const word = bits.getBigUint64(0);
  const biased = Number(word >> 52n);
  let [integer, exponent] = [
    (word & (2n ** 52n - 1n)) + (biased ? 2n ** 52n : 0n),
    Math.max(1, biased) - 1075,
  ];
  for (; (integer & 1n) === 0n; integer >>= 1n) exponent++;
  return [x < 0 ? -integer : integer, exponent];
}

/** Integers in the ratios of these numbers, and the power of two that they are to be multiplied by. */
function integersOf(numbers) {
  const parts = numbers.map(dyadic);
  const least = Math.min(0, ...parts.map(([, exponent]) => exponent));
  return [
    parts.map(([integer, exponent]) => (integer === 0n ? 0n : integer << BigInt(exponent - least))),
    least,
  ];
}

const range = (n) => Array.from({ length: n }, (_, k) => k);
const isComplex = (array) => array.dtype.startsWith('complex');

/** The real parts of a vector, and then the imaginary parts if there are any. */
const partsOf = (x, complex) =>
  (complex ? [0, 1] : [0]).flatMap((part) => range(x.shape[0]).map((i) => entryOf(x, i, 0)[part]));

/** The rows of A, or of [[re, −im], [im, re]]. */
function realRowsOf(A, complex) {
  const [rows, columns] = A.shape.map(range);
  const part = (i, k, sign = 1) => columns.map((j) => sign * entryOf(A, i, j)[k]);
  if (!complex) return rows.map((i) => part(i, 0));
  return [
    ...rows.map((i) => [...part(i, 0), ...part(i, 1, -1)]),
    ...rows.map((i) => [...part(i, 1), ...part(i, 0)]),
  ];
}

/** x as `numerators` over one `denominator`; undefined if A is singular. */
export function exactSolution(A, b) {
  const complex = isComplex(A) || isComplex(b);
  const sides = partsOf(b, complex);
  return eliminate(
    realRowsOf(A, complex).map((row, i) => integersOf([...row, sides[i]])[0]),
    complex,
  );
}

/** The normal equations [AᴴWA + D², AᴴWb] in whole numbers. `damping` is a number, or one for each unknown. */
function normalEquations(A, b, { weights = Array(A.shape[0]).fill(1), damping = 0 }) {
  const complex = isComplex(A) || isComplex(b);
  const [matrix, sides] = [realRowsOf(A, complex), partsOf(b, complex)];
  const n = matrix[0].length;
  const dampings = range(n).map((j) => damping[j % A.shape[1]] ?? damping);
  const [entries] = integersOf([...matrix.flatMap((row, i) => [...row, sides[i]]), ...dampings]);
  const [[unit, ...factors]] = integersOf([1, ...weights]);
  const at = (i, j) => entries[i * (n + 1) + j];
  const product = (j, k) =>
    matrix.reduce(
      (sum, _, i) => sum + factors[i % factors.length] * at(i, j) * at(i, k),
      j === k ? unit * entries.at(j - n) ** 2n : 0n,
    );
  return { complex, rows: range(n).map((j) => range(n + 1).map((k) => product(j, k))) };
}

/**
 * The x that minimizes Σ weights[i]·|A·x − b|ᵢ² + ‖damping·x‖², from the normal equations. The shortest of several is
 * the limit as a damping vanishes, and the one that stands in for the limit here is far below every entry.
 */
export function exactLeastSquares(A, b, options = {}) {
  const { complex, rows } = normalEquations(A, b, options);
  const shift = BigInt(400 + 4 * Math.max(...rows.map((row, j) => row[j].toString(16).length)));
  const copy = rows.map((row) => [...row]);
  return (
    eliminate(copy, complex) ??
    eliminate(
      rows.map((row, j) => row.map((entry, k) => (entry << shift) + BigInt(j === k))),
      complex,
    )
  );
}

/** The rank of the rows of A that have a weight, and of the damping. It is exact but for a chance of 1 in 10¹⁸. */
export function exactRank(A, b, options = {}) {
  const prime = 1000000000000000003n;
  const { complex, rows } = normalEquations(A, b, options);
  let rest = rows.map((row) => row.map((entry) => entry % prime));
  for (let j = 0; j < rows.length; j++) {
    const pivot = rest.find((row) => row[j] !== 0n);
    if (!pivot) continue;
    rest = rest
      .filter((row) => row !== pivot)
      .map((row) => row.map((entry, k) => (entry * pivot[j] - pivot[k] * row[j]) % prime));
  }
  return (rows.length - rest.length) / (complex ? 2 : 1);
}

/** Whether a part of an exact solution passes this whole number. */
export const exceeds = ({ numerators, denominator }, limit) =>
  numerators.some((numerator) => numerator ** 2n > (BigInt(limit) * denominator) ** 2n);

/** Solves the system of whole numbers in [A b] by Bareiss's fraction-free elimination. */
function eliminate(rows, complex) {
  const m = rows.length;
  let denominator = 1n;
  for (let k = 0; k < m; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return undefined;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j <= m; j++) row[j] = (row[j] * rows[k][k] - row[k] * rows[k][j]) / denominator;
    }
    denominator = rows[k][k];
  }
  const numerators = Array(m);
  for (let i = m - 1; i >= 0; i--) {
    let rest = rows[i][m] * denominator;
    for (let j = i + 1; j < m; j++) rest -= rows[i][j] * numerators[j];
    numerators[i] = rest / rows[i][i];
  }
  return { numerators, denominator, complex };
}

/** √(a / b) for positive integers of any size. */
function rootOfRatio(a, b) {
  const shift = 2 * Math.ceil((4 * (b.toString(16).length - a.toString(16).length) + 80) / 2);
  return Math.sqrt(Number((a << BigInt(shift)) / b)) * 2 ** (-shift / 2);
}

/** ‖x − exact‖∞ / ‖x‖∞, in moduli. */
export function trueError(x, { numerators, denominator, complex }) {
  const parts = partsOf(x, complex);
  if (!parts.every(Number.isFinite)) return Infinity;
  const [integers, exponent] = integersOf(parts);
  const computed = integers.map((integer) => integer * denominator);
  const errors = computed.map((value, k) => value - (numerators[k] << BigInt(-exponent)));
  const n = x.shape[0];
  const largestSquare = (v) =>
    range(n)
      .map((i) => v[i] ** 2n + (complex ? v[n + i] ** 2n : 0n))
      .reduce((a, b) => (a - b > 0n ? a : b));
  const [error, size] = [largestSquare(errors), largestSquare(computed)];
  return error === 0n ? 0 : size === 0n ? Infinity : rootOfRatio(error, size);
}

/** xᵏ with one rounding, which `**` does not promise. */
export function roundedPower(x, k) {
  const [[integer], exponent] = integersOf([x]);
  return Number(integer ** BigInt(k)) * 2 ** (exponent * k);
}
