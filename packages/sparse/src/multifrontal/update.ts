import { type Block, multiplyAddLower } from '@lin/kernels/internal';
import { frontsKernels } from '../generated/fronts.ts';

/** An update of fewer multiply-adds than this does not repay packing. */
const LEAST_PACKED = 2000;

/**
 * A₁₁ ← A₁₁ − L₁₀·W₁₀ᵀ in the lower triangle, once the first `width` columns of A hold L. W is column-major with the
 * rows of A, and may be conjugated.
 */
export function updateLowerTriangle(a: Block, width: number, w: Block): void {
  const below = a.rows - width;
  if (width <= 2 || (width * below * below) / 2 < LEAST_PACKED)
    frontsKernels(a.dtype).subtractOuterProducts(a, width, w, w.sign);
  else {
    const [, [L10, A11]] = a.quadrants(width);
    multiplyAddLower(A11, L10, w.part(width, 0, below, width).transposed(), -1);
  }
}
