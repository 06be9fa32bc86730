/**
 * QR of a tall matrix whose rows may differ greatly in size. Plain Householder QR commits errors relative to each
 * column, so heavy rows swamp the light ones. With the heavy rows first and the columns pivoted, the errors are also
 * small relative to each row (Powell and Reid, 1969; Cox and Higham, 1998). Only the heavy rows pay for pivoting.
 */

import { factsOf } from '@lin/core/internal';
import { ScalableBand } from '@lin/factor/internal';
import {
  allocateBlock,
  allocateIntegers,
  applyQ,
  asBanded,
  type Block,
  columnNorms,
  fillBlock,
  type Integers,
  multiplyAdd,
  solveTriangular,
  swapRows,
  tabulateReals,
  type UnitaryTransposition,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { pivotingKernels } from '../generated/pivoting.ts';
import { factorQR } from './factor.ts';
import { factorPivotedQR } from './pivoted.ts';
import { RFactor } from './r-factor.ts';
import { EVEN_RATIO, isGraded, normOf } from './sizes.ts';

/** The largest |re| + |im| in each row. */
export const rowSizesOf = (a: Block): number[] =>
  withScratch(() => valuesOf(new ScalableBand(asBanded(a)).rowPeaks('none')));

/** Moves the largest rows of a tall block to its top square, in order, and their sizes with them. */
function raiseLargestRows(a: Block, sizes: number[]): Integers {
  const rest = tabulateReals(a.dtype, a.rows, (i) => sizes[i]);
  const pivots = allocateIntegers(a.columns);
  for (let k = 0; k < a.columns; k++) {
    const i = pivotingKernels(a.dtype).choosePivot(rest, rest, k, a.rows);
    [sizes[k], sizes[i]] = [sizes[i], sizes[k]];
    pivots.set(k, i);
  }
  swapRows(a, pivots, 0, a.columns);
  return pivots;
}

/** A row that is far larger than the last one to be a pivot. */
export interface HeavyRow {
  readonly index: number;
  readonly size: number;
}

export class SortedQR {
  readonly r: RFactor;
  /** Whether the rows differ enough in size to be sorted. */
  readonly isGraded: boolean;
  readonly heavyRows: readonly HeavyRow[];
  /** ‖A⁺·S‖, where S holds the sizes of the heavy rows, and the norm of all the others for each of those: the condition by rows. */
  readonly rowCondition: number;
  /** ‖(I − A·A⁺)·S‖: how much of an error of those sizes lies outside the range of A. */
  readonly outsideRange: number;
  /** The Frobenius norm of R⁻¹. */
  readonly inverseNorm: number;
  private readonly tau: Block;
  private readonly rowPivots: Integers | undefined;
  private readonly columnPivots: Integers | undefined;

  /** Takes scratch of the enclosing scope, and leaves the factors in A. */
  constructor(private readonly a: Block) {
    const { dtype, rows: m, columns: n } = a;
    const sizes = rowSizesOf(a);
    this.tau = allocateBlock(dtype, n, 1);
    this.isGraded = isGraded(sizes);
    this.rowPivots = this.isGraded ? raiseLargestRows(a, sizes) : undefined;
    const heavy = this.rowPivots && n > 0 ? sizes.findIndex((size) => size <= EVEN_RATIO * sizes[n - 1]) : 0;
    if (heavy > 0) {
      this.columnPivots = allocateIntegers(n);
      factorPivotedQR(a, this.tau.rowRange(0, heavy), this.columnPivots);
    }
    factorQR(a.part(heavy, heavy, m - heavy, n - heavy), this.tau.rowRange(heavy));
    this.r = new RFactor(a.rowRange(0, n));
    this.inverseNorm = normOf(this.r.inverseRowNorms());
    this.heavyRows = sizes.slice(0, heavy).map((size, k) => ({ index: this.rowAt(k), size }));
    // A reflector holds the ratio of a light row to the heaviest, so no row counts as lighter than that can express.
    const lightNorm =
      normOf(sizes.slice(heavy)) + (heavy > 0 ? m * sizes[0] * factsOf(dtype).smallestNormal : 0);
    const [inside, outside] = withScratch(() => this.measureHeavyRows());
    this.rowCondition = inside + lightNorm * this.inverseNorm;
    this.outsideRange = outside + lightNorm;
  }

  /** The condition number that the backward error must stay below the reciprocal of: by columns or by rows. */
  get condition(): number {
    const measures = [this.r.inverseNorm, this.rowCondition];
    return Math.min(...measures.map((each) => (Number.isNaN(each) ? Infinity : each)));
  }

  /** F ← Q·F or Qᴴ·F, with the exchanges of rows as part of Q. */
  applyQ(f: Block, trans: UnitaryTransposition): void {
    if (trans === 'adjoint') exchange(f, this.rowPivots, 'apply');
    applyQ(this.a, this.tau, f, trans);
    if (trans === 'none') exchange(f, this.rowPivots, 'undo');
  }

  /** G ← R⁻¹·G or R⁻ᴴ·G, with the exchanges of columns as part of R. */
  solveR(g: Block, trans: UnitaryTransposition): void {
    if (trans === 'adjoint') exchange(g, this.columnPivots, 'apply');
    solveTriangular(this.r.r.applying(trans), trans === 'none' ? 'upper' : 'lower', 'stored', g);
    if (trans === 'none') this.restoreOrder(g);
  }

  /** Puts rows that go with the columns of R into the order of the columns of A. */
  restoreOrder(g: Block): void {
    exchange(g, this.columnPivots, 'undo');
  }

  /** The row of A that was raised to place k. */
  private rowAt(k: number): number {
    const pivots = this.rowPivots as Integers;
    let row = pivots.get(k);
    for (let step = k - 1; step >= 0; step--) if (pivots.get(step) === row) row = step;
    return row;
  }

  /** The heavy rows' parts of `rowCondition` and of `outsideRange`, from Qᴴ·S. */
  private measureHeavyRows(): [inside: number, outside: number] {
    const { a, heavyRows } = this;
    if (heavyRows.length === 0) return [0, 0];
    const [s, x] = [a.rows, a.columns].map((rows) => allocateBlock(a.dtype, rows, heavyRows.length));
    for (const each of [s, x]) fillBlock(each, 0);
    for (const [k, { size }] of heavyRows.entries()) s.set(k, k, size);
    applyQ(a, this.tau, s, 'adjoint');
    multiplyAdd(x, this.r.inverse, s.rowRange(0, a.columns), 1);
    return [normOf(columnNorms(x)), normOf(columnNorms(s.rowRange(a.columns)))];
  }
}

function exchange(block: Block, pivots: Integers | undefined, direction: 'apply' | 'undo'): void {
  if (pivots) swapRows(block, pivots, 0, pivots.length, direction);
}
