import { CapacityError, SparseMatrix } from '@lin/core';
import { asSymmetricLayout, asSymmetricSparse, forEachMatrixEntry, StructureError } from '@lin/core/internal';
import type { Values } from '../files/input.ts';
import { formatShape } from '../terminal/report.ts';

export function checkMatrix(name: string, { shape }: Values): void {
  if (shape.length !== 2)
    throw new Error(`Expected ${name} to be a matrix, but its shape is ${formatShape(shape)}.`);
}

/** What keeps a square matrix from being Hermitian but for rounding, if anything. */
function asymmetryIn(name: string, A: Values): string | undefined {
  try {
    if (A instanceof SparseMatrix) asSymmetricSparse(A, 'hermitian');
    else asSymmetricLayout(A, 'hermitian');
  } catch (error) {
    if (!(error instanceof StructureError)) throw error;
    return error.fault((i, j) => `${name}(${i + 1}, ${j + 1})`);
  }
  // The library would read a triangular matrix as half of a symmetric one, which has other eigenvalues.
  const sides = new Set<boolean>();
  forEachMatrixEntry(A, (i, j, re, im) => void (i !== j && (re !== 0 || im !== 0) && sides.add(i < j)));
  return sides.size === 1
    ? 'it is triangular. If it stands for a symmetric matrix, give both halves'
    : undefined;
}

/** @param reason What needs it, such as an option. */
export function checkHermitian(name: string, A: Values, reason: string): void {
  const fault = asymmetryIn(name, A);
  const kind = A.dtype.startsWith('complex') ? 'Hermitian' : 'symmetric';
  if (fault) throw new Error(`With ${reason}, ${name} must be ${kind}, but ${fault}.`);
}

export function checkCount(count: number, { shape }: Values): void {
  const most = Math.min(...shape);
  if (count > most)
    throw new Error(
      `Expected --count to be at most ${most}, as A is ${formatShape(shape)}, but got ${count}.`,
    );
}

/**
 * Runs a whole decomposition, and points to --count if it does not fit.
 * @param proviso What --count needs that A may lack, as the end of a sentence.
 */
export function ifItFits<T>(A: Values, work: () => T, proviso = ''): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof CapacityError)) throw cause;
    throw new Error(
      `A is ${formatShape(A.shape)}, which is too large for all of its values. Ask for a few with --count${proviso}.`,
      { cause },
    );
  }
}
