import { scaleKernels } from '../generated/scale.ts';
import { vectorKernels } from '../generated/vector.ts';
import type { Block } from '../views/block.ts';
import { realsOf } from '../views/reals.ts';

/** A ← (re + i·im)·A. A needs a stride of 1 one way or the other. */
export function scaleBlock(a: Block, re: number, im = 0): void {
  if (re !== 1 || im !== 0)
    scaleKernels(a.dtype).scale(a.rowStride === 1 ? a : a.transposed(), re, a.sign * im);
}

/** Multiplies row i of a column-major block by the real scales[i]. */
export function scaleRows(a: Block, scales: Block | undefined): void {
  if (scales) vectorKernels(a.dtype).scaleRows(a, scales);
}

/** Multiplies column j of a column-major block by the real scales[j]. */
export function scaleColumns(a: Block, scales: Block): void {
  const values = realsOf(scales);
  for (let j = 0; j < a.columns; j++) scaleBlock(a.column(j), values[j]);
}
