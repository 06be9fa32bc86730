import { factsOf, type Transposition } from '@lin/core/internal';
import { inParallel } from '@lin/runtime/internal';
import { sparseProductKernels } from '../generated/sparse-product.ts';
import type { Block } from '../views/block.ts';
import { type Compressed, compressedPiecesOf } from '../views/compressed.ts';

/** C += alpha·op(A)·B for a sparse A, with or without a symmetry. B and C are column-major. */
export function multiplyAddSparse(
  c: Block,
  a: Compressed,
  b: Block,
  alpha: number,
  trans: Transposition = 'none',
): void {
  const pieces = compressedPiecesOf(a, trans);
  const cost = 2 * pieces.length * a.rows.length * c.columns * factsOf(c.dtype).parts ** 2;
  const { multiplyAdd } = sparseProductKernels(c.dtype);
  // With a symmetry one piece is the lower triangle, and the other its mirror image.
  const mirror = pieces.length > 1 ? pieces.find((piece) => piece.isTransposed) : undefined;
  const stored = pieces[pieces[0] === mirror ? 1 : 0];
  inParallel(c.columns, 1, cost, (start, end) =>
    multiplyAdd(
      c.columnRange(start, end),
      stored,
      b.columnRange(start, end),
      alpha,
      mirror !== undefined,
      mirror?.sign ?? 1,
    ),
  );
}
