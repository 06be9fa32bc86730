/**
 * The step of multifrontal LU, on the pattern of A + Aᵀ (Duff and Reid, SIAM J. Sci. Stat. Comput. 5, 1984). A column
 * without a pivot is delayed, together with one fully summed row.
 */

import { SingularMatrixError } from '@lin/core';
import type { Solver } from '@lin/factor/internal';
import { type Block, multiplyAdd, solveTriangular } from '@lin/kernels/internal';
import { determinantOfPermutedLU, inStepOrder, permuted } from '../factors/solver.ts';
import { frontLuKernels } from '../generated/front-lu.ts';
import { frontsKernels } from '../generated/fronts.ts';
import { type EliminationStep, USUAL_SLACK } from '../multifrontal/factor.ts';
import type { Front } from '../multifrontal/fronts.ts';
import { substituteByPanels } from '../multifrontal/panels.ts';
import type { Pivoting } from './pivoting.ts';

/** Columns that are eliminated between two matrix products: in all the front, and within each such panel. */
const PANEL_WIDTHS = [128, 16];
/** A front of fewer multiply-adds than this does not repay packing. */
const LEAST_PACKED = 6000;

export const solver: Solver = {
  name: 'sparse-lu',
  solve: /* @__PURE__ */ permuted(substituteByPanels),
  determinant: determinantOfPermutedLU,
  failure: (column) => new SingularMatrixError(column, 'column'),
};

/** Brings the columns [left, right) up to date with the steps [start, end). */
function updateColumns(a: Block, start: number, end: number, left: number, right: number): void {
  if (left === right) return;
  const [width, below] = [end - start, a.rows - end];
  const U = a.part(start, left, width, right - left);
  solveTriangular(a.part(start, start, width, width), 'lower', 'unit', U);
  multiplyAdd(a.part(end, left, below, right - left), a.part(end, start, below, width), U, -1);
}

interface FrontPivoting {
  /** The rows and columns that no later front adds to. They come first. */
  readonly summed: number;
  readonly threshold: number;
  readonly weights: number;
}

/** Eliminates those of the columns [start, end) that have a pivot, moves the others behind them, and returns where they meet. */
function eliminateColumns(
  front: Front,
  start: number,
  end: number,
  pivoting: FrontPivoting,
  level = 0,
): number {
  const { eliminatePanel, swapLines } = frontLuKernels(front.entries.dtype);
  if (level === PANEL_WIDTHS.length) return eliminatePanel(front, start, end, end, pivoting);
  let done = start;
  for (let limit = end; done < limit; ) {
    const panelEnd = Math.min(done + PANEL_WIDTHS[level], limit);
    const reached = eliminateColumns(front, done, panelEnd, pivoting, level + 1);
    updateColumns(front.entries, done, reached, panelEnd, end);
    for (let j = panelEnd - 1; j >= reached; j--) swapLines(front, j, --limit, false);
    done = reached;
  }
  return done;
}

/** Returns how many of the summed columns had a pivot. */
function eliminateFront(front: Front, pivoting: FrontPivoting): number {
  const { dtype, rows: size } = front.entries;
  const { summed } = pivoting;
  if (summed <= 2 || summed * size * size < LEAST_PACKED)
    return frontLuKernels(dtype).eliminatePanel(front, 0, summed, size, pivoting);
  const width = eliminateColumns(front, 0, summed, pivoting);
  updateColumns(front.entries, 0, width, summed, size);
  return width;
}

export class LUStep implements EliminationStep {
  readonly solver = solver;
  readonly slack = USUAL_SLACK;
  maxAbsU = 0;
  private readonly threshold: number;
  /** The address of the weights, by indices. */
  private readonly weights: number;

  /** Takes scratch of the enclosing scope. */
  constructor(
    readonly rowOrder: Int32Array,
    { threshold, weights }: Pivoting,
  ) {
    this.threshold = threshold;
    this.weights = inStepOrder(weights, rowOrder).address;
  }

  eliminate(front: Front, summed: number): number {
    const { entries } = front;
    const width = eliminateFront(front, { summed, threshold: this.threshold, weights: this.weights });
    const term = frontsKernels(entries.dtype).largestTerm(entries, width, entries.transposed());
    this.maxAbsU = Math.max(this.maxAbsU, term);
    return width;
  }
}
