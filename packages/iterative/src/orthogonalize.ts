import {
  allocateBlock,
  axpy,
  type Block,
  columnNorms,
  dot,
  fillBlock,
  multiplyAdd,
  safeRange,
  scaleBlock,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import type { Apply } from './operator/operator.ts';

/** A pass that leaves less than this share of the norm has lost digits, and is repeated (Daniel and others, 1976). */
const LEAST_KEPT = Math.SQRT1_2;
const MOST_PASSES = 3;

export interface Orthogonalization {
  /** The positive definite B of the inner product xᴴ·B·y, if it is not the identity. */
  readonly metric?: Apply;
  /** How many of the last columns hold nearly all of w's components. Taking those out first saves a pass. */
  readonly recent?: number;
}

/**
 * Makes w a unit vector that is orthogonal to an orthonormal basis, by classical Gram-Schmidt, and writes its former
 * components to h. Returns the norm of what was left: 0 if w lies in the span, and not finite if w is not.
 */
export const orthonormalize = (
  w: Block,
  basis: Block,
  h: Block,
  { metric, recent }: Orthogonalization = {},
): number =>
  withScratch(() => {
    const weighted = metric ? allocateBlock(w.dtype, w.rows, 1) : w;
    const components = allocateBlock(w.dtype, basis.columns, 1);
    function measure(): number {
      if (!metric) return columnNorms(w)[0];
      metric(weighted, w);
      return Math.sqrt(Math.max(0, dot(w, weighted)[0]));
    }
    function takeOut(first: number): void {
      const [columns, part] = [basis.columnRange(first), components.rowRange(first)];
      fillBlock(part, 0);
      multiplyAdd(part, columns.adjoint(), weighted, 1);
      multiplyAdd(w, columns, part, -1);
      axpy(h.rowRange(first), part);
    }

    fillBlock(h, 0);
    if (recent) {
      metric?.(weighted, w);
      takeOut(Math.max(0, basis.columns - recent));
    }
    let norm = measure();
    for (let pass = 0; pass < MOST_PASSES && norm > safeRange(w.dtype).least; pass++) {
      const before = norm;
      takeOut(0);
      norm = measure();
      if (norm < LEAST_KEPT * before) continue;
      scaleBlock(w, 1 / norm);
      return norm;
    }
    return Number.isFinite(norm) ? 0 : norm;
  });
