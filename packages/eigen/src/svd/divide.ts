/** The singular values of a real upper bidiagonal matrix, by divide and conquer (Gu and Eisenstat, 1995). */

import { hypot } from '@lin/core/internal';
import { type Block, setIdentity } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import {
  basisForValues,
  basisOfEdges,
  isLeaf,
  joinHalves,
  partOfBasis,
  startBasis,
} from '../condensed/basis.ts';
import { type Condensed, checkSweeps, sortValues } from '../condensed/condensed.ts';
import { rotateBases } from '../condensed/deflate.ts';
import { merge } from '../condensed/merge.ts';
import { bidiagonalQrKernels } from '../generated/bidiagonal-qr.ts';

/** A smaller entry is negligible, and a rotation made from it could lose digits to underflow. */
const LEAST_ROTATED = 1e-290;

/**
 * Taking out the middle row, the head, leaves two bidiagonal matrices. The first has one more column than rows; so has
 * the second if the whole has, which is when e is as long as d. The last column of V is then the null vector.
 *
 *   d e
 *     d e           the first half
 *       α β         the head
 *         d e       the second half
 *           d (e)
 */
function divide({ d, e }: Condensed, u: Block, v: Block): void {
  const n = d.rows;
  if (isLeaf(n, v)) {
    startBasis(v);
    checkSweeps(bidiagonalQrKernels('float64').diagonalize(d, e, u, v));
    return;
  }
  const head = n >> 1;
  const split = head + 1;
  const [[alpha], [beta]] = [d.get(head, 0), e.get(head, 0)];
  divide(
    { d: d.rowRange(0, head), e: e.rowRange(0, head) },
    partOfBasis(u, 0, head),
    partOfBasis(v, 0, split),
  );
  divide(
    { d: d.rowRange(split), e: e.rowRange(split) },
    partOfBasis(u, split, n),
    partOfBasis(v, split, v.columns),
  );
  const z = joinHalves(v, split, alpha, beta);
  // Of the two halves' null vectors, one combination is the whole's, and the other belongs to the head.
  const extra = z.splice(n)[0] ?? 0;
  if (Math.abs(extra) > LEAST_ROTATED) {
    const length = hypot(z[head], extra);
    withScratch(() => rotateBases([v], head, n, z[head] / length, extra / length));
    z[head] = length;
  }
  d.set(head, 0, 0);
  merge({ values: d, z, split, right: v, singular: { head, left: u } });
}

/**
 * Replaces d, which is not empty, with the singular values in descending order, uses up e, and writes the vectors. The
 * entries are at most about 1. U and V may have no rows.
 */
export function diagonalizeBidiagonal(b: Condensed, u: Block, v: Block): void {
  if (u.rows > 0) setIdentity(u);
  // U must not depend on whether V is wanted, so it takes the same divisions either way.
  const basisWithoutV = u.rows > 0 ? basisOfEdges : basisForValues;
  divide(b, u, v.rows > 0 ? v : basisWithoutV(b.d.rows));
  sortValues(b.d, 'descending', u, v);
}
