import { inParallel } from '@lin/runtime/internal';
import { swapRowsKernels } from '../generated/swap-rows.ts';
import type { Block } from '../views/block.ts';
import type { Integers } from '../views/integers.ts';

/** An exchange waits on memory for about as long as this many floating-point operations take. */
const SWAP_COST = 32;

/** Exchanges row k of a column-major block with row pivots[k], for k from `start` to `end`, or undoes that. */
export function swapRows(
  a: Block,
  pivots: Integers,
  start: number,
  end: number,
  direction: 'apply' | 'undo' = 'apply',
): void {
  const backwards = direction === 'undo';
  if (a.columns === 1) swapRowsKernels(a.dtype).swapRows(a, pivots, start, end, backwards);
  else swapInParallel(a, pivots, start, end, backwards);
}

function swapInParallel(a: Block, pivots: Integers, start: number, end: number, backwards: boolean): void {
  inParallel(a.columns, 1, SWAP_COST * a.columns * (end - start), (first, last) =>
    swapRowsKernels(a.dtype).swapRows(a.columnRange(first, last), pivots, start, end, backwards),
  );
}
