/** Descriptions for a structure that the caller states. */

import { type Bandwidths, type Layout, StructureError } from '@lin/core/internal';
import type { MatrixStructure, StoredDescription } from './description.ts';
import { formOf } from './detect.ts';

const WIDEST = { diagonal: 0, tridiagonal: 1, band: Infinity };

export function checkForm({ lower, upper }: Bandwidths, form: keyof typeof WIDEST): void {
  const width = Math.max(lower, upper);
  if (width <= WIDEST[form]) return;
  throw new StructureError(
    form,
    () => `it has an entry ${width} away from its diagonal`,
    'Leave out the structure option to have the structure found.',
  );
}

export function withStatedForm(found: StoredDescription, form: keyof typeof WIDEST): StoredDescription {
  checkForm(found.layout, form);
  return { ...found, form, isTriangular: found.isTriangular && form !== 'tridiagonal' };
}

/** A full matrix is taken as full, and a compact one with the band that it stores. */
export function asStored(layout: Layout, isCompact: boolean, structure: MatrixStructure): StoredDescription {
  return {
    layout,
    given: layout,
    form: isCompact ? formOf(layout, true) : 'full',
    isTriangular: structure === 'triangular',
    definite: structure === 'positive-definite' ? 'stated' : 'no',
    isCompact,
  };
}
