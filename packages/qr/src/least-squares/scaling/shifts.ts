/** The choice of powers of two. A shift is the exponent of one. */

import type { DType } from '@lin/core';
import { exponentOf, factsOf } from '@lin/core/internal';
import {
  type Block,
  columnNorms,
  largestExponentIn,
  type RowShifts,
  safeRange,
  shiftBlock,
} from '@lin/kernels/internal';

/** Whether a size with this exponent needs no scaling: squares and quotients of such sizes stay far inside the range. */
export const isModerate = (dtype: DType, exponent: number): boolean =>
  Math.abs(exponent) < (factsOf(dtype).realBytes === 8 ? 256 : 32);

/** The shift that brings a size with this exponent to 1. */
export const shiftToOne = (exponent: number): number => (Number.isFinite(exponent) ? -exponent : 0);

/** No entry is shifted above this exponent, which leaves space for sums and for an ill-conditioned solve. */
const ceilingOf = (dtype: DType) => exponentOf(safeRange(dtype).most) - 8;

/**
 * For rows of very different sizes, given by their exponents: the shift that brings the last of the `rank` largest
 * to 1, as that row decides the size of the inverse. The `span` is the exponent that the largest row then has. If
 * that does not fit the range, the shift is less.
 */
export function shiftForRows(
  dtype: DType,
  exponents: ArrayLike<number>,
  rank: number,
): { shift: number; span: number; fits: boolean } {
  const sorted = Float64Array.from(exponents).filter(Number.isFinite).sort().reverse();
  if (sorted.length === 0 || rank === 0) return { shift: 0, span: 0, fits: true };
  const shift = Math.min(-sorted[Math.min(rank, sorted.length) - 1], ceilingOf(dtype) - sorted[0]);
  return { shift, span: sorted[0] + shift, fits: sorted[0] + shift < ceilingOf(dtype) };
}

/**
 * The shift that puts the entries of a right-hand side in the middle of the range, after the shifts of their rows.
 * @param growth The exponent of what a solve may multiply each entry by, beyond the condition number.
 */
export function shiftForSide(b: Block, k: number, rows: RowShifts, growth: RowShifts = () => 0): number {
  let [least, largest, reach] = [Infinity, -Infinity, -Infinity];
  for (let i = 0; i < b.rows; i++) {
    const exponent = Math.max(...b.get(i, k).map(exponentOf)) + rows(i);
    if (exponent === -Infinity) continue;
    least = Math.min(least, exponent);
    largest = Math.max(largest, exponent);
    reach = Math.max(reach, exponent + growth(i));
  }
  return least > largest ? 0 : Math.min(-Math.round((least + largest) / 2), ceilingOf(b.dtype) - reach);
}

/** Brings the very large and small columns of a column-major block to 1, and returns the shift of each. */
export function scaleExtremeColumns(a: Block): number[] {
  return columnNorms(a).map((norm, j) => {
    const shift = isModerate(a.dtype, exponentOf(norm)) ? 0 : shiftToOne(largestExponentIn(a, j, () => 0));
    shiftBlock(a.column(j), shift);
    return shift;
  });
}
