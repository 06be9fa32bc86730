/** Which factorizations to try for a matrix, in order. */

import { bandCholeskyMethod, bandLUMethod, triangularBandMethod } from '@lin/band/internal';
import { choleskyMethod, completeLUMethod, luMethod, triangularMethod } from '@lin/dense/internal';
import type { InverseBound, Method } from '@lin/factor/internal';
import { boundOfCholesky, boundOfLU, boundOfTriangle } from '@lin/factor/internal';
import { bunchKaufmanMethod } from '@lin/symindef/internal';
import { tridiagonalLDLMethod, tridiagonalLUMethod } from '@lin/tridiag/internal';
import type { StoredDescription } from './description.ts';

export interface Candidate {
  readonly method: Method;
  /** What it makes of a symmetry. A method that needs a definite matrix may fail where the next one succeeds. */
  readonly needs: 'definite' | 'symmetry' | 'nothing';
  /** Present if the factors give a cheap bound on the norm of the inverse. */
  readonly inverseBound: InverseBound | undefined;
}

const candidate = (method: Method, needs: Candidate['needs'], inverseBound?: InverseBound): Candidate => ({
  method,
  needs,
  inverseBound,
});

const DEFINITE = {
  diagonal: candidate(bandCholeskyMethod, 'definite', boundOfCholesky),
  tridiagonal: candidate(tridiagonalLDLMethod, 'definite'),
  band: candidate(bandCholeskyMethod, 'definite', boundOfCholesky),
  full: candidate(choleskyMethod, 'definite', boundOfCholesky),
};

/** Order 2 is tridiagonal, so it can have the root-free form of Cholesky, LDLᴴ, which rounds less. */
const DEFINITE_OF_ORDER_2 = candidate(
  { ...tridiagonalLDLMethod, name: choleskyMethod.name, failure: choleskyMethod.failure },
  'definite',
);

const DIAGONAL = candidate(
  { ...triangularBandMethod('stored'), name: 'diagonal' },
  'nothing',
  boundOfTriangle,
);
const TRIANGULAR = candidate(triangularMethod('stored'), 'nothing', boundOfTriangle);
const TRIANGULAR_BAND = candidate(triangularBandMethod('stored'), 'nothing', boundOfTriangle);
const TRIDIAGONAL_LU = candidate(tridiagonalLUMethod, 'nothing');
const BAND_LU = candidate(bandLUMethod, 'nothing');
const LU = candidate(luMethod, 'nothing', boundOfLU);
const BUNCH_KAUFMAN = candidate(bunchKaufmanMethod, 'symmetry');
const COMPLETE_LU = candidate(completeLUMethod, 'nothing', boundOfLU);

function pivotingCandidate({ form, layout }: StoredDescription): Candidate {
  if (form === 'tridiagonal') return TRIDIAGONAL_LU;
  if (form === 'band') return BAND_LU;
  return layout.symmetry === 'none' ? LU : BUNCH_KAUFMAN;
}

/** The cheapest method that may suit the matrix. */
export function firstCandidate(matrix: StoredDescription): Candidate {
  const { form, definite } = matrix;
  if (definite !== 'stated' && form === 'diagonal') return DIAGONAL;
  if (matrix.isTriangular) return form === 'full' ? TRIANGULAR : TRIANGULAR_BAND;
  if (definite === 'no') return pivotingCandidate(matrix);
  return form === 'full' && matrix.layout.rows === 2 ? DEFINITE_OF_ORDER_2 : DEFINITE[form];
}

/** The most stable method, unless that was tried or the matrix must keep its structure. */
function stablerCandidate(matrix: StoredDescription, tried: Candidate): Candidate | undefined {
  const keepsStructure = matrix.isCompact || matrix.form === 'diagonal';
  const isLast =
    tried === COMPLETE_LU || keepsStructure || matrix.isTriangular || matrix.definite === 'stated';
  return isLast ? undefined : COMPLETE_LU;
}

/** The method to try when one has failed or proved unstable, if there is another. */
export const nextCandidate = (matrix: StoredDescription, tried: Candidate): Candidate | undefined =>
  tried.needs === 'definite' && matrix.definite !== 'stated'
    ? pivotingCandidate(matrix)
    : stablerCandidate(matrix, tried);

/** The method for a second opinion. Band LU of a band this wide takes the room of a full matrix already. */
export function secondCandidate(matrix: StoredDescription, tried: Candidate): Candidate | undefined {
  const { rows, lower, upper } = matrix.layout;
  return tried === BAND_LU && 2 * lower + upper + 1 >= rows ? COMPLETE_LU : stablerCandidate(matrix, tried);
}
