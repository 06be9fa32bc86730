/** Deflation: the values of two halves that are already values of the whole, and need no secular equation. */

import { hypot } from '@lin/core/internal';
import { allocateBlock, applyRotation, type Block } from '@lin/kernels/internal';

/** Where a column of the halves' vectors is not zero, as bits. */
export const TOP = 1;
export const BOTTOM = 2;

/** diag(d) and the vector z that couples its entries. Dropping zᵢ changes the matrix by about |zᵢ|. */
export interface Coupling {
  readonly d: number[];
  readonly z: number[];
  /** `TOP`, `BOTTOM` or both, for each column. */
  readonly supports: number[];
}

/** Rotates columns j and k of each basis. */
export function rotateBases(bases: readonly Block[], j: number, k: number, c: number, s: number): void {
  const rotation = allocateBlock('float64', 2, 1);
  rotation.set(0, 0, c);
  rotation.set(1, 0, s);
  for (const basis of bases) applyRotation(basis.column(j), basis.column(k), rotation);
}

/**
 * Returns the columns but `head` that stay coupled, by ascending d. The others have a negligible z, or got one from
 * a rotation with a close neighbour, which is applied to the bases too.
 */
export function deflate(
  { d, z, supports }: Coupling,
  head: number | undefined,
  bases: readonly Block[],
  tolerance: number,
): number[] {
  const kept: number[] = [];
  const candidates: number[] = [];
  for (let j = 0; j < d.length; j++) if (j !== head && Math.abs(z[j]) > tolerance) candidates.push(j);
  for (const j of candidates.sort((a, b) => d[a] - d[b])) {
    if (kept.length > 0) {
      const previous = kept[kept.length - 1];
      const length = hypot(z[j], z[previous]);
      const c = z[j] / length;
      const s = z[previous] / length;
      const gap = d[j] - d[previous];
      if (Math.abs(gap * c * s) <= tolerance) {
        rotateBases(bases, j, previous, c, s);
        z[j] = length;
        d[previous] += gap * s * s;
        d[j] -= gap * s * s;
        supports[j] |= supports[previous];
        kept.pop();
      }
    }
    kept.push(j);
  }
  return kept;
}
