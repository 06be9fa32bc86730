/**
 * A few columns of a band are a parallelogram. With zeros in its corners it is an ordinary block,
 * which the dense operations can work on, with threads.
 *
 *   x . .
 *   x x .     lower = 2, three columns
 *   x x x
 *   0 x x
 *   0 0 x
 */
import { allocateBlock, type Banded, type Block, type Integers } from '@lin/kernels/internal';
import { panelKernels } from './generated/panel.ts';

/** The part of a band whose first entry is (i, j), with the bandwidths that it has from there. */
export function partOf(band: Banded, i: number, j: number, rows: number, columns: number): Banded {
  const entries = band.entries.part(i, j, rows, columns);
  return { entries, lower: band.lower - i + j, upper: band.upper + i - j, symmetry: 'none' };
}

/** A scratch copy with zeros outside the band. */
export function zeroPadded(band: Banded): Block {
  const { dtype, rows, columns } = band.entries;
  const copy = allocateBlock(dtype, rows, columns);
  panelKernels(dtype).copyWithZeros(copy, band);
  return copy;
}

/**
 * The columns [start, end) of a band from the diagonal down, padded with zeros. With pivots, each column takes
 * the exchanges of the later ones, so that the steps amount to all their exchanges and then one dense elimination.
 */
export function lowerPanel({ entries, lower }: Banded, start: number, end: number, pivots?: Integers): Block {
  const rows = Math.min(end + lower, entries.rows) - start;
  const columns = entries.part(start, start, rows, end - start);
  const panel = zeroPadded({ entries: columns, lower, upper: 0, symmetry: 'none' });
  if (pivots) panelKernels(entries.dtype).exchangeStaggered(panel, pivots, start, end, 1);
  return panel;
}
