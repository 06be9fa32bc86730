/**
 * Aggressive early deflation (Braman, Byers and Mathias, 2002). The Schur form T of a window at the bottom of H turns
 * the one entry to its left into a column, the spike. An eigenvalue whose entry there is negligible has converged,
 * long before the subdiagonal of H would show it.
 *
 *   x  x  x  x        s  t  t  t
 *   ·  x  x  x   →    s  ·  t  t
 *   ·  ·  x  x        0  ·  ·  t
 */
import { hypot } from '@lin/core/internal';
import {
  allocateBlock,
  applyQFromRight,
  type Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  multiplyAdd,
  scaleBlock,
  setIdentity,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { schurDeflationKernels } from '../generated/schur-deflation.ts';
import { type ActiveBlock, outsideWindow } from './active-block.ts';
import { eigenvaluesOfSchur, iterateDoubleShift } from './double-shift.ts';
import { clearReflectors, reduceToHessenberg } from './hessenberg.ts';

/** Replaces C with the product of two factors, of which one is a copy of C. */
function replaceWithProduct(c: Block, factors: (copy: Block) => [Block, Block]): void {
  withScratch(() => {
    const [a, b] = factors(copyOfBlock(c));
    fillBlock(c, 0);
    multiplyAdd(c, a, b, 1);
  });
}

/** Makes the spike and the first `kept` rows of T Hessenberg again. `bordered` is [[0, 0], [spike, T]]. */
function restoreHessenberg(bordered: Block, kept: number, q: Block): void {
  const rows = bordered.rowRange(0, kept + 1);
  applyQFromRight(rows.rowRange(1), reduceToHessenberg(rows), q.columnRange(0, kept), 'none');
  clearReflectors(rows);
}

/**
 * Deflates what it can in the last `size` rows of the active block, and leaves that part in Schur form. Returns how
 * many rows it deflated. The window's other eigenvalues, which are good shifts, go to the top of `shifts`.
 */
export function deflateEarly(active: ActiveBlock, size: number, shifts: Block): number {
  const { h, start, end } = active;
  const { dtype } = h;
  const top = end - size;
  const window = h.part(top, top, size, size);
  const coupling: [number, number] = top > start ? h.get(top, top - 1) : [0, 0];
  return withScratch(() => {
    const [bordered, q] = [allocateBlock(dtype, size + 1, size + 1), allocateBlock(dtype, size, size)];
    const [, [spike, t]] = bordered.quadrants(1);
    fillBlock(bordered, 0);
    copyBlock(t, window);
    setIdentity(q);
    iterateDoubleShift(t, q, true);
    const work = allocateBlock(dtype, 4, 8);
    const kept =
      top > start ? schurDeflationKernels(dtype).sortDeflatable(t, q, hypot(...coupling), work) : 0;
    if (kept > 0) eigenvaluesOfSchur(t.part(0, 0, kept, kept), shifts);
    if (kept === size) return 0;

    if (kept > 0) {
      copyBlock(spike.rowRange(0, kept), q.part(0, 0, 1, kept).adjoint());
      scaleBlock(spike, ...coupling);
      restoreHessenberg(bordered, kept, q);
    }
    copyBlock(window, t);
    if (top > start) h.set(top, top - 1, ...spike.get(0, 0));
    const { above, beside } = outsideWindow(active, top, end);
    for (const part of above) replaceWithProduct(part, (copy) => [copy, q]);
    for (const part of beside) replaceWithProduct(part, (copy) => [q.adjoint(), copy]);
    return size - kept;
  });
}
