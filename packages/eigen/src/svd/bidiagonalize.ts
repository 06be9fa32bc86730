/** Householder reduction to real upper bidiagonal form (Golub and Kahan, 1965; Dongarra and others, 1989). */

import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  fillBlock,
  makeReflector,
  multiplyAdd,
  scaleBlock,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import { bidiagonalizeKernels } from '../generated/bidiagonalize.ts';

/**
 * A = Q·B·Pᴴ, for m ≥ n ≥ 1. P is 1 in its first row and column.
 *
 *   left   d ·  ·      right   ·  ·  ·     d, e   the diagonals of B
 *          u d  ·              e  ·  ·     u      the n reflectors of Q
 *          u u  d              v  e  ·     v      the n − 1 reflectors of P, in `right.rowRange(1)`
 *          u u  u
 */
export interface Bidiagonalization {
  readonly left: Block;
  readonly leftTau: Block;
  readonly right: Block;
  readonly rightTau: Block;
}

const trailing = ({ left, leftTau, right, rightTau }: Bidiagonalization, k: number): Bidiagonalization => ({
  left: left.part(k, k, left.rows - k, left.columns - k),
  leftTau: leftTau.rowRange(k),
  right: right.part(k, k, right.rows - k, right.columns - k),
  rightTau: rightTau.rowRange(k),
});

/** y ← A·x */
function multiply(y: Block, a: Block, x: Block): void {
  fillBlock(y, 0);
  multiplyAdd(y, a, x, 1);
}

/**
 * Reduces the first rows and columns of A, and updates the rest by one product. Until then the true matrix is A − L·Rᴴ,
 * where L = [u₀ x₀ u₁ x₁ …] and R = [y₀ v₀ y₁ v₁ …] gain two columns in each step.
 */
function reducePanel({ left: a, leftTau, right, rightTau }: Bidiagonalization, width: number): void {
  const { dtype, rows: m, columns: n } = a;
  const [allL, allR] = [allocateBlock(dtype, m, 2 * width), allocateBlock(dtype, n, 2 * width)];
  const sums = allocateBlock(dtype, 2 * width, 1);
  for (let k = 0; k < width; k++) {
    const [done, l, r] = [2 * k, allL.rowRange(k), allR.rowRange(k + 1)];
    const [u, x, y, v] = [l.column(done), l.column(done + 1), r.column(done), r.column(done + 1)];
    const [column, row] = [a.part(k, k, m - k, 1), right.part(k + 1, k, r.rows, 1)];
    const [earlierL, earlierR] = [l.columnRange(0, done), r.columnRange(0, done)];
    multiplyAdd(column, earlierL, allR.part(k, 0, 1, done).adjoint(), -1);
    makeReflector(column, leftTau, k);
    copyBlock(u, column);
    u.set(0, 0, 1);
    multiply(sums.rowRange(0, done), earlierL.adjoint(), u);
    multiply(y, earlierR, sums.rowRange(0, done));
    multiply(row, earlierR, earlierL.rowRange(0, 1).adjoint());
    bidiagonalizeKernels(dtype).stepInPanel(
      a.part(k, k + 1, l.rows, r.rows),
      { u: u.address, x: x.address, y: y.address, v: v.address },
      row.address,
      leftTau.addressOf(k, 0),
      rightTau.addressOf(k, 0),
    );
    const products = sums.rowRange(0, done + 1);
    multiply(products, r.columnRange(0, done + 1).adjoint(), v);
    scaleBlock(products, ...rightTau.get(k, 0));
    multiplyAdd(x, l.columnRange(0, done + 1), products, -1);
  }
  multiplyAdd(
    a.part(width, width, m - width, n - width),
    allL.rowRange(width),
    allR.rowRange(width).adjoint(),
    -1,
  );
}

/** Reduces a column-major block in place. The rest of the result is scratch of the enclosing scope. */
export function bidiagonalize(a: Block): Bidiagonalization {
  const { dtype, rows: m, columns: n } = a;
  const { panel, unblockedBytes } = SPECTRAL_BLOCKS;
  const whole = {
    left: a,
    leftTau: allocateBlock(dtype, n, 1),
    right: allocateBlock(dtype, n, n),
    rightTau: allocateBlock(dtype, n - 1, 1),
  };
  const isLarge = (k: number) => n - k > panel && (m - k) * (n - k) * factsOf(dtype).bytes > unblockedBytes;
  let k = 0;
  for (; isLarge(k); k += panel) withScratch(() => reducePanel(trailing(whole, k), panel));
  const { left, leftTau, right, rightTau } = trailing(whole, k);
  withScratch(() => {
    const work = allocateBlock(dtype, left.rows, 8);
    bidiagonalizeKernels(dtype).bidiagonalize(left, leftTau.address, right, rightTau.address, work);
  });
  return whole;
}
