/** The one rule for the signs and phases of eigenvectors and singular vectors. */

import { factsOf } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';
import { phasesKernels } from './generated/phases.ts';

/**
 * Multiplies each column of a column-major block by the number of modulus 1 that makes its largest entry real and
 * positive. The same column of `partners`, where there is one, is multiplied by the same number.
 *
 * @param tie Entries within this fraction of the largest count as equal to it, and the first of them is taken. So
 * rounding errors do not decide the sign of a vector such as (1, −1). LAPACK's rule has a tie of 0.
 */
export function normalizePhases(
  vectors: Block,
  partners = vectors.columnRange(0, 0),
  tie = Math.sqrt(factsOf(vectors.dtype).epsilon),
): void {
  phasesKernels(vectors.dtype).normalizePhases(vectors, partners, (1 - tie) * (1 - tie));
}
