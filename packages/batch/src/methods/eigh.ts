import type { DType, Triangle } from '@lin/core';
import { factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { normalizePhases, solveHermitianEigenproblem } from '@lin/eigen/internal';
import { rowMajorLayout, type Tiles } from '../engine/tiles.ts';
import { eigenvaluesKernels } from '../generated/eigenvalues.ts';
import { movesKernels } from '../generated/moves.ts';
import { rangeKernels } from '../generated/range.ts';
import { type Decomposition, iterationFor, oneAtATime, onePerLane, suitsLanes } from './decomposition.ts';

/** Without a `triangle`, the lower one is read and the upper one checked against it. */
export function eighMethod(dtype: DType, n: number, triangle: Triangle | undefined): Decomposition {
  const layout = rowMajorLayout(n, n);
  function prepare(a: Tiles, info: number): void {
    if (!triangle) rangeKernels(dtype).judgeSymmetry(a, Math.sqrt(factsOf(dtype).epsilon), info);
    movesKernels(dtype).mirror(a);
  }
  // An upper triangle is the lower one of the adjoint.
  const common = { prepare, isAdjoint: triangle === 'upper' };
  if (!suitsLanes(layout))
    return {
      ...common,
      ...oneAtATime(dtype, layout, (a, wantsVectors) => {
        const { values, vectors } = solveHermitianEigenproblem(a, { vectors: wantsVectors });
        if (vectors) normalizePhases(vectors);
        return [values, vectors];
      }),
    };
  const { diagonalize, peakExponent } = eigenvaluesKernels(dtype);
  return {
    ...onePerLane(dtype, layout),
    ...common,
    peak: timesPowerOfTwo(1, peakExponent),
    decompose: (a, values, [v], info) =>
      diagonalize(a, !!v, info, iterationFor(a), values.address, v?.address ?? 0),
  };
}
