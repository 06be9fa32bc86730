/** Picks the way in which each patch of a layout travels to and from a block. */

import type { Layout, Patch, Region } from '@lin/core/internal';
import {
  alteredPatch,
  factsOf,
  intersection,
  NO_DATA,
  positionOf,
  transposedPatch,
} from '@lin/core/internal';
import type { Step } from '@lin/runtime/internal';
import { repaysDirectAccess, Transfer } from '@lin/runtime/internal';
import type { Block } from '../views/block.ts';
import { planColumnMoves } from './moves.ts';
import { NativeCopy } from './native.ts';
import { planStrips, stripWidthFor } from './staged.ts';

/** Up to this many entries, a loop is quicker than anything else. */
const FEW_ENTRIES = 48;
/** A column of this many bytes repays a `set` of its own. */
const LONG_COLUMN_BYTES = 2048;
/** A stage that would carry more gaps than this, between entries or between columns, is not worth having. */
const MOST_SPREAD = { entries: 4, columns: 8 };

/** For a patch whose short stride runs down its columns. */
function planColumns(block: Block, patch: Patch, region: Region): Step[] {
  const [rows, columns] = [region.rowEnd - region.rowStart, region.columnEnd - region.columnStart];
  const length = Math.min(rows, region.lower + region.upper + 1);
  const { bytes, parts } = factsOf(block.dtype);
  if (length * columns <= FEW_ENTRIES || parts !== factsOf(patch.dtype).parts)
    return planColumnMoves(block, patch, region);
  if (repaysDirectAccess(block.dtype, patch.dtype, length * columns)) {
    return [new NativeCopy(block, patch, region)];
  }
  const { rowStride, columnStride } = patch;
  const isPlain =
    rowStride === 1 && block.rowStride === 1 && (parts === 1 || patch.conjugated === block.conjugated);
  const areJoined = columnStride === block.columnStride && columnStride + Number(length < rows) === length;
  const isSpread =
    Math.abs(rowStride) > MOST_SPREAD.entries || Math.abs(columnStride) > MOST_SPREAD.columns * length;
  const width = stripWidthFor(block, patch, length);
  const needsNoStage = isPlain && (areJoined || length * bytes >= LONG_COLUMN_BYTES);
  return needsNoStage || isSpread || Math.min(width, columns) < 2
    ? planColumnMoves(block, patch, region)
    : planStrips(block, patch, region, width, isPlain);
}

/** Each diagonal travels as one column. */
function planDiagonals(block: Block, patch: Patch, region: Region): Step[] {
  const steps: Step[] = [];
  for (let k = -region.upper; k <= region.lower; k++) {
    const j = Math.max(region.columnStart, region.rowStart - k);
    const length = Math.min(region.columnEnd, region.rowEnd - k) - j;
    const line = { rowStart: 0, rowEnd: length, columnStart: 0, columnEnd: 1, lower: length - 1, upper: 0 };
    const column = alteredPatch(patch, {
      offset: positionOf(patch, j + k, j),
      rowStride: patch.rowStride + patch.columnStride,
      columnStride: 0,
    });
    steps.push(...planColumns(block.diagonal(j + k, j, length), column, line));
  }
  return steps;
}

function planPatch(block: Block, patch: Patch): Step[] {
  const region = intersection(patch, patch);
  if (!region) return [];
  const [rows, columns] = [region.rowEnd - region.rowStart, region.columnEnd - region.columnStart];
  if (columns === 1) return planColumns(block, patch, region);
  const [rowStride, columnStride] = [Math.abs(patch.rowStride), Math.abs(patch.columnStride)];
  const diagonalStride = Math.abs(patch.rowStride + patch.columnStride);
  if (region.lower === -region.upper || (rows > 1 && diagonalStride < Math.min(rowStride, columnStride))) {
    return planDiagonals(block, patch, region);
  }
  return rows === 1 || rowStride > columnStride
    ? planPatch(block.transposed(), transposedPatch(patch))
    : planColumns(block, patch, region);
}

/** Between the entries that a layout stores and the same positions of a block. Its sites are the layout's patches. */
export function planMatrixTransfer(block: Block, { patches }: Layout): Transfer {
  const transfer = new Transfer();
  for (let k = 0; k < patches.length; k++) {
    transfer.add(planPatch(block, alteredPatch(patches[k], { data: NO_DATA, offset: 0 })), k);
  }
  return transfer;
}

/** The same for patches of one array. Their offsets count from the one that a run is given. */
export function planViewTransfer(block: Block, patches: readonly Patch[]): Transfer {
  const transfer = new Transfer();
  for (const patch of patches) transfer.add(planPatch(block, patch));
  return transfer;
}
