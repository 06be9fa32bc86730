/** Matrices that are hard for the nonsymmetric eigenproblem, and the measures by which results are judged. */

import { REFLECTOR_BLOCKS } from '@lin/kernels/internal';
import { afterAll, beforeAll } from 'vitest';
import { applying, difference, entryOf, oneNorm, product } from '../../../test/support/oracle.ts';
import {
  epsilonOf,
  isComplex,
  isDouble,
  randomMatrix,
  seeded,
  tabulate,
} from '../../../test/support/random.ts';
import { HESSENBERG_BLOCKS } from '../src/general/hessenberg.ts';
import { QR_BLOCKS } from '../src/general/qr-iteration.ts';
import { SWEEP_BLOCKS } from '../src/general/sweep.ts';

/** Within a suite, small matrices take the blocked reduction, early deflation and multishift sweeps. */
export function withSmallBlocks() {
  const records = [REFLECTOR_BLOCKS, HESSENBERG_BLOCKS, QR_BLOCKS, SWEEP_BLOCKS];
  const small = [{ panel: 3 }, { unblocked: 0 }, { doubleShift: 2, window: 1.5 }, { advance: 4, strip: 5 }];
  const usual = records.map((record) => ({ ...record }));
  const set = (values) => () => {
    for (const [k, record] of records.entries()) Object.assign(record, values[k]);
  };
  beforeAll(set(small));
  afterAll(set(usual));
}

/** H·T·H for a random reflector H: a full matrix with the eigenvalues of T, but for rounding. */
export function disguised(dtype, n, seed, entry) {
  const next = seeded(seed);
  const v = tabulate(dtype, [n, 1], () => [next(), next()]);
  const square = entryOf(product(applying(v, 'adjoint'), v), 0, 0)[0];
  const outer = product(v, applying(v, 'adjoint'));
  const H = tabulate('complex128', [n, n], (i, j) => {
    const [re, im] = entryOf(outer, i, j);
    return [Number(i === j) - (2 * re) / square, (-2 * im) / square];
  });
  return product(product(H, tabulate(dtype, [n, n], entry)), H, dtype);
}

const weighted = (weight) => (dtype, n, seed) => {
  const [A, range] = [randomMatrix(dtype, n, { seed }), isDouble(dtype) ? 200 : 24];
  return tabulate(dtype, [n, n], (i, j) => entryOf(A, i, j).map((part) => part * weight(i, j, range / n)));
};

export const FAMILIES = {
  random: (dtype, n, seed) => randomMatrix(dtype, n, { seed }),
  'graded down': weighted((i, j, step) => 2 ** (-step * (i + j))),
  'graded up': weighted((i, j, step) => 2 ** (step * (i + j))),
  unbalanced: weighted((i, j, step) => 2 ** (step * (i - j))),
  'Hessenberg and graded': weighted((i, j, step) => (i > j + 1 ? 0 : 2 ** (-step * i))),
  'lower triangular': weighted((i, j) => Number(i >= j)),
  sparse(dtype, n, seed) {
    const next = seeded(seed);
    return tabulate(dtype, [n, n], () =>
      Math.abs(next()) < 2 / n ? Math.round(2 * next()) * 64 ** Math.round(next()) : 0,
    );
  },
  cyclic: (dtype, n) => tabulate(dtype, [n, n], (i, j) => Number(i === (j + 1) % n)),
  skew: (dtype, n) => tabulate(dtype, [n, n], (i, j) => (Math.abs(i - j) === 1 ? i - j : 0)),
  'rank one': (dtype, n) => tabulate(dtype, [n, n], (i) => i + 1),
  Grcar: (dtype, n) => tabulate(dtype, [n, n], (i, j) => (i === j + 1 ? -1 : Number(j >= i && j <= i + 3))),
  glued: (dtype, n) =>
    tabulate(dtype, [n, n], (i, j) => (i === (j ^ 1) ? 1 : i % 2 === 0 && j === (i + n - 1) % n ? 1e-9 : 0)),
  clustered: (dtype, n, seed) =>
    disguised(dtype, n, seed, (i, j) => (i === j ? 1 + (i % 3) * epsilonOf(dtype) : i < j ? 1e-3 / n : 0)),
  defective: (dtype, n, seed) =>
    disguised(dtype, n, seed, (i, j) => (i === j ? (i >> 2) % 3 : Number(j === i + 1 && j % 4 > 0))),
  'repeated pairs': (dtype, n, seed) =>
    disguised(dtype, n, seed, (i, j) => (i === (j ^ 1) ? i - j : Number(j === i + 2))),
};

export const listOf = (values) => Array.from({ length: values.shape[0] }, (_, k) => entryOf(values, k));

const diagonalOf = (values) =>
  tabulate('complex128', [values.size, values.size], (i, j) => (i === j ? entryOf(values, i) : 0));

/** ‖A·V − V·Λ‖₁ over n·eps·‖A‖₁·‖V‖₁, or the same for Vᴴ·A − Λ·Vᴴ. */
export function vectorResidual(A, values, vectors, side = 'right') {
  const trans = side === 'right' ? 'none' : 'adjoint';
  const [M, L] = [applying(A, trans), applying(diagonalOf(values), trans)];
  const residual = oneNorm(difference(product(M, vectors), product(vectors, L)));
  return residual === 0 ? 0 : residual / oneNorm(M) / oneNorm(vectors) / (A.shape[0] * epsilonOf(A.dtype));
}

/** Whether T is triangular, but for a real matrix's blocks [[a, b], [c, a]] with b·c < 0. */
export function isSchurForm(T) {
  const n = T.shape[0];
  const isZero = (i, j) => i >= n || entryOf(T, i, j).every((part) => part === 0);
  for (let j = 0; j < n; j++) {
    for (let i = j + 2; i < n; i++) if (!isZero(i, j)) return false;
    if (isZero(j + 1, j)) continue;
    if (isComplex(T.dtype) || !isZero(j + 2, j + 1) || T.get(j, j) !== T.get(j + 1, j + 1)) return false;
    if (Math.sign(T.get(j, j + 1)) !== -Math.sign(T.get(j + 1, j))) return false;
  }
  return true;
}
