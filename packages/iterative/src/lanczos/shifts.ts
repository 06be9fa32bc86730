/** Factors of A − σ·B. By Sylvester's law, their negative pivots count the eigenvalues below σ. */

import { add, type SparseMatrix } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import {
  checkFactors,
  type FactoredMatrix,
  factorSparse,
  KeptFactors,
  NO_FAILURE,
  type Solver,
} from '@lin/factor/internal';
import { withScratch } from '@lin/runtime/internal';
import {
  analyzeForCholesky,
  inertiaOfSparse,
  sparseCholeskyMethod,
  sparseLDLMethod,
} from '@lin/sparse/internal';
import {
  diagonalMatrix,
  diagonalOfMatrix,
  type Matrix,
  oneNormOf,
  sparseFormOf,
} from '../operator/matrix.ts';
import { type Pencil, widened } from './pencil.ts';

export interface Shifted {
  readonly shift: number;
  readonly factors: KeptFactors;
  /** How many eigenvalues lie below the shift. */
  readonly below: number;
}

/** Rounding moves an eigenvalue by fewer than this many times eps, times the scale. */
const ROUNDING = 32;
const MOST_ATTEMPTS = 8;

/** The median of the diagonal's quotients that are not 0, which a few penalty terms or tiny masses do not move. */
function scaleOf(A: Matrix, B: Matrix | undefined): number {
  const [a, b] = [A, B].map((matrix) => {
    const diagonal = matrix && diagonalOfMatrix(matrix);
    return (j: number) => (diagonal ? Math.abs(diagonal.data[j * factsOf(diagonal.dtype).parts]) : 1);
  });
  const quotients = new Float64Array(A.shape[0]).map((_, j) => a(j) / b(j)).sort();
  const first = quotients.findIndex((quotient) => quotient > 0);
  if (first >= 0) return quotients[(first + quotients.length) >> 1];
  return (oneNormOf(A) || 1) / (B ? oneNormOf(B) : 1);
}

export class Shifts {
  /** The size of an ordinary eigenvalue. */
  readonly scale: number;
  private readonly terms: readonly [SparseMatrix, SparseMatrix];
  private readonly epsilon: number;
  /** One analysis serves every shift. */
  private tree: ReturnType<typeof analyzeForCholesky> | undefined;

  constructor(A: Matrix, { B, dtype, order }: Pencil) {
    const mass = B ? sparseFormOf(B.matrix) : diagonalMatrix(order, 1, 'hermitian');
    this.terms = [widened(sparseFormOf(A), dtype), widened(mass, dtype)];
    this.scale = scaleOf(A, B?.matrix);
    this.epsilon = factsOf(dtype).epsilon;
  }

  /** How near two numbers of this size may be before factors cannot tell them apart. */
  resolutionAt(size: number): number {
    return ROUNDING * this.epsilon * Math.max(this.scale, Math.abs(size));
  }

  /** @param mayBeDefinite Whether to try Cholesky's method first, which is quicker. */
  factorAt(sigma: number, mayBeDefinite: boolean): Shifted {
    return this.withFactors(sigma, mayBeDefinite, (shift, below, factored) => ({
      shift,
      below,
      factors: new KeptFactors(factored),
    }));
  }

  countBelow(sigma: number): number {
    return this.withFactors(sigma, false, (_, below) => below);
  }

  /** It moves just below σ, since callers like to name an eigenvalue, such as the 0 of a structure with no supports. */
  private withFactors<T>(
    sigma: number,
    mayBeDefinite: boolean,
    use: (shift: number, below: number, factored: FactoredMatrix<Solver>) => T,
  ): T {
    for (let attempt = 1, step = this.resolutionAt(sigma); ; attempt++, step *= 4) {
      const shift = sigma - step;
      const difference = add(...this.terms, { beta: -shift });
      this.tree ??= analyzeForCholesky(difference, difference.dtype);
      for (const methodOf of mayBeDefinite ? [sparseCholeskyMethod, sparseLDLMethod] : [sparseLDLMethod]) {
        const method = methodOf(this.tree);
        const result = withScratch(() => {
          const factored = factorSparse(method, difference, difference.dtype);
          if (factored.failed !== NO_FAILURE && (method.isDefinite || attempt < MOST_ATTEMPTS))
            return undefined;
          checkFactors(factored);
          return use(shift, method.isDefinite ? 0 : inertiaOfSparse(factored.factors).negative, factored);
        });
        if (result !== undefined) return result;
      }
    }
  }
}
