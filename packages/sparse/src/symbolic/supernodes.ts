/** Columns of L that are stored as one dense block, with some zeros if that saves time (Ashcraft and Grimes, 1989). */

import { filledWithNone, NONE } from '../ordering/graph.ts';
import type { OrderedGraph } from './elimination-tree.ts';

/** Costs in multiply-adds: of passing one entry of an update on, of storing a zero, and of having one more supernode. */
const COST = { scatter: 10, zero: 32, supernode: 200 };

/** The supernode of each column, and the tree of supernodes, in which a parent has a larger number than its children. */
export interface Supernodes {
  readonly supernodeOf: Int32Array;
  readonly parents: Int32Array;
  /** How many rows lie below each one's own. */
  readonly rowsBelow: Int32Array;
}

/** Going up the elimination tree, the columns that are joined to a column join its parent too if that pays. */
export function relaxedSupernodes(tree: Int32Array, counts: Int32Array): Supernodes {
  const n = tree.length;
  const widths = new Int32Array(n).fill(1);
  const joins = new Uint8Array(n);
  let count = n;
  for (let j = 0; j < n; j++) {
    const parent = tree[j];
    if (parent === NONE) continue;
    const below = counts[j] - 1;
    const height = widths[parent] + counts[parent] - 1;
    const zeros = widths[j] * (height - below);
    const loss = zeros * ((height + below + widths[j]) / 2 + COST.zero);
    if (loss > (COST.scatter * below * below) / 2 + COST.supernode) continue;
    widths[parent] += widths[j];
    joins[j] = 1;
    count--;
  }
  const [supernodeOf, parents, rowsBelow] = [n, count, count].map((length) => new Int32Array(length));
  for (let j = n - 1; j >= 0; j--) {
    const above = tree[j] === NONE ? NONE : supernodeOf[tree[j]];
    supernodeOf[j] = joins[j] ? above : --count;
    if (joins[j]) continue;
    parents[count] = above;
    rowsBelow[count] = counts[j] - 1;
  }
  return { supernodeOf, parents, rowsBelow };
}

/** The rows of each supernode, from starts[s] on. Each row is added along its paths up the tree, so they come sorted. */
export function rowsOfSupernodes(
  { columnStarts, rows, order, positions }: OrderedGraph,
  supernodeOf: Int32Array,
  parents: Int32Array,
  starts: Int32Array,
): Int32Array {
  const result = new Int32Array(starts[parents.length]);
  const ends = starts.slice();
  const latestRow = filledWithNone(parents.length);
  for (let i = 0; i < order.length; i++) {
    latestRow[supernodeOf[i]] = result[ends[supernodeOf[i]]++] = i;
    for (let p = columnStarts[order[i]], end = columnStarts[order[i] + 1]; p < end; p++) {
      const j = positions[rows[p]];
      if (j >= i) continue;
      for (let s = supernodeOf[j]; latestRow[s] !== i; s = parents[s]) latestRow[s] = result[ends[s]++] = i;
    }
  }
  return result;
}
