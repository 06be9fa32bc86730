/**
 * WebAssembly cannot see a caller's array, so a chunk of its systems passes through a stage in the heap. The stage has
 * no gaps and keeps the caller's order of axes, which makes the transfer a few long runs. Kernels then move the systems
 * between the stage and tiles. Native ones read and write the caller's array itself where they can.
 */

import type { DType, NDArray } from '@lin/core';
import { factsOf, memoryOrder } from '@lin/core/internal';
import {
  allocate,
  type Direction,
  directAddress,
  planArrayTransfer,
  repaysDirectAccess,
} from '@lin/runtime/internal';
import { movesKernels } from '../generated/moves.ts';
import { type ChunkTransfer, chunkTransfer } from './chunk-transfer.ts';
import type { Tiles } from './tiles.ts';

/** A view of shape [systems, rows, columns]. In a tile, entry (i, j) is slot firstSlot + i·rowStride + j·columnStride. */
export interface Operand {
  readonly view: NDArray;
  readonly firstSlot: number;
  readonly rowStride: number;
  readonly columnStride: number;
}

interface Axis {
  readonly length: number;
  /** In elements of the array, and in slots of a tile. */
  readonly stride: number;
  readonly slotStride: number;
}

/** How kernels walk the systems of an array: each is some lines of entries. */
interface Traversal {
  readonly systemStride: number;
  readonly firstSlot: number;
  readonly lines: Axis;
  readonly entries: Axis;
}

/** Lines run along the shorter stride, and become one line if they join up both in the array and in a tile. */
function traversalOf(operand: Operand, strides: readonly number[]): Traversal {
  const { view, firstSlot } = operand;
  const rows = { length: view.shape[1], stride: strides[1], slotStride: operand.rowStride };
  const columns = { length: view.shape[2], stride: strides[2], slotStride: operand.columnStride };
  const isByRows = rows.length === 1 || (columns.length > 1 && columns.stride <= rows.stride);
  const [lines, entries] = isByRows ? [rows, columns] : [columns, rows];
  if (
    lines.stride === entries.length * entries.stride &&
    lines.slotStride === entries.length * entries.slotStride
  ) {
    entries.length *= lines.length;
    lines.length = 1;
  }
  return { systemStride: strides[0], firstSlot, lines, entries };
}

/** Where kernels find systems: the address of the first, and the way through them. */
interface Source {
  readonly address: number;
  readonly traversal: Traversal;
}

/** The caller's own systems, if kernels can reach them and they need no conversion. */
function sourceOutside(operand: Operand, dtype: DType): Source | undefined {
  const { view } = operand;
  if (!repaysDirectAccess(dtype, view.dtype, view.size)) return undefined;
  const address = directAddress(dtype, view.data, view.offset);
  return address === undefined ? undefined : { address, traversal: traversalOf(operand, view.strides) };
}

export class Stage {
  private readonly transfer: ChunkTransfer;
  private readonly inside: Source;
  private readonly outside: Source | undefined;
  /** The current chunk. */
  private chunk: Source;

  /** Allocates room for `capacity` systems. */
  constructor(
    operand: Operand,
    private readonly dtype: DType,
    capacity: number,
  ) {
    const { view } = operand;
    // What a view repeats along an axis is staged once.
    const isRepeated = (axis: number) => view.strides[axis] === 0 && view.shape[axis] > 1;
    const shapeOf = (count: number) =>
      [count, view.shape[1], view.shape[2]].map((length, axis) => (isRepeated(axis) ? 1 : length));
    const [shape, strides] = [shapeOf(capacity), [0, 0, 0]];
    let elements = 1;
    for (const axis of memoryOrder(view).reverse()) {
      if (!isRepeated(axis)) strides[axis] = elements;
      elements *= shape[axis];
    }
    const address = allocate(elements * factsOf(dtype).bytes);
    this.transfer = chunkTransfer(view.data, view.offset, view.strides[0], (_, count) =>
      planArrayTransfer(shapeOf(count), view, { dtype, strides }, address),
    );
    this.inside = this.chunk = { address, traversal: traversalOf(operand, strides) };
    this.outside = sourceOutside(operand, dtype);
  }

  /** Turns to the chunk at `start`. Only whole tiles can stay outside, as kernels move every lane. */
  open(start: number, hasWholeTiles: boolean): void {
    const { inside, outside } = this;
    this.chunk =
      outside && hasWholeTiles
        ? { address: this.addressIn(outside, start), traversal: outside.traversal }
        : inside;
  }

  /** Copies the chunk from the caller's array to the stage, or back, unless it stays outside. */
  copy(direction: Direction, start: number, count: number): void {
    if (this.chunk === this.inside) this.transfer(direction, start, count);
  }

  /** Moves the chunk's systems from `first` on into tiles, or back. */
  move(kernel: 'gather' | 'scatter', first: number, tiles: Tiles): void {
    movesKernels(this.dtype)[kernel](tiles, this.addressIn(this.chunk, first), this.chunk.traversal);
  }

  private addressIn({ address, traversal }: Source, system: number): number {
    return address + system * traversal.systemStride * factsOf(this.dtype).bytes;
  }
}
