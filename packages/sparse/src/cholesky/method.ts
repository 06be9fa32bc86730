/** P·A·Pᵀ = L·Lᴴ, front by front. */

import { type DType, NotPositiveDefiniteError } from '@lin/core';
import { checkWorkingMemory, factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { factorCholesky } from '@lin/dense/internal';
import { determinantOfCholesky, NO_FAILURE, type Solver, type SparseMethod } from '@lin/factor/internal';
import { type Block, type Compressed, loadIntegers, multiplyAddLower } from '@lin/kernels/internal';
import { permuted, type SparseElimination, withoutFactors } from '../factors/solver.ts';
import { FactorWorkspace } from '../factors/workspace.ts';
import { frontsKernels } from '../generated/fronts.ts';
import { Fronts } from '../multifrontal/fronts.ts';
import { listsOfPanels, substituteByPanels } from '../multifrontal/panels.ts';
import { graphOf, orderOf, type Pattern } from '../ordering/graph.ts';
import { minimumDegree } from '../ordering/minimum-degree.ts';
import { type AssemblyTree, assemblyTree } from '../symbolic/assembly-tree.ts';

/** An update of fewer multiply-adds than this does not repay packing. */
const LEAST_PACKED = 2000;

const solver: Solver = {
  name: 'sparse-cholesky',
  solve: /* @__PURE__ */ permuted(substituteByPanels),
  determinant: determinantOfCholesky,
  failure: (column) => new NotPositiveDefiniteError(column, 'sparseLU()'),
};

/** For the pattern of one triangle. */
export function analyzeForCholesky(pattern: Pattern, dtype: DType): AssemblyTree {
  const { bytes } = factsOf(dtype);
  const graph = graphOf(orderOf(pattern), pattern.columnStarts, pattern.rows);
  const { order, entries } = minimumDegree(graph, WORKING_MEMORY_LIMIT / bytes);
  checkWorkingMemory(entries * bytes);
  return assemblyTree(pattern, graph, order, bytes);
}

/** Returns the first pivot that is not positive, or `NO_FAILURE`. */
function eliminate(front: Block, width: number): number {
  const failed = factorCholesky(front.columnRange(0, width));
  if (failed !== NO_FAILURE) return failed;
  const below = front.rows - width;
  if (width <= 2 || (width * below * below) / 2 < LEAST_PACKED)
    frontsKernels(front.dtype).subtractOuterProducts(front, width);
  else {
    const [, [L10, A11]] = front.quadrants(width);
    multiplyAddLower(A11, L10, L10.adjoint(), -1);
  }
  return NO_FAILURE;
}

function factorByFronts(tree: AssemblyTree, a: Compressed): SparseElimination {
  const { order, firstSteps, indexStarts, valueStarts, nonzeros } = tree;
  const { bytes } = factsOf(a.dtype);
  const count = tree.parents.length;
  const workspace = new FactorWorkspace(a.dtype, a.order, valueStarts[count]);
  const fronts = new Fronts(tree, a, tree.frontElements);
  const allIndices = loadIntegers(tree.indices);
  for (let s = 0; s < count; s++) {
    const first = firstSteps[s];
    const width = firstSteps[s + 1] - first;
    const indices = allIndices.slice(indexStarts[s], indexStarts[s + 1]);
    const front = fronts.assemble(s, indices.length, indices, indices, fronts.takeUpdates(s));
    const failed = eliminate(front.entries, width);
    if (failed !== NO_FAILURE) {
      workspace.abandon();
      return withoutFactors(a, solver.name, { failed: order[first + failed], maxAbsU: 0 }, solver.failure);
    }
    frontsKernels(a.dtype).keepPanel(
      front.entries,
      width,
      workspace.values + valueStarts[s] * bytes,
      workspace.diagonal + first * bytes,
    );
    fronts.passOn(s, front, width);
  }
  const lists = [order, order, ...listsOfPanels(tree, tree.indices, tree.indices)];
  return {
    factors: workspace.close(solver, 'hermitian', valueStarts[count], lists),
    failed: NO_FAILURE,
    maxAbsU: 0,
    nonzeros,
  };
}

export const sparseCholeskyMethod = (tree: AssemblyTree): SparseMethod<SparseElimination> => ({
  isDefinite: true,
  factor: (a) => factorByFronts(tree, a),
});
