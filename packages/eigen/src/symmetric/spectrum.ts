/** The wanted part of the spectrum of a tridiagonal matrix, by the method that is quickest for it. */

import type { DType } from '@lin/core';
import { timesPowerOfTwo } from '@lin/core/internal';
import { allocateBlock, allocateReals, type Block, copyBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
import {
  type Condensed,
  copyOfCondensed,
  fillAsReal,
  loadCondensed,
  realCopyOf,
  type ScaledCondensed,
} from '../condensed/condensed.ts';
import { bisect, countUpTo } from './bisection.ts';
import { diagonalizeTridiagonal } from './divide.ts';
import { iterateInversely } from './inverse-iteration.ts';

/** Which eigenvalues to find: all, unless one of `indices` and `interval` is given. */
export interface Wanted {
  readonly vectors: boolean;
  /** Those numbered from ≤ k < to, counted from 0 in ascending order. 0 ≤ from ≤ to ≤ n. */
  readonly indices?: readonly [from: number, to: number] | undefined;
  /** Those with low < λ ≤ high. Either end may be infinite. */
  readonly interval?: readonly [low: number, high: number] | undefined;
}

/** Its blocks are scratch of the enclosing scope. */
export interface Spectrum {
  /** A real column in the problem's precision, ascending. A value that is too large for that is infinite. */
  readonly values: Block;
  /** A column for each value, if they were wanted. Their signs follow no rule; see `normalizePhases`. */
  readonly vectors: Block | undefined;
  /** How many eigenvalues lie below these. */
  readonly first: number;
  /** A tridiagonal matrix with all the eigenvalues. */
  readonly tridiagonal: ScaledCondensed;
}

/** Whether so few of the n eigenvalues are wanted that each is best found by itself. */
export const areFew = (count: number, n: number): boolean => count <= SPECTRAL_BLOCKS.bisectedShare * n;

function indicesOf(t: ScaledCondensed, { indices, interval }: Wanted): readonly number[] {
  if (!interval || t.d.rows === 0) return indices ?? [0, t.d.rows];
  const [from, to] = interval.map((end) => countUpTo(t, timesPowerOfTwo(end, t.shift)));
  return [from, Math.max(from, to)];
}

/** Writes the eigenvalues from number `first` on, and any vectors. */
function findRange(t: Condensed, first: number, values: Block, vectors?: Block): void {
  const [n, end] = [t.d.rows, first + values.rows];
  withScratch(() => {
    if (areFew(values.rows, n)) {
      copyBlock(values, bisect(t, first, end));
      if (!vectors || iterateInversely(t, values, vectors)) return;
    }
    if (vectors) checkDecompositionFits('float64', n, values.rows < n ? 2 : 1);
    const copy = copyOfCondensed(t);
    const all = vectors && values.rows < n ? allocateBlock('float64', n, n) : vectors;
    diagonalizeTridiagonal(copy, all);
    copyBlock(values, copy.d.rowRange(first, end));
    if (vectors && all && all !== vectors) copyBlock(vectors, all.columnRange(first, end));
  });
}

/** The eigenvectors are real, but are held in `dtype`. */
export function spectrumOf(tridiagonal: ScaledCondensed, dtype: DType, wanted: Wanted): Spectrum {
  const [first, end] = indicesOf(tridiagonal, wanted);
  const values = allocateReals('float64', end - first);
  const vectors = wanted.vectors ? allocateBlock(dtype, tridiagonal.d.rows, end - first) : undefined;
  if (end > first) {
    if (vectors) fillAsReal(vectors, (real) => findRange(tridiagonal, first, values, real));
    else findRange(tridiagonal, first, values);
  }
  return { values: realCopyOf(values, dtype, -tridiagonal.shift), vectors, first, tridiagonal };
}

/** For the real symmetric tridiagonal matrix with these diagonals, of n and n − 1 entries, which are only read. */
export const solveTridiagonalEigenproblem = (diagonal: Block, offDiagonal: Block, wanted: Wanted): Spectrum =>
  spectrumOf(loadCondensed(diagonal, offDiagonal), diagonal.dtype, wanted);
