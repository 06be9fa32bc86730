/** The shape of a Cholesky factor, found in about the time that it takes to read A. Columns are numbered as in L. */

import {
  composed,
  filledWithNone,
  type Graph,
  inversePermutation,
  NONE,
  reordered,
} from '../ordering/graph.ts';
import { postorder, renumbered } from './postorder.ts';

/** A symmetric pattern whose row and column order[k] is taken as number k. `positions` is the inverse of `order`. */
export interface OrderedGraph extends Graph {
  readonly order: Int32Array;
  readonly positions: Int32Array;
}

export const inOrder = ({ columnStarts, rows }: Graph, order: Int32Array): OrderedGraph => ({
  columnStarts,
  rows,
  order,
  positions: inversePermutation(order),
});

/** The parent of column j is the first row below the diagonal in which it has an entry (Liu, ACM TOMS 12, 1986). */
function eliminationTree({ columnStarts, rows }: Graph): Int32Array {
  const n = columnStarts.length - 1;
  const parents = filledWithNone(n);
  // Short cuts towards the root of the tree so far.
  const ancestors = filledWithNone(n);
  for (let i = 0; i < n; i++) {
    for (let p = columnStarts[i]; p < columnStarts[i + 1]; p++) {
      for (let j = rows[p]; j < i; ) {
        const above = ancestors[j];
        ancestors[j] = i;
        if (above === NONE) parents[j] = i;
        j = above === NONE ? i : above;
      }
    }
  }
  return parents;
}

/**
 * The entries in each column of L, diagonal included (Gilbert, Ng and Peyton, SIAM J. Matrix Anal. Appl. 15, 1994).
 * The tree must be in postorder.
 *
 * Row i of L is the union of the paths up to i from the entries of row i of A. Put +1 on each of those, −1 where the
 * paths of two consecutive ones meet, and −1 above i: then the sum over the subtree of j is 1 just if j is in the row.
 */
function columnCounts(
  { columnStarts, rows, order, positions }: OrderedGraph,
  parents: Int32Array,
): Int32Array {
  const n = order.length;
  const counts = new Int32Array(n);
  const latestInRow = filledWithNone(n);
  // A finished column leads towards its lowest unfinished ancestor, which is where its path meets the current one's.
  const links = new Int32Array(n);
  for (let j = 0; j < n; j++) links[j] = j;
  for (let j = 0; j < n; j++) {
    if (latestInRow[j] === NONE) counts[j]++;
    for (let p = columnStarts[order[j]], end = columnStarts[order[j] + 1]; p < end; p++) {
      const i = positions[rows[p]];
      if (i <= j) continue;
      let meeting = latestInRow[i];
      latestInRow[i] = j;
      counts[j]++;
      if (meeting === NONE) continue;
      while (links[meeting] !== meeting) meeting = links[meeting] = links[links[meeting]];
      counts[meeting]--;
    }
    if (parents[j] === NONE) continue;
    links[j] = parents[j];
    counts[parents[j]] += counts[j] - 1;
  }
  return counts;
}

export interface FactorShape {
  /** An order with the same fill as the given one, in which every subtree is a run. `tree` and `counts` follow it. */
  readonly postordered: Int32Array;
  readonly tree: Int32Array;
  readonly counts: Int32Array;
  /** The entries of L, and the multiply-adds that make them. */
  readonly entries: number;
  readonly work: number;
}

export function shapeOfFactor(graph: Graph, order: Int32Array): FactorShape {
  // In this copy, neighbours in the order are neighbours in memory.
  const permuted = reordered(graph, order);
  const parents = eliminationTree(permuted);
  const places = postorder(parents);
  const postordered = inOrder(permuted, inversePermutation(places));
  const tree = renumbered(parents, places);
  const counts = columnCounts(postordered, tree);
  let [entries, work] = [0, 0];
  for (let j = 0; j < counts.length; j++) {
    entries += counts[j];
    work += (counts[j] * counts[j]) / 2;
  }
  return { postordered: composed(order, postordered.order), tree, counts, entries, work };
}
