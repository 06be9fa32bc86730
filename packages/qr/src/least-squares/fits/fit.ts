import type { Block } from '@lin/kernels/internal';
import type { ScaledNumber, ScaledSolution } from '../scaling/solution.ts';

/** R⁻¹ of a weighted matrix of full column rank, with its rows in the order of the unknowns. */
export interface InverseFactor {
  readonly entries: Block;
  readonly rowNorms: readonly number[];
  /** Row j counts in units of 2^units[j]. */
  readonly units: readonly number[];
}

export interface Fit {
  readonly solution: ScaledSolution;
  readonly rank: number;
  readonly rcond: number;
  /** The weighted norms, in the unit of the weights. */
  readonly residuals: readonly ScaledNumber[];
  readonly inverse?: InverseFactor;
  /** Whether lines of very different sizes may have cost it digits, as the data alone would not. */
  readonly isGraded: boolean;
  /** The same fit in extra precision, unless the matrix is too near singular for that. */
  refine?(): Fit | undefined;
}

export const scaledNumbers = (values: readonly number[], units: readonly number[]): ScaledNumber[] =>
  values.map((value, k) => ({ value, unit: units[k] }));
