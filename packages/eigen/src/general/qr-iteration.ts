/** From a Hessenberg matrix to its Schur form: early deflation, then a sweep with the shifts that it found, in turn. */
import { factsOf } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { schurKernels } from '../generated/schur.ts';
import type { ActiveBlock } from './active-block.ts';
import { allocateValues, iterateDoubleShift } from './double-shift.ts';
import { deflateEarly } from './early-deflation.ts';
import { sweep } from './sweep.ts';

export const QR_BLOCKS = {
  /** Up to this order, a matrix takes one bulge at a time. */
  doubleShift: 150,
  /** The order of the deflation window, over the square root of the matrix's. */
  window: 2,
  /** Shifts in a sweep, over the order of the window. */
  shifts: 0.6,
  /** If this share of the window deflates, another search is likelier to pay than a sweep. */
  skipsSweep: 0.15,
  /** After this many sweeps in a row that deflate nothing, the next one takes exceptional shifts. */
  stall: 5,
  /** After this many, the block is left to the double-shift iteration, whose steps are bounded. */
  mostSweeps: 16,
};

/** Keeps an even number of the shifts, at most `wanted`, in such an order that each two suit a real matrix. */
function paired(shifts: Block, wanted: number): Block {
  const ordered: [number, number][] = [];
  let single: [number, number] | undefined;
  for (let k = 0; k < shifts.rows && ordered.length < wanted; k++) {
    const shift = shifts.get(k, 0);
    if (shift[1] !== 0) ordered.push(shift, shifts.get(++k, 0));
    else if (single) {
      ordered.push(single, shift);
      single = undefined;
    } else single = shift;
  }
  for (const [k, shift] of ordered.entries()) shifts.set(k, 0, ...shift);
  return shifts.rowRange(0, ordered.length);
}

/** Overwrites the shifts with ones that break a cycle. The active block has more rows than there are shifts. */
function makeExceptional({ h, end }: ActiveBlock, shifts: Block): void {
  for (let k = 0; k < shifts.rows; k += 2)
    schurKernels(h.dtype).exceptionalShifts(h, end - 1 - k, shifts.addressOf(k, 0));
}

function iterateMultishift(h: Block, z: Block, isWhole: boolean): void {
  const { findSplit } = schurKernels(h.dtype);
  const window = Math.max(4, Math.round(QR_BLOCKS.window * Math.sqrt(h.rows)));
  const wanted = 2 * Math.ceil((QR_BLOCKS.shifts * window) / 2);
  const found = allocateValues(h, window);
  for (let end = h.rows, stalls = 0; end > 0; ) {
    const start = findSplit(h, end, 0);
    const takesAll = end - start <= 1.5 * window || stalls >= QR_BLOCKS.mostSweeps;
    const deflated =
      end - start === 1
        ? 1
        : deflateEarly({ h, z, start, end, isWhole }, takesAll ? end - start : window, found);
    end -= deflated;
    stalls = deflated > 0 ? 0 : stalls + 1;
    if (takesAll || deflated > QR_BLOCKS.skipsSweep * window) continue;

    const active = { h, z, start, end, isWhole };
    const candidates = found.rowRange(0, window - deflated);
    const shifts = factsOf(h.dtype).isComplex
      ? candidates.rowRange(0, Math.min(wanted, candidates.rows & ~1))
      : paired(candidates, wanted);
    if (stalls > 0 && stalls % QR_BLOCKS.stall === 0) makeExceptional(active, shifts);
    sweep(active, shifts);
  }
}

/**
 * Overwrites a Hessenberg H, whose largest entry is of moderate size, with its Schur form Qᴴ·H·Q, and Z with Z·Q. Z may
 * have no rows. Unless `isWhole`, only the diagonal blocks are right; they have the same bits either way.
 * @throws ConvergenceError
 */
export function iterateToSchur(h: Block, z: Block, isWhole: boolean): void {
  if (h.rows <= QR_BLOCKS.doubleShift) iterateDoubleShift(h, z, isWhole);
  else withScratch(() => iterateMultishift(h, z, isWhole));
}
