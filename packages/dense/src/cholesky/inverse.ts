import {
  allocateBlock,
  type Block,
  copyBlock,
  fillBlock,
  invertLower,
  makeDiagonalReal,
  multiplyAdd,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';

/** Rows of the product that are formed at a time. */
const HEIGHT = 96;

/** Replaces a lower triangle X with the lower triangle of Xᴴ·X. A block of its rows needs no earlier row of X. */
function multiplyByOwnAdjoint(x: Block): void {
  const n = x.rows;
  for (let i = 0; i < n; i += HEIGHT) {
    withScratch(() => {
      const height = Math.min(HEIGHT, n - i);
      const [columns, rows] = [
        allocateBlock(x.dtype, n - i, height),
        allocateBlock(x.dtype, height, i + height),
      ];
      fillBlock(columns, 0);
      copyBlock(columns, x.part(i, i, n - i, height), n, 0);
      fillBlock(rows, 0);
      multiplyAdd(rows.columnRange(0, i), columns.adjoint(), x.part(i, 0, n - i, i), 1);
      multiplyAdd(rows.columnRange(i), columns.adjoint(), columns, 1);
      copyBlock(x.part(i, 0, height, i + height), rows, height, i);
    });
  }
}

/** Replaces L with the lower triangle of A⁻¹ = L⁻ᴴ·L⁻¹. */
export function invertCholesky(l: Block): void {
  invertLower(l, 'stored');
  multiplyByOwnAdjoint(l);
  makeDiagonalReal(l);
}
