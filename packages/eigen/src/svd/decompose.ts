/** The singular value decomposition: reduce to bidiagonal form, solve that, and transform its vectors back. */

import { scaleForDecomposing } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateReals,
  applyQ,
  asBanded,
  type Block,
  copyOfBlock,
  setIdentity,
} from '@lin/kernels/internal';
import { copyOfR, factorQR } from '@lin/qr/internal';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import { fillAsReal, loadCondensed, NO_VECTORS, realCopyOf } from '../condensed/condensed.ts';
import { bidiagonalize } from './bidiagonalize.ts';
import { diagonalizeBidiagonal } from './divide.ts';

/** No vectors, one for each singular value, or a whole unitary matrix. */
export type Extent = 'none' | 'thin' | 'full';

/** A = U·diag(values)·Vᴴ. Its blocks are scratch of the enclosing scope. The signs of the vectors follow no rule. */
export interface SingularTriplets {
  /** A real column in A's precision, descending. A value that is too large for that is infinite. */
  readonly values: Block;
  readonly u: Block | undefined;
  readonly v: Block | undefined;
}

/** Writes the first n columns of U and all of V, for m ≥ n ≥ 1, and returns the values. U starts as the identity. */
function decomposeDirectly(a: Block, shift: number, u: Block | undefined, v: Block | undefined): Block {
  const n = a.columns;
  const { left, leftTau, right, rightTau } = bidiagonalize(a);
  const b = loadCondensed(left.diagonal(), right.diagonal(1, 0), shift);
  const solveWith = (realU: Block) => {
    if (v) fillAsReal(v, (realV) => diagonalizeBidiagonal(b, realU, realV));
    else diagonalizeBidiagonal(b, realU, NO_VECTORS);
  };
  if (u) {
    fillAsReal(u.part(0, 0, n, n), solveWith);
    applyQ(left, leftTau, u, 'none');
  } else solveWith(NO_VECTORS);
  if (v) applyQ(right.rowRange(1), rightTau, v.rowRange(1), 'none');
  return realCopyOf(b.d, a.dtype, -b.shift);
}

/** The same by way of A = Q·R, which spares the reduction most of the rows (Chan, 1982). */
function decomposeTall(a: Block, shift: number, u: Block | undefined, v: Block | undefined): Block {
  const { dtype, columns: n } = a;
  const tau = allocateBlock(dtype, n, 1);
  factorQR(a, tau);
  const values = decomposeDirectly(copyOfR(a), shift, u?.part(0, 0, n, n), v);
  if (u) applyQ(a, tau, u, 'none');
  return values;
}

export const isTall = (rows: number, columns: number): boolean => rows >= SPECTRAL_BLOCKS.tallRatio * columns;

/** For a block of any shape, which is used up. A wide one is first copied as its adjoint. */
export function decomposeSingular(a: Block, left: Extent, right: Extent): SingularTriplets {
  const { dtype, rows: m, columns: n } = a;
  if (m < n) {
    const { values, u, v } = decomposeSingular(copyOfBlock(a.adjoint()), right, left);
    return { values, u: v, v: u };
  }
  const u = left === 'none' ? undefined : allocateBlock(dtype, m, left === 'full' ? m : n);
  const v = right === 'none' ? undefined : allocateBlock(dtype, n, n);
  if (u) setIdentity(u);
  if (n === 0) return { values: allocateReals(dtype, 0), u, v };
  const shift = scaleForDecomposing(asBanded(a));
  return { values: (isTall(m, n) ? decomposeTall : decomposeDirectly)(a, shift, u, v), u, v };
}
