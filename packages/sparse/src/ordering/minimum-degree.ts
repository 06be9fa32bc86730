/** The approximate minimum degree ordering. */

import { allocateIntegers, filledIntegers, filledReals, loadIntegers } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { minimumDegreeKernels } from '../generated/minimum-degree.ts';
import { type Graph, graphOf, NONE, orderOf, type Pattern, sortedByKey } from './graph.ts';

export interface Ordering {
  /** Variable order[k] is eliminated at step k. */
  readonly order: Int32Array;
  /** The entries of the graph's Cholesky factor and the multiply-adds that make them, apart from those of dense rows. */
  readonly entries: number;
  readonly work: number;
}

/** A node with more neighbours than this is dense. It would be visited at most steps, which takes quadratic time. */
export const denseDegree = (variables: number): number => Math.max(16, Math.floor(10 * Math.sqrt(variables)));

/** V8 switches to optimized code only between calls. */
const STEPS_PER_CALL = 256;

/**
 * An order of elimination that keeps the fill low. Dense nodes come last.
 * @param mostEntries Once the factor is sure to have more, the rest is left unordered and the counts are lower bounds.
 * @param variables Each further node of the graph stands for a clique of its neighbours.
 */
export function minimumDegree(graph: Graph, mostEntries: number, variables = orderOf(graph)): Ordering {
  const { start, eliminate, findSteps, nodeSize, totalsSize } = minimumDegreeKernels('float64');
  const nodeCount = orderOf(graph);
  const poolSize = Math.ceil(1.5 * graph.rows.length) + 2 * nodeCount;
  return withScratch(() => {
    const given = { columnStarts: loadIntegers(graph.columnStarts), rows: loadIntegers(graph.rows) };
    const [places, queue] = [allocateIntegers(nodeCount), allocateIntegers(nodeCount)];
    const forecast = filledReals('float64', 2, 0);
    const arrays = {
      nodes: allocateIntegers(nodeSize * nodeCount),
      nodeCount,
      totals: allocateIntegers(totalsSize),
      degreeHeads: filledIntegers(nodeCount + 1, NONE),
      chainHeads: filledIntegers(nodeCount + 1, NONE),
      pool: allocateIntegers(2 * poolSize),
      poolSize,
    };
    start(arrays, given, variables, denseDegree(variables), places, queue);
    while (eliminate(arrays, STEPS_PER_CALL, forecast.address, mostEntries));
    findSteps(arrays, variables, places);
    const [[entries], [work]] = [forecast.get(0, 0), forecast.get(1, 0)];
    return { order: sortedByKey(places.slice(0, variables).view(), variables + 1), entries, work };
  });
}

/** The same for AᵀA, which is never formed: each row of A is a clique of columns. */
export function columnMinimumDegree(pattern: Pattern, mostEntries: number): Ordering {
  const n = orderOf(pattern);
  const cliques = new Int32Array(pattern.rows.length);
  for (let p = 0; p < cliques.length; p++) cliques[p] = n + pattern.rows[p];
  return minimumDegree(graphOf(2 * n, pattern.columnStarts, cliques), mostEntries, n);
}
