import { ConvergenceError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { allocateBlock, type Block } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { schurKernels } from '../generated/schur.ts';

export const DOUBLE_SHIFT_LIMITS = {
  /** Steps in a row that may deflate nothing. Two or three are usual, and a defective eigenvalue can take dozens. */
  steps: 300,
};

/** Scratch for `count` reflectors of order 3 in a row, as the kernels store them, in each column. */
export const allocateChains = ({ dtype }: Block, count: number, chains = 1): Block =>
  allocateBlock(dtype, 4 * count, chains);

/** Scratch for a column of complex numbers in the precision of A. */
export const allocateValues = ({ dtype }: Block, count: number): Block =>
  allocateBlock(factsOf(dtype).complex, count, 1);

/**
 * Overwrites a Hessenberg H with its Schur form Qᴴ·H·Q, and Z with Z·Q. Z may have no rows. Unless `isWhole`, only the
 * diagonal blocks are right.
 * @throws ConvergenceError
 */
export function iterateDoubleShift(h: Block, z: Block, isWhole: boolean): void {
  const { steps } = DOUBLE_SHIFT_LIMITS;
  const left = withScratch(() => {
    const [shifts, chain] = [allocateValues(h, 2), allocateChains(h, h.rows)];
    return schurKernels(h.dtype).iterateDoubleShift(h, z, isWhole, steps, shifts.address, chain.address);
  });
  if (left > 0) throw new ConvergenceError(`The QR iteration found no eigenvalue in ${steps} steps.`, steps);
}

/** The eigenvalues of a Schur form, in its order. Of a conjugate pair, that with a positive imaginary part is first. */
export function eigenvaluesOfSchur(t: Block, values = allocateValues(t, t.rows)): Block {
  schurKernels(t.dtype).readEigenvalues(t, values.address);
  return values;
}
