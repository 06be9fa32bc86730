import { nestedDissection } from '../ordering/dissection/nested-dissection.ts';
import type { Graph } from '../ordering/graph.ts';
import type { Ordering } from '../ordering/minimum-degree.ts';
import { shapeOfFactor } from './elimination-tree.ts';

/**
 * Dissection takes about as long as 10,000 multiply-adds for each neighbour in the graph, and where it helps it saves
 * about two thirds of the work. It is tried from this many on.
 */
const LEAST_WORK = 20_000;

/** The ordering by minimum degree, or one by nested dissection if that is worth trying and takes less work. */
export function betterOrdering(graph: Graph, byDegree: Ordering, mostEntries: number): Ordering {
  const fits = byDegree.entries <= mostEntries;
  if (fits && byDegree.work <= LEAST_WORK * graph.rows.length) return byDegree;
  const order = nestedDissection(graph, Math.min(mostEntries, byDegree.entries));
  if (!order) return byDegree;
  const { entries, work } = shapeOfFactor(graph, order);
  // Minimum degree does not count the dense rows, so its order is measured again.
  const isBetter = !fits || (entries <= mostEntries && work < shapeOfFactor(graph, byDegree.order).work);
  return isBetter ? { order, entries, work } : byDegree;
}
