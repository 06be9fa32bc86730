/** The norms and the scaling of a sparse matrix in the heap. */

import { exponentOf, type Transposition, timesPowerOfTwo } from '@lin/core/internal';
import {
  Block,
  type Compressed,
  compressedPiecesOf,
  copyOfBlock,
  filledReals,
  largestIn,
  realsOf,
  scaleRows,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type InducedNorm, normBy, type ScaledNorm } from '../condition/norm.ts';
import { compressedKernels } from '../generated/compressed.ts';
import { scaleLines } from './equilibrate.ts';
import { type Passes, Scalable } from './scalable.ts';
import type { Scaling } from './scaling.ts';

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

/** A row is dense if the sum of its sizes is more than this many times the largest. */
const denseRatio = (order: number) => Math.max(64, Math.sqrt(order));

/**
 * Powers of two that bring the sum along each dense row of A down to about its largest entry, and are 1 for the other
 * rows; undefined if there are none. Elimination adds up the entries of such a row, as of a constraint on all the
 * unknowns. Unless it counts for that much less, it soon outweighs every pivot that the order was made for.
 */
export function denseRowScales(a: Compressed): Block | undefined {
  const [sums, peaks] = [rowSumsOf(a, 'none'), new ScalableCompressed(a).rowPeaks('none')];
  const [scales, largest, least] = [realsOf(sums), realsOf(peaks), denseRatio(a.order)];
  let isAnyDense = false;
  for (let i = 0; i < scales.length; i++) {
    const ratio = scales[i] / largest[i];
    const isDense = ratio > least && ratio < Infinity;
    scales[i] = isDense ? timesPowerOfTwo(1, -exponentOf(ratio)) : 1;
    isAnyDense ||= isDense;
  }
  return isAnyDense ? sums : undefined;
}

/** `scaleLines` by powers of two. A matrix that needs pivoting then has its dense rows scaled down. */
export function equilibrateCompressed(a: Compressed, isDefinite: boolean): Scaling {
  const scalable = new ScalableCompressed(a);
  const scaling = scaleLines(scalable, 'powers-of-two', isDefinite);
  const rows = isDefinite ? undefined : denseRowScales(a);
  if (!rows) return scaling;
  const hasSymmetry = a.symmetry !== 'none';
  scalable.scale({ rows, columns: hasSymmetry ? rows : undefined });
  scaleRows(rows, scaling.rows);
  return { rows, columns: hasSymmetry ? rows : scaling.columns };
}

/** The scales that would equilibrate a symmetric or Hermitian matrix, which is left as it is. */
export function symmetricWeights(a: Compressed): Block {
  const values = copyOfBlock(new Block(a.dtype, a.values, a.rows.length, 1, 1, 0)).address;
  return equilibrateCompressed({ ...a, values }, false).rows ?? filledReals(a.dtype, a.order, 1);
}
