/**
 * The vectors that divide and conquer carries along. A merge needs only the first and last rows of its halves' vectors.
 * So if the vectors are not wanted, a basis holds just those two rows, its edges; or no rows, if nothing is merged.
 * Left singular vectors are never needed by a merge.
 */

import { allocateBlock, type Block, fillBlock, setIdentity } from '@lin/kernels/internal';
import { heapReals } from '@lin/runtime/internal';
import { SPECTRAL_BLOCKS } from './blocks.ts';
import { NO_VECTORS } from './condensed.ts';

const isWhole = (basis: Block) => basis.rows === basis.columns;

/** In scratch. */
export const basisOfEdges = (n: number): Block => allocateBlock('float64', Math.min(2, n), n);

/** The least basis, in scratch, that serves a matrix of order n. */
export const basisForValues = (n: number): Block =>
  n > SPECTRAL_BLOCKS.valuesLeaf ? basisOfEdges(n) : NO_VECTORS;

/** Whether a matrix of order n goes to implicit QR. */
export const isLeaf = (n: number, basis: Block): boolean => n <= SPECTRAL_BLOCKS.leaf || basis.rows === 0;

/** Makes a leaf's basis that of the identity. */
export function startBasis(basis: Block): void {
  if (basis.rows === 0) return;
  setIdentity(basis);
  if (isWhole(basis)) return;
  fillBlock(basis.rowRange(1), 0);
  basis.set(1, basis.columns - 1, 1);
}

/** The part that belongs to the columns [start, end). */
export function partOfBasis(basis: Block, start: number, end: number): Block {
  if (basis.rows === 0) return basis;
  return isWhole(basis) ? basis.part(start, start, end - start, end - start) : basis.columnRange(start, end);
}

/** The rows in which the first `split` columns, those of the first half, have their entries. */
export const topRowsOf = (basis: Block, split: number): number => (isWhole(basis) ? split : 1);

/**
 * Makes the solved halves one block-diagonal basis. Returns `above` times the last row of the first, followed by
 * `below` times the first row of the second.
 */
export function joinHalves(basis: Block, split: number, above: number, below: number): number[] {
  const [top, { rows, columns, columnStride }] = [topRowsOf(basis, split), basis];
  const [last, first] = isWhole(basis) ? [split - 1, split] : [1, 0];
  const [entries, origin] = [heapReals('float64'), basis.address / 8];
  const z: number[] = [];
  for (let j = 0; j < split; j++) z.push(above * entries[origin + last + j * columnStride]);
  for (let j = split; j < columns; j++) z.push(below * entries[origin + first + j * columnStride]);
  fillBlock(basis.part(top, 0, rows - top, split), 0);
  fillBlock(basis.part(0, split, top, columns - split), 0);
  return z;
}
