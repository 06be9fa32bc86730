import type { Factors } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateIntegers,
  type Block,
  copyBlock,
  makeDiagonalReal,
  permutationOf,
  setIdentity,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { solveKernels } from '../generated/solve.ts';
import { forEachBlock } from './format.ts';
import { solvePermuted } from './solve.ts';
import { triangularFormOf } from './triangular-form.ts';

/** Columns of the inverse that are found at a time, or one more so that no 2×2 block is cut. */
const WIDTH = 64;

/**
 * Replaces L with the lower triangle of (P·A·Pᵀ)⁻¹. A trailing part of that inverse depends on the same part
 * of L and D alone, so each group of columns takes a smaller solve, and overwrites nothing that is still needed.
 */
function invertPermuted(factors: Factors, lower: Block): void {
  const n = lower.rows;
  const work = allocateBlock(lower.dtype, n, Math.min(n, WIDTH + 1));
  let start = 0;
  forEachBlock(factors.pivots.view().slice(), (first, order) => {
    const end = first + order;
    if (end - start < WIDTH && end < n) return;
    const x = work.part(0, 0, n - start, end - start);
    setIdentity(x);
    solvePermuted(factors, lower, x);
    copyBlock(lower.part(start, start, x.rows, x.columns), x, x.rows, 0);
    start = end;
  });
}

/** Replaces the factors with the lower triangle of A⁻¹. */
export function invertBunchKaufman(factors: Factors): void {
  const { entries: a } = factors;
  const n = a.rows;
  withScratch(() => {
    const { lower, exchanges } = triangularFormOf(factors);
    invertPermuted(factors, lower);
    // Row i of A is row positions[i] of P·A.
    const positions = allocateIntegers(n);
    for (const [k, row] of permutationOf(exchanges.view(), n).entries()) positions.set(row, k);
    const { gatherColumn } = solveKernels(a.dtype);
    for (let j = 0; j < n; j++) gatherColumn(factors, j, lower, positions);
  });
  if (factors.symmetry === 'hermitian') makeDiagonalReal(a);
}
