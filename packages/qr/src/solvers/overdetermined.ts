import { type Block, columnNorms, scaleRows, solveTriangular, valuesOf } from '@lin/kernels/internal';
import { type Bounded, errorIn } from './bounded.ts';
import { largestOf } from './norms.ts';
import type { Triangle } from './triangle.ts';

/** max sizes[i]·scales[i] as size·unit, since it can pass the largest number. */
function largestProduct(sizes: readonly number[], scales: Block | undefined): { size: number; unit: number } {
  if (!scales) return { size: largestOf(sizes), unit: 1 };
  const units = valuesOf(scales);
  const unit = largestOf(units);
  return { size: largestOf(sizes.map((size, i) => size * (units[i] / unit))), unit };
}

/**
 * Finishes a least-squares problem of full column rank: R·y = c in place, and x = scales·y.
 * `residuals` are the norms of the parts of b that Q does not reach.
 *
 * Changes δA and δb move y by A⁺·(δb − δA·y) + (AᴴA)⁻¹·δAᴴ·r, to first order. Row i of both A⁺ = R⁻¹·Qᴴ and
 * (AᴴA)⁻¹ = R⁻¹·R⁻ᴴ starts with row i of R⁻¹. The second term is the one in κ²·‖r‖.
 */
export function solveOverdetermined(
  triangle: Triangle,
  c: Block,
  residuals: readonly number[],
  scales: Block | undefined,
  backwardError: number,
): Bounded {
  const fitted = columnNorms(c);
  solveTriangular(triangle.r, 'upper', 'stored', c);
  const terms = triangle.scaledNorms(c);
  scaleRows(c, scales);
  const { size, unit } = largestProduct(triangle.inverseRowNorms(), scales);
  const relative = backwardError * triangle.inflation(backwardError);
  const errors = residuals.map((residual, j) => {
    const change =
      errorIn(fitted[j] + terms[j], relative) + errorIn(residual, relative * (1 + triangle.inverseNorm));
    return errorIn(change, size) * unit;
  });
  return { x: c, errors };
}
