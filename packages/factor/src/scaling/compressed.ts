/** The norms and the scaling of a sparse matrix in the heap. */

import type { Transposition } from '@lin/core/internal';
import {
  type Block,
  type Compressed,
  compressedPiecesOf,
  filledReals,
  largestIn,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type InducedNorm, normBy, type ScaledNorm } from '../condition/norm.ts';
import { compressedKernels } from '../generated/compressed.ts';
import { type Passes, Scalable } from './scalable.ts';

/** The sums of |scale·aᵢⱼ| along the rows of op(A), in scratch of the enclosing scope. */
function rowSumsOf(a: Compressed, trans: Transposition, scale = 1): Block {
  const sums = filledReals(a.dtype, a.order, 0);
  for (const piece of compressedPiecesOf(a, trans)) compressedKernels(a.dtype).addRowSums(piece, scale, sums);
  return sums;
}

const largestSum = (a: Compressed, kind: InducedNorm, scale: number) =>
  withScratch(() => largestIn(rowSumsOf(a, kind === 'one' ? 'transpose' : 'none', scale)));

export const compressedNorm = (a: Compressed, kind: InducedNorm): ScaledNorm => normBy(largestSum, a, kind);

export class ScalableCompressed extends Scalable<Compressed> {
  constructor(a: Compressed) {
    super(a, a.dtype, a.order, a.order);
  }

  diagonal(): Block {
    const diagonal = filledReals(this.dtype, this.rows, 0);
    compressedKernels(this.dtype).copyDiagonal(this.a, diagonal);
    return diagonal;
  }

  protected get passes(): Passes<Compressed> {
    return compressedKernels(this.dtype);
  }

  protected piecesOf(trans: Transposition): Compressed[] {
    return compressedPiecesOf(this.a, trans);
  }
}
