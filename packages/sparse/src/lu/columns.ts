/**
 * LU one column at a time, for patterns with little fill. Only the diagonal blocks of the block triangular form are
 * factored. Rows are numbered by steps, and column k is stored as
 *
 *   starts[2k]                        starts[2k + 1]     starts[2k + 2]
 *   | A above the block | U           | L                |                 and its pivot in the diagonal
 */

import { SingularMatrixError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { type KeptFactors, NO_FAILURE, type Solver } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateIntegers,
  Block,
  type Compressed,
  fillBlock,
  filledIntegers,
  filledReals,
  isFiniteBlock,
  loadIntegers,
} from '@lin/kernels/internal';
import { determinantOfPermutedLU, type Outcome, permuted, type Substitution } from '../factors/solver.ts';
import { FactorWorkspace, listsIn } from '../factors/workspace.ts';
import { columnLuKernels } from '../generated/column-lu.ts';
import { columnSolveKernels } from '../generated/column-solve.ts';
import { inversePermutation, NONE } from '../ordering/graph.ts';
import type { ColumnPlan } from './analysis.ts';
import type { Pivoting } from './pivoting.ts';

/** Steps in one call of a kernel. V8 switches to optimized code only between calls. */
const STEPS_PER_CALL = 256;

const substituteByColumns: Substitution = (
  { dtype, entries, scalars },
  [blockStarts, starts, rows],
  x,
  trans,
) => {
  const { solveDirectly, solveTransposed } = columnSolveKernels(dtype);
  const factors = {
    starts,
    rows,
    values: scalars.address,
    diagonal: entries.address,
  };
  const blocks = blockStarts.length - 1;
  for (let j = 0; j < x.columns; j++) {
    if (trans === 'none') solveDirectly(factors, blockStarts, blocks, x.column(j));
    else solveTransposed(factors, blockStarts, blocks, x.column(j), trans === 'adjoint' ? -1 : 1);
  }
};

const solver: Solver = {
  name: 'sparse-lu',
  solve: /* @__PURE__ */ permuted(substituteByColumns),
  determinant: determinantOfPermutedLU,
  failure: (column) => new SingularMatrixError(column, 'column'),
};

type Orders = Pick<ColumnPlan, 'rowOrder' | 'columnOrder' | 'blockStarts'>;

/** Replaces the row r of each entry of L with numbers[r]. */
function renumberL(starts: Int32Array, rows: Int32Array, numbers: Int32Array): void {
  for (let k = 1; k < starts.length; k += 2)
    for (let q = starts[k]; q < starts[k + 1]; q++) rows[q] = numbers[rows[q]];
}

/** An elimination under way, in scratch of the enclosing scope. `kernels/column-lu.ts` describes its state. */
class ColumnElimination {
  readonly workspace: FactorWorkspace;
  readonly state;
  private readonly peaks: Block;

  constructor(
    private readonly a: Compressed,
    private readonly orders: Orders,
    weights: Block,
    capacity: number,
  ) {
    const { dtype, order: n } = a;
    const { rowOrder, columnOrder, blockStarts } = orders;
    const blockStartOf = new Int32Array(n);
    for (let k = 0, b = 0; k < n; k++)
      blockStartOf[k] = k < blockStarts[b + 1] ? blockStarts[b] : blockStarts[++b];
    this.workspace = new FactorWorkspace(dtype, n, capacity);
    this.peaks = filledReals(dtype, n + 1, 0);
    const x = allocateBlock(dtype, n, 1);
    fillBlock(x, 0);
    const { values, diagonal } = this.workspace;
    this.state = {
      a,
      // The search for a row may look one place past the last column.
      factors: {
        starts: filledIntegers(2 * n + 1, 0),
        rows: allocateIntegers(capacity + 1),
        values,
        diagonal,
      },
      columnOrder: loadIntegers(columnOrder),
      blockStartOf: loadIntegers(blockStartOf),
      rowOrder: loadIntegers(rowOrder),
      stepOf: loadIntegers(inversePermutation(rowOrder)),
      weights: weights.address,
      x: x.address,
      peaks: this.peaks.address,
    };
  }

  /** Returns the step at which `takeSteps` stopped, or `NONE` if it took all. */
  run(takeSteps: (start: number, end: number) => number): number {
    for (let start = 0; start < this.a.order; start += STEPS_PER_CALL) {
      const end = Math.min(this.a.order, start + STEPS_PER_CALL);
      const reached = takeSteps(start, end);
      if (reached < end) return reached;
    }
    return NONE;
  }

  storedBefore(step: number): number {
    return this.state.factors.starts.get(2 * step);
  }

  finish(): Outcome {
    const {
      a: { dtype, order: n },
      workspace,
      state,
    } = this;
    const used = this.storedBefore(n);
    if (!isFiniteBlock(new Block(dtype, workspace.diagonal, n + used, 1, 1, 0))) {
      workspace.abandon();
      return 'overflow';
    }
    const starts = state.factors.starts.view().slice();
    const rows = state.factors.rows.slice(0, used).view().slice();
    renumberL(starts, rows, state.stepOf.view());
    const [maxAbsU] = this.peaks.get(n, 0);
    const { columnOrder, blockStarts } = this.orders;
    const lists = [state.rowOrder.view().slice(), columnOrder, blockStarts, starts, rows];
    return {
      factors: workspace.close(solver, 'none', used, lists),
      failed: NO_FAILURE,
      maxAbsU,
      nonzeros: n + used,
    };
  }
}

/** The bytes that each entry takes while the factors are made. */
export const bytesPerEntry = ({ dtype }: Compressed): number => factsOf(dtype).bytes + 4;

/** Undefined if the factors need more than `capacity` entries. */
export function factorByColumns(
  a: Compressed,
  plan: ColumnPlan,
  pivoting: Pivoting,
  capacity: number,
): Outcome | undefined {
  const n = a.order;
  const elimination = new ColumnElimination(a, plan, pivoting.weights, capacity + n);
  const search = {
    visits: filledIntegers(n, NONE),
    prunedEnds: filledIntegers(n, NONE),
    path: allocateIntegers(2 * n),
    found: allocateIntegers(n),
    rowCounts: filledIntegers(n, 0),
  };
  const [rows, counts] = [a.rows.view(), search.rowCounts.view()];
  for (let p = 0; p < rows.length; p++) counts[rows[p]]++;
  const thresholds = {
    preferred: plan.prefersDiagonal ? pivoting.diagonal : Infinity,
    other: pivoting.threshold,
  };
  const stopped = elimination.run((start, end) =>
    columnLuKernels(a.dtype).factorColumns(elimination.state, search, thresholds, start, end, capacity),
  );
  if (stopped === NONE) return elimination.finish();
  const isFull = elimination.storedBefore(stopped) > capacity;
  elimination.workspace.abandon();
  return isFull ? undefined : { failedColumn: plan.columnOrder[stopped] };
}

/** With the pivots and the pattern of earlier factors. Undefined if they were not made by columns, or a pivot is too small. */
export function refactorByColumns(
  a: Compressed,
  earlier: KeptFactors,
  { weights, diagonal }: Pivoting,
): Outcome | undefined {
  if (earlier.method !== solver) return undefined;
  const [rowOrder, columnOrder, blockStarts, starts, rows] = listsIn(earlier.pivots);
  const elimination = new ColumnElimination(a, { rowOrder, columnOrder, blockStarts }, weights, rows.length);
  const { state } = elimination;
  state.factors.starts.view().set(starts);
  state.factors.rows.view().set(rows);
  renumberL(starts, state.factors.rows.view(), rowOrder);
  if (
    elimination.run((start, end) => columnLuKernels(a.dtype).refactorColumns(state, diagonal, start, end)) ===
    NONE
  )
    return elimination.finish();
  elimination.workspace.abandon();
  return undefined;
}
