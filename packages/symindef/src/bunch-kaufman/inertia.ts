import { ArgumentError } from '@lin/core';
import { factsOf, type Layout } from '@lin/core/internal';
import { type BlockDiagonal, forEachBlock } from './format.ts';

/** How many eigenvalues have each sign. */
export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}

/** By Sylvester's law A has the inertia of D, and the pivoting rule gives each 2×2 block one eigenvalue of each sign. */
export function inertiaOf(factors: BlockDiagonal): Inertia {
  const inertia = { positive: 0, negative: 0, zero: 0 };
  forEachBlock(factors.pivots.view(), (k, order) => {
    const [pivot] = factors.entries.get(k, k);
    if (order === 2 || pivot > 0) inertia.positive++;
    if (order === 2 || pivot < 0) inertia.negative++;
    if (order === 1 && pivot === 0) inertia.zero++;
  });
  return inertia;
}

export function checkHasInertia({ symmetry, dtype }: Layout): void {
  if (symmetry === 'hermitian' || !factsOf(dtype).isComplex) return;
  throw new ArgumentError(
    'Expected a real symmetric or Hermitian matrix for inertia(), but this one is complex symmetric, ' +
      'so its eigenvalues need not be real.',
  );
}
