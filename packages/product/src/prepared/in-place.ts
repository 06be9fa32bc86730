/** Native kernels reach the caller's arrays, so a product of full matrices needs no copy of them. */

import type { Complex } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import { factsOf, Geometry, OverlapTest, withoutData } from '@lin/core/internal';
import { Block, multiplyAdd } from '@lin/kernels/internal';
import { directAddress, repaysDirectAccess } from '@lin/runtime/internal';
import { type Sites, scaleOrClear } from './operands.ts';
import { isFull } from './strips.ts';

const hasUnitStride = ({ patches: [{ rowStride, columnStride }] }: Layout) =>
  rowStride === 1 || columnStride === 1;

const geometryOf = ({ dtype, rows, columns, patches: [{ rowStride, columnStride }] }: Layout) =>
  new Geometry(dtype, [rows, columns], [rowStride, columnStride]);

/** The view of a full layout's entries, if kernels can reach them. */
function blockOf({ dtype, rows, columns, patches: [patch] }: Layout, [site]: Sites): Block | undefined {
  const address = directAddress(dtype, site.data, site.offset);
  const conjugated = factsOf(dtype).isComplex && patch.conjugated;
  return address === undefined
    ? undefined
    : new Block(dtype, address, rows, columns, patch.rowStride, patch.columnStride, conjugated);
}

export class ProductInPlace {
  private readonly layouts: readonly Layout[];
  /** Of C with A, and of C with B. */
  private readonly overlaps: readonly OverlapTest[];

  constructor(c: Layout, a: Layout, b: Layout) {
    this.layouts = [c, a, b].map(withoutData);
    this.overlaps = [a, b].map((factor) => new OverlapTest(geometryOf(c), geometryOf(factor)));
  }

  static suits(c: Layout, a: Layout, b: Layout): boolean {
    const elements = [c, a, b].reduce((sum, { rows, columns }) => sum + rows * columns, 0);
    return [c, a, b].every(
      (each) =>
        isFull(each) && hasUnitStride(each) && repaysDirectAccess(c.dtype, each.patches[0].dtype, elements),
    );
  }

  /** Says whether it could. */
  run(c: Sites, a: Sites, b: Sites, alpha: Complex, beta: Complex): boolean {
    if (alpha.im !== 0 || alpha.re === 0) return false;
    const { layouts, overlaps } = this;
    const [C, A, B] = [blockOf(layouts[0], c), blockOf(layouts[1], a), blockOf(layouts[2], b)];
    if (!C || !A || !B) return false;
    if (overlaps[0].at(A.address - C.address) || overlaps[1].at(B.address - C.address)) return false;
    scaleOrClear(C, beta);
    multiplyAdd(C, A, B, alpha.re);
    return true;
  }
}
