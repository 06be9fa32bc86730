/** Factors of A − σ·B. By Sylvester's law, their negative pivots count the eigenvalues below σ. */

import { add, type SparseMatrix } from '@lin/core';
import { factsOf, forEachStoredEntry } from '@lin/core/internal';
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
import { diagonalMatrix, type Matrix, sparseFormOf } from '../operator/matrix.ts';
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
/** Eigenvalues beyond this many times the scale are outliers. */
const OUTLYING = 1000;

/**
 * The median and the greatest of the columns' largest entries, each divided by its mass. A few penalty terms do not
 * move the median, and it leaves out columns of zeros and masses that are lost in the rounding of the largest.
 */
function sizesOf(A: SparseMatrix, B: SparseMatrix): [median: number, greatest: number] {
  const [masses, peaks] = [new Float64Array(A.shape[0]), new Float64Array(A.shape[0])];
  forEachStoredEntry(B, (i, j, re) => {
    if (i === j) masses[j] = re;
  });
  forEachStoredEntry(A, (i, j, re, im) => {
    const size = (Math.abs(re) + Math.abs(im)) / Math.max(masses[i], masses[j]);
    peaks[i] = Math.max(peaks[i], size);
    peaks[j] = Math.max(peaks[j], size);
  });
  const greatestIn = (list: Float64Array) => list.reduce((most, entry) => Math.max(most, entry), 0);
  const leastMass = factsOf(A.dtype).epsilon * greatestIn(masses);
  const ordinary = peaks.filter((peak, j) => peak > 0 && masses[j] >= leastMass).sort();
  return [ordinary[ordinary.length >> 1] ?? 1, greatestIn(peaks)];
}

type Use<T> = (shift: number, below: number, factored: FactoredMatrix<Solver>) => T;

const keep: Use<Shifted> = (shift, below, factored) => ({ shift, below, factors: new KeptFactors(factored) });

export class Shifts {
  /** The size of an ordinary eigenvalue. */
  readonly scale: number;
  /** Whether some are far larger, as penalty terms and tiny masses make them. */
  readonly hasOutliers: boolean;
  private readonly terms: readonly [SparseMatrix, SparseMatrix];
  private readonly epsilon: number;
  /** One analysis serves every shift. */
  private tree: ReturnType<typeof analyzeForCholesky> | undefined;

  constructor(A: Matrix, { B, dtype, order }: Pencil) {
    const mass = B ? sparseFormOf(B.matrix) : diagonalMatrix(order, 1, 'hermitian');
    this.terms = [widened(sparseFormOf(A), dtype), widened(mass, dtype)];
    const [median, greatest] = sizesOf(...this.terms);
    this.scale = median;
    this.hasOutliers = greatest > OUTLYING * median;
    this.epsilon = factsOf(dtype).epsilon;
  }

  /** How near two numbers of this size may be before factors cannot tell them apart. */
  resolutionAt(size: number): number {
    return ROUNDING * this.epsilon * Math.max(this.scale, Math.abs(size));
  }

  /** Cholesky's factors, if no eigenvalue lies below σ. */
  definiteAt(sigma: number): Shifted | undefined {
    return this.tryFactors(sparseCholeskyMethod, sigma - this.resolutionAt(sigma), keep);
  }

  factorAt(sigma: number): Shifted {
    return this.withFactors(sigma, keep);
  }

  countBelow(sigma: number): number {
    return this.withFactors(sigma, (_, below) => below);
  }

  /** It moves just below σ, since callers like to name an eigenvalue, such as the 0 of a structure with no supports. */
  private withFactors<T>(sigma: number, use: Use<T>): T {
    for (let attempt = 1, step = this.resolutionAt(sigma); ; attempt++, step *= 4) {
      const result = this.tryFactors(sparseLDLMethod, sigma - step, use, attempt === MOST_ATTEMPTS);
      if (result !== undefined) return result;
    }
  }

  /** A pivot that fails gives no result, or an error if this is the last attempt. */
  private tryFactors<T>(
    methodOf: typeof sparseCholeskyMethod | typeof sparseLDLMethod,
    shift: number,
    use: Use<T>,
    isLast = false,
  ): T | undefined {
    const difference = add(...this.terms, { beta: -shift });
    this.tree ??= analyzeForCholesky(difference, difference.dtype);
    const method = methodOf(this.tree);
    return withScratch(() => {
      const factored = factorSparse(method, difference, difference.dtype);
      if (factored.failed !== NO_FAILURE && !isLast) return undefined;
      checkFactors(factored);
      return use(shift, method.isDefinite ? 0 : inertiaOfSparse(factored.factors).negative, factored);
    });
  }
}
