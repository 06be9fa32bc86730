/** The axis driver: one pass over a dense row-major array in the heap, seen as [outer, length, inner]. */
import type { ComplexDType } from '@lin/core';
import { type Extent, factsOf, sizeOf } from '@lin/core/internal';
import { columns, LineSweep, PanelSweep, rows, type Sweep } from '../algorithms/sweep.ts';
import type { Tables } from '../algorithms/tables.ts';
import { CACHE_LINE } from '../algorithms/transform.ts';
import { stockhamKernels } from '../generated/stockham.ts';
import { type Form, lengthOf, type Pass } from './request.ts';
import { transformFor } from './transform-cache.ts';

/** Room for what a gather reads past an array. It also keeps a power-of-two array and its work space in different cache sets. */
export const SLACK = 5 * CACHE_LINE;

/** A panel above this size is slower than its lines one by one. */
const LARGEST_PANEL_BYTES = 2 ** 19;
/** The same for rows that the passes of a line suit, when steps around the passes would gain from a panel. */
const LARGEST_STEPPED_PANEL_BYTES = 2 ** 15;
/** From this many vectors up, a complex row is quicker where it lies than gathered and scattered. */
const SHORTEST_LINE_VECTORS = 8;

/** Whether the lines should fill the lanes, or each line be vectorized on its own. */
function prefersPanels({ method, n }: Pass, count: number, areRows: boolean, dtype: ComplexDType): boolean {
  const { lanes } = stockhamKernels(dtype);
  const panelBytes = n * lanes * factsOf(dtype).bytes;
  // `LoneLine` never uses a panel, and a single row must round alike whichever of the two takes it.
  if (count === 1 && areRows) return false;
  if (n < lanes * lanes) return true;
  if (2 * count <= lanes || panelBytes > LARGEST_PANEL_BYTES) return false;
  if (!areRows) return true;
  return method.reads === 'complex'
    ? n % lanes !== 0 || n < SHORTEST_LINE_VECTORS * lanes
    : n % (2 * lanes) !== 0 || panelBytes <= LARGEST_STEPPED_PANEL_BYTES;
}

export class AxisPass {
  readonly axis: number;
  readonly tables: Tables;
  readonly workBytes: number;
  /** Whether it needs a second array. A lone line changes its form where it lies. */
  readonly movesData: boolean;
  /** A slab of rows should hold a multiple of this many, to fill its panels. */
  readonly grain: number;
  /** Whether it touches only the elements of its arrays, which may then lie outside the heap. */
  readonly staysWithin: boolean;
  private readonly sweep: Sweep;
  private readonly outer: number;
  private readonly inner: number;

  /** The shape is that of the whole job, so that no choice depends on how it is cut up. */
  constructor(pass: Pass, { dtype, shape }: Extent, scale: number) {
    const { method, axis, n } = pass;
    const { complex, isComplex } = factsOf(dtype);
    // A real method takes the two parts of complex data as lines of their own.
    const isByParts = isComplex && method.reads === 'real' && method.writes === 'real';
    const inner = sizeOf(shape.slice(axis + 1)) * (isByParts ? 2 : 1);
    const outer = sizeOf(shape.slice(0, axis));
    const count = inner === 1 ? outer : inner;
    const linesOf = (form: Form) => {
      const [length, parts] = [lengthOf(form, n), form === 'real' ? 1 : 2];
      return inner === 1 ? rows(length, parts) : columns(length, parts, inner * parts);
    };
    const inPanels = prefersPanels(pass, count, inner === 1, complex);
    const built = transformFor(pass, complex, inPanels ? 'panel' : 'line');
    const job = { ...built, from: linesOf(method.reads), to: linesOf(method.writes), scale };
    this.sweep = inPanels ? new PanelSweep(job, count) : new LineSweep(job);
    this.axis = axis;
    this.tables = built.packing.tables;
    this.workBytes = this.sweep.workBytes;
    this.movesData = method.reads !== method.writes && outer * inner > 1;
    this.grain = inPanels && inner === 1 && axis === 1 ? built.packing.lanes : 1;
    this.staysWithin = !inPanels && inner === 1 && built.transform.runMany !== undefined;
    this.outer = outer;
    this.inner = inner;
  }

  /** Runs on `taken` of the `total` entries of the first axis. */
  run(source: number, target: number, work: number, taken: number, total: number): void {
    const outer = taken === total ? this.outer : (this.outer / total) * taken;
    if (this.inner === 1) this.sweep.run(source, target, work, outer);
    else this.sweep.run(source, target, work, this.inner, outer);
  }
}
