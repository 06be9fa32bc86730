/** Shrinking a graph by a heavy-edge matching (Karypis and Kumar, SIAM J. Sci. Comput. 20, 1998). */

import { filledWithNone, type Graph, NONE, orderOf } from '../graph.ts';

/** A node stands for `weights` nodes of the original graph, and an edge for `edgeWeights` of its edges. */
export interface WeightedGraph extends Graph {
  readonly weights: Int32Array;
  readonly edgeWeights: Int32Array;
}

/** Draws an integer from 0 up to a bound. */
export type Random = (bound: number) => number;

/** Nodes are visited in a random order within runs of this length, which stay in the cache. */
const RUN = 256;

/** The partner of each node: the free neighbour with the heaviest edge, or itself. No pair weighs more than `heaviest`. */
function match(
  { columnStarts, rows, weights, edgeWeights }: WeightedGraph,
  heaviest: number,
  random: Random,
): Int32Array {
  const n = weights.length;
  const visits = new Int32Array(n);
  for (let k = 0; k < n; k++) {
    const other = k - random((k % RUN) + 1);
    visits[k] = visits[other];
    visits[other] = k;
  }
  const partners = filledWithNone(n);
  for (let k = 0; k < n; k++) {
    const v = visits[k];
    if (partners[v] !== NONE) continue;
    let best = v;
    for (let p = columnStarts[v], end = columnStarts[v + 1], peak = 0; p < end; p++) {
      const u = rows[p];
      if (edgeWeights[p] <= peak || partners[u] !== NONE || weights[u] + weights[v] > heaviest) continue;
      best = u;
      peak = edgeWeights[p];
    }
    partners[v] = best;
    partners[best] = v;
  }
  return partners;
}

/** The graph with matched nodes merged, and the node of it that each node became. */
export function coarsen(
  fine: WeightedGraph,
  heaviest: number,
  random: Random,
): { coarse: WeightedGraph; merged: Int32Array } {
  const {
    columnStarts: fineStarts,
    rows: fineRows,
    weights: fineWeights,
    edgeWeights: fineEdgeWeights,
  } = fine;
  const n = orderOf(fine);
  const partners = match(fine, heaviest, random);
  const merged = new Int32Array(n);
  let count = 0;
  for (let v = 0; v < n; v++) if (partners[v] >= v) merged[v] = merged[partners[v]] = count++;

  const columnStarts = new Int32Array(count + 1);
  const weights = new Int32Array(count);
  const rows = new Int32Array(fineStarts[n]);
  const edgeWeights = new Int32Array(fineStarts[n]);
  // Where the latest edge to each node is. One from the start of the current list on is a repeat.
  const places = filledWithNone(count);
  for (let first = 0, node = 0, end = 0; first < n; first++) {
    if (partners[first] < first) continue;
    const start = end;
    for (let v = first; ; v = partners[v]) {
      weights[node] += fineWeights[v];
      for (let p = fineStarts[v], last = fineStarts[v + 1]; p < last; p++) {
        const other = merged[fineRows[p]];
        if (other === node) continue;
        if (places[other] < start) {
          places[other] = end;
          rows[end++] = other;
        }
        edgeWeights[places[other]] += fineEdgeWeights[p];
      }
      if (partners[v] === first) break;
    }
    columnStarts[++node] = end;
  }
  return { coarse: { columnStarts, rows, weights, edgeWeights }, merged };
}
