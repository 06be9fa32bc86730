/** Finding a matrix's structure. Each test is exact, and ends at the first entry that fails it. */

import {
  checkWorkingMemory,
  factsOf,
  findAsymmetry,
  type Layout,
  positionOf,
  triangleOf,
  trimmed,
} from '@lin/core/internal';
import type { StoredDescription } from './description.ts';
import { findSymmetry, isSelfAdjoint, isTriangular } from './properties.ts';

/** The cheapest form that holds a layout's band. */
export function formOf(layout: Layout, isCompact: boolean): StoredDescription['form'] {
  const n = layout.rows;
  const width = Math.max(layout.lower, layout.upper);
  if (width === 0) return 'diagonal';
  // Every matrix of order 2 is tridiagonal, which is not worth reporting.
  if (width === 1 && !isTriangular(layout, layout.symmetry) && (n > 2 || isCompact)) return 'tridiagonal';
  // Band LU takes 2n·lower·(lower + upper) operations, at a lower rate than the 2n³/3 of a full one.
  const isOneSided = layout.lower === 0 || layout.upper === 0;
  const lower = isOneSided ? width : layout.lower;
  const upper = isOneSided ? width : layout.upper;
  return isCompact || 8 * lower * (lower + upper) <= n * n ? 'band' : 'full';
}

function hasPositiveDiagonal({ patches }: Layout): boolean {
  for (const patch of patches) {
    if (patch.lower < 0 || patch.upper < 0) continue;
    const { data } = patch;
    const { parts } = factsOf(patch.dtype);
    const first = Math.max(patch.rowStart, patch.columnStart);
    const end = Math.min(patch.rowEnd, patch.columnEnd);
    const stride = (patch.rowStride + patch.columnStride) * parts;
    for (let k = first, at = positionOf(patch, k, k) * parts; k < end; k++, at += stride)
      if (!(data[at] > 0)) return false;
  }
  return true;
}

export function detect(given: Layout, isCompact: boolean): StoredDescription {
  let layout = trimmed(given);
  const form = formOf(layout, isCompact);
  // The test for symmetry may read the whole matrix, so one that cannot fit is refused before it.
  if (form === 'full') checkWorkingMemory(layout.rows * layout.rows * factsOf(layout.dtype).bytes);
  const mayHaveSymmetry = layout.symmetry === 'none' && layout.lower === layout.upper && !layout.unitDiagonal;
  const symmetry = mayHaveSymmetry ? findSymmetry(layout, findAsymmetry) : 'none';
  if (symmetry !== 'none') layout = triangleOf(layout, 'lower', symmetry);
  return {
    layout,
    given,
    form,
    isTriangular: isTriangular(layout, layout.symmetry),
    definite: isSelfAdjoint(layout.symmetry, layout.dtype) && hasPositiveDiagonal(layout) ? 'possibly' : 'no',
    isCompact,
  };
}
