/** Copies by kernels that reach the caller's array where it lies, as native ones can. */

import type { Patch, Region } from '@lin/core/internal';
import { factsOf, positionOf } from '@lin/core/internal';
import type { Direction, Numbers, Step } from '@lin/runtime/internal';
import { directAddress, inParallel, Transfer } from '@lin/runtime/internal';
import { copyBlock } from '../operations/copy.ts';
import { Block } from '../views/block.ts';
import { planColumnMoves } from './moves.ts';

/** Columns go a strip at a time, so that a transposing copy stays in cache. A strip holds whole vectors. */
const STRIP = { bytes: 128 * 1024, grain: 16 };
/** Copying a byte takes as long as this many floating-point operations. */
const BYTE_COST = 2;

/** For a patch of the block's dtype. */
export class NativeCopy implements Step {
  constructor(
    private readonly block: Block,
    private readonly patch: Patch,
    private readonly region: Region,
  ) {}

  run(direction: Direction, data: Numbers, offset: number): void {
    const { block, patch, region } = this;
    const { rowStart, columnStart, lower, upper } = region;
    const address = directAddress(block.dtype, data, offset + positionOf(patch, rowStart, columnStart));
    if (address === undefined) {
      new Transfer().add(planColumnMoves(block, patch, region)).run(direction, data, offset);
      return;
    }
    const [rows, columns] = [region.rowEnd - rowStart, region.columnEnd - columnStart];
    const { bytes, isComplex } = factsOf(block.dtype);
    const outside = new Block(
      block.dtype,
      address,
      rows,
      columns,
      patch.rowStride,
      patch.columnStride,
      isComplex && patch.conjugated,
    );
    const inside = block.part(rowStart, columnStart, rows, columns);
    const [to, from] = direction === 'load' ? [inside, outside] : [outside, inside];
    const columnBytes = Math.min(rows, lower + upper + 1) * bytes;
    const width = STRIP.grain * Math.ceil(STRIP.bytes / (STRIP.grain * columnBytes));
    inParallel(columns, width, BYTE_COST * columnBytes * columns, (start, end) => {
      for (let j = start; j < end; j += width) {
        const [last, shift] = [Math.min(end, j + width), columnStart + j - rowStart];
        copyBlock(to.columnRange(j, last), from.columnRange(j, last), lower + shift, upper - shift);
      }
    });
  }
}
