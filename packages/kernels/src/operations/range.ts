/** Powers of two that keep a computation clear of overflow and underflow. A shift is the exponent of one. */

import type { DType } from '@lin/core';
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { realsAt } from '@lin/runtime/internal';
import type { Block } from '../views/block.ts';
import { scaleBlock } from './scale.ts';
import { largestIn } from './vector.ts';

/** Between these sizes, neither a factorization nor a solve and its residuals overflow or lose digits to underflow. */
export function safeRange(dtype: DType): { least: number; most: number } {
  const { smallestNormal, epsilon } = factsOf(dtype);
  return { least: smallestNormal / epsilon / epsilon, most: epsilon / smallestNormal };
}

/** The least shift that brings a size with this exponent into the safe range. A size of 0 needs none. */
export function shiftIntoRange(dtype: DType, exponent: number): number {
  if (!Number.isFinite(exponent)) return 0;
  const { least, most } = safeRange(dtype);
  return Math.min(Math.max(exponent, exponentOf(least)), exponentOf(most) - 1) - exponent;
}

/** A shift for each row of a column. */
export type RowShifts = (i: number) => number;

const partsOf = (a: Block, j: number) => realsAt(a.dtype, a.addressOf(0, j), a.rows);

/** The exponent that the largest part in column j would have after the shifts: −Infinity if all are 0. */
export function largestExponentIn(a: Block, j: number, shifts: RowShifts): number {
  const [values, { parts }] = [partsOf(a, j), factsOf(a.dtype)];
  let peak = -Infinity;
  for (let k = 0; k < values.length; k++)
    peak = Math.max(peak, exponentOf(values[k]) + shifts(Math.floor(k / parts)));
  return peak;
}

/** Shifts each entry of column j, by powers that may themselves be out of range. */
export function shiftColumn(a: Block, j: number, shifts: RowShifts): void {
  const [values, { parts }] = [partsOf(a, j), factsOf(a.dtype)];
  for (let k = 0; k < values.length; k++)
    values[k] = timesPowerOfTwo(values[k], shifts(Math.floor(k / parts)));
}

/** A ← 2^shift·A for a column-major block. */
export function shiftBlock(a: Block, shift: number): void {
  if (Math.abs(shift) <= -exponentOf(factsOf(a.dtype).smallestNormal))
    scaleBlock(a, timesPowerOfTwo(1, shift));
  else for (let j = 0; j < a.columns; j++) shiftColumn(a, j, () => shift);
}

/** Brings the largest entry of a column-major block into the safe range, and returns the shift that it took. */
export function scaleIntoRange(a: Block): number {
  let peak = 0;
  for (let j = 0; j < a.columns; j++) peak = Math.max(peak, largestIn(a, j));
  // The sum of two finite parts can overflow.
  const shift = shiftIntoRange(a.dtype, exponentOf(Math.min(peak, factsOf(a.dtype).largest)));
  shiftBlock(a, shift);
  return shift;
}
