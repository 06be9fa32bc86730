import { type Block, columnNorms, solveTriangular } from '@lin/kernels/internal';
import { inflationOf, type RFactor } from '../../factorization/r-factor.ts';
import { errorIn } from '../../factorization/sizes.ts';
import type { Bounded } from '../scaling/solution.ts';

/**
 * Finishes a least-squares problem of full column rank: R·y = c in place.
 * `residuals` are the norms of the parts of b that Q does not reach.
 *
 * Changes δA and δb move y by A⁺·(δb − δA·y) + (AᴴA)⁻¹·δAᴴ·r, to first order. Row i of both A⁺ = R⁻¹·Qᴴ and
 * (AᴴA)⁻¹ = R⁻¹·R⁻ᴴ starts with row i of R⁻¹. The second term is the one in κ²·‖r‖.
 */
export function solveOverdetermined(
  r: RFactor,
  c: Block,
  residuals: readonly number[],
  backwardError: number,
): Bounded {
  const fitted = columnNorms(c);
  solveTriangular(r.r, 'upper', 'stored', c);
  const terms = r.scaledNorms(c);
  const relative = backwardError * inflationOf(backwardError, r.inverseNorm);
  const errors = residuals.map(
    (residual, k) =>
      errorIn(fitted[k] + terms[k], relative) + errorIn(residual, relative * (1 + r.inverseNorm)),
  );
  return { y: c, sensitivities: r.inverseRowNorms(), errors };
}
