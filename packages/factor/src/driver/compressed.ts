/** Load, scale, factor for a sparse matrix, with the guards of `factorMatrix`. */

import type { DType, SparseMatrix } from '@lin/core';
import { finiteCheck, forEachStoredEntry } from '@lin/core/internal';
import { type Compressed, loadCompressed } from '@lin/kernels/internal';
import type { ScaledNorm } from '../condition/norm.ts';
import type { Solver } from '../method/method.ts';
import { compressedNorm, equilibrateCompressed } from '../scaling/compressed.ts';
import { NO_SCALING } from '../scaling/scaling.ts';
import type { FactoredMatrix } from './factor.ts';

export type Elimination = Pick<FactoredMatrix<Solver>, 'factors' | 'failed' | 'maxAbsU'>;

/** A factorization of the matrices with one pattern. Only elimination tells how large its factors are. */
export interface SparseMethod<E extends Elimination = Elimination> {
  /** Whether it takes one triangle, and does not pivot. */
  readonly isDefinite: boolean;
  /** Puts the factors in scratch of the enclosing scope, and leaves `a` as it is. */
  factor(a: Compressed, norm: ScaledNorm): E;
}

/** As `checkLoadedMatrix`. */
export function checkLoadedSparse(norm: ScaledNorm, given: SparseMatrix): void {
  if (Number.isNaN(norm.value)) forEachStoredEntry(given, finiteCheck('A'));
}

/** As `factorMatrix`. The result's `scaled` is the matrix that was factored. */
export function factorSparse<E extends Elimination>(
  method: SparseMethod<E>,
  A: SparseMatrix,
  dtype: DType,
  { equilibrates = false, given = A } = {},
): FactoredMatrix<Solver> & E & { readonly scaled: Compressed } {
  const scaled = loadCompressed(A, dtype);
  const scaling = equilibrates ? equilibrateCompressed(scaled, method.isDefinite) : NO_SCALING;
  const norm = compressedNorm(scaled, 'one');
  checkLoadedSparse(norm, given);
  return { ...method.factor(scaled, norm), scaling, norm, scaled };
}
