import type { DType } from '@lin/core';
import { asLayout, explicit } from '@lin/core/internal';
import { loadForDecomposing } from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { type Extent, isTall } from './decompose.ts';

/** Refuses an m by n matrix whose decomposition with these vectors cannot fit. A wide one is held twice. */
export function checkSingularFits(dtype: DType, m: number, n: number, left: Extent, right: Extent): void {
  const [long, short] = [Math.max(m, n), Math.min(m, n)];
  const entriesOf = (extent: Extent, rows: number) =>
    extent === 'none' ? 0 : rows * (extent === 'full' ? rows : short);
  const entries = (m < n ? 2 : 1) * m * n + entriesOf(left, m) + entriesOf(right, n);
  // The right reflectors and any triangle; and the bidiagonal matrix's vectors, with a copy for the last merge.
  const realMatrices = left === 'none' && right === 'none' ? 0 : dtype === 'float64' ? 1 : 3;
  checkDecompositionFits(dtype, short, isTall(long, short) ? 2 : 1, realMatrices, entries);
}

/**
 * The argument A, in scratch of the enclosing scope, unless its decomposition with these vectors cannot fit.
 * @throws CapacityError or NonFiniteError
 */
export function loadRectangle(A: unknown, left: Extent, right: Extent): Block {
  const layout = explicit(asLayout(A, 'A'));
  checkSingularFits(layout.dtype, layout.rows, layout.columns, left, right);
  return loadForDecomposing(layout, layout.dtype).entries;
}
