import { sparse } from '@lin/core';
import { expect, test } from 'vitest';
import { GRAPHS, laplacian, matrixOn } from '../../../test/support/sparse.ts';
import { triangularBlocks } from '../src/ordering/blocks.ts';
import { nestedDissection } from '../src/ordering/dissection/nested-dissection.ts';
import { symmetrized } from '../src/ordering/graph.ts';
import { Matching } from '../src/ordering/matching.ts';
import { minimumDegree } from '../src/ordering/minimum-degree.ts';
import { shapeOfFactor } from '../src/symbolic/elimination-tree.ts';
import { analyzeForCholesky } from '../src/symbolic/symmetric.ts';

const lowerOf = (A) => sparse(A, { triangle: 'lower' });

/** The entries of L, by joining the neighbours of each node as it is eliminated. */
function entriesByElimination({ columnStarts, rows }, order) {
  const neighbours = Array.from(
    order,
    (_, j) => new Set(rows.subarray(columnStarts[j], columnStarts[j + 1])),
  );
  let entries = 0;
  for (const pivot of order) {
    const clique = [...neighbours[pivot]].filter((node) => node !== pivot);
    entries += clique.length + 1;
    for (const node of clique) {
      neighbours[node].delete(pivot);
      for (const other of clique) neighbours[node].add(other);
    }
  }
  return entries;
}

test.each(Object.keys(GRAPHS))(
  'the order of a %s graph is a permutation, and its fill is counted exactly',
  (name) => {
    for (const n of [1, 5, 30, 150]) {
      const A = matrixOn('float64', n, GRAPHS[name](n, n), 'definite', n);
      const { order, nonzeros } = analyzeForCholesky(lowerOf(A), 'float64');
      expect([...order.toSorted()]).toEqual([...order.keys()]);
      expect(nonzeros).toBe(entriesByElimination(A, order));
    }
  },
);

test.each([
  [100, 2, 207_000],
  [25, 3, 2_940_000],
])(
  'a shuffled grid of side %i in %i dimensions fills in no more than 1.1 times as with AMD',
  (side, axes, entries) => {
    expect(analyzeForCholesky(lowerOf(laplacian(side, axes)), 'float64').nonzeros).toBeLessThan(
      1.1 * entries,
    );
  },
);

test('a dense row comes last, and an arrow and a ring have the least fill there is', () => {
  const n = 20_000;
  const [arrow, ring] = [GRAPHS.arrow, GRAPHS.ring].map((edgesOf) =>
    matrixOn('float64', n, edgesOf(n), 'definite'),
  );
  const hub = minimumDegree(symmetrized(arrow), Infinity).order[n - 1];
  expect(arrow.columnStarts[hub + 1] - arrow.columnStarts[hub]).toBe(n);
  expect([arrow, ring].map((A) => analyzeForCholesky(lowerOf(A), 'float64').nonzeros)).toEqual([
    2 * n - 1,
    3 * n - 3,
  ]);
});

test('an ordering that cannot fit ends early, with a true lower bound', () => {
  const graph = symmetrized(matrixOn('float64', 2000, GRAPHS.crowded(2000, 1), 'general'));
  const [whole, cut] = [Infinity, 50_000].map((most) => minimumDegree(graph, most));
  expect(cut.entries).toBeGreaterThan(50_000);
  expect(cut.entries).toBeLessThan(whole.entries / 4);
  expect([...cut.order.toSorted()]).toEqual([...cut.order.keys()]);
});

test('the matching is complete, and the blocks are triangular and as many as there are', () => {
  const n = 300;
  // Rings of three nodes, each of which leads to the one before it.
  const edges = Array.from({ length: n }, (_, k) => [
    [k, k - (k % 3) + ((k + 1) % 3)],
    [Math.max(0, k - 3), k],
  ]).flat();
  const A = matrixOn('float64', n, edges, 'unsymmetric');
  const { rowOfColumn, columnOfRow } = new Matching(A);
  const { count, blockOf } = triangularBlocks(A, columnOfRow);
  expect(count).toBe(n / 3);
  for (let j = 0; j < n; j++) {
    const rows = [...A.rows.subarray(A.columnStarts[j], A.columnStarts[j + 1])];
    expect(rows).toContain(rowOfColumn[j]);
    expect(columnOfRow[rowOfColumn[j]]).toBe(j);
    expect(Math.max(...rows.map((i) => blockOf[columnOfRow[i]]))).toBe(blockOf[j]);
  }
});

test.each(Object.keys(GRAPHS))(
  'nested dissection of a %s graph is a permutation with no great fill',
  (name) => {
    for (const n of [0, 1, 1000]) {
      const graph = symmetrized(matrixOn('float64', n, GRAPHS[name](n, n), 'definite', n));
      const order = nestedDissection(graph, Infinity);
      expect([...order.toSorted()]).toEqual([...Array(n).keys()]);
      expect(shapeOfFactor(graph, order).entries).toBeLessThanOrEqual(
        1.6 * shapeOfFactor(graph, minimumDegree(graph, Infinity).order).entries,
      );
    }
  },
);

test('dissection leaves cliques whole, and gives up on separators that cannot fit', () => {
  // Each clique is too large for a leaf, and too small for its nodes to count as dense.
  const [size, count] = [210, 3];
  const edges = [...Array(size * count).keys()].flatMap((i) =>
    Array.from({ length: i % size }, (_, k) => [i, i - k - 1]),
  );
  const cliques = symmetrized(matrixOn('float64', size * count, edges, 'general'));
  expect(shapeOfFactor(cliques, nestedDissection(cliques, Infinity)).entries).toBe(
    (count * size * (size + 1)) / 2,
  );
  expect(nestedDissection(symmetrized(laplacian(12, 3)), 1000)).toBeUndefined();
});

test('a shuffled grid of side 40 in 3 dimensions is dissected, and fills in no more than 1.15 times as with METIS', () => {
  expect(analyzeForCholesky(lowerOf(laplacian(40, 3)), 'float64').nonzeros).toBeLessThan(1.15 * 14.0e6);
});
