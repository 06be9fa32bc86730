import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { columnNormsKernels } from '../generated/column-norms.ts';
import type { Block } from '../views/block.ts';
import { allocateReals, valuesOf } from '../views/reals.ts';

/** The 2-norms of the columns of a column-major block, which count down to `lower` entries below the diagonal. */
export function columnNormsInto(norms: Block, a: Block, lower = a.rows): void {
  columnNormsKernels(a.dtype).columnNorms(a, lower, norms);
}

/** The same as plain numbers. A norm is not finite if an entry is not. */
export function columnNorms(a: Block, lower = a.rows): number[] {
  const mark = scratchMark();
  const norms = allocateReals(a.dtype, a.columns);
  columnNormsInto(norms, a, lower);
  freeScratchTo(mark);
  return valuesOf(norms);
}
