/** The first step of a decomposition, which has nothing to solve: load, check, and scale into range. */

import type { DType } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import {
  checkFinite,
  exponentOf,
  factsOf,
  haveSameGeometry,
  lowerForm,
  withoutData,
} from '@lin/core/internal';
import { allocateBanded, type Banded, MatrixLoad, shiftBlock } from '@lin/kernels/internal';
import { Frame, PlanCache } from '@lin/runtime/internal';
import { largestModulus } from '../condition/norm.ts';
import { fullRectangle, fullTriangle } from '../method/factors.ts';

class Plan {
  readonly frame = new Frame();
  readonly geometry: Layout;
  readonly matrix: Banded;
  readonly loading: MatrixLoad;

  constructor(layout: Layout, dtype: DType) {
    const source = lowerForm(layout);
    this.geometry = withoutData(layout);
    this.matrix = allocateBanded(
      dtype,
      source.symmetry === 'none' ? fullRectangle(source) : fullTriangle(source),
      'full',
    );
    this.loading = new MatrixLoad(this.matrix, source);
    this.frame.close();
  }
}

const plans = /* @__PURE__ */ new PlanCache<Plan, Layout, DType>(
  ({ geometry, matrix, frame }, layout, dtype) =>
    matrix.entries.dtype === dtype && haveSameGeometry(geometry, layout) && frame.enter(),
  (layout, dtype) => new Plan(layout, dtype),
);

/**
 * Loads a matrix as a column-major block, in scratch of the enclosing scope. Of a symmetric one only the lower
 * triangle is written.
 * @throws NonFiniteError if it holds NaN or an infinity.
 */
export function loadForDecomposing(layout: Layout, dtype: DType, name = 'A'): Banded {
  const { matrix, loading } = plans.get(layout, dtype);
  loading.run(layout.patches);
  if (!(largestModulus(matrix) < Infinity)) checkFinite(layout, name);
  return matrix;
}

/**
 * A decomposition multiplies entries by each other, and by small ones. So unless the largest lies in the middle
 * eighth of the exponent range, this shifts it to 1. Returns the shift, which the values found must undo.
 */
export function scaleForDecomposing(a: Banded): number {
  const { entries } = a;
  const { largest } = factsOf(entries.dtype);
  // The modulus of two finite parts can overflow.
  const peak = largestModulus(a);
  const exponent = exponentOf(Number.isFinite(peak) ? peak : largest);
  if (peak === 0 || Math.abs(exponent) <= exponentOf(largest) / 8) return 0;
  shiftBlock(entries, -exponent);
  return -exponent;
}
