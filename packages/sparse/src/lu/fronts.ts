/**
 * Multifrontal LU on the pattern of A + Aᵀ (Duff and Reid, SIAM J. Sci. Stat. Comput. 5, 1984). A pivot must lie in a
 * row that no later front adds to. A column without one is delayed: it joins the parent's front, with one such row.
 */

import { SingularMatrixError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { NO_FAILURE, type Solver } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateIntegers,
  type Block,
  type Compressed,
  type Integers,
  isFiniteBlock,
  loadIntegers,
  multiplyAdd,
  solveTriangular,
} from '@lin/kernels/internal';
import { determinantOfPermutedLU, permuted } from '../factors/solver.ts';
import { FactorWorkspace, spareBytes } from '../factors/workspace.ts';
import { frontLuKernels } from '../generated/front-lu.ts';
import { frontsKernels } from '../generated/fronts.ts';
import { permuteKernels } from '../generated/permute.ts';
import { type Front, Fronts, type Update } from '../multifrontal/fronts.ts';
import { listsOfPanels, substituteByPanels } from '../multifrontal/panels.ts';
import { composed, inversePermutation, NONE } from '../ordering/graph.ts';
import type { AssemblyTree } from '../symbolic/assembly-tree.ts';
import { entriesInPanel, type Panels } from '../symbolic/panels.ts';
import type { FrontPlan } from './analysis.ts';
import type { Outcome, Pivoting } from './pivoting.ts';

/** Columns that are eliminated between two matrix products: in all the front, and within each such panel. */
const PANEL_WIDTHS = [128, 16];
/** A front of fewer multiply-adds than this does not repay packing. */
const LEAST_PACKED = 6000;
/** Delays may take the factors and the fronts to this many times their forecast, and this many elements more. */
const SLACK = { factor: 4, elements: 2 ** 18 };

const solver: Solver = {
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
function eliminate(front: Front, pivoting: FrontPivoting): number {
  const { dtype, rows: size } = front.entries;
  const { summed } = pivoting;
  if (summed <= 2 || summed * size * size < LEAST_PACKED)
    return frontLuKernels(dtype).eliminatePanel(front, 0, summed, size, pivoting);
  const width = eliminateColumns(front, 0, summed, pivoting);
  updateColumns(front.entries, 0, width, summed, size);
  return width;
}

/** Writes the indices of front s: those that its children delayed, and then those that the analysis found. */
function writeIndices(
  { indices, indexStarts }: AssemblyTree,
  s: number,
  updates: Update[],
  rowIndices: Integers,
  columnIndices: Integers,
): void {
  let next = 0;
  const append = (row: number, column: number) => {
    rowIndices.set(next, row);
    columnIndices.set(next++, column);
  };
  for (const update of updates)
    for (let k = 0; k < update.delayed; k++) append(update.rowIndices.get(k), update.columnIndices.get(k));
  for (let q = indexStarts[s]; q < indexStarts[s + 1]; q++) append(indices[q], indices[q]);
}

/** The row or column of A that each step pivots on, and the indices replaced with their steps. */
function inSteps(
  { firstSteps, indexStarts }: Panels,
  written: Integers,
  order: Int32Array,
): [Int32Array, Int32Array] {
  const indices = written.slice(0, indexStarts[indexStarts.length - 1]).view();
  const indexOf = new Int32Array(order.length);
  for (let s = 0, k = 0; k < order.length; s++)
    for (let q = indexStarts[s]; k < firstSteps[s + 1]; ) indexOf[k++] = indices[q++];
  return [composed(order, indexOf), composed(inversePermutation(indexOf), indices)];
}

/** The planned sizes with slack for delays, or as much of it as memory allows. */
function capacitiesFor(
  { valueStarts, indices, frontElements, triples }: AssemblyTree,
  { dtype, order }: Compressed,
) {
  const [values, bytes] = [2 * valueStarts[valueStarts.length - 1], factsOf(dtype).bytes];
  const needed = (values + frontElements + 3 * SLACK.elements) * bytes + 8 * indices.length;
  const factor = Math.min(SLACK.factor, (spareBytes(order) - triples.byteLength) / needed);
  const widened = (count: number) => (factor < 1 ? count : Math.floor(factor * count) + SLACK.elements);
  return { values: widened(values), fronts: widened(frontElements), indices: widened(indices.length) };
}

/** Undefined if delays make the factors much larger than the plan has them. */
export function factorByFronts(a: Compressed, plan: FrontPlan, pivoting: Pivoting): Outcome | undefined {
  const { tree } = plan;
  const { dtype, order: n } = a;
  const { bytes } = factsOf(dtype);
  const count = tree.parents.length;
  const capacity = capacitiesFor(tree, a);
  const workspace = new FactorWorkspace(dtype, n, capacity.values);
  const fronts = new Fronts(tree, a, capacity.fronts);
  const [rowIndices, columnIndices] = [
    allocateIntegers(capacity.indices),
    allocateIntegers(capacity.indices),
  ];
  const weights = allocateBlock(pivoting.weights.dtype, n, 1);
  permuteKernels(weights.dtype).permuteRows(weights, pivoting.weights, loadIntegers(plan.rowOrder), false);
  const [firstSteps, indexStarts, valueStarts] = [0, 1, 2].map(() => new Int32Array(count + 1));
  const stop = (outcome?: Outcome) => {
    workspace.abandon();
    return outcome;
  };
  let maxAbsU = 0;

  for (let s = 0; s < count; s++) {
    const updates = fronts.takeUpdates(s);
    const delayed = updates.reduce((total, update) => total + update.delayed, 0);
    const plannedWidth = tree.firstSteps[s + 1] - tree.firstSteps[s];
    const plannedSize = tree.indexStarts[s + 1] - tree.indexStarts[s];
    const [summed, size] = [plannedWidth + delayed, plannedSize + delayed];
    indexStarts[s + 1] = indexStarts[s] + size;
    if (
      !fronts.fits(size) ||
      indexStarts[s + 1] > capacity.indices ||
      valueStarts[s] + 2 * entriesInPanel(summed, size) > capacity.values
    )
      return stop();

    const [rows, columns] = [rowIndices.slice(indexStarts[s]), columnIndices.slice(indexStarts[s])];
    writeIndices(tree, s, updates, rows, columns);
    const front = fronts.assemble(s, size, rows, columns, updates);
    const width = eliminate(front, { summed, threshold: pivoting.threshold, weights: weights.address });
    maxAbsU = Math.max(maxAbsU, frontLuKernels(dtype).largestTerm(front.entries, width));
    if (Number.isNaN(maxAbsU)) return stop('overflow');
    if (width < summed && tree.parents[s] === NONE)
      return stop(
        isFiniteBlock(front.entries) ? { singularColumn: tree.order[columns.get(width)] } : 'overflow',
      );

    const [panel, diagonal] = [
      workspace.values + valueStarts[s] * bytes,
      workspace.diagonal + firstSteps[s] * bytes,
    ];
    frontsKernels(dtype).keepPanel(front.entries, width, panel, diagonal);
    frontsKernels(dtype).keepPanel(
      front.entries.transposed(),
      width,
      panel + entriesInPanel(width, size) * bytes,
      diagonal,
    );
    fronts.passOn(s, front, width, summed - width);
    firstSteps[s + 1] = firstSteps[s] + width;
    valueStarts[s + 1] = valueStarts[s] + 2 * entriesInPanel(width, size);
  }

  // Delays add to the entries that the plan counted.
  const nonzeros = plan.entries + valueStarts[count] - 2 * tree.valueStarts[count];
  const panels = { firstSteps, indexStarts, valueStarts };
  const [rowOrder, rowSteps] = inSteps(panels, rowIndices, plan.rowOrder);
  const [columnOrder, columnSteps] = inSteps(panels, columnIndices, tree.order);
  const lists = [rowOrder, columnOrder, ...listsOfPanels(panels, rowSteps, columnSteps)];
  return {
    factors: workspace.close(solver, 'none', valueStarts[count], lists),
    failed: NO_FAILURE,
    maxAbsU,
    nonzeros,
  };
}
