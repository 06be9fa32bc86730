/** How far the values and vectors of a Hermitian eigenproblem can be trusted. */

import { timesPowerOfTwo } from '@lin/core/internal';
import { largestModulus, matrixNorm } from '@lin/factor/internal';
import { type Block, columnNorms, copyOfBlock, largestIn, valuesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { angleBound, backwardErrorOf, gapsOf, leastErrorOf, type SpectralBounds } from '../value-bounds.ts';
import { bisect, tridiagonalNorm } from './bisection.ts';
import { asHermitian, solveHermitianEigenproblem } from './hermitian.ts';
import type { Pencil } from './pencil.ts';
import type { Spectrum } from './spectrum.ts';

/** What is known of the errors in some consecutive eigenpairs. */
export interface Accuracy {
  /** For each pair, bounds on the error of its value, and on its residual. */
  readonly errors: number[];
  readonly residuals: number[];
  /** The values next to the first and the last, if there are any. */
  readonly before: number | undefined;
  readonly after: number | undefined;
}

/** Bounds on 2-norms of a scaled pencil with a B. */
export interface PencilNorms {
  readonly a: number;
  readonly b: number;
  /** It is infinite if B is singular to working precision. */
  readonly inverseOfB: number;
  readonly shift: number;
  readonly largestScale: number;
}

export function normsOf({ a, b, shift, scales }: Pencil): PencilNorms | undefined {
  if (!b || !scales || b.rows === 0) return undefined;
  // Beside a diagonal near 1, only an indefinite B can overflow. Its Cholesky factorization will say so.
  if (!(largestModulus(asHermitian(b)) < Infinity)) return undefined;
  const values = withScratch(() =>
    valuesOf(solveHermitianEigenproblem(copyOfBlock(b), { vectors: false }).values),
  );
  const largest = values[b.rows - 1];
  const least = Math.max(0, values[0] - backwardErrorOf(b.dtype, b.rows) * largest);
  const norm = matrixNorm(asHermitian(a), 'one').value;
  return { a: norm, b: largest, inverseOfB: 1 / least, shift, largestScale: largestIn(scales) };
}

/**
 * By Weyl's theorem, no value moves further than the backward error. With B, that of the reduced matrix is ‖B⁻¹‖ times
 * those of A and λ·B.
 */
export function accuracyOf({ values, first, tridiagonal }: Spectrum, norms?: PencilNorms): Accuracy {
  const n = tridiagonal.d.rows;
  const share = backwardErrorOf(values.dtype, n);
  const ownError = timesPowerOfTwo(share * tridiagonalNorm(tridiagonal), -tridiagonal.shift);
  const errors = valuesOf(values).map((value) => {
    if (!norms || norms.a === 0) return ownError;
    const size = norms.a + timesPowerOfTwo(Math.abs(value), norms.shift) * norms.b;
    return timesPowerOfTwo(share * norms.inverseOfB * size, -norms.shift);
  });
  const valueAt = (k: number) =>
    k < 0 || k >= n
      ? undefined
      : timesPowerOfTwo(bisect(tridiagonal, k, k + 1).get(0, 0)[0], -tridiagonal.shift);
  return { errors, residuals: errors, before: valueAt(first - 1), after: valueAt(first + values.rows) };
}

/** The vectors are those of the caller's problem. */
export function boundsOf(
  values: Block,
  vectors: Block | undefined,
  { errors, residuals, before, after }: Accuracy,
  norms?: PencilNorms,
): Partial<SpectralBounds> {
  const least = leastErrorOf(values.dtype);
  const valueError = errors.map((error) => error + least);
  if (!vectors) return { valueError };
  // The theorem measures angles by B. A change of B-norm 1 has a length of at most √‖B⁻¹‖.
  const stretches =
    norms &&
    columnNorms(vectors).map((length) => (norms.largestScale / length) * Math.sqrt(norms.inverseOfB));
  const rounding = backwardErrorOf(vectors.dtype, vectors.rows);
  const gaps = gapsOf(valuesOf(values), valueError, before, after);
  return {
    valueError,
    vectorError: gaps.map((gap, j) => angleBound(residuals[j] + least, gap, rounding, stretches?.[j])),
  };
}
