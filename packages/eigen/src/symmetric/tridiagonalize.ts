/** Householder reduction of a Hermitian matrix to real tridiagonal form (Dongarra, Sorensen and Hammarling, 1989). */

import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  fillBlock,
  makeReflector,
  multiplyAdd,
  multiplyAddHermitianVector,
  multiplyAddLower,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import { tridiagonalizeKernels } from '../generated/tridiagonalize.ts';

/** A multiple of this many rows is a whole number of SIMD vectors. */
const ALIGNED_ROWS = 8;

/**
 * Reduces the first columns of A, and updates the rest by one product. Until then the true matrix is A − L·Rᴴ, where
 * L = [v₀ w₀ v₁ w₁ …] and R = [w₀ v₀ w₁ v₁ …] gain two columns in each step.
 */
function reducePanel(a: Block, tau: Block, width: number): void {
  const { dtype, rows: n } = a;
  const [left, right] = [allocateBlock(dtype, n, 2 * width), allocateBlock(dtype, n, 2 * width)];
  const sums = allocateBlock(dtype, 2 * width, 1);
  fillBlock(left, 0);
  for (let k = 0; k < width; k++) {
    const [done, below] = [2 * k, n - k - 1];
    multiplyAdd(
      a.part(k, k, n - k, 1),
      left.part(k, 0, n - k, done),
      right.part(k, 0, 1, done).adjoint(),
      -1,
    );
    const [column, v, w] = [
      a.part(k + 1, k, below, 1),
      left.part(k + 1, done, below, 1),
      left.part(k + 1, done + 1, below, 1),
    ];
    makeReflector(column, tau, k);
    copyBlock(v, column);
    v.set(0, 0, 1);
    const products = sums.rowRange(0, done);
    fillBlock(products, 0);
    // With a few zeros above v, the product can start on a row that is aligned for vectors.
    const top = k + 1 - ((k + 1) % ALIGNED_ROWS);
    const [paddedV, paddedW] = [left.part(top, done, n - top, 1), left.part(top, done + 1, n - top, 1)];
    multiplyAddHermitianVector(paddedW, a.part(top, top, n - top, n - top), paddedV);
    multiplyAdd(products, right.part(k + 1, 0, below, done).adjoint(), v, 1);
    multiplyAdd(w, left.part(k + 1, 0, below, done), products, -1);
    tridiagonalizeKernels(dtype).completeUpdate(w, v.address, tau.addressOf(k, 0));
    copyBlock(right.part(k + 1, done, below, 1), w);
    copyBlock(right.part(k + 1, done + 1, below, 1), v);
  }
  multiplyAddLower(
    a.part(width, width, n - width, n - width),
    left.rowRange(width),
    right.rowRange(width).adjoint(),
    -1,
  );
}

/**
 * A = Q·T·Qᴴ in place, for the lower triangle of a column-major block that is not empty. T is left in the real parts of
 * the diagonal and the subdiagonal. Q is 1 in its first row and column; the rest of it is the n − 1 reflectors in
 * `a.rowRange(1)`.
 */
export function tridiagonalize(a: Block, tau: Block): void {
  const { dtype, rows: n } = a;
  const { panel, unblockedBytes } = SPECTRAL_BLOCKS;
  const trailing = (k: number) => a.part(k, k, n - k, n - k);
  const isLarge = (order: number) =>
    order > panel && (order * order * factsOf(dtype).bytes) / 2 > unblockedBytes;
  let k = 0;
  for (; isLarge(n - k); k += panel) withScratch(() => reducePanel(trailing(k), tau.rowRange(k), panel));
  withScratch(() =>
    tridiagonalizeKernels(dtype).tridiagonalize(
      trailing(k),
      tau.addressOf(k, 0),
      allocateBlock(dtype, n - k, 4),
    ),
  );
}
