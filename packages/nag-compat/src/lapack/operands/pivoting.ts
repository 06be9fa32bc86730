/** LAPACK's `ipiv`, counted from 1, against the heap's pivots, counted from 0. */

import type { Integers } from '@lin/kernels/internal';
import type { Call, Complaint } from '../../calling/routine.ts';
import { isUpper } from '../parameters.ts';

export interface Pivoting {
  /** Whether the rows and columns enter the heap in reverse order. */
  isReversed(call: Call): boolean;
  /** The first entry that no factorization of order n could have left. Kernels trust the pivots. */
  firstFault(ipiv: Int32Array, n: number, call: Call): Complaint | undefined;
  toHeap(pivots: Integers, ipiv: Int32Array, call: Call): void;
  fromHeap(ipiv: Int32Array, pivots: Integers, call: Call): void;
}

/** LU. In a band, row k was exchanged with one of the `reach` rows below it; otherwise with any row. */
export const rowExchanges = (reach?: (call: Call) => number): Pivoting => ({
  isReversed: () => false,
  firstFault(ipiv, n, call) {
    const below = reach?.(call) ?? n;
    for (let k = 0; k < n; k++) {
      const least = reach ? k + 1 : 1;
      const most = Math.min(n, k + 1 + below);
      if (ipiv[k] < least || ipiv[k] > most)
        return { expected: `a row from ${least} to ${most}`, got: ipiv[k], index: k };
    }
    return undefined;
  },
  toHeap(pivots, ipiv) {
    for (let k = 0; k < pivots.length; k++) pivots.set(k, ipiv[k] - 1);
  },
  fromHeap(ipiv, pivots) {
    for (let k = 0; k < pivots.length; k++) ipiv[k] = pivots.get(k) + 1;
  },
});

/** LAPACK's pivot for the same exchange, with the rows counted from the other end. */
const reversedPivot = (pivot: number, n: number): number => Math.sign(pivot) * (n + 1) - pivot;

/** Entry k of the `ipiv` that a lower triangle would have. */
const lowerPivot = (ipiv: Int32Array, k: number, n: number, isReversed: boolean): number =>
  isReversed ? reversedPivot(ipiv[n - 1 - k], n) : ipiv[k];

/**
 * Bunch-Kaufman. U·D·Uᵀ is L·D·Lᵀ of the reversed matrix. A 2×2 block is marked by a negative pivot twice, and
 * LAPACK's −p counted from 1 is the heap's ~p counted from 0.
 */
export const blockExchanges: Pivoting = {
  isReversed: isUpper,
  firstFault(ipiv, n, call) {
    const isReversed = isUpper(call);
    const step = isReversed ? -1 : 1;
    for (let k = isReversed ? n - 1 : 0; k >= 0 && k < n; k += step) {
      const got = ipiv[k];
      if (got < 0) {
        const isPaired = k + step >= 0 && k + step < n && ipiv[k + step] === got;
        if (!isPaired)
          return { expected: 'positive, or one of a pair that marks a 2×2 block', got, index: k };
        k += step;
      }
      const [least, most] = isReversed ? [1, k + 1] : [k + 1, n];
      if (Math.abs(got) < least || Math.abs(got) > most)
        return { expected: `a row from ${least} to ${most}, negated in a 2×2 block`, got, index: k };
    }
    return undefined;
  },
  toHeap(pivots, ipiv, call) {
    const n = pivots.length;
    const isReversed = isUpper(call);
    for (let k = 0; k < n; k++) {
      const pivot = lowerPivot(ipiv, k, n, isReversed);
      pivots.set(k, pivot > 0 ? pivot - 1 : pivot);
    }
  },
  fromHeap(ipiv, pivots, call) {
    const n = pivots.length;
    const isReversed = isUpper(call);
    for (let k = 0; k < n; k++) {
      const pivot = pivots.get(k) < 0 ? pivots.get(k) : pivots.get(k) + 1;
      if (isReversed) ipiv[n - 1 - k] = reversedPivot(pivot, n);
      else ipiv[k] = pivot;
    }
  },
};
