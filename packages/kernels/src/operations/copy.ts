import type { DType } from '@lin/core';
import type { Bandwidths } from '@lin/core/internal';
import { factsOf } from '@lin/core/internal';
import { copyKernels } from '../generated/copy.ts';
import type { Banded } from '../views/banded.ts';
import type { Block } from '../views/block.ts';
import { allocateBlock } from '../views/block.ts';
import { allocateReals } from '../views/reals.ts';

/** Only whole rectangles are transposed by vectors, so a triangle is halved until its pieces are this small. */
const LEAST_HALVED = 48;

function copyHalves(to: Block, from: Block, lower: number, upper: number): void {
  const { rows, columns } = to;
  const half = 8 * Math.ceil(Math.max(rows, columns) / 16);
  const [i, j] = rows > columns ? [half, 0] : [0, half];
  const first = [0, 0, i || rows, j || columns] as const;
  const second = [i, j, rows - i, columns - j] as const;
  copyBlock(to.part(...first), from.part(...first), lower, upper);
  copyBlock(to.part(...second), from.part(...second), lower - i + j, upper + i - j);
}

/** Copies the entries with −upper ≤ i − j ≤ lower between blocks of one shape that are the same or do not overlap. */
export function copyBlock(to: Block, from: Block, lower = to.rows, upper = to.columns): void {
  const { rows, columns } = to;
  if (rows === 0 || columns === 0 || lower <= -columns || upper <= -rows) return;
  // The inner loop runs down the target's columns, so they should be its short stride.
  if (columns > 1 && (rows === 1 || Math.abs(to.rowStride) > Math.max(1, Math.abs(to.columnStride)))) {
    copyBlock(to.transposed(), from.transposed(), upper, lower);
    return;
  }
  const kernels = copyKernels(to.dtype);
  if (to.rowStride === 1 && from.columnStride === 1 && from.rowStride !== 1) {
    if (lower >= rows - 1 && upper >= columns - 1) {
      kernels.transpose(to, from, to.sign * from.sign);
      return;
    }
    if (Math.min(Math.max(rows, columns), lower + upper) > LEAST_HALVED) {
      copyHalves(to, from, lower, upper);
      return;
    }
  }
  kernels.copyBand(to, from, lower, upper);
}

export const fillBlock = (block: Block, value: number): void => copyKernels(block.dtype).fill(block, value);

/** A real column in a dtype's precision, with every entry `value`. */
export function filledReals(dtype: DType, length: number, value: number): Block {
  const column = allocateReals(dtype, length);
  fillBlock(column, value);
  return column;
}

/** Zeros the entries of a band. */
export const clearBand = (band: Banded): void => copyKernels(band.entries.dtype).clearBand(band);

/** The target's diagonals that lie outside a narrower band, as up to two bands. */
export function bandsOutside({ entries, lower, upper }: Banded, inner: Bandwidths): Banded[] {
  const bands: Banded[] = [];
  if (lower > inner.lower) bands.push({ entries, lower, upper: -inner.lower - 1, symmetry: 'none' });
  if (upper > inner.upper) bands.push({ entries, lower: -inner.upper - 1, upper, symmetry: 'none' });
  return bands;
}

/** Makes the target a copy of a matrix whose band it covers. */
export function copyInto(target: Banded, source: Banded): void {
  const { lower, upper } = source;
  bandsOutside(target, source).forEach(clearBand);
  if (target.entries.rowStride === 1) copyBlock(target.entries, source.entries, lower, upper);
  else {
    for (let k = -upper; k <= lower; k++) {
      const [i, j] = [Math.max(k, 0), Math.max(-k, 0)];
      copyBlock(target.entries.diagonal(i, j), source.entries.diagonal(i, j));
    }
  }
}

/** A scratch copy of a block. */
export function copyOfBlock(source: Block): Block {
  const copy = allocateBlock(source.dtype, source.rows, source.columns);
  copyBlock(copy, source);
  return copy;
}

/** The first columns of the identity, in a block of any shape. */
export function setIdentity(block: Block): void {
  fillBlock(block, 0);
  fillBlock(block.diagonal(), 1);
}

/** Replaces the stored entries with their conjugates. */
export function conjugateBlock(block: Block): void {
  if (factsOf(block.dtype).isComplex) copyBlock(block, block.conjugate());
}

/** A Hermitian diagonal is real, whatever was stored or rounded into its imaginary parts. */
export function makeDiagonalReal(block: Block): void {
  if (factsOf(block.dtype).isComplex) copyKernels(block.dtype).makeDiagonalReal(block);
}
