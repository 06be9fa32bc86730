/**
 * The symbolic analysis for multifrontal elimination. The index of a row or column is the step at which the analysis
 * plans to eliminate it. Pivoting may move it to another step, but its index stays.
 */

import { checkWorkingMemory } from '@lin/core/internal';
import { accumulate, composed, type Graph, NONE, type Pattern, sortedByKey } from '../ordering/graph.ts';
import { inOrder, shapeOfFactor } from './elimination-tree.ts';
import { entriesInPanel, type Panels } from './panels.ts';
import { relaxedSupernodes, rowsOfSupernodes } from './supernodes.ts';

/** Plain data that any number of factorizations share. Supernodes are in postorder, and the panels are those of L. */
export interface AssemblyTree extends Panels {
  /** The row and column with index k is order[k]. */
  readonly order: Int32Array;
  readonly parents: Int32Array;
  /** The indices of each front's rows, in increasing order. */
  readonly indices: Int32Array;
  /** For each entry of A: its place among the values, and its row and column index. Front s has those from tripleStarts[s] on. */
  readonly triples: Int32Array;
  readonly tripleStarts: Int32Array;
  /** The most elements that the fronts take at one time. */
  readonly frontElements: number;
  /** The entries of L without padding, and the multiply-adds that make them. */
  readonly nonzeros: number;
  readonly work: number;
}

/** An entry goes to the front of its row or of its column, whichever is eliminated first. */
function triplesOf(
  { columnStarts, rows }: Pattern,
  positions: Int32Array,
  supernodeOf: Int32Array,
  count: number,
) {
  const tripleStarts = new Int32Array(count + 1);
  for (let j = 0, p = 0; j < positions.length; j++)
    for (; p < columnStarts[j + 1]; p++)
      tripleStarts[supernodeOf[Math.min(positions[rows[p]], positions[j])]]++;
  const triples = new Int32Array(3 * accumulate(tripleStarts));
  for (let j = 0, p = 0; j < positions.length; j++) {
    for (; p < columnStarts[j + 1]; p++) {
      const row = positions[rows[p]];
      const at = 3 * --tripleStarts[supernodeOf[Math.min(row, positions[j])]];
      triples[at] = p;
      triples[at + 1] = row;
      triples[at + 2] = positions[j];
    }
  }
  return { triples, tripleStarts };
}

/** Lays the panels out one after another, and follows the fronts, each of which lasts until its parent is filled. */
function sizesOf(supernodeOf: Int32Array, parents: Int32Array, rowsBelow: Int32Array, bytesPerEntry: number) {
  const count = parents.length;
  const [firstSteps, indexStarts, valueStarts] = [0, 1, 2].map(() => new Int32Array(count + 1));
  for (let j = 0; j < supernodeOf.length; j++) firstSteps[supernodeOf[j] + 1] = j + 1;
  const inChildren = new Float64Array(count);
  let [values, live, frontElements] = [0, 0, 0];
  for (let s = 0; s < count; s++) {
    const width = firstSteps[s + 1] - firstSteps[s];
    const height = width + rowsBelow[s];
    indexStarts[s + 1] = indexStarts[s] + height;
    valueStarts[s + 1] = values += entriesInPanel(width, height);
    frontElements = Math.max(frontElements, live + height * height);
    live -= inChildren[s];
    if (parents[s] === NONE) continue;
    live += height * height;
    inChildren[parents[s]] += height * height;
  }
  checkWorkingMemory(values * bytesPerEntry);
  return { firstSteps, indexStarts, valueStarts, frontElements };
}

/**
 * @param graph The pattern plus its transpose.
 * @param order Keeps the fill low. The tree's own order has the same fill.
 * @throws CapacityError if the factors would not fit, at this many bytes for each entry of L.
 */
export function assemblyTree(
  pattern: Pattern,
  graph: Graph,
  order: Int32Array,
  bytesPerEntry: number,
): AssemblyTree {
  const { postordered, tree, counts, entries, work } = shapeOfFactor(graph, order);
  const supernodes = relaxedSupernodes(tree, counts);
  const { parents, rowsBelow } = supernodes;

  // A relaxed supernode can skip columns, so they are sorted to make each one a run. Children still precede parents.
  const bySupernode = sortedByKey(supernodes.supernodeOf, parents.length);
  const supernodeOf = composed(supernodes.supernodeOf, bySupernode);
  const final = inOrder(graph, composed(postordered, bySupernode));

  const sizes = sizesOf(supernodeOf, parents, rowsBelow, bytesPerEntry);
  return {
    ...sizes,
    ...triplesOf(pattern, final.positions, supernodeOf, parents.length),
    order: final.order,
    parents,
    indices: rowsOfSupernodes(final, supernodeOf, parents, sizes.indexStarts),
    nonzeros: entries,
    work,
  };
}
