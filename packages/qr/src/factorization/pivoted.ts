/**
 * A·P = Q·R, where each step takes the column with the largest remaining norm. That choice needs only the latest row
 * of R, so the rest of the update waits for the end of a panel and is then one matrix product, A −= V·W
 * (Quintana-Ortí, Sun and Bischof, 1998).
 */

import type { Block, Integers } from '@lin/kernels/internal';
import {
  allocateBlock,
  copyBlock,
  fillBlock,
  filledReals,
  makeReflector,
  multiplyAdd,
  REFLECTOR_BLOCKS,
  scaleBlock,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { pivotingKernels } from '../generated/pivoting.ts';
import { factorQR } from './factor.ts';

class PivotedPanels {
  /** The norm of what is left of each column, negative if it must be computed, and its value when it last was. */
  private readonly norms: Block;
  private readonly computed: Block;
  /** Row j belongs to reflector j of the panel, and is contiguous. */
  private readonly w: Block;
  /** Room for tau·v, and for a row of R. */
  private readonly column: Block;
  private readonly row: Block;

  constructor(
    private readonly a: Block,
    private readonly tau: Block,
    private readonly pivots: Integers,
  ) {
    const { dtype, rows, columns } = a;
    this.norms = filledReals(dtype, columns, -1);
    this.computed = filledReals(dtype, columns, 0);
    this.w = allocateBlock(dtype, columns, Math.min(REFLECTOR_BLOCKS.panel, tau.rows)).transposed();
    this.column = allocateBlock(dtype, rows, 1);
    this.row = allocateBlock(dtype, columns, 1);
  }

  /** Factors a panel, which ends early if a norm must be computed again. Returns where the next one starts. */
  factor(first: number): number {
    const { a, w, norms, computed } = this;
    pivotingKernels(a.dtype).refreshNorms(a.quadrants(first)[1][1], norms, computed, first);
    const limit = Math.min(first + w.rows, this.tau.rows);
    let end = first;
    for (let isStale = false; end < limit && !isStale; end++) isStale = this.step(first, end);
    const v = a.part(end, first, a.rows - end, end - first);
    multiplyAdd(a.quadrants(end)[1][1], v, w.rowRange(0, end - first).columnRange(end), -1);
    return end;
  }

  /** Finishes column k and row k. Returns whether a norm went stale. */
  private step(first: number, k: number): boolean {
    const { a, w, norms, computed } = this;
    const { choosePivot, swapColumns, downdateNorms } = pivotingKernels(a.dtype);
    const done = k - first;
    const earlier = w.rowRange(0, done);
    const pivot = choosePivot(norms, computed, k, a.columns);
    this.pivots.set(k, pivot);
    swapColumns(a, k, pivot);
    swapColumns(earlier, k, pivot);

    const below = a.rowRange(k);
    const v = below.column(k);
    multiplyAdd(v, below.columnRange(first, k), earlier.column(k), -1);
    makeReflector(v, this.tau, k);
    const [beta] = v.get(0, 0);
    v.set(0, 0, 1);

    // The new row of W is (tau·v)ᴴ·(A − V·W). One product gives (tau·v)ᴴ·V too, in columns that W no longer needs.
    const [scaled, latest] = [this.column.rowRange(k), w.rowRange(done, done + 1)];
    copyBlock(scaled, v);
    scaleBlock(scaled, ...this.tau.get(k, 0));
    fillBlock(latest.columnRange(first).transposed(), 0);
    multiplyAdd(latest.columnRange(first), scaled.adjoint(), below.columnRange(first), 1);
    multiplyAdd(latest.columnRange(k + 1), latest.columnRange(first, k), earlier.columnRange(k + 1), -1);

    const [top, row] = [below.rowRange(0, 1), this.row.rowRange(k + 1)];
    copyBlock(row.transposed(), top.columnRange(k + 1));
    multiplyAdd(
      row.transposed(),
      top.columnRange(first, k + 1),
      w.rowRange(0, done + 1).columnRange(k + 1),
      -1,
    );
    copyBlock(top.columnRange(k + 1), row.transposed());
    v.set(0, 0, beta);
    return downdateNorms(row, norms, computed, k + 1) !== 0;
  }
}

/**
 * Like `factorQR`, with `tau.rows` reflectors. `pivots` has an entry for each column: step k exchanged columns k and
 * pivots[k] ≥ k. The columns in `leading`, which must ascend, come first whatever their norms.
 */
export function factorPivotedQR(
  a: Block,
  tau: Block,
  pivots: Integers,
  leading: readonly number[] = [],
): void {
  for (let k = 0; k < a.columns; k++) pivots.set(k, leading[k] ?? k);
  for (const [k, j] of leading.entries()) pivotingKernels(a.dtype).swapColumns(a, k, j);
  const fixed = Math.min(leading.length, tau.rows);
  factorQR(a, tau.rowRange(0, fixed));
  withScratch(() => {
    const panels = new PivotedPanels(a, tau, pivots);
    for (let first = fixed; first < tau.rows; ) first = panels.factor(first);
  });
}
