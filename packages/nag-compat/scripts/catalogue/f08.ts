/** LAPACK's QR, least-squares and eigenvalue routines in four precisions. NAG's chapter F08 has those in double precision. */
import type { DType } from '@lin/core';
import { orthogonalFactors, pivotedFactors } from '../../src/f08/factor.ts';
import { generalDriver } from '../../src/f08/general.ts';
import { anyRankDriver, fullRankDriver } from '../../src/f08/least-squares.ts';
import { applyOrthogonal, formOrthogonal } from '../../src/f08/reflectors.ts';
import { oneJobDriver, singularLeastSquares, twoJobDriver } from '../../src/f08/singular.ts';
import {
  compactDriver,
  definitePairDriver,
  dividedDriver,
  selectingDriver,
  symmetricDriver,
  tridiagonalDriver,
} from '../../src/f08/symmetric.ts';
import { halfBand } from '../../src/lapack/storage/band.ts';
import { packed } from '../../src/lapack/storage/packed.ts';
import { type Listing, lapackNames, type Recipe, recipe } from '../listing.ts';
import { ALL_DTYPES, inWords, isComplex, isDouble, type MatrixType, PREFIXES } from '../matrices.ts';

interface Row {
  /** Without the prefix. For a complex matrix, its first two letters change by `COMPLEX_TYPES`. */
  readonly name: string;
  /** What follows 'f08', for a real matrix and, if the routine has that form, for a complex one. */
  readonly stems: readonly [string, string?];
  readonly recipe: (dtype: DType) => Recipe;
  /** `%` stands for the matrix, and `?` for the prefix. */
  readonly purpose: string;
  readonly api: string;
}

const COMPLEX_TYPES: Readonly<Record<string, string>> = { or: 'un', sy: 'he', sp: 'hp', sb: 'hb' };

const ALL_VALUES = 'Finds all eigenvalues of %, and on request its eigenvectors.';
const SINGULAR_VALUES = 'Finds the singular values of %, and on request its singular vectors.';
const BY_SINGULAR_VALUES =
  'Finds the least-squares solution of least norm for % of any rank, by its singular values.';

const ROWS: readonly Row[] = [
  {
    name: 'gels',
    stems: ['aa', 'an'],
    recipe: (dtype) => recipe(fullRankDriver, dtype),
    purpose: 'Finds the least-squares solution, or that of least norm, for % of full rank.',
    api: '`leastSquares(A, b)`',
  },
  {
    name: 'gelsy',
    stems: ['ba', 'bn'],
    recipe: (dtype) => recipe(anyRankDriver, dtype),
    purpose: 'Finds the least-squares solution of least norm for % of any rank.',
    api: '`leastSquares(A, b)`',
  },
  {
    name: 'geqrf',
    stems: ['ae', 'as'],
    recipe: (dtype) => recipe(orthogonalFactors, 'qr', dtype),
    purpose: 'Factors % as Q·R.',
    api: '`qr(A)`',
  },
  {
    name: 'geqp3',
    stems: ['bf', 'bt'],
    recipe: (dtype) => recipe(pivotedFactors, dtype),
    purpose: 'Factors % as Q·R, with column pivoting.',
    api: '`qr(A, { pivoting: true })`',
  },
  {
    name: 'orgqr',
    stems: ['af', 'at'],
    recipe: (dtype) => recipe(formOrthogonal, 'qr', dtype),
    purpose: 'Forms the leading columns of Q, given the factors from ?geqrf or ?geqp3.',
    api: '`qr(A).q`',
  },
  {
    name: 'ormqr',
    stems: ['ag', 'au'],
    recipe: (dtype) => recipe(applyOrthogonal, 'qr', dtype),
    purpose: 'Multiplies % by Q or its adjoint, given the factors from ?geqrf or ?geqp3.',
    api: '`multiply(qr(A).q, C)`',
  },
  {
    name: 'gelqf',
    stems: ['ah', 'av'],
    recipe: (dtype) => recipe(orthogonalFactors, 'lq', dtype),
    purpose: 'Factors % as L·Q.',
    api: '`qr` of the adjoint',
  },
  {
    name: 'orglq',
    stems: ['aj', 'aw'],
    recipe: (dtype) => recipe(formOrthogonal, 'lq', dtype),
    purpose: 'Forms the leading rows of Q, given the factors from ?gelqf.',
    api: '`qr` of the adjoint',
  },
  {
    name: 'ormlq',
    stems: ['ak', 'ax'],
    recipe: (dtype) => recipe(applyOrthogonal, 'lq', dtype),
    purpose: 'Multiplies % by Q or its adjoint, given the factors from ?gelqf.',
    api: '`qr` of the adjoint',
  },
  {
    name: 'gelss',
    stems: ['ka', 'kn'],
    recipe: (dtype) => recipe(singularLeastSquares, 'gelss', dtype),
    purpose: BY_SINGULAR_VALUES,
    api: '`leastSquares(A, b)`',
  },
  {
    name: 'gelsd',
    stems: ['kc', 'kq'],
    recipe: (dtype) => recipe(singularLeastSquares, 'gelsd', dtype),
    purpose: BY_SINGULAR_VALUES,
    api: '`leastSquares(A, b)`',
  },
  {
    name: 'gesvd',
    stems: ['kb', 'kp'],
    recipe: (dtype) => recipe(twoJobDriver, dtype),
    purpose: SINGULAR_VALUES,
    api: '`svd(A)`',
  },
  {
    name: 'gesdd',
    stems: ['kd', 'kr'],
    recipe: (dtype) => recipe(oneJobDriver, dtype),
    purpose: SINGULAR_VALUES,
    api: '`svd(A)`',
  },
  {
    name: 'syev',
    stems: ['fa', 'fn'],
    recipe: (dtype) => recipe(symmetricDriver, dtype),
    purpose: ALL_VALUES,
    api: '`eigh(A)`',
  },
  {
    name: 'syevd',
    stems: ['fc', 'fq'],
    recipe: (dtype) => recipe(dividedDriver, dtype),
    purpose: ALL_VALUES,
    api: '`eigh(A)`',
  },
  {
    name: 'syevr',
    stems: ['fd', 'fr'],
    recipe: (dtype) => recipe(selectingDriver, dtype),
    purpose: 'Finds selected eigenvalues of %, and on request their eigenvectors.',
    api: '`eigh(A, { indices })`, `eigh(A, { interval })`',
  },
  {
    name: 'spev',
    stems: ['ga', 'gn'],
    recipe: (dtype) => recipe(compactDriver, packed, dtype),
    purpose: ALL_VALUES,
    api: '`eigh(A)`',
  },
  {
    name: 'sbev',
    stems: ['ha', 'hn'],
    recipe: (dtype) => recipe(compactDriver, halfBand, dtype),
    purpose: ALL_VALUES,
    api: '`eigh(A)`',
  },
  {
    name: 'stev',
    stems: ['ja'],
    recipe: (dtype) => recipe(tridiagonalDriver, dtype),
    purpose: ALL_VALUES,
    api: '`eigh(A)`',
  },
  {
    name: 'sygv',
    stems: ['sa', 'sn'],
    recipe: (dtype) => recipe(definitePairDriver, dtype),
    purpose:
      'Finds all eigenvalues of % paired with a positive definite one, and on request the eigenvectors.',
    api: '`eigh(A, { B })`',
  },
  {
    name: 'geev',
    stems: ['na', 'nn'],
    recipe: (dtype) => recipe(generalDriver, dtype),
    purpose: 'Finds all eigenvalues of %, and on request its left and right eigenvectors.',
    api: '`eig(A)`',
  },
];

function listingOf(row: Row, dtype: DType): Listing {
  const real = row.name.slice(0, 2);
  const type = (isComplex(dtype) && COMPLEX_TYPES[real]) || real;
  const lapack = PREFIXES[dtype] + type + row.name.slice(2);
  const matrix = inWords(real === 'or' ? 'ge' : (type as MatrixType), dtype);
  const purpose = row.purpose.replace('%', matrix).replaceAll('?', PREFIXES[dtype]);
  const common = { file: 'f08', recipe: row.recipe(dtype), purpose };
  if (!isDouble(dtype)) return { ...common, names: { fortran: [lapack] } };
  const stem = `f08${row.stems[Number(isComplex(dtype))]}`;
  return { ...common, names: lapackNames(lapack, stem, 'lapackeig'), nag: { stem, lapack, api: row.api } };
}

export const listings: Listing[] = ROWS.flatMap((row) =>
  ALL_DTYPES.filter((dtype) => row.stems[Number(isComplex(dtype))]).map((dtype) => listingOf(row, dtype)),
);
