/** Products with a band or a triangle: halve it until the pieces are whole rectangles, which go to the tile kernel. */

import { factsOf } from '@lin/core/internal';
import { inParallel } from '@lin/runtime/internal';
import { bandProductKernels } from '../generated/band-product.ts';
import { type Banded, piecesOf } from '../views/banded.ts';
import type { Block } from '../views/block.ts';
import { multiplyAdd } from './multiply.ts';
import { halfOf } from './triangular.ts';

export const BANDED_BLOCKS = {
  /** A piece with no more rows, columns or diagonals than this is not halved. */
  leaf: 24,
  /** Fewer columns of B than this do not repay packing a piece for the tile kernel. */
  leastColumns: 4,
};

function multiplyByColumns(c: Block, a: Banded, b: Block, alpha: number): void {
  const { multiplyAdd } = bandProductKernels(c.dtype);
  const entries = b.rows * Math.min(c.rows, a.lower + a.upper + 1);
  inParallel(c.columns, 1, 2 * entries * c.columns * factsOf(c.dtype).parts ** 2, (start, end) =>
    multiplyAdd(c.columnRange(start, end), a, b.columnRange(start, end), alpha),
  );
}

const partOf = (
  { entries, lower, upper }: Banded,
  i: number,
  j: number,
  rows: number,
  columns: number,
): Banded => ({
  entries: entries.part(i, j, rows, columns),
  lower: Math.min(lower - i + j, rows - 1),
  upper: Math.min(upper + i - j, columns - 1),
  symmetry: 'none',
});

function multiplyHalves(c: Block, a: Banded, b: Block, alpha: number): void {
  const { rows, columns } = a.entries;
  const half = halfOf(Math.max(rows, columns));
  if (rows > columns) {
    multiplyAddBanded(c.rowRange(0, half), partOf(a, 0, 0, half, columns), b, alpha);
    multiplyAddBanded(c.rowRange(half), partOf(a, half, 0, rows - half, columns), b, alpha);
  } else {
    multiplyAddBanded(c, partOf(a, 0, 0, rows, half), b.rowRange(0, half), alpha);
    multiplyAddBanded(c, partOf(a, 0, half, rows, columns - half), b.rowRange(half), alpha);
  }
}

/**
 * C += alpha·A·B for a band, a triangle or a symmetric matrix. The zeros outside the band are never multiplied, so an
 * infinity in B reaches only the rows that it should. B and C are column-major, unless A is the whole rectangle.
 */
export function multiplyAddBanded(c: Block, a: Banded, b: Block, alpha: number): void {
  if (a.symmetry !== 'none') {
    for (const piece of piecesOf(a)) multiplyAddBanded(c, piece, b, alpha);
    return;
  }
  const { entries, lower, upper } = a;
  const { rows, columns } = entries;
  if (lower + upper < 0) return;
  const isWhole = lower >= rows - 1 && upper >= columns - 1;
  const isSmall =
    c.columns < BANDED_BLOCKS.leastColumns ||
    Math.min(Math.max(rows, columns), lower + upper + 1) <= BANDED_BLOCKS.leaf;
  const liesByDiagonals = entries.rowStride !== 1 && entries.columnStride !== 1;
  if (liesByDiagonals || (isSmall && !isWhole)) multiplyByColumns(c, a, b, alpha);
  else if (isWhole) multiplyAdd(c, entries, b, alpha);
  else multiplyHalves(c, a, b, alpha);
}
