import { type Banded, filledReals, largestIn, piecesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { normKernels } from '../generated/norm.ts';

export type InducedNorm = 'one' | 'infinity';

/** A norm as value·unit, so that it can exceed the largest number. `value` is NaN if an entry is not finite. */
export interface ScaledNorm {
  readonly value: number;
  readonly unit: number;
}

/** More than the length of any row, so that scaled sums of finite entries stay finite. */
const OVERFLOW_UNIT = 2 ** 32;

function largestSum(a: Banded, kind: InducedNorm, scale: number): number {
  const pieces = piecesOf(a, kind === 'one' ? 'transpose' : 'none');
  const { dtype, rows } = pieces[0].entries;
  return withScratch(() => {
    const sums = filledReals(dtype, rows, 0);
    for (const piece of pieces) normKernels(dtype).addRowSums(piece, scale, sums);
    return largestIn(sums);
  });
}

/** A norm in any storage, given the largest sum of |scale·aᵢⱼ| along a line. */
export function normBy<A>(
  sum: (a: A, kind: InducedNorm, scale: number) => number,
  a: A,
  kind: InducedNorm,
): ScaledNorm {
  const value = sum(a, kind, 1);
  return Number.isNaN(value)
    ? { value: sum(a, kind, 1 / OVERFLOW_UNIT), unit: OVERFLOW_UNIT }
    : { value, unit: 1 };
}

export const matrixNorm = (a: Banded, kind: InducedNorm): ScaledNorm => normBy(largestSum, a, kind);

/** The largest modulus among the stored entries; NaN if one is not finite. */
export const largestModulus = (a: Banded): number => normKernels(a.entries.dtype).largestModulus(a);

/** max |U| over the leading columns of LU factors. Over a size of A it is the pivot growth. */
export const largestInU = ({ entries, upper }: Banded, columns = entries.columns): number =>
  largestModulus({ entries: entries.columnRange(0, columns), lower: 0, upper, symmetry: 'none' });
