/**
 * A = Q·H·Qᴴ with H upper Hessenberg, a panel of reflectors at a time (Quintana-Ortí and van de Geijn, 2006).
 * Reflector k is left in column k, below the subdiagonal.
 */
import {
  allocateBlock,
  applyQ,
  applyQFromRight,
  type Block,
  copyBlock,
  fillBlock,
  formQ,
  makeReflector,
  multiplyAdd,
  REFLECTOR_BLOCKS,
  scaleBlock,
  setIdentity,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { hessenbergKernels } from '../generated/hessenberg.ts';

export const HESSENBERG_BLOCKS = {
  /** The last columns, up to this many, do not repay a panel's extra work. */
  unblocked: 128,
};

/**
 * Makes a reflector for each entry of tau from the first columns of B, which has one more column than rows, and
 * returns Y and V with B·Q = B − Y·Vᴴ on the other columns. Each column of the panel is updated only when its turn comes.
 */
function reducePanel(b: Block, tau: Block): { y: Block; v: Block } {
  const { dtype, rows } = b;
  const width = tau.rows;
  const [y, v] = [allocateBlock(dtype, rows, width), allocateBlock(dtype, rows, width)];
  const overlaps = allocateBlock(dtype, width, width);
  fillBlock(y, 0);
  fillBlock(overlaps, 0);
  setIdentity(v);
  for (let k = 0; k < width; k++) {
    const [column, earlierY] = [b.column(k), y.columnRange(0, k)];
    if (k > 0) multiplyAdd(column, earlierY, v.part(k - 1, 0, 1, k).adjoint(), -1);
    applyQ(b, tau.rowRange(0, k), column, 'adjoint');
    makeReflector(column.rowRange(k), tau, k);
    const [reflector, overlap] = [v.part(k, k, rows - k, 1), overlaps.part(0, k, k, 1)];
    copyBlock(reflector.rowRange(1), column.rowRange(k + 1));
    multiplyAdd(y.column(k), b.columnRange(k + 1), reflector, 1);
    multiplyAdd(overlap, v.part(k, 0, rows - k, k).adjoint(), reflector, 1);
    multiplyAdd(y.column(k), earlierY, overlap, -1);
    scaleBlock(y.column(k), ...tau.get(k, 0));
  }
  return { y, v };
}

/**
 * Reduces the leading square of a column-major A in place, and multiplies any further columns by Qᴴ. Returns the
 * reflectors' scalars, in scratch of the enclosing scope.
 */
export function reduceToHessenberg(a: Block): Block {
  const { dtype, rows: n } = a;
  const tau = allocateBlock(dtype, Math.max(0, n - 2), 1);
  const width = REFLECTOR_BLOCKS.panel;
  let first = 0;
  for (; n - first > Math.max(HESSENBERG_BLOCKS.unblocked, width + 2); first += width) {
    const rest = n - first - 1;
    const [b, scalars] = [a.part(first + 1, first, rest, rest + 1), tau.rowRange(first, first + width)];
    withScratch(() => {
      const { y, v } = reducePanel(b, scalars);
      multiplyAdd(b.columnRange(width), y, v.rowRange(width - 1).adjoint(), -1);
    });
    applyQ(b, scalars, a.rowRange(first + 1).columnRange(first + width), 'adjoint');
    applyQFromRight(b, scalars, a.part(0, first + 1, first + 1, rest), 'none');
  }
  hessenbergKernels(dtype).reduceColumns(a, tau.address, first);
  return tau;
}

/** Fills a column-major block with the Q of a reduced A. */
export function formHessenbergQ(a: Block, tau: Block, q: Block): void {
  setIdentity(q);
  if (tau.rows > 0) formQ(a.rowRange(1), tau, q.quadrants(1)[1][1]);
}

/** Replaces the reflectors with the zeros that they made. */
export function clearReflectors(a: Block): void {
  for (let j = 0; j < a.rows - 2; j++) fillBlock(a.part(j + 2, j, a.rows - j - 2, 1), 0);
}
