/**
 * The multifrontal loop (Duff and Reid, ACM TOMS 9, 1983): assemble a front, eliminate, keep the panel, pass the rest on.
 *
 * A pivot must lie in a fully summed row and column, which no later front adds to. One that finds no stable pivot is
 * delayed: it joins the parent's front. Fronts and factors then outgrow the sizes that the analysis planned.
 */

import { factsOf } from '@lin/core/internal';
import { NO_FAILURE, type Solver } from '@lin/factor/internal';
import { allocateIntegers, type Compressed, type Integers, isFiniteBlock } from '@lin/kernels/internal';
import type { Outcome } from '../factors/solver.ts';
import { FactorWorkspace, spareBytes } from '../factors/workspace.ts';
import { frontsKernels } from '../generated/fronts.ts';
import { composed, inversePermutation, NONE } from '../ordering/graph.ts';
import type { AssemblyTree } from '../symbolic/assembly-tree.ts';
import { entriesInPanel, type Panels } from '../symbolic/panels.ts';
import { type Front, Fronts, type Update } from './fronts.ts';
import { listsOfPanels } from './panels.ts';

/** What sets one factorization apart from the others. An object serves one run of the loop. */
export interface EliminationStep {
  readonly solver: Solver;
  /** Delays may take the factors and the fronts to this many times their planned size. Absent if it does not pivot. */
  readonly slack?: number;
  /** The row of A that has each index, if that is not the tree's order. */
  readonly rowOrder?: Int32Array;
  /** The diagonals that the pivots take below the main one. */
  readonly subdiagonals?: number;
  /** Further lists to keep with the factors. */
  readonly lists?: Int32Array[];
  /** The largest |lᵢₖ|·|uₖⱼ| so far: 0 if it is not measured, and NaN after an overflow. */
  readonly maxAbsU: number;
  /**
   * Eliminates some of the first `summed` rows and columns, which it moves to the top left, as the steps from `first`
   * on. Returns how many, or else the place in the front of a column that ends the factorization.
   */
  eliminate(
    front: Front,
    summed: number,
    first: number,
    workspace: FactorWorkspace,
  ): number | { failed: number };
}

/** The slack that is tried first. Pages that stay untouched cost nothing. */
export const USUAL_SLACK = 4;
/** With any slack, each array gets this many elements more. */
const SPARE_ELEMENTS = 2 ** 18;

/** Without a symmetry, a panel of Uᵀ follows each panel of L. */
const panelsPerFront = ({ symmetry }: Compressed) => (symmetry === 'none' ? 2 : 1);

const plannedValues = ({ valueStarts }: AssemblyTree, a: Compressed) =>
  panelsPerFront(a) * valueStarts[valueStarts.length - 1];

/** The most slack that memory allows. */
export function mostSlack(tree: AssemblyTree, a: Compressed): number {
  const elements = plannedValues(tree, a) + tree.frontElements + 3 * SPARE_ELEMENTS;
  return (
    (spareBytes(a.order) - tree.triples.byteLength) /
    (elements * factsOf(a.dtype).bytes + 2 * tree.indices.byteLength)
  );
}

function capacitiesFor(tree: AssemblyTree, a: Compressed, slack = 0) {
  const factor = Math.min(slack, mostSlack(tree, a));
  const widened = (count: number) => (factor < 1 ? count : Math.floor(factor * count) + SPARE_ELEMENTS);
  return {
    values: widened(plannedValues(tree, a)),
    fronts: widened(tree.frontElements),
    indices: widened(tree.indices.length),
  };
}

/** Writes the row or column indices of a front: those that its children delayed, and then the planned ones. */
function writeIndices(
  target: Integers,
  side: 'rowIndices' | 'columnIndices',
  updates: Update[],
  planned: Int32Array,
): void {
  const indices = target.view();
  let next = 0;
  for (const update of updates)
    for (let k = 0; k < update.delayed; k++) indices[next++] = update[side].get(k);
  indices.set(planned, next);
}

/** The row or column of A that each step pivots on, and the indices replaced with their steps. */
function inSteps({ firstSteps, indexStarts }: Panels, written: Integers, order: Int32Array): Int32Array[] {
  const indices = written.slice(0, indexStarts[indexStarts.length - 1]).view();
  const indexOf = new Int32Array(order.length);
  for (let s = 0, k = 0; k < order.length; s++)
    for (let q = indexStarts[s]; k < firstSteps[s + 1]; ) indexOf[k++] = indices[q++];
  return [composed(order, indexOf), composed(inversePermutation(indexOf), indices)];
}

/** Factors in scratch of the enclosing scope. Undefined if delays use up the slack. */
export function factorByFronts(
  a: Compressed,
  tree: AssemblyTree,
  step: EliminationStep,
): Outcome | undefined {
  const { dtype, order: n, symmetry } = a;
  const { bytes } = factsOf(dtype);
  const { keepPanel } = frontsKernels(dtype);
  const [count, copies] = [tree.parents.length, panelsPerFront(a)];
  const capacity = capacitiesFor(tree, a, step.slack);
  const workspace = new FactorWorkspace(dtype, n, capacity.values, step.subdiagonals);
  const fronts = new Fronts(tree, a, capacity.fronts);
  const allRows = allocateIntegers(capacity.indices);
  const allColumns = symmetry === 'none' ? allocateIntegers(capacity.indices) : allRows;
  // These are right until the first delay.
  for (const indices of new Set([allRows, allColumns])) indices.view().set(tree.indices);
  const [firstSteps, indexStarts, valueStarts] = [0, 1, 2].map(() => new Int32Array(count + 1));
  const stop = (outcome?: Outcome) => {
    workspace.abandon();
    return outcome;
  };

  for (let s = 0; s < count; s++) {
    const updates = fronts.takeUpdates(s);
    let delayed = 0;
    for (const update of updates) delayed += update.delayed;
    const summed = tree.firstSteps[s + 1] - tree.firstSteps[s] + delayed;
    const size = tree.indexStarts[s + 1] - tree.indexStarts[s] + delayed;
    indexStarts[s + 1] = indexStarts[s] + size;
    const mostValues = valueStarts[s] + copies * entriesInPanel(summed, size);
    if (!fronts.fits(size) || indexStarts[s + 1] > capacity.indices || mostValues > capacity.values)
      return stop();

    const rows = allRows.slice(indexStarts[s], indexStarts[s + 1]);
    const columns = allColumns === allRows ? rows : allColumns.slice(indexStarts[s], indexStarts[s + 1]);
    if (indexStarts[s + 1] !== tree.indexStarts[s + 1]) {
      const planned = tree.indices.subarray(tree.indexStarts[s], tree.indexStarts[s + 1]);
      writeIndices(rows, 'rowIndices', updates, planned);
      if (columns !== rows) writeIndices(columns, 'columnIndices', updates, planned);
    }
    const front = fronts.assemble(s, size, rows, columns, updates);

    const width = step.eliminate(front, summed, firstSteps[s], workspace);
    if (Number.isNaN(step.maxAbsU)) return stop('overflow');
    if (typeof width !== 'number') return stop({ failedColumn: tree.order[columns.get(width.failed)] });
    if (width < summed && tree.parents[s] === NONE)
      return stop(
        isFiniteBlock(front.entries) ? { failedColumn: tree.order[columns.get(width)] } : 'overflow',
      );

    const [panel, entries] = [workspace.values + valueStarts[s] * bytes, entriesInPanel(width, size)];
    const diagonal = workspace.band.addressOf(firstSteps[s], firstSteps[s]);
    keepPanel(front.entries, width, panel, diagonal, workspace.diagonalStride);
    if (symmetry === 'none')
      keepPanel(
        front.entries.transposed(),
        width,
        panel + entries * bytes,
        diagonal,
        workspace.diagonalStride,
      );
    fronts.passOn(s, front, width, summed - width);
    firstSteps[s + 1] = firstSteps[s] + width;
    valueStarts[s + 1] = valueStarts[s] + copies * entries;
  }

  const panels = { firstSteps, indexStarts, valueStarts };
  const byRows = step.slack
    ? inSteps(panels, allRows, step.rowOrder ?? tree.order)
    : [tree.order, tree.indices];
  const byColumns = allColumns === allRows ? byRows : inSteps(panels, allColumns, tree.order);
  const lists = [
    byRows[0],
    byColumns[0],
    ...listsOfPanels(panels, byRows[1], byColumns[1]),
    ...(step.lists ?? []),
  ];
  const addedByDelays = valueStarts[count] - plannedValues(tree, a);
  return {
    factors: workspace.close(step.solver, symmetry, valueStarts[count], lists),
    failed: NO_FAILURE,
    maxAbsU: step.maxAbsU,
    nonzeros: n + copies * (tree.nonzeros - n) + addedByDelays,
  };
}
