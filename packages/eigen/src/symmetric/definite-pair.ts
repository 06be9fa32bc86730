/** A Hermitian A and a positive definite B = L·Lᴴ, by reduction to one Hermitian matrix (Martin and Wilkinson, 1968). */

import { NonFiniteError } from '@lin/core';
import { factorCholesky } from '@lin/dense/internal';
import { largestModulus, NO_FAILURE, scaleForDecomposing } from '@lin/factor/internal';
import {
  allocateBlock,
  type Banded,
  type Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  makeDiagonalReal,
  multiplyAddBanded,
  solveTriangular,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { asHermitian, solveHermitianEigenproblem } from './hermitian.ts';
import type { Spectrum, Wanted } from './spectrum.ts';

/**
 * LAPACK's three types, in its order.
 *
 * | problem     | Hermitian matrix | x from its vector y | vectors satisfy |
 * | ----------- | ---------------- | ------------------- | --------------- |
 * | A·x = λ·B·x | L⁻¹·A·L⁻ᴴ        | L⁻ᴴ·y               | Xᴴ·B·X = I      |
 * | A·B·x = λ·x | Lᴴ·A·L           | L⁻ᴴ·y               | Xᴴ·B·X = I      |
 * | B·A·x = λ·x | Lᴴ·A·L           | L·y                 | Xᴴ·B⁻¹·X = I    |
 */
export type PairType = 'Ax=λBx' | 'ABx=λx' | 'BAx=λx';

/** Writes the upper triangle of a Hermitian matrix from its lower one. */
export function mirrorLower(a: Block): void {
  makeDiagonalReal(a);
  copyBlock(a, a.adjoint(), -1, a.columns);
}

/** X ← T·X */
function multiplyInPlace(t: Banded, x: Block): void {
  withScratch(() => {
    const product = allocateBlock(x.dtype, x.rows, x.columns);
    fillBlock(product, 0);
    multiplyAddBanded(product, t, x, 1);
    copyBlock(x, product);
  });
}

function reduceToStandard(a: Block, l: Block, type: PairType): void {
  mirrorLower(a);
  if (type === 'Ax=λBx') {
    solveTriangular(l, 'lower', 'stored', a);
    solveTriangular(l, 'lower', 'stored', a.adjoint());
  } else {
    const upper: Banded = { entries: l.adjoint(), lower: 0, upper: l.rows - 1, symmetry: 'none' };
    multiplyInPlace(upper, a);
    withScratch(() => copyBlock(a, copyOfBlock(a.adjoint())));
    multiplyInPlace(upper, a);
  }
  makeDiagonalReal(a);
}

/**
 * For the lower triangle of A, and the Cholesky factor of B in the lower triangle of L. All of A is used up.
 * @param shift A is 2^shift times the matrix that is meant.
 * @throws NonFiniteError if the Hermitian matrix overflows.
 */
export function solveFactoredPair(a: Block, l: Block, type: PairType, wanted: Wanted, shift = 0): Spectrum {
  const n = a.rows;
  const further = scaleForDecomposing(asHermitian(a));
  if (n > 0) reduceToStandard(a, l, type);
  if (!(largestModulus(asHermitian(a)) < Infinity))
    throw new NonFiniteError(
      'values',
      [n - 1],
      Infinity,
      'B is too close to singular, or too far from A in size.',
    );
  const spectrum = solveHermitianEigenproblem(a, wanted, shift + further);
  const { vectors } = spectrum;
  if (vectors && vectors.columns > 0) {
    if (type === 'BAx=λx') multiplyInPlace({ ...asHermitian(l), symmetry: 'none' }, vectors);
    else solveTriangular(l.adjoint(), 'upper', 'stored', vectors);
  }
  return spectrum;
}

/**
 * The same from the lower triangle of B, which its Cholesky factor replaces. If B is not positive definite, this
 * returns the first pivot that is not positive, counted from 0, and leaves A as it was.
 */
export function solveDefinitePair(a: Block, b: Block, type: PairType, wanted: Wanted): Spectrum | number {
  const failed = factorCholesky(b);
  return failed === NO_FAILURE ? solveFactoredPair(a, b, type, wanted) : failed;
}
