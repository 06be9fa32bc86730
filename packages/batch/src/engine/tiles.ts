/**
 * A tile holds one operand of `width` systems, one in each lane of a vector. A slot is the same entry of all of them:
 *
 *   | a₀ a₁ a₂ a₃ | b₀ b₁ b₂ b₃ | …           entries a, b, … of systems 0 to 3
 *   | re re re re | im im im im | …           a complex slot
 *
 * So kernels do scalar mathematics on whole slots, and no lane ever meets another. A tile of width 1 is an
 * ordinary strided matrix.
 */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { Block } from '@lin/kernels/internal';
import { allocate } from '@lin/runtime/internal';

/**
 * An operand of n rows, whose entry (i, j) is slot i·rowStride + j·columnStride of its tile. A matrix that is to be
 * factored keeps its pivots in the last n slots.
 */
export interface TileLayout {
  readonly n: number;
  readonly columns: number;
  /** How far from the diagonal the entries reach. */
  readonly bandwidth: number;
  readonly rowStride: number;
  readonly columnStride: number;
  /** Slots in all. */
  readonly size: number;
}

/** Consecutive systems that fill `count` tiles. */
export interface SubBatch {
  readonly dtype: DType;
  readonly width: number;
  readonly count: number;
}

/** One operand of a sub-batch, in the heap. */
export interface Tiles extends SubBatch, TileLayout {
  readonly address: number;
}

/** Right-hand sides lie column after column. */
export const sidesLayout = (n: number, columns: number): TileLayout => ({
  n,
  columns,
  bandwidth: n,
  rowStride: 1,
  columnStride: n,
  size: n * columns,
});

export const rowMajorLayout = (n: number, columns: number): TileLayout => ({
  n,
  columns,
  bandwidth: columns,
  rowStride: columns,
  columnStride: 1,
  size: n * columns,
});

export function tilesAt({ dtype, width, count }: SubBatch, layout: TileLayout, address: number): Tiles {
  const { n, columns, bandwidth, rowStride, columnStride, size } = layout;
  return { dtype, width, count, n, columns, bandwidth, rowStride, columnStride, size, address };
}

/** Scratch with arbitrary contents. */
export function allocateTiles(systems: SubBatch, layout: TileLayout): Tiles {
  const { dtype, width, count } = systems;
  return tilesAt(systems, layout, allocate(count * width * layout.size * factsOf(dtype).bytes));
}

/** The operand of one system, in tiles of width 1. */
export function blockOf(
  { dtype, address, size, n, columns, rowStride, columnStride }: Tiles,
  system: number,
): Block {
  return new Block(
    dtype,
    address + system * size * factsOf(dtype).bytes,
    n,
    columns,
    rowStride,
    columnStride,
  );
}
