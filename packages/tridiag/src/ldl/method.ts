/**
 * A = L·D·Lᴴ for a positive definite matrix, in the format of LAPACK's pttrf: D on the diagonal, with imaginary
 * parts of 0, and the subdiagonal of the unit bidiagonal L below it. Each diagonal is contiguous.
 *
 * Factoring stops at the first pivot that is not positive. That pivot is stored, and later entries are unchanged.
 */

import { NotPositiveDefiniteError } from '@lin/core';
import type { Factors, Method } from '@lin/factor/internal';
import { NO_FAILURE } from '@lin/factor/internal';
import {
  allocateBanded,
  type Banded,
  type Block,
  filledReals,
  largestIn,
  outlineOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { byColumns } from '../columns.ts';
import { ldlKernels } from '../generated/ldl.ts';
import { SPAN, spanEnd, spanStart } from '../spans.ts';

function factor({ entries: a, dtype, order: n }: Factors): number {
  let failed = NO_FAILURE;
  for (let from = 0; from < n && failed === NO_FAILURE; from += SPAN)
    failed = ldlKernels(dtype).factor(a, from, spanEnd(from, n));
  return failed;
}

function solveColumn({ entries: a }: Banded, b: Block): void {
  const { dtype, rows: n } = a;
  const kernels = ldlKernels(dtype);
  for (let from = 0; from < n; from += SPAN) kernels.solveLower(a, from, spanEnd(from, n), b);
  for (let to = n; to > 0; to -= SPAN) kernels.solveUpper(a, spanStart(to), to, b);
}

/**
 * |A⁻¹| is the inverse of the comparison matrix, whose row sums are one solve with a vector of ones
 * (N. J. Higham, SIAM J. Sci. Stat. Comput. 7, 1986). All its terms are positive, so nothing cancels.
 */
function inverseNorm(factors: Factors, scale: number): number {
  const { dtype, rows: n } = factors.entries;
  return withScratch(() => {
    const sums = filledReals(dtype, n, scale);
    const comparison = allocateBanded(sums.dtype, outlineOf(factors), 'diagonals');
    for (let from = 0; from < n; from += SPAN)
      ldlKernels(dtype).compare(factors.entries, from, spanEnd(from, n), comparison.entries);
    solveColumn(comparison, sums);
    return largestIn(sums);
  });
}

export const tridiagonalLDLMethod: Method = {
  name: 'tridiagonal-ldl',
  storage: ({ rows, columns, symmetry }) => ({
    outline: { rows, columns, lower: 1, upper: 0, symmetry },
    arrangement: 'diagonals',
  }),
  factor,
  solve: /* @__PURE__ */ byColumns(solveColumn),
  inverseNorm,
  determinant({ entries }, multiplyBy) {
    for (let k = 0; k < entries.rows; k++) multiplyBy(entries.get(k, k)[0], 0);
  },
  failure: (pivot) => new NotPositiveDefiniteError(pivot, 'tridiagonalLU()'),
};
