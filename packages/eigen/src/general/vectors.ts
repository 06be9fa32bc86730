/** From a Schur form to the eigenvectors of its matrix. */
import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  multiplyAdd,
  scaleRows,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { schurVectorsKernels } from '../generated/schur-vectors.ts';
import { reciprocalsOf } from './balance.ts';
import { complexCopyOf, partOf } from './parts.ts';
import type { SchurForm } from './schur-form.ts';

/** A·x = λ·x on the right, and yᴴ·A = λ·yᴴ on the left. */
export type Side = 'right' | 'left';

/** Columns that are multiplied at a time, so that a product skips most of a triangle's zeros. */
const PANEL = 64;

/**
 * The eigenvectors of T, in scratch of the enclosing scope: an upper triangle on the right, and a lower one on the left.
 * They are packed: for a conjugate pair, two real columns hold the parts of the first vector, and reach one row further.
 */
export function vectorsOfSchur(t: Block, side: Side): Block {
  const { substituteVectors } = schurVectorsKernels(t.dtype);
  const x = allocateBlock(t.dtype, t.rows, t.rows);
  withScratch(() => {
    fillBlock(x, 0);
    if (side === 'right') return substituteVectors(t, x);
    // Tᴴ read backwards is a Schur form too. Reversal swaps the parts of a pair, which gives i times the conjugate.
    const work = copyOfBlock(t.adjoint().reversed());
    substituteVectors(work, x);
    copyBlock(work, x.reversed());
    copyBlock(x, work);
  });
  return x;
}

/** Overwrites packed eigenvectors of T with those of A. */
export function transformBack({ q, scales }: SchurForm, x: Block, side: Side): void {
  const n = x.rows;
  withScratch(() => {
    const product = allocateBlock(x.dtype, n, n);
    fillBlock(product, 0);
    for (let first = 0; first < n; first += PANEL) {
      const last = Math.min(n, first + PANEL);
      const [from, to] = side === 'right' ? [0, Math.min(n, last + 1)] : [Math.max(0, first - 1), n];
      const factor = x.part(from, first, to - from, last - first);
      multiplyAdd(product.columnRange(first, last), q.columnRange(from, to), factor, 1);
    }
    copyBlock(x, product);
    if (scales) scaleRows(x, side === 'right' ? scales : reciprocalsOf(scales));
  });
}

/** Packed vectors as complex columns. Complex ones are returned themselves, and others in scratch of the enclosing scope. */
export function unpacked(x: Block, values: Block): Block {
  if (factsOf(x.dtype).isComplex) return x;
  const vectors = complexCopyOf(x);
  for (let j = 0; j < x.columns; j++) {
    if (values.get(j, 0)[1] === 0) continue;
    copyBlock(partOf(vectors.column(j), 'im'), x.column(j + 1));
    copyBlock(vectors.column(j + 1), vectors.column(j).conjugate());
    j++;
  }
  return vectors;
}
