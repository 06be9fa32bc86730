/** The interface that a factorization meets to get its driver, estimates, refinement and public class. */

import type { DType, LinError } from '@lin/core';
import type { Outline, Transposition } from '@lin/core/internal';
import type { Arrangement, Banded, Block, Integers } from '@lin/kernels/internal';

export type MethodName =
  | 'diagonal'
  | 'triangular'
  | 'triangular-band'
  | 'tridiagonal-lu'
  | 'tridiagonal-ldl'
  | 'band-lu'
  | 'band-cholesky'
  | 'cholesky'
  | 'pivoted-cholesky'
  | 'bunch-kaufman'
  | 'lu'
  | 'qr'
  | 'pivoted-qr'
  | 'complete-pivoting-lu'
  | 'sparse-triangular'
  | 'sparse-cholesky'
  | 'sparse-ldl'
  | 'sparse-lu';

/** What a factorization returns when every pivot was good. */
export const NO_FAILURE = -1;

/** The inverse of a square matrix, known by its action. It is all that estimates and refinement need of factors. */
export interface Inverse {
  readonly dtype: DType;
  readonly order: number;
  /** B ← op(A)⁻¹·B for a column-major B. */
  solve(b: Block, trans?: Transposition): void;
  /** scale·‖A⁻¹‖₁, where that is as quick to compute as to estimate. */
  exactNorm?(scale: number): number | undefined;
}

/** The room that the factors of a matrix take. */
export interface FactorStorage {
  /** The band that they fill. */
  readonly outline: Outline;
  readonly arrangement: Arrangement;
  /** How many 32-bit integers go with them, and how many further numbers of their dtype. */
  readonly pivots?: number;
  readonly scalars?: number;
}

/** A matrix in the heap that is factored in place. */
export interface Factors<M extends Solver = Solver> extends Banded, Inverse {
  readonly method: M;
  readonly storage: FactorStorage;
  readonly pivots: Integers;
  readonly scalars: Block;
}

/** What is done with finished factors, however they were made. */
export interface Solver {
  readonly name: MethodName;
  /** B ← op(A)⁻¹·B for a column-major B that is not empty. With a symmetry, `trans` is always 'none'. */
  solve(factors: Factors, b: Block, trans: Transposition): void;
  /** Replaces the factors with the same stored part of A⁻¹. */
  invert?(factors: Factors): void;
  /** scale·‖A⁻¹‖₁, where it can be computed rather than estimated. */
  inverseNorm?(factors: Factors, scale: number): number;
  /** Passes numbers whose product is the determinant. */
  determinant(factors: Factors, multiplyBy: (re: number, im: number) => void): void;
  /** The error that public calls throw for a bad pivot. */
  failure(pivot: number): LinError;
}

/** A factorization in place, whose room follows from the outline. Each is a constant, as plans are found by its identity. */
export interface Method extends Solver {
  /** Whether elimination can make the entries grow without a small bound. The driver then measures them. */
  readonly canGrow?: boolean;
  storage(matrix: Outline): FactorStorage;
  /** Returns the first bad pivot, or `NO_FAILURE`. NaN must not make it hang or put a pivot out of range. */
  factor(factors: Factors): number;
  /** Both steps in one pass, where that is quicker. B is undefined after a failure. */
  factorAndSolve?(factors: Factors, b: Block): number;
}
