/** The Hermitian eigenproblem: reduce to tridiagonal form, solve that, and transform its vectors back. */

import { scaleForDecomposing } from '@lin/factor/internal';
import { allocateBlock, applyQ, type Banded, type Block } from '@lin/kernels/internal';
import { loadCondensed } from '../condensed/condensed.ts';
import { type Spectrum, spectrumOf, type Wanted } from './spectrum.ts';
import { tridiagonalize } from './tridiagonalize.ts';

/** The Hermitian matrix in the lower triangle of a block. */
export const asHermitian = (entries: Block): Banded => ({
  entries,
  lower: Math.max(0, entries.rows - 1),
  upper: 0,
  symmetry: 'hermitian',
});

/**
 * For the lower triangle of A, which is used up.
 * @param shift A is 2^shift times the matrix that is meant.
 */
export function solveHermitianEigenproblem(a: Block, wanted: Wanted, shift = 0): Spectrum {
  const { dtype, rows: n } = a;
  const further = scaleForDecomposing(asHermitian(a));
  const tau = allocateBlock(dtype, Math.max(0, n - 1), 1);
  if (n > 0) tridiagonalize(a, tau);
  const spectrum = spectrumOf(
    loadCondensed(a.diagonal(), a.diagonal(1, 0, tau.rows), shift + further),
    dtype,
    wanted,
  );
  if (spectrum.vectors && n > 1) applyQ(a.rowRange(1), tau, spectrum.vectors.rowRange(1), 'none');
  return spectrum;
}
