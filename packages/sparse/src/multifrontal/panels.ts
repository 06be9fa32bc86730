/** Solving with the panels that fronts leave. `symbolic/panels.ts` draws them. */

import { factsOf, type Transposition } from '@lin/core/internal';
import type { Factors } from '@lin/factor/internal';
import type { Block, Integers } from '@lin/kernels/internal';
import { allocate } from '@lin/runtime/internal';
import { panelsKernels } from '../generated/panels.ts';
import type { Panels } from '../symbolic/panels.ts';

/** The lists that `substituteByPanels` reads. */
export const listsOfPanels = (
  { firstSteps, indexStarts, valueStarts }: Panels,
  rowIndices: Int32Array,
  columnIndices: Int32Array,
): Int32Array[] => [firstSteps, indexStarts, valueStarts, rowIndices, columnIndices];

/** A `Substitution` for L·U if the factors have no symmetry. With one it is for L·Lᴴ, or given `solveD` for L·D·Lᴴ or L·D·Lᵀ. */
export function substituteByPanels(
  { dtype, order, symmetry, scalars }: Factors,
  lists: Integers[],
  x: Block,
  trans: Transposition,
  solveD?: () => void,
): void {
  const [firstSteps, indexStarts, valueStarts, rowIndices, columnIndices] = lists;
  const isLU = symmetry === 'none';
  const hasD = solveD !== undefined;
  const sign = trans === 'adjoint' ? -1 : 1;
  const shared = {
    count: firstSteps.length - 1,
    firstSteps,
    indexStarts,
    valueStarts,
    values: scalars.address,
  };
  const lower = { ...shared, indices: rowIndices, isSecond: false, isUnit: isLU || hasD, sign };
  const upper = {
    ...shared,
    indices: columnIndices,
    isSecond: isLU,
    isUnit: hasD,
    sign: symmetry === 'hermitian' ? -1 : sign,
  };
  const { solveForward, solveBackward } = panelsKernels(dtype);
  const work = allocate(order * factsOf(dtype).bytes);
  solveForward(trans === 'none' ? lower : upper, x, work);
  solveD?.();
  solveBackward(trans === 'none' ? upper : lower, x, work);
}
