/** A full eigenproblem in the heap, scaled so that nothing overflows on the way to its answer. */

import { type DType, NotPositiveDefiniteError } from '@lin/core';
import { exponentOf, type Layout, timesPowerOfTwo } from '@lin/core/internal';
import { factorCholesky } from '@lin/dense/internal';
import { loadForDecomposing, NO_FAILURE, scaleForDecomposing } from '@lin/factor/internal';
import { type Block, largestExponentIn, shiftColumn, tabulateReals } from '@lin/kernels/internal';
import { solveFactoredPair } from './definite-pair.ts';
import { asHermitian, solveHermitianEigenproblem } from './hermitian.ts';
import type { Spectrum, Wanted } from './spectrum.ts';

/**
 * The lower triangles of 2^shift·D·A·D and D·B·D. Their values are 2^shift times those of A and B, and their vectors
 * D⁻¹ times. Without B there is no D.
 */
export interface Pencil {
  readonly a: Block;
  readonly b?: Block | undefined;
  readonly shift: number;
  /** The diagonal of D: the powers of two that bring the diagonal of B near 1. */
  readonly scales?: Block;
}

function equilibrate(a: Block, b: Block): Pencil {
  const n = a.rows;
  const shifts = Array.from({ length: n }, (_, i) =>
    b.get(i, i)[0] > 0 ? -(exponentOf(b.get(i, i)[0]) >> 1) : 0,
  );
  const lowerPartOf = (matrix: Block, j: number) => matrix.part(j, j, n - j, 1);
  const shiftsOf = (j: number, further: number) => (i: number) => shifts[j + i] + shifts[j] + further;
  let peak = -Infinity;
  for (let j = 0; j < n; j++) peak = Math.max(peak, largestExponentIn(lowerPartOf(a, j), 0, shiftsOf(j, 0)));
  const shift = peak === -Infinity ? 0 : -peak;
  for (let j = 0; j < n; j++) {
    shiftColumn(lowerPartOf(a, j), 0, shiftsOf(j, shift));
    shiftColumn(lowerPartOf(b, j), 0, shiftsOf(j, 0));
  }
  return { a, b, shift, scales: tabulateReals(a.dtype, n, (i) => timesPowerOfTwo(1, shifts[i])) };
}

/** @throws NonFiniteError */
export function loadPencil(A: Layout, B: Layout | undefined, dtype: DType): Pencil {
  const a = loadForDecomposing(A, dtype).entries;
  return B
    ? equilibrate(a, loadForDecomposing(B, dtype, 'B').entries)
    : { a, shift: scaleForDecomposing(asHermitian(a)) };
}

/** Uses up both matrices. The values have the shift undone, but the vectors are still to be multiplied by D. */
export function solvePencil({ a, b, shift }: Pencil, wanted: Wanted): Spectrum {
  if (!b) return solveHermitianEigenproblem(a, wanted, shift);
  const failed = factorCholesky(b);
  if (failed === NO_FAILURE) return solveFactoredPair(a, b, 'Ax=λBx', wanted, shift);
  throw new NotPositiveDefiniteError(
    failed,
    'eig(solve(B, A))',
    'That matrix is B, which may be singular or have a wrong sign.',
  );
}
