/**
 * The condensed forms that Householder reflectors leave: a real tridiagonal or bidiagonal matrix. Whatever the dtype of
 * the problem, they and their vectors are held in double precision.
 */

import { ConvergenceError, type DType } from '@lin/core';
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { allocateBlock, allocateReals, Block, largestIn, realsOf } from '@lin/kernels/internal';
import { heapReals, withScratch } from '@lin/runtime/internal';
import { permutationsKernels } from '../generated/permutations.ts';

/** The diagonal and the off-diagonal, as contiguous columns. */
export interface Condensed {
  readonly d: Block;
  readonly e: Block;
}

/** A condensed matrix whose largest entry is near 1, unless all are 0. It is 2^shift times the one that is meant. */
export interface ScaledCondensed extends Condensed {
  readonly shift: number;
}

/** Stands for vectors that are not wanted. */
export const NO_VECTORS = /* @__PURE__ */ new Block('float64', 0, 0, 0, 1, 0);

/** Copies the real parts of a column of any dtype and stride into another's, whose imaginary parts become 0. */
function convertColumn(to: Block, from: Block, j = 0, shift = 0): void {
  const [target, source] = [heapReals(to.dtype), heapReals(from.dtype)];
  const { parts, realBytes } = factsOf(to.dtype);
  const stride = from.rowStride * factsOf(from.dtype).parts;
  let at = to.addressOf(0, j) / realBytes;
  let next = from.addressOf(0, j) / factsOf(from.dtype).realBytes;
  for (let i = 0; i < to.rows; i++, at += parts, next += stride) {
    target[at] = shift === 0 ? source[next] : timesPowerOfTwo(source[next], shift);
    if (parts === 2) target[at + 1] = 0;
  }
}

/** 2^shift times the real parts of a column, as a real column of a dtype's precision in scratch. */
export function realCopyOf(column: Block, dtype: DType, shift = 0): Block {
  const copy = allocateReals(dtype, column.rows);
  convertColumn(copy, column, 0, shift);
  return copy;
}

export const copyOfCondensed = ({ d, e }: Condensed): Condensed => ({
  d: realCopyOf(d, 'float64'),
  e: realCopyOf(e, 'float64'),
});

/** A copy in scratch of two finite diagonals, of any dtype and stride, which are 2^shift times those that are meant. */
export function loadCondensed(diagonal: Block, offDiagonal: Block, shift = 0): ScaledCondensed {
  const { d, e } = copyOfCondensed({ d: diagonal, e: offDiagonal });
  const peak = Math.max(largestIn(d), largestIn(e));
  const further = peak === 0 ? 0 : -exponentOf(peak);
  convertColumn(d, d, 0, further);
  convertColumn(e, e, 0, further);
  return { d, e, shift: shift + further };
}

/** Has `fill` write real double-precision entries, for a column-major block of any dtype. */
export function fillAsReal(target: Block, fill: (real: Block) => void): void {
  if (target.dtype === 'float64') fill(target);
  else
    withScratch(() => {
      const real = allocateBlock('float64', target.rows, target.columns);
      fill(real);
      for (let j = 0; j < target.columns; j++) convertColumn(target, real, j);
    });
}

/** Sorts the values, and the columns of their vectors with them. */
export function sortValues(values: Block, order: 'ascending' | 'descending', u: Block, v: Block): void {
  if (u.rows > 0 || v.rows > 0)
    permutationsKernels('float64').sortWithColumns(values, order === 'ascending' ? 1 : -1, u, v);
  else if (order === 'ascending') realsOf(values).sort();
  else realsOf(values).sort().reverse();
}

/** Takes the result of an implicit QR kernel. */
export function checkSweeps(sweepsInVain: number): void {
  if (sweepsInVain > 0)
    throw new ConvergenceError(
      `The QR iteration found no further value in ${sweepsInVain} sweeps.`,
      sweepsInVain,
    );
}
