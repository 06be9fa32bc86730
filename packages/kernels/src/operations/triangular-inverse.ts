import { withScratch } from '@lin/runtime/internal';
import { allocateBlock, type Block } from '../views/block.ts';
import { copyBlock, setIdentity } from './copy.ts';
import { type Diagonal, solveTriangular } from './triangular.ts';

/** Columns of an inverse that are found at a time. */
const WIDTH = 96;

/**
 * Replaces a lower triangle with its inverse X; pass the transpose of an upper one. Each block of columns
 * solves L·X = I with the trailing triangle alone, which later blocks no longer overlap. A unit diagonal
 * is not touched.
 */
export function invertLower(t: Block, diagonal: Diagonal): void {
  const n = t.rows;
  for (let j = 0; j < n; j += WIDTH) {
    withScratch(() => {
      const x = allocateBlock(t.dtype, n - j, Math.min(WIDTH, n - j));
      setIdentity(x);
      solveTriangular(t.part(j, j, n - j, n - j), 'lower', diagonal, x);
      copyBlock(t.part(j, j, x.rows, x.columns), x, x.rows, diagonal === 'unit' ? -1 : 0);
    });
  }
}
