/**
 * A passes through the heap a strip at a time, and each strip is multiplied while it is in cache. So a product needs
 * room for B and C, and not for A. A strip is the stored entries of some columns, or of some rows if those are
 * contiguous. With a symmetry it is used twice:
 *
 *   . . s' s'
 *   . S s' s'        S and s are the strip, and s' is their mirror image
 *   . s .  .
 *   . s .  .
 */

import type { DType } from '@lin/core';
import type { Layout, Outline, Patch, Region } from '@lin/core/internal';
import { alteredPatch, factsOf, intersection, NO_DATA, transposed } from '@lin/core/internal';
import type { Arrangement, Banded, Block } from '@lin/kernels/internal';
import {
  BANDED_BLOCKS,
  bandedAt,
  fillBlock,
  makeDiagonalReal,
  multiplyAddBanded,
  placementOf,
  planViewTransfer,
} from '@lin/kernels/internal';
import { allocate, Transfer } from '@lin/runtime/internal';
import { liesByRows, type Operands, type Sites } from './operands.ts';

export const STRIP = {
  /** It stays in the second-level cache. */
  bytes: 128 * 1024,
  /** Each strip costs a pass over B or C, so it has at least this many lines for each of their columns. */
  linesPerColumn: 4,
  /** Contiguous diagonals are copied one by one, so their pieces are at least this long. */
  leastDiagonal: 256,
  /** A band with no more diagonals than this is walked along them, as its columns would not fill the vectors. */
  mostDiagonals: 16,
};

/** C += A·B, on parts of the three matrices. */
interface Term {
  readonly c: Block;
  readonly a: Banded;
  readonly b: Block;
}

export const isFull = ({ rows, columns, lower, upper, symmetry, unitDiagonal, patches }: Layout): boolean =>
  patches.length === 1 && lower >= rows - 1 && upper >= columns - 1 && symmetry === 'none' && !unitDiagonal;

const liesByDiagonals = ({ rowStride, columnStride }: Patch): boolean =>
  Math.abs(rowStride + columnStride) < Math.min(Math.abs(rowStride), Math.abs(columnStride));

/** Contiguous diagonals stay so, which is the quickest copy, unless B is wide enough for the tile kernel. */
function arrangementOf(a: Layout, columnsOfB: number): Arrangement {
  const diagonals = a.lower + a.upper + 1;
  if (isFull(a) || diagonals >= a.rows) return 'full';
  const keepsDiagonals = liesByDiagonals(a.patches[0]) && columnsOfB < BANDED_BLOCKS.leastColumns;
  return keepsDiagonals || diagonals <= STRIP.mostDiagonals ? 'diagonals' : 'band';
}

/** The strips of columns, each cut down to the rows that it stores. */
function cut(a: Layout, dtype: DType, columnsOfB: number): Region[] {
  const { rows, columns, lower, upper } = a;
  const columnBytes = Math.min(rows, lower + upper + 1) * factsOf(dtype).bytes;
  const least = Math.max(
    STRIP.linesPerColumn * columnsOfB,
    liesByDiagonals(a.patches[0]) ? STRIP.leastDiagonal : 0,
  );
  const width = Math.max(Math.floor(STRIP.bytes / columnBytes), least);
  const whole = { rowStart: 0, rowEnd: rows, columnStart: 0, columnEnd: columns, lower, upper };
  const regions: Region[] = [];
  for (let j = 0; j < columns; j += width) {
    const region = intersection(whole, { ...whole, columnStart: j, columnEnd: j + width });
    if (!region) break;
    regions.push(region);
  }
  return regions;
}

/** A region as a matrix of its own. */
const outlineOf = ({ rowStart, rowEnd, columnStart, columnEnd, lower, upper }: Region): Outline => ({
  rows: rowEnd - rowStart,
  columns: columnEnd - columnStart,
  lower: lower - rowStart + columnStart,
  upper: upper + rowStart - columnStart,
  symmetry: 'none',
});

function termOf(band: Banded, i: number, j: number, { c, b }: Operands, isTransposed: boolean): Term {
  const { entries, lower, upper } = band;
  if (!isTransposed)
    return { c: c.rowRange(i, i + entries.rows), a: band, b: b.rowRange(j, j + entries.columns) };
  const a: Banded = { entries: entries.transposed(), lower: upper, upper: lower, symmetry: 'none' };
  return { c: c.rowRange(j, j + entries.columns), a, b: b.rowRange(i, i + entries.rows) };
}

export class Strip {
  private readonly transfer = new Transfer();
  private readonly ones: Block | undefined;
  /** The square on the diagonal of a Hermitian matrix. */
  private readonly hermitian: Block | undefined;
  private readonly terms: Term[];

  /** The strip lies in `stored`, which is A or its transpose, and is loaded into `room`. */
  constructor(stored: Layout, isTransposed: boolean, region: Region, room: Banded, operands: Operands) {
    const { rowStart: i, columnStart: j } = region;
    // The room, indexed as the whole matrix is.
    const whole = room.entries.part(-i, -j, stored.rows, stored.columns);
    for (const [site, patch] of stored.patches.entries()) {
      const part = intersection(patch, region);
      if (part)
        this.transfer.add(
          [planViewTransfer(whole, [alteredPatch(patch, { ...part, data: NO_DATA, offset: 0 })])],
          site,
        );
    }
    const order = Math.max(0, Math.min(region.rowEnd, region.columnEnd) - j);
    if (stored.unitDiagonal) this.ones = whole.diagonal(j, j, order);
    if (stored.symmetry === 'hermitian') this.hermitian = whole.part(j, j, order, order);
    this.terms = [termOf(room, i, j, operands, isTransposed)];
    if (stored.symmetry === 'none') return;
    const entries = this.hermitian ? room.entries.conjugate() : room.entries;
    const offDiagonal =
      stored.upper === 0 ? { ...room, entries, upper: -1 } : { ...room, entries, lower: j - i - 1 };
    this.terms.push(termOf(offDiagonal, i, j, operands, !isTransposed));
  }

  /** Adds this strip's share of alpha·A·B to C. */
  multiplyAdd(sites: Sites, alpha: number): void {
    const { terms } = this;
    this.transfer.runAll('load', sites);
    if (this.ones) fillBlock(this.ones, 1);
    if (this.hermitian) makeDiagonalReal(this.hermitian);
    for (let k = 0; k < terms.length; k++) multiplyAddBanded(terms[k].c, terms[k].a, terms[k].b, alpha);
  }
}

/** Takes scratch for one strip, which all of them share. */
export function planStrips(a: Layout, operands: Operands): Strip[] {
  const { dtype, rows, columns } = operands.c;
  if (rows * columns * a.columns === 0) return [];
  const isTransposed = liesByRows(a.patches[0]);
  const stored = isTransposed ? transposed(a) : a;
  const arrangement = arrangementOf(stored, columns);
  const regions = cut(stored, dtype, columns);
  const outlines = regions.map(outlineOf);
  const placements = outlines.map((outline) => placementOf(dtype, outline, arrangement));
  const most = placements.reduce((size, { elements }) => Math.max(size, elements), 0);
  const address = allocate(most * factsOf(dtype).bytes);
  return regions.map(
    (region, k) =>
      new Strip(stored, isTransposed, region, bandedAt(address, dtype, outlines[k], placements[k]), operands),
  );
}
