/** P·A·Pᵀ = L·Lᴴ, front by front. */

import { NotPositiveDefiniteError } from '@lin/core';
import { factorCholesky } from '@lin/dense/internal';
import { determinantOfCholesky, NO_FAILURE, type Solver, type SparseMethod } from '@lin/factor/internal';
import { eliminationOf, type Outcome, permuted, type SparseElimination } from '../factors/solver.ts';
import { type EliminationStep, factorByFronts } from '../multifrontal/factor.ts';
import { substituteByPanels } from '../multifrontal/panels.ts';
import { updateLowerTriangle } from '../multifrontal/update.ts';
import type { AssemblyTree } from '../symbolic/assembly-tree.ts';

/** A singular matrix is the likelier cause. The pivoting methods would turn its rounding errors into a huge solution. */
const SUSPICION =
  'A may be singular, as it is when a structure lacks a support or a network a ground; solve() checks for that.';

const solver: Solver = {
  name: 'sparse-cholesky',
  solve: /* @__PURE__ */ permuted(substituteByPanels),
  determinant: determinantOfCholesky,
  failure: (column) => new NotPositiveDefiniteError(column, 'sparseLDL()', SUSPICION),
};

const step: EliminationStep = {
  solver,
  maxAbsU: 0,
  eliminate({ entries }, width) {
    const failed = factorCholesky(entries.columnRange(0, width));
    if (failed !== NO_FAILURE) return { failed };
    updateLowerTriangle(entries, width, entries.conjugate());
    return width;
  },
};

export const sparseCholeskyMethod = (tree: AssemblyTree): SparseMethod<SparseElimination> => ({
  isDefinite: true,
  // Nothing is delayed, so the planned sizes suffice.
  factor: (a) => eliminationOf(factorByFronts(a, tree, step) as Outcome, a, solver),
});
