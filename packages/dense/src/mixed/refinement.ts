/** Factoring in single precision, and refining the solution to double. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import type { Factors, Method } from '@lin/factor/internal';
import { matrixNorm, NO_FAILURE } from '@lin/factor/internal';
import {
  allocateBlock,
  axpy,
  type Banded,
  type Block,
  copyBlock,
  isFiniteBlock,
  largestIn,
  multiplyAddBanded,
} from '@lin/kernels/internal';
import { realsAt } from '@lin/runtime/internal';

/**
 * Why single precision was given up. LAPACK's `iter` is −2, −3 and −31 for these.
 * - `overflow`: an entry of A, of B or of a residual is too large for it.
 * - `factorization`: a pivot failed.
 * - `convergence`: refinement stalled, because A is too ill-conditioned.
 */
export type Fallback = 'overflow' | 'factorization' | 'convergence';

const MOST_STEPS = 30;
/** A residual is itself rounded, so within this factor of the goal it is neither clearly good nor clearly bad. */
const MARGIN = 4;

/** The dtype in which to factor. */
export const singleOf = (dtype: DType): DType => (factsOf(dtype).isComplex ? 'complex64' : 'float32');

/** Copies the band of a column-major block into a block of the other precision. */
function convert(to: Block, from: Block, lower = to.rows, upper = to.columns): void {
  for (let j = 0; j < to.columns; j++) {
    const first = Math.max(0, j - upper);
    const count = Math.min(to.rows, j + lower + 1) - first;
    realsAt(to.dtype, to.addressOf(first, j), count).set(
      realsAt(from.dtype, from.addressOf(first, j), count),
    );
  }
}

/** The largest ‖r‖∞ / ‖x‖∞ among the columns; NaN if an entry is not finite. */
function worstRatio(r: Block, x: Block): number {
  let worst = 0;
  for (let j = 0; j < r.columns; j++) {
    const size = largestIn(r, j);
    if (size !== 0) worst = Math.max(worst, size / largestIn(x, j));
  }
  return worst;
}

/**
 * X ← A⁻¹·B, with A factored into `single` by LU or Cholesky. A is loaded as for factoring, and is kept, as is B.
 * Returns the number of steps that X took to become as good as a solve in double precision, or why it did not.
 */
export function refineFromSingle(a: Banded, single: Factors<Method>, b: Block, x: Block): number | Fallback {
  const { dtype, rows: n, columns } = b;
  const rounded = allocateBlock(single.entries.dtype, n, columns);
  const r = allocateBlock(dtype, n, columns);
  convert(rounded, b);
  convert(single.entries, a.entries, a.lower, a.upper);
  const norm = matrixNorm(single, 'infinity');
  if (!isFiniteBlock(rounded) || Number.isNaN(norm.value)) return 'overflow';
  if (single.method.factor(single) !== NO_FAILURE) return 'factorization';
  single.solve(rounded);
  convert(x, rounded);

  // The normwise backward error that elimination in double precision can be expected to leave.
  const goal = Math.sqrt(n) * (factsOf(dtype).epsilon / 2) * norm.value * norm.unit;
  for (let step = 0, previous = Infinity; ; step++) {
    copyBlock(r, b);
    multiplyAddBanded(r, a, x, -1);
    const worst = worstRatio(r, x);
    const hasStalled = !(worst < previous);
    if (worst <= (hasStalled ? goal : goal / MARGIN)) return step;
    if (step === MOST_STEPS || (hasStalled && !(worst <= MARGIN * goal))) return 'convergence';
    previous = worst;
    convert(rounded, r);
    if (!isFiniteBlock(rounded)) return 'overflow';
    single.solve(rounded);
    convert(r, rounded);
    axpy(x, r);
  }
}
