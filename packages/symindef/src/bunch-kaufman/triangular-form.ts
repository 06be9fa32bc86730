import type { Factors } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateIntegers,
  type Block,
  copyBlock,
  type Integers,
  swapRows,
} from '@lin/kernels/internal';
import { exchangesOf, forEachBlock } from './format.ts';

/** P·A·Pᵀ = L·D·Lᵀ or L·D·Lᴴ, with one permutation and a triangular L, as matrix products need them. */
export interface TriangularForm {
  /** L below the diagonal. Its unit diagonal is implied. */
  readonly lower: Block;
  /** P, which exchanges rows k and exchanges[k] for each k in turn. */
  readonly exchanges: Integers;
}

/** Applies every exchange to the multipliers before it, in scratch of the enclosing scope. */
export function triangularFormOf(factors: Factors): TriangularForm {
  const { dtype, rows: n } = factors.entries;
  const [lower, exchanges] = [allocateBlock(dtype, n, n), allocateIntegers(n)];
  const pivots = factors.pivots.view().slice();
  exchanges.view().set(exchangesOf(pivots));
  forEachBlock(pivots, (first, order) => {
    const end = first + order;
    const columns = lower.columnRange(first, end);
    copyBlock(columns.rowRange(end), factors.entries.part(end, first, n - end, order));
    swapRows(columns, exchanges, end, n);
    if (order === 2) lower.set(first + 1, first, 0);
  });
  return { lower, exchanges };
}
