/** What the tests of `eigh` and `svd` share. */
import { SPECTRAL_BLOCKS } from '@lin/eigen/internal';
import { applying, difference, entryOf, identity, oneNorm, product } from '../../../test/support/oracle.ts';
import { epsilonOf, tabulate } from '../../../test/support/random.ts';

/** Runs with thresholds so low that small matrices take every blocked and recursive path. */
export function withSmallBlocks(run, changes = {}) {
  const saved = { ...SPECTRAL_BLOCKS };
  Object.assign(SPECTRAL_BLOCKS, { panel: 3, unblockedBytes: 64, leaf: 2, strip: 5 }, changes);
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
