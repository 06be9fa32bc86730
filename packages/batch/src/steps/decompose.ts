/** The one pass over a batch for its eigenvalues or singular values. */

import type { NDArray } from '@lin/core';
import { allocateReals } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { Pipeline } from '../engine/pipeline.ts';
import { allocateTiles, rowMajorLayout } from '../engine/tiles.ts';
import { rangeKernels } from '../generated/range.ts';
import { verdictsKernels } from '../generated/verdicts.ts';
import { OVERFLOWED } from '../kernels/shared/constants.ts';
import type { Decomposition } from '../methods/decomposition.ts';

/** `results` are the values and then any vectors, as views of shape [m, rows, columns]. Returns `info`. */
export function decomposeBatch(
  method: Decomposition,
  view: NDArray,
  results: readonly NDArray[],
): Int32Array {
  const { dtype, layout, peak, isAdjoint } = method;
  const info = new Int32Array(view.shape[0]);
  if (layout.size === 0) return info;
  const layouts = results.map(({ shape }) => rowMajorLayout(shape[1], shape[2]));
  const slots = layouts.reduce((sum, { size }) => sum + size, 0);
  withScratch(() => {
    const pipeline = new Pipeline(method, info.length, Math.ceil(slots / layout.n));
    const infoAt = pipeline.stream('both', info);
    const [rowStride, columnStride] = isAdjoint ? [1, layout.columns] : [layout.columns, 1];
    const input = pipeline.stage('load', { view, firstSlot: 0, rowStride, columnStride });
    const outputs = results.map((result, k) =>
      pipeline.stage('store', { ...layouts[k], view: result, firstSlot: 0 }, result.dtype),
    );
    pipeline.run((systems, first) => {
      const [a, verdicts] = [allocateTiles(systems, layout), infoAt(first)];
      const scales = allocateReals(dtype, systems.count * systems.width).address;
      const all = results.map((result, k) => allocateTiles({ ...systems, dtype: result.dtype }, layouts[k]));
      const [values, ...vectors] = all;
      input.move('gather', first, a);
      method.prepare?.(a, verdicts);
      rangeKernels(dtype).scaleToPeak(a, peak, isAdjoint ? -1 : 1, scales, verdicts);
      method.decompose(a, values, vectors, verdicts);
      rangeKernels(values.dtype).scaleBack(values, 1 / peak, scales);
      for (const [k, tiles] of all.entries()) {
        verdictsKernels(tiles.dtype).judgeSolutions(tiles, OVERFLOWED, verdicts);
        outputs[k].move('scatter', first, tiles);
      }
    });
  });
  return info;
}
