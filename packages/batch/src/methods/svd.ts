import type { DType } from '@lin/core';
import { timesPowerOfTwo } from '@lin/core/internal';
import { decomposeSingular, normalizePhases } from '@lin/eigen/internal';
import { rowMajorLayout } from '../engine/tiles.ts';
import { singularValuesKernels } from '../generated/singular-values.ts';
import { type Decomposition, iterationFor, oneAtATime, onePerLane, suitsLanes } from './decomposition.ts';

/** A wide matrix is decomposed as its adjoint, which exchanges U and V. */
export function svdMethod(dtype: DType, rows: number, columns: number): Decomposition {
  const isAdjoint = rows < columns;
  const layout = rowMajorLayout(Math.max(rows, columns), Math.min(rows, columns));
  if (!suitsLanes(layout))
    return {
      isAdjoint,
      ...oneAtATime(dtype, layout, (a, wantsVectors) => {
        const extent = wantsVectors ? 'thin' : 'none';
        const { values, u: left, v: right } = decomposeSingular(a, extent, extent);
        const [u, v] = isAdjoint ? [right, left] : [left, right];
        if (v) normalizePhases(v, u);
        return [values, u, v];
      }),
    };
  const { decompose, peakExponent } = singularValuesKernels(dtype);
  return {
    ...onePerLane(dtype, layout),
    isAdjoint,
    peak: timesPowerOfTwo(1, peakExponent),
    decompose(a, values, vectors, info) {
      const [u = 0, v = 0] = vectors.map(({ address }) => address);
      const [left, right] = isAdjoint ? [v, u] : [u, v];
      decompose(a, vectors.length > 0, info, iterationFor(a), values.address, left, right, isAdjoint);
    },
  };
}
