/** What the tests of `eigh` and `svd` share. */
import { SPECTRAL_BLOCKS } from '@lin/eigen/internal';
import { applying, difference, entryOf, identity, oneNorm, product } from '../../../test/support/oracle.ts';
import { epsilonOf, isComplex, isDouble, seeded, tabulate } from '../../../test/support/random.ts';

/** Runs with thresholds so low that small matrices take every blocked and recursive path. */
export function withSmallBlocks(run, changes = {}) {
  const saved = { ...SPECTRAL_BLOCKS };
  Object.assign(SPECTRAL_BLOCKS, { panel: 3, unblockedBytes: 64, leaf: 2, valuesLeaf: 2, strip: 5 }, changes);
  try {
    return run();
  } finally {
    Object.assign(SPECTRAL_BLOCKS, saved);
  }
}

/** ‖Xᴴ·B·X − I‖₁ / (n·eps) */
export function orthogonalityOf(X, B) {
  const gram = product(applying(X, 'adjoint'), B ? product(B, X) : X);
  return oneNorm(difference(gram, identity(X.shape[1]))) / (Math.max(1, X.shape[0]) * epsilonOf(X.dtype));
}

/** X·diag(values), from as many columns as there are values. */
export const scaledBy = (X, values) =>
  tabulate('complex128', [X.shape[0], values.size], (i, j) =>
    entryOf(X, i, j).map((part) => part * values.data[j]),
  );

/** ‖A·X − Y·diag(values)‖₁ / (‖A‖₁·n·eps) */
export function residualOf(A, X, Y, values) {
  const ones = tabulate('float64', values.shape, () => 1);
  const residual = oneNorm(difference(product(A, scaledBy(X, ones)), scaledBy(Y, values)));
  return residual === 0 ? 0 : residual / oneNorm(A) / (Math.max(...A.shape) * epsilonOf(A.dtype));
}

export const mapped = (A, change) =>
  tabulate(A.dtype, A.shape, (i, j) => entryOf(A, i, j).map((part) => change(part, i, j)));

/** Values, from a matrix's order and a source of noise, that each trouble some step. The largest is about 1. */
export const SPECTRA = {
  spread: (n, next) => Array.from({ length: n }, next),
  graded: (n) => Array.from({ length: n }, (_, k) => (-1) ** k * 2 ** (-3 * k)),
  clustered: (n, next) => Array.from({ length: n }, (_, k) => (k % 3) - 1 + next() * 2 ** -(20 + (k % 32))),
  repeated: (n) => Array.from({ length: n }, (_, k) => (k === 0 ? 1 : 0.5)),
  'of low rank': (n, next) => Array.from({ length: n }, (_, k) => (k < 2 ? next() : 0)),
  zero: (n) => Array(n).fill(0),
};

/** The unitary matrix I − 2·w·wᴴ/(wᴴ·w) for a w of small integers, rounded only once. */
export function reflectorOf(dtype, n, seed) {
  const next = seeded(seed);
  const w = Array.from({ length: n }, () => [
    1 + Math.round(4 * Math.abs(next())),
    isComplex(dtype) ? Math.round(4 * next()) : 0,
  ]);
  const squares = w.reduce((sum, [re, im]) => sum + re * re + im * im, 0);
  return tabulate('complex128', [n, n], (i, j) => [
    ((i === j ? squares : 0) - 2 * (w[i][0] * w[j][0] + w[i][1] * w[j][1])) / squares,
    (-2 * (w[i][1] * w[j][0] - w[i][0] * w[j][1])) / squares,
  ]);
}

/** U·diag(values)·Vᴴ */
export function composed(dtype, U, values, V) {
  const [diagonal, ones] = [(k) => values[k], () => 1].map((entry) =>
    tabulate('float64', [values.length], entry),
  );
  return product(scaledBy(U, diagonal), applying(scaledBy(V, ones), 'adjoint'), dtype);
}

/** The angle between the lines of column i of X and column j of Y. */
export function angleBetween(X, i, Y, j) {
  const [x, y] = [
    tabulate('complex128', [X.shape[0], 1], (k) => entryOf(X, k, i)),
    tabulate('complex128', [Y.shape[0], 1], (k) => entryOf(Y, k, j)),
  ];
  const [lengthOfX, lengthOfY] = [Math.hypot(...x.data), Math.hypot(...y.data)];
  const share = mapped(product(applying(y, 'adjoint'), x), (part) => part / lengthOfY ** 2);
  return Math.asin(Math.min(1, Math.hypot(...difference(x, product(y, share)).data) / lengthOfX));
}

/** Whether the first of the largest entries of each column is real and positive. */
export function followsSignRule(X) {
  return Array.from({ length: X.shape[1] }).every((_, j) => {
    const column = Array.from({ length: X.shape[0] }, (_, i) => entryOf(X, i, j));
    const least =
      Math.max(...column.map((entry) => Math.hypot(...entry))) * (1 - Math.sqrt(epsilonOf(X.dtype)));
    const [re, im] = column.find((entry) => Math.hypot(...entry) >= least);
    return re > 0 && im === 0;
  });
}

/** Powers of two near the ends of a dtype's range. */
export const extremeScalesOf = (dtype) => (isDouble(dtype) ? [2 ** 1010, 2 ** -960] : [2 ** 115, 2 ** -95]);
