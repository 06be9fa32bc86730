import type { DType, NDArray } from '@lin/core';
import { exponentOf, factsOf } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';

/** A matrix that is known only by its products with vectors. */
export interface LinearOperator<D extends DType = DType> {
  readonly shape: readonly number[];
  readonly dtype: D;
  /** Writes A·x to `out`, which holds zeros. Both are contiguous vectors of `dtype`, and are used again. */
  apply(x: NDArray<D, 1>, out: NDArray<D, 1>): unknown;
  /** The same for Aᴴ·x. Only `svds` needs it. */
  applyAdjoint?(x: NDArray<D, 1>, out: NDArray<D, 1>): unknown;
}

/** y ← A·x for two distinct columns in the heap. A matrix also takes several at once. */
export type Apply = (y: Block, x: Block) => void;

/** A matrix or a caller's operator as iterations see it: multiplied by 2^shift, so that its squares stay in range. */
export interface Operator {
  readonly apply: Apply;
  readonly applyAdjoint: Apply;
  readonly shift: number;
}

/** The shift that brings a size near 1, if it is far from that. It is even, so that square roots scale exactly. */
export function shiftFor(dtype: DType, size: number): number {
  const { largest } = factsOf(dtype);
  // The modulus of two finite parts can overflow.
  const exponent = exponentOf(Math.min(size, largest));
  return size === 0 || Math.abs(exponent) <= exponentOf(largest) / 16 ? 0 : -2 * Math.round(exponent / 2);
}
