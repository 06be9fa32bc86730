/** Between real and complex blocks. */
import { factsOf } from '@lin/core/internal';
import { allocateBlock, Block, copyBlock, copyOfBlock, fillBlock } from '@lin/kernels/internal';

/** The real or the imaginary parts of a complex block, as a view. */
export function partOf(a: Block, part: 're' | 'im'): Block {
  const { real, realBytes } = factsOf(a.dtype);
  const address = a.address + (part === 're' ? 0 : realBytes);
  return new Block(real, address, a.rows, a.columns, 2 * a.rowStride, 2 * a.columnStride);
}

/** A complex copy of any block, in scratch. */
export function complexCopyOf(a: Block): Block {
  const { isComplex, complex } = factsOf(a.dtype);
  if (isComplex) return copyOfBlock(a);
  const copy = allocateBlock(complex, a.rows, a.columns);
  fillBlock(copy, 0);
  copyBlock(partOf(copy, 're'), a);
  return copy;
}
