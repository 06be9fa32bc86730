/**
 * A multishift QR sweep: many small bulges, three rows apart, chased down the diagonal a window at a time (Braman,
 * Byers and Mathias, 2002). Outside the window, each strip of the matrix takes all of a window's reflectors while it
 * is in the cache. They are applied as they are: as one matrix they would take two to three times the arithmetic.
 */
import { factsOf } from '@lin/core/internal';
import { type Block, copyBlock, copyOfBlock } from '@lin/kernels/internal';
import { inParallel, withScratch } from '@lin/runtime/internal';
import { schurKernels } from '../generated/schur.ts';
import { type ActiveBlock, outsideWindow } from './active-block.ts';
import { allocateChains } from './double-shift.ts';

export const SWEEP_BLOCKS = {
  /** Rows by which every bulge moves in one window. */
  advance: 36,
  /** Rows or columns outside the window that take its reflectors at a time. */
  strip: 256,
};

const SPACING = 3;

/** Threads share the lines in multiples of the widest vector, so that none gets a remainder of its own. */
const GRAIN = 16;

/** The reflectors [from, to) of one bulge, counted from the top of the window. */
interface Chain {
  readonly from: number;
  readonly to: number;
  readonly address: number;
}

function applyChains(c: Block, chains: readonly Chain[]): void {
  const { applyChain } = schurKernels(c.dtype);
  for (const { from, to, address } of chains) applyChain(c, from, to, address);
}

/** C ← C·Q for the product Q of the chains. A C whose columns are not contiguous goes through a copy. */
function applyByStrips(c: Block, chains: readonly Chain[]): void {
  const { strip, advance } = SWEEP_BLOCKS;
  const cost = 10 * c.rows * chains.length * advance * factsOf(c.dtype).parts ** 2;
  inParallel(c.rows, GRAIN, cost, (start, end) => {
    for (let i = start; i < end; i += strip) {
      const rows = c.rowRange(i, Math.min(i + strip, end));
      if (rows.rowStride === 1) applyChains(rows, chains);
      else {
        withScratch(() => {
          const copy = copyOfBlock(rows);
          applyChains(copy, chains);
          copyBlock(rows, copy);
        });
      }
    }
  });
}

/** One QR step on the active block for each two of the shifts. For a real H, each two are real or conjugate. */
export function sweep(active: ActiveBlock, shifts: Block): void {
  const { h, start, end } = active;
  const { chaseBulge } = schurKernels(h.dtype);
  const { advance } = SWEEP_BLOCKS;
  const [size, bulges] = [end - start, shifts.rows >> 1];
  const length = SPACING * (bulges - 1);
  withScratch(() => {
    const storage = allocateChains(h, advance, bulges);
    for (let lead = 0; lead - length < size - 1; lead += advance) {
      const [top, bottom] = [Math.max(0, lead - length), Math.min(size, lead + advance + 2)];
      const block = h.part(start, start, size, bottom);
      const chains: Chain[] = [];
      for (let k = 0; k < bulges; k++) {
        const position = lead - SPACING * k;
        const [from, to] = [Math.max(0, position), Math.min(size - 1, position + advance)];
        if (from >= to) continue;
        const address = storage.addressOf(0, k);
        chaseBulge(block, shifts.addressOf(2 * k, 0), from, to, top, address);
        chains.push({ from: from - top, to: to - top, address });
      }
      const { above, beside } = outsideWindow(active, start + top, start + bottom);
      for (const part of [...above, ...beside.map((rows) => rows.adjoint())]) applyByStrips(part, chains);
    }
  });
}
