/** Iterative refinement, and the error bounds that follow from its last residual. */

import type { Transposition } from '@lin/core/internal';
import { checkChoice, factsOf } from '@lin/core/internal';
import type { Estimator, Inverse } from '@lin/factor/internal';
import { halfwayScale, largestScaled } from '@lin/factor/internal';
import { allocateBlock, axpy, type Block, copyBlock, largestIn, scaleRows } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { residualKernels } from '../generated/residual.ts';
import type { Operator } from './operator.ts';
import { Residuals } from './residual.ts';

/** The precision of the residuals. */
export type Precision = 'working' | 'extra';

export const checkPrecision = (value: unknown = 'working'): Precision =>
  checkChoice('precision', value, ['working', 'extra']);

export interface RefinementOptions {
  /** The operator is op(A), while the inverse is that of A. */
  readonly trans?: Transposition;
  readonly precision?: Precision;
  /** Leaves X as it is, and only measures it. */
  readonly measureOnly?: boolean;
  /** If the caller's unknowns are these scales times X, the forward bound is for those. */
  readonly unknownScales?: Block;
  /** Lets extra precision go on past a single step that does not halve the correction. */
  readonly isPatient?: boolean;
  readonly estimator: Estimator;
}

/** One entry per right-hand side. */
export interface Bounds {
  /** A bound on ‖x − exact‖∞ / ‖x‖∞. It rests on a norm estimate, and is almost always an overestimate. */
  forwardError: number[];
  /** The smallest relative change to the entries of A and b that makes x exact. */
  backwardError: number[];
}

export interface RefinementResult extends Bounds {
  /** The size of the last correction in extra precision, relative to x: the part of the bound that was measured. */
  lastCorrection: number[];
}

/** In working precision one step usually suffices; extra precision gains as little as one bit in each. */
const MOST_STEPS = { working: 5, extra: 30 };
/** Right-hand sides refined together, so that their solves run as matrix products, if they fit in this many elements. */
const GROUP = { columns: 48, elements: 2 ** 18 };

/** The state of one right-hand side. Its members are columns. */
interface Column {
  readonly b: Block;
  readonly x: Block;
  /** The latest residual. */
  readonly r: Block;
  readonly magnitudes: Block;
  /** The measure that the last step improved. */
  progress: number;
  wasHalving: boolean;
  backwardError: number;
  /** The norm of the part of the error that is known, and so needs no estimate. */
  knownError: number;
}

class Refinement {
  private readonly trans: Transposition;
  private readonly residuals: Residuals;
  private readonly work: Block;
  private readonly columns: Column[];
  private readonly roundoff: number;
  private readonly mostSteps: number;

  constructor(
    a: Operator,
    private readonly inverse: Inverse,
    b: Block,
    x: Block,
    private readonly options: RefinementOptions,
  ) {
    const { real, epsilon } = factsOf(b.dtype);
    this.trans = options.trans ?? 'none';
    this.residuals = new Residuals(a, b.dtype);
    this.roundoff = epsilon / 2;
    this.mostSteps = options.measureOnly ? 0 : MOST_STEPS[options.precision ?? 'working'];
    this.work = allocateBlock(b.dtype, b.rows, b.columns);
    const magnitudes = allocateBlock(real, b.rows, b.columns);
    this.columns = Array.from({ length: b.columns }, (_, j) => ({
      b: b.column(j),
      x: x.column(j),
      r: this.work.column(j),
      magnitudes: magnitudes.column(j),
      progress: Infinity,
      wasHalving: true,
      backwardError: 0,
      knownError: 0,
    }));
  }

  run(): RefinementResult {
    if (this.options.precision === 'extra') this.reduceForwardError();
    else this.reduceBackwardError();
    return {
      forwardError: this.forwardErrors(),
      backwardError: this.columns.map((column) => column.backwardError),
      lastCorrection: this.columns.map(({ x, knownError }) => knownError && knownError / this.normOf(x)),
    };
  }

  /** Whether another step is worth taking: the measure is above the goal and still halves. */
  private continues(column: Column, measure: number, goal: number, step: number): boolean {
    const isHalving = measure <= column.progress / 2 && measure < Infinity;
    const isExcused = this.options.isPatient === true && column.wasHalving && measure < Infinity;
    column.progress = measure;
    column.wasHalving = isHalving;
    return measure > goal && (isHalving || isExcused) && step < this.mostSteps;
  }

  private reduceBackwardError(): void {
    const { residuals } = this;
    for (let step = 0, active = this.columns; active.length > 0; step++) {
      active = active.filter((column) => {
        residuals.compute(column.b, column.x, column.r, column.magnitudes);
        column.backwardError = residuals.backwardError(column.r, column.magnitudes);
        return this.continues(column, column.backwardError, this.roundoff, step);
      });
      this.withCorrections(active, (column, correction) => axpy(column.x, correction));
    }
  }

  private reduceForwardError(): void {
    for (let step = 0, active = this.columns; active.length > 0; step++) {
      const unfinished: Column[] = [];
      for (const { b, x, r } of active) this.residuals.computeExtra(b, x, r);
      this.withCorrections(active, (column, correction) => {
        const goal = this.roundoff * this.normOf(column.x);
        if (this.continues(column, this.normOf(correction), goal, step)) {
          axpy(column.x, correction);
          unfinished.push(column);
        } else this.settle(column, correction);
      });
      active = unfinished;
    }
  }

  /**
   * With the accurate residual r and the last correction d, the error is d + A⁻¹·(r − A·d). So d is known,
   * and the column is left holding that second, much smaller residual for the estimate.
   */
  private settle(column: Column, correction: Block): void {
    const { b, x, r, magnitudes } = column;
    const { residuals, roundoff } = this;
    withScratch(() => {
      const outer = allocateBlock(magnitudes.dtype, r.rows, 1);
      residuals.compute(b, x, allocateBlock(r.dtype, r.rows, 1), outer);
      column.backwardError = residuals.backwardError(r, outer);
      column.knownError = this.normOf(correction) + roundoff * this.normOf(x);
      residuals.compute(r, correction, r, magnitudes);
      // Each term of the accurate residual may itself be off by a few times roundoff².
      axpy(magnitudes, outer, 8 * roundoff);
    });
  }

  private withCorrections(active: Column[], use: (column: Column, correction: Block) => void): void {
    withScratch(() => {
      const corrections = allocateBlock(this.work.dtype, this.work.rows, active.length);
      for (const [j, column] of active.entries()) copyBlock(corrections.column(j), column.r);
      this.inverse.solve(corrections, this.trans);
      for (const [j, column] of active.entries()) use(column, corrections.column(j));
    });
  }

  /** The largest entry, in the caller's units. */
  private normOf(vector: Block): number {
    return largestScaled(vector, this.options.unknownScales);
  }

  /** The error is at most |A⁻¹|·w for a bound w on the residual, and ‖|A⁻¹|·w‖∞ = ‖diag(w)·A⁻ᴴ‖₁. */
  private forwardErrors(): number[] {
    const { inverse, columns, roundoff } = this;
    const { dtype, rows: order } = this.work;
    const { unknownScales } = this.options;
    const isExact = columns.map(({ b, x }) => largestIn(x) === 0 && largestIn(b) === 0);
    const peaks = columns.map(({ r, magnitudes }) => {
      const peak = this.residuals.toBound(r, magnitudes);
      residualKernels(dtype).divideReals(magnitudes, peak);
      return peak;
    });
    const scales = columns.map(({ x }, j) => halfwayScale(peaks[j] / roundoff / largestIn(x)));
    const weigh = (block: Block) => {
      for (let j = 0; j < block.columns; j++)
        scaleRows(block.column(j), columns[j % columns.length].magnitudes);
    };
    // |A⁻ᵀ| = |A⁻ᴴ|, so the adjoint serves for the transpose too.
    const [direct, adjoint] =
      this.trans === 'none' ? (['none', 'adjoint'] as const) : (['adjoint', 'none'] as const);
    const estimates = this.options.estimator({
      dtype,
      order,
      scales,
      apply(block) {
        scaleRows(block, unknownScales);
        inverse.solve(block, adjoint);
        weigh(block);
      },
      applyAdjoint(block) {
        weigh(block);
        inverse.solve(block, direct);
        scaleRows(block, unknownScales);
      },
    });
    return columns.map(({ x, knownError }, j) => {
      if (isExact[j]) return 0;
      const size = this.normOf(x);
      const bound = knownError / size + estimates[j] * (peaks[j] / scales[j] / size);
      return Number.isNaN(bound) ? Infinity : bound;
    });
  }
}

/** Improves X in place towards the solution of op(A)·X = B, and bounds the error that remains. */
export function refineInPlace(
  a: Operator,
  inverse: Inverse,
  b: Block,
  x: Block,
  options: RefinementOptions,
): RefinementResult {
  const { rows, columns } = b;
  const zeros = () => Array<number>(rows === 0 ? columns : 0).fill(0);
  const bounds = { forwardError: zeros(), backwardError: zeros(), lastCorrection: zeros() };
  if (rows === 0) return bounds;
  const width = Math.min(GROUP.columns, Math.ceil(GROUP.elements / rows));
  for (let start = 0; start < columns; start += width) {
    const end = Math.min(columns, start + width);
    const group = withScratch(() =>
      new Refinement(a, inverse, b.columnRange(start, end), x.columnRange(start, end), options).run(),
    );
    bounds.forwardError.push(...group.forwardError);
    bounds.backwardError.push(...group.backwardError);
    bounds.lastCorrection.push(...group.lastCorrection);
  }
  return bounds;
}
