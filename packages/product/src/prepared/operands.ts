/** The full matrices of C ← alpha·A·B + beta·C, in the heap. */

import type { Complex } from '@lin/core';
import type { Layout, Patch } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';
import { allocateBlock, fillBlock, planMatrixTransfer, scaleBlock } from '@lin/kernels/internal';
import type { Site, Transfer } from '@lin/runtime/internal';

export type Sites = readonly Site[];

export const isZero = ({ re, im }: Complex): boolean => re === 0 && im === 0;

/** Whether a patch is better walked along its rows. A single row or column is walked along its length. */
export function liesByRows({
  rowStart,
  rowEnd,
  columnStart,
  columnEnd,
  rowStride,
  columnStride,
}: Patch): boolean {
  if (columnEnd - columnStart <= 1) return false;
  return rowEnd - rowStart <= 1 || Math.abs(rowStride) > Math.abs(columnStride);
}

/** C ← beta·C. With a beta of 0 it is not read, so NaN in it is gone. */
export function scaleOrClear(c: Block, beta: Complex): void {
  if (isZero(beta)) fillBlock(c.rowStride === 1 ? c : c.transposed(), 0);
  else scaleBlock(c, beta.re, beta.im);
}

/** Room for B and C in the dtype of C, and their transfers. */
export class Operands {
  readonly b: Block;
  readonly c: Block;
  private readonly transferOfB: Transfer;
  private readonly transferOfC: Transfer;

  /** @param keepsOrder Whether a row-major matrix stays so, which is the quickest copy. If not, both are column-major. */
  constructor(c: Layout, b: Layout, keepsOrder: boolean) {
    const roomFor = ({ rows, columns, patches }: Layout) =>
      keepsOrder && liesByRows(patches[0])
        ? allocateBlock(c.dtype, columns, rows).transposed()
        : allocateBlock(c.dtype, rows, columns);
    this.b = roomFor(b);
    this.c = roomFor(c);
    this.transferOfB = planMatrixTransfer(this.b, b);
    this.transferOfC = planMatrixTransfer(this.c, c);
  }

  /** Loads beta·C. */
  loadC(sites: Sites, beta: Complex): void {
    if (!isZero(beta)) this.transferOfC.runAll('load', sites);
    scaleOrClear(this.c, beta);
  }

  /** Returns the real alpha that kernels take. A complex one goes into B. */
  loadB(sites: Sites, alpha: Complex): number {
    this.transferOfB.runAll('load', sites);
    if (alpha.im === 0) return alpha.re;
    scaleBlock(this.b, alpha.re, alpha.im);
    return 1;
  }

  storeC(sites: Sites): void {
    this.transferOfC.runAll('store', sites);
  }
}
