import type { DType } from '@lin/core';
import { checkWorkingMemory, factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { graphOf, orderOf, type Pattern } from '../ordering/graph.ts';
import { minimumDegree } from '../ordering/minimum-degree.ts';
import { type AssemblyTree, assemblyTree } from './assembly-tree.ts';
import { betterOrdering } from './better-order.ts';

/**
 * Orders and analyzes the pattern of one triangle. LDLᴴ starts from the same tree.
 * @throws CapacityError if L would not fit.
 */
export function analyzeForCholesky(pattern: Pattern, dtype: DType): AssemblyTree {
  const { bytes } = factsOf(dtype);
  const graph = graphOf(orderOf(pattern), pattern.columnStarts, pattern.rows);
  const most = WORKING_MEMORY_LIMIT / bytes;
  const { order, entries } = betterOrdering(graph, minimumDegree(graph, most), most);
  checkWorkingMemory(entries * bytes);
  return assemblyTree(pattern, graph, order, bytes);
}
