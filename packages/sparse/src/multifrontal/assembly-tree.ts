/** The analysis of a pattern for multifrontal elimination. Rows and columns go by indices: their places in the order. */

import { checkWorkingMemory } from '@lin/core/internal';
import {
  accumulate,
  composed,
  type Graph,
  inversePermutation,
  NONE,
  type Pattern,
  reordered,
  sortedByKey,
} from '../ordering/graph.ts';
import { postorder, renumbered } from '../ordering/postorder.ts';
import { columnCounts, eliminationTree, type OrderedGraph } from './elimination-tree.ts';
import { entriesInPanel, type Panels } from './panels.ts';
import { relaxedSupernodes, rowsOfSupernodes } from './supernodes.ts';

/** Plain data that any number of factorizations share. Supernodes are in postorder, and the panels are those of L. */
export interface AssemblyTree extends Panels {
  /** The row and column with index k is order[k]. */
  readonly order: Int32Array;
  readonly parents: Int32Array;
  /** The indices of each front's rows, in increasing order. */
  readonly indices: Int32Array;
  /** For each entry of A: its index, and the indices of its row and column. A front's are from tripleStarts[s] on. */
  readonly triples: Int32Array;
  readonly tripleStarts: Int32Array;
  /** The most elements that the fronts take at one time. */
  readonly frontElements: number;
  /** The entries of L without padding, and the multiply-adds that make them. */
  readonly nonzeros: number;
  readonly work: number;
}

const inOrder = ({ columnStarts, rows }: Graph, order: Int32Array): OrderedGraph => ({
  columnStarts,
  rows,
  order,
  positions: inversePermutation(order),
});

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
  const local = reordered(graph, order);
  const unordered = eliminationTree(local);
  const places = postorder(unordered);
  const tree = renumbered(unordered, places);
  const postordered = inOrder(local, inversePermutation(places));
  const counts = columnCounts(postordered, tree);
  let [nonzeros, work] = [0, 0];
  for (let j = 0; j < counts.length; j++) {
    nonzeros += counts[j];
    work += (counts[j] * counts[j]) / 2;
  }
  // Supernodes are numbered by their last columns, which is a postorder of their tree too.
  const { supernodeOf: scattered, parents, rowsBelow } = relaxedSupernodes(tree, counts);
  const grouping = sortedByKey(scattered, parents.length);
  const supernodeOf = composed(scattered, grouping);
  const grouped = inOrder(local, composed(postordered.order, grouping));
  const finalOrder = composed(order, grouped.order);
  const sizes = sizesOf(supernodeOf, parents, rowsBelow, bytesPerEntry);
  return {
    ...sizes,
    ...triplesOf(pattern, inversePermutation(finalOrder), supernodeOf, parents.length),
    order: finalOrder,
    parents,
    indices: rowsOfSupernodes(grouped, supernodeOf, parents, sizes.indexStarts),
    nonzeros,
    work,
  };
}
