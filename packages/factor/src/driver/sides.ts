/** Right-hand sides on their way in and solutions on their way out, with every guard on both. */

import type { DataOf, DType } from '@lin/core';
import { NDArray } from '@lin/core';
import type { DirectArray, Extent, Patch } from '@lin/core/internal';
import {
  allocateArray,
  alteredPatch,
  arrayLayout,
  asArray,
  asDirectArray,
  asWritable,
  checkFinite,
  dataOf,
  exponentOf,
  factsOf,
  Geometry,
  isData,
  NO_DATA,
  offsetOf,
  patchOf,
  promote,
} from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  isFiniteBlock,
  largestExponentIn,
  largestIn,
  planViewTransfer,
  type RowShifts,
  realsOf,
  safeRange,
  scaleRows,
  shiftColumn,
  shiftIntoRange,
} from '@lin/kernels/internal';
import type { Direction } from '@lin/runtime/internal';
import { Frame, PlanCache, type Transfer } from '@lin/runtime/internal';
import type { Scaling } from '../scaling/scaling.ts';
import { checkRepresentable } from './inverse.ts';

/** The dtype in which to solve. A real matrix stays real, and takes a complex b as twice as many real columns. */
export function arithmeticDType(matrix: DType, sides: DType): DType {
  const result = promote(matrix, sides);
  return factsOf(matrix).isComplex ? result : factsOf(result).real;
}

/** A vector or matrix as patches of columns. If it is split, its imaginary parts are columns to the right of the real ones. */
function patchesOf({ dtype, shape, strides }: Geometry, isSplit: boolean): Patch[] {
  const [rows, columns] = [shape[0], shape[1] ?? 1];
  if (!isSplit) return [patchOf({ dtype, data: NO_DATA, offset: 0, strides }, rows, columns)];
  const reals = {
    dtype: factsOf(dtype).real,
    data: NO_DATA,
    offset: 0,
    strides: strides.map((stride) => 2 * stride),
  };
  const whole = patchOf(reals, rows, 2 * columns);
  return [0, 1].map((part) =>
    alteredPatch(whole, {
      columnStart: part * columns,
      columnEnd: (part + 1) * columns,
      offset: part - part * columns * whole.columnStride,
    }),
  );
}

/** The transfer between a block and the arrays of one geometry. */
class Passage {
  private readonly transfer: Transfer;

  constructor(
    block: Block,
    readonly geometry: Geometry,
    private readonly isSplit: boolean,
  ) {
    this.transfer = planViewTransfer(block, patchesOf(geometry, isSplit));
  }

  run(direction: Direction, array: DirectArray): void {
    this.transfer.run(direction, dataOf(array), this.isSplit ? 2 * offsetOf(array) : offsetOf(array));
  }
}

/** Scales that are powers of two, joined with a shift: either factor alone could take an entry out of range. */
function shiftsOf(scales: Block | undefined, shift: number): RowShifts {
  const powers = scales && realsOf(scales);
  return (i) => (powers ? exponentOf(powers[i]) : 0) + shift;
}

function checkFiniteSides(b: DirectArray): void {
  const view = asArray(b, 'b');
  checkFinite(arrayLayout(view), 'b', view.rank);
}

/** A bare `out` comes back as a view. It is the same one each time, so that a loop makes no garbage. */
const viewsOfOutputs = /* @__PURE__ */ new WeakMap<DataOf, NDArray>();

function viewOfOutput(out: DirectArray): NDArray {
  if (!isData(out)) return out;
  const known = viewsOfOutputs.get(out);
  if (known?.shape[0] === out.length) return known;
  const view = asArray(out, 'out');
  viewsOfOutputs.set(out, view);
  return view;
}

/** Room for the right-hand sides of one geometry, which are solved for in place. */
export class PreparedSides {
  readonly frame = new Frame();
  readonly block: Block;
  /** Where the solution is to be left: `block` itself, unless the matrix is not square. */
  readonly x: Block;
  /** Whether the block holds the real and the imaginary parts of b as columns of their own. */
  readonly isSplit: boolean;
  private readonly result: Extent;
  private readonly safe: { least: number; most: number };
  private readonly input: Passage;
  private freshOutput: Passage | undefined;
  private givenOutput: Passage | undefined;
  /** Of the running call: column j is the scaled right-hand side times 2^shifts[j]. Few need any. */
  private shifts: number[] | undefined;

  constructor(
    readonly geometry: Geometry,
    readonly matrixDType: DType,
    /** How many there are, if not as many as equations. */
    readonly unknowns?: number,
  ) {
    const { shape } = geometry;
    const dtype = arithmeticDType(matrixDType, geometry.dtype);
    const rows = unknowns ?? shape[0];
    this.result = { dtype: promote(matrixDType, geometry.dtype), shape: [rows, ...shape.slice(1)] };
    this.isSplit = dtype !== this.result.dtype;
    this.block = allocateBlock(dtype, shape[0], (shape[1] ?? 1) * (this.isSplit ? 2 : 1));
    this.x = unknowns === undefined ? this.block : allocateBlock(dtype, rows, this.block.columns);
    this.frame.close();
    this.safe = safeRange(dtype);
    this.input = new Passage(this.block, geometry, this.isSplit);
  }

  /** Checks the caller's `out`, if there is one. */
  checkOutput(out: unknown): DirectArray | undefined {
    if (out === undefined) return undefined;
    const direct = out instanceof Float64Array || out instanceof Float32Array || out instanceof NDArray;
    if (direct && this.givenOutput?.geometry.matches(out)) return asDirectArray(out, 'out');
    const view = asWritable(out, 'out', this.result);
    this.givenOutput = new Passage(this.x, Geometry.of(view), this.isSplit);
    return view;
  }

  /** Loads R·b, and refuses NaN and infinities. */
  load(b: DirectArray, { rows: scales }: Scaling): Block {
    const { block, safe } = this;
    this.shifts = undefined;
    this.input.run('load', b);
    scaleRows(block, scales);
    for (let j = 0; j < block.columns; j++) {
      const size = largestIn(block, j);
      if (!((size >= safe.least && size <= safe.most) || (size === 0 && !scales)))
        return this.loadShifted(b, scales);
    }
    return block;
  }

  /** Loads b as it is, for a caller that scales it together with the matrix. It refuses NaN and infinities. */
  loadUnscaled(b: DirectArray): Block {
    this.shifts = undefined;
    this.input.run('load', b);
    if (!isFiniteBlock(this.block)) checkFiniteSides(b);
    return this.block;
  }

  /** Puts a guess at the solution of an unscaled system in the place of b. */
  startFrom(x: Block): Block {
    const { block, shifts = [] } = this;
    copyBlock(block, x);
    for (const [j, shift] of shifts.entries()) shiftColumn(block, j, () => shift);
    return block;
  }

  /** Turns solutions of the scaled system into the caller's unknowns, in place. */
  unscale({ columns: scales }: Scaling): void {
    const { x, shifts } = this;
    if (!shifts) scaleRows(x, scales);
    else for (let j = 0; j < shifts.length; j++) shiftColumn(x, j, shiftsOf(scales, -shifts[j]));
  }

  /** The power of two that `load` multiplied column j by, to keep it in range. */
  scaleOf(j: number): number {
    return this.shifts ? 2 ** this.shifts[j] : 1;
  }

  /** The solution as a fresh array shaped like b, whatever it holds. */
  solution(): NDArray {
    const { dtype, shape } = this.result;
    const x = allocateArray(dtype, shape.slice());
    this.freshOutput ??= new Passage(this.x, new Geometry(dtype, shape), this.isSplit);
    this.freshOutput.run('store', x);
    return x;
  }

  /** The solution, in the array from `checkOutput` or a fresh one. If it overflowed, nothing is written. */
  checkedSolution(out?: DirectArray): NDArray {
    if (!isFiniteBlock(this.x))
      checkRepresentable(
        this.solution(),
        'x',
        `The solution is too large for ${this.result.dtype}, so scale b down.`,
      );
    if (!out) return this.solution();
    this.givenOutput?.run('store', out);
    return viewOfOutput(out);
  }

  private loadShifted(b: DirectArray, scales: Block | undefined): Block {
    const { block } = this;
    checkFiniteSides(b);
    this.input.run('load', b);
    this.shifts = Array.from({ length: block.columns }, (_, j) =>
      shiftIntoRange(block.dtype, largestExponentIn(block, j, shiftsOf(scales, 0))),
    );
    for (const [j, shift] of this.shifts.entries()) shiftColumn(block, j, shiftsOf(scales, shift));
    return block;
  }
}

const plans = /* @__PURE__ */ new PlanCache<PreparedSides, DirectArray, DType, number | undefined>(
  (sides, b, matrixDType, unknowns) =>
    sides.matrixDType === matrixDType &&
    sides.unknowns === unknowns &&
    sides.geometry.matches(b) &&
    sides.frame.enter(),
  (b, matrixDType, unknowns) => new PreparedSides(Geometry.of(b), matrixDType, unknowns),
);

/** Takes scratch of the enclosing scope, by a recent plan if one fits. */
export const prepareSides = (b: DirectArray, matrixDType: DType, unknowns?: number): PreparedSides =>
  plans.get(b, matrixDType, unknowns);
