/** Solving with the panels that fronts leave. `symbolic/panels.ts` draws them. */

import { factsOf } from '@lin/core/internal';
import { allocate } from '@lin/runtime/internal';
import type { Substitution } from '../factors/solver.ts';
import { panelsKernels } from '../generated/panels.ts';
import type { Panels } from '../symbolic/panels.ts';

/** The lists that `substituteByPanels` reads. */
export const listsOfPanels = (
  { firstSteps, indexStarts, valueStarts }: Panels,
  rowIndices: Int32Array,
  columnIndices: Int32Array,
): Int32Array[] => [firstSteps, indexStarts, valueStarts, rowIndices, columnIndices];

/** For L·Lᴴ if the factors have a symmetry, and for L·U with a unit L otherwise. */
export const substituteByPanels: Substitution = ({ dtype, order, symmetry, scalars }, lists, x, trans) => {
  const [firstSteps, indexStarts, valueStarts, rowIndices, columnIndices] = lists;
  const isLU = symmetry === 'none';
  const sign = trans === 'adjoint' ? -1 : 1;
  const shared = {
    count: firstSteps.length - 1,
    firstSteps,
    indexStarts,
    valueStarts,
    values: scalars.address,
  };
  const lower = { ...shared, indices: rowIndices, isSecond: false, isUnit: isLU, sign };
  const upper = { ...shared, indices: columnIndices, isSecond: isLU, isUnit: false, sign: isLU ? sign : -1 };
  const { solveForward, solveBackward } = panelsKernels(dtype);
  const work = allocate(order * factsOf(dtype).bytes);
  solveForward(trans === 'none' ? lower : upper, x, work);
  solveBackward(trans === 'none' ? upper : lower, x, work);
};
