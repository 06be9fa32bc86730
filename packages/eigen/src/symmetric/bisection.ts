/** Single eigenvalues of a real symmetric tridiagonal matrix, which is not empty and has entries of at most about 1. */

import { allocateReals, type Block, realsOf } from '@lin/kernels/internal';
import { inParallel } from '@lin/runtime/internal';
import type { Condensed } from '../condensed/condensed.ts';
import { bisectionKernels } from '../generated/bisection.ts';

/** About the floating-point operations that one row adds to the search for one eigenvalue. */
const COST_PER_ROW = 500;

/** ‖T‖₁, which is at least ‖T‖₂ and at most three times that. */
export function tridiagonalNorm(t: Condensed): number {
  const [d, e] = [realsOf(t.d), realsOf(t.e)];
  let norm = 0;
  for (let i = 0, above = 0; i < d.length; i++) {
    const below = i < e.length ? Math.abs(e[i]) : 0;
    norm = Math.max(norm, above + Math.abs(d[i]) + below);
    above = below;
  }
  return norm;
}

/** How many eigenvalues are at most x, which may be infinite. */
export const countUpTo = (t: Condensed, x: number): number => bisectionKernels('float64').countUpTo(t, x);

/** The eigenvalues numbered [from, to) in ascending order, as a column in scratch. */
export function bisect(t: Condensed, from: number, to: number): Block {
  const { bisect, groupSize } = bisectionKernels('float64');
  const groups = Math.ceil((to - from) / groupSize);
  const values = allocateReals('float64', groups * groupSize);
  // With a power of two the midpoints are round numbers, so round eigenvalues come out exactly.
  const radius = tridiagonalNorm(t) === 0 ? 0 : 8;
  inParallel(groups, 1, COST_PER_ROW * t.d.rows * values.rows, (start, end) => {
    for (let k = start * groupSize; k < end * groupSize; k += groupSize)
      bisect(values.rowRange(k), t, from + k, radius);
  });
  return values.rowRange(0, to - from);
}
