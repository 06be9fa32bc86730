/** P·A = L·U with partial pivoting, by recursive halving (Toledo, 1997), so nearly all work is matrix products. */

import { factsOf } from '@lin/core/internal';
import { NO_FAILURE } from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import { halfOf, type Integers, multiplyAdd, solveTriangular, swapRows } from '@lin/kernels/internal';
import { luPanelKernels } from '../generated/lu-panel.ts';

/** A block is factored without packing while a strip of it fits the first-level cache and it has few strips. */
const LEAF = { stripBytes: 16 * 1024, strips: 8 };

/** Brings the columns [end, limit) up to date with the factored columns [start, end). */
function updateRight(a: Block, pivots: Integers, start: number, end: number, limit: number): void {
  const [[A00, A01], [A10, A11]] = a.part(start, start, a.rows - start, limit - start).quadrants(end - start);
  swapRows(a.columnRange(end, limit), pivots, start, end);
  solveTriangular(A00, 'lower', 'unit', A01);
  multiplyAdd(A11, A10, A01, -1);
}

/** Factors the columns [start, end) from row `start` down; rows are exchanged within those columns only. */
function factorColumns(a: Block, pivots: Integers, start: number, end: number): number {
  const { factorPanel, stripWidth } = luPanelKernels(a.dtype);
  const m = a.rows - start;
  const n = end - start;
  if (
    n <= stripWidth ||
    (n <= LEAF.strips * stripWidth && m * stripWidth * factsOf(a.dtype).bytes <= LEAF.stripBytes)
  ) {
    return factorPanel(n === a.columns ? a : a.part(start, start, m, n), pivots, start);
  }
  const middle = start + halfOf(end - start);
  const failedLeft = factorColumns(a, pivots, start, middle);
  updateRight(a, pivots, start, middle, end);
  const failedRight = factorColumns(a, pivots, middle, end);
  swapRows(a.columnRange(start, middle), pivots, middle, end);
  return failedLeft === NO_FAILURE ? failedRight : failedLeft;
}

/**
 * Factors a column-major block of any shape in place: L below the diagonal, with its unit diagonal implied,
 * and U on and above it. Step k exchanges rows k and pivots[k] ≥ k, across the whole block.
 * It runs to the end past a zero pivot, and returns the first one or `NO_FAILURE`.
 */
export function factorLU(a: Block, pivots: Integers): number {
  const steps = Math.min(a.rows, a.columns);
  const failed = factorColumns(a, pivots, 0, steps);
  if (steps < a.columns) updateRight(a, pivots, 0, steps, a.columns);
  return failed;
}
