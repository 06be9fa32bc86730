/** A request made ready for arrays of one geometry: copy into the heap, run each pass, copy out. */

import type { Extent } from '@lin/core/internal';
import { asArray, factsOf, isSameView, memoryOrder, overlap, sizeOf } from '@lin/core/internal';
import {
  allocate,
  checkCapacity,
  closeScratch,
  freeScratchTo,
  openScratch,
  scratchMark,
  sharesFor,
} from '@lin/runtime/internal';
import { roundUp } from '../algorithms/integers.ts';
import type { Tables } from '../algorithms/tables.ts';
import { aligned } from '../algorithms/transform.ts';
import { AxisPass, SLACK } from './axis.ts';
import { DirectPass, repaysDirectPass } from './direct-pass.ts';
import type { Geometries, Operand } from './operand.ts';
import { partsOf, reordered } from './operand.ts';
import { OperandTransfer } from './operand-transfer.ts';
import type { Request } from './request.ts';
import { SlabwiseLoad } from './slabwise-load.ts';

/** A batch streams through the heap in slabs that stay in cache, or that are worth sharing among threads. */
const SLAB_BYTES = 2 ** 16;
const SHARED_SLAB_BYTES = 2 ** 22;

/** A stretch of the first axis, and the layout of its scratch: the source at 0, the target, the work space. */
interface Slab {
  readonly rows: number;
  readonly target: number;
  readonly work: number;
  readonly bytes: number;
}

function slabRows(total: number, rowBytes: number, grain: number): number {
  // A transform takes at least an operation per byte.
  const isShared = sharesFor(total * rowBytes) > 1;
  return roundUp((isShared ? SHARED_SLAB_BYTES : SLAB_BYTES) / rowBytes, grain);
}

/** Whether writing a slab of `output` could change a later slab of `input`. */
function overlapInPart(output: Operand, input: Operand): boolean {
  const viewsOf = (operand: Operand) => partsOf(operand).map((part) => asArray(part, 'an array'));
  return viewsOf(output).some((a) => viewsOf(input).some((b) => !isSameView(a, b) && overlap(a, b)));
}

export class Pipeline {
  private readonly passes: AxisPass[] = [];
  private readonly tables: Tables[] = [];
  private readonly source: OperandTransfer;
  private readonly target: OperandTransfer;
  private readonly whole: Slab;
  private readonly slab: Slab;
  private readonly direct?: DirectPass;
  /** Present if the first passes run while the input is loaded. */
  private readonly early?: SlabwiseLoad;

  /** @param streams Whether a batch may go in slabs, at the price of a few small objects per call. */
  constructor(request: Request, from: Geometries, to: Geometries, streams: boolean) {
    const { passes, tables } = this;
    // The axes lie in the heap as they do in the input, so that copying it is quick.
    const order = memoryOrder(from[0]);
    const inHeap = ({ dtype, shape }: Extent) => ({ dtype, shape: reordered(shape, order) });
    const [input, output] = [inHeap(request.input), inHeap(request.output)];
    // Planning factors the lengths, so an absurd one is refused first.
    for (const { n } of request.passes) checkCapacity(n * factsOf(input.dtype).realBytes);
    let extent = input;
    let grain = 1;
    for (const { method, axis, n } of sizeOf(output.shape) > 0 ? request.passes : []) {
      const scale = passes.length === request.passes.length - 1 ? request.scale : 1;
      const pass = new AxisPass({ method, axis: order.indexOf(axis), n }, extent, scale);
      passes.push(pass);
      if (!tables.includes(pass.tables)) tables.push(pass.tables);
      if (method.reads !== method.writes) extent = output;
      grain = Math.max(grain, pass.grain);
    }
    const source = new OperandTransfer(from, order, input);
    const target = new OperandTransfer(to, order, output);
    const isBatch = passes.every((pass) => pass.axis !== 0);
    const rowBytes = Math.max(source.rowBytes, target.rowBytes);
    const rows = isBatch && streams ? slabRows(source.rows, rowBytes, grain) : source.rows;
    this.source = source;
    this.target = target;
    this.whole = this.slabOf(source.rows, target.rows);
    this.slab = rows < source.rows ? this.slabOf(rows, rows) : this.whole;
    const needsNoCopy = passes.length === 1 && passes[0].staysWithin && source.isDense && target.isDense;
    if (needsNoCopy && repaysDirectPass(from[0]))
      this.direct = new DirectPass(passes[0], source.rows, from[0], to[0]);
    this.early = SlabwiseLoad.of(passes, source, target, roundUp(SLAB_BYTES / rowBytes, grain));
    checkCapacity(tables.reduce((sum, { bytes }) => sum + bytes, this.slab.bytes));
  }

  /** The arrays are trusted to have the planned geometries, and to hold their entries. */
  run(input: Operand, output: Operand): void {
    const { tables, slab, whole } = this;
    if (this.passes.length === 0) return;
    const mark = openScratch();
    try {
      for (let k = 0; k < tables.length; k++) tables[k].load();
      if (this.direct?.run(input, output)) return;
      if (slab === whole || overlapInPart(output, input))
        this.runSlab(input, output, whole, 0, whole.rows, this.target.rows);
      else this.runInSlabs(input, output);
    } finally {
      closeScratch(mark);
    }
  }

  /** Split data needs room beside it to be joined or separated, which it shares with the work space. */
  private slabOf(rowsIn: number, rowsOut: number): Slab {
    const { passes, source } = this;
    const [bytesIn, bytesOut] = [rowsIn * source.rowBytes, rowsOut * this.target.rowBytes];
    const target = passes.some((pass) => pass.movesData) ? aligned(bytesIn) + SLACK : 0;
    const work = aligned(Math.max(bytesIn, target + bytesOut)) + SLACK;
    const spareBytes = Math.max(source.isSplit ? bytesIn : 0, this.target.isSplit ? bytesOut : 0);
    const workBytes = passes.reduce((most, pass) => Math.max(most, pass.workBytes), spareBytes);
    return { rows: rowsIn, target, work, bytes: work + workBytes };
  }

  private runInSlabs(input: Operand, output: Operand): void {
    const { slab, whole } = this;
    const mark = scratchMark();
    for (let first = 0; first < whole.rows; first += slab.rows) {
      const rows = Math.min(slab.rows, whole.rows - first);
      this.runSlab(input, output, slab, first, rows, rows);
      freeScratchTo(mark);
    }
  }

  /** Takes `rowsIn` entries of the first axis, from `first` on, and gives `rowsOut`. In a batch the two are equal. */
  private runSlab(
    input: Operand,
    output: Operand,
    slab: Slab,
    first: number,
    rowsIn: number,
    rowsOut: number,
  ): void {
    const { passes, early, source } = this;
    const start = allocate(slab.bytes);
    const work = start + slab.work;
    let here = start;
    if (early) here = early.run(input, start, start + slab.target, work);
    else source.load(input, first, rowsIn, start, work);
    for (let k = early ? early.passes.length : 0; k < passes.length; k++) {
      const next = passes[k].movesData ? start + slab.target : here;
      passes[k].run(here, next, work, rowsIn, source.rows);
      here = next;
    }
    this.target.store(output, first, rowsOut, here, work);
  }
}
