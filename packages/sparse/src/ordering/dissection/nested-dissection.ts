/**
 * Nested dissection (George, SIAM J. Numer. Anal. 10, 1973). A separator that is eliminated last keeps all fill within
 * the two sides and itself, and each side is ordered in the same way.
 */

import { composed, filledWithNone, type Graph, NONE, orderOf } from '../graph.ts';
import { denseDegree, minimumDegree } from '../minimum-degree.ts';
import { SEPARATOR, SeparatorSearch } from './separator.ts';

/** Minimum degree orders a piece of this many nodes as well, and sooner. */
const LARGEST_LEAF = 200;

/** A part of the graph, whose node k is nodes[k] of the whole. */
interface Piece extends Graph {
  readonly nodes: Int32Array;
}

/** The piece on the nodes that are in one part. They are numbered breadth first, so neighbours lie near in memory. */
function pieceOf({ columnStarts, rows, nodes }: Piece, parts: Uint8Array, part: number): Piece {
  let [count, edges] = [0, 0];
  for (let v = 0; v < parts.length; v++) {
    if (parts[v] !== part) continue;
    count++;
    edges += columnStarts[v + 1] - columnStarts[v];
  }
  const [starts, neighbours, members] = [count + 1, edges, count].map((length) => new Int32Array(length));
  const places = filledWithNone(parts.length);
  for (let k = 0, met = 0, root = 0, end = 0; k < count; starts[++k] = end) {
    if (k === met) {
      while (parts[root] !== part || places[root] !== NONE) root++;
      places[root] = met;
      members[met++] = root;
    }
    for (let p = columnStarts[members[k]], last = columnStarts[members[k] + 1]; p < last; p++) {
      const u = rows[p];
      if (parts[u] !== part) continue;
      if (places[u] === NONE) {
        places[u] = met;
        members[met++] = u;
      }
      neighbours[end++] = places[u];
    }
  }
  return {
    columnStarts: starts,
    rows: neighbours.subarray(0, starts[count]),
    nodes: composed(nodes, members),
  };
}

/**
 * An order of elimination. Dense nodes come last.
 * @param mostEntries It gives up, and returns undefined, once the separators' own triangles of L have more entries.
 */
export function nestedDissection(graph: Graph, mostEntries: number): Int32Array | undefined {
  const { columnStarts, rows } = graph;
  const n = orderOf(graph);
  const search = new SeparatorSearch(n);
  const ones = new Int32Array(Math.max(n, rows.length)).fill(1);
  const order = new Int32Array(n);
  // The order is filled from its end.
  let [unordered, entries] = [n, 0];
  const pieces: Piece[] = [];
  const split = (piece: Piece, parts: Uint8Array) => {
    const before = unordered;
    for (let v = 0; v < parts.length; v++) if (parts[v] === SEPARATOR) order[--unordered] = piece.nodes[v];
    entries += ((before - unordered) * (before - unordered + 1)) / 2;
    pieces.push(pieceOf(piece, parts, 0), pieceOf(piece, parts, 1));
  };

  const nodes = order.map((_, v) => v);
  const most = denseDegree(n);
  split(
    { columnStarts, rows, nodes },
    Uint8Array.from(nodes, (v) => (columnStarts[v + 1] - columnStarts[v] > most ? SEPARATOR : 0)),
  );
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    if (entries > mostEntries) return undefined;
    const size = orderOf(piece);
    const weighted = {
      columnStarts: piece.columnStarts,
      rows: piece.rows,
      weights: ones.subarray(0, size),
      edgeWeights: ones,
    };
    const parts = size > LARGEST_LEAF ? search.partsOf(weighted) : undefined;
    // A clique has no separator that leaves two sides.
    if (parts?.includes(0) && parts.includes(1)) split(piece, parts);
    else {
      unordered -= size;
      order.set(composed(piece.nodes, minimumDegree(piece, Infinity).order), unordered);
    }
  }
  return order;
}
