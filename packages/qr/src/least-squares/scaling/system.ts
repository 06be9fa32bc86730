/**
 * A problem scaled once, by powers of two, so that working and extra precision solve the same system. Row i takes the
 * exponent of its weight, and each column of [A b] a shift of its own. An entry takes both in one step, and so is
 * exact unless it underflows. What is left of the weights, near 1, is the solvers' to apply.
 *
 *   [ damping  0 ]
 *   [    A     b ]
 */

import { exponentOf, factsOf, forEachEntry, timesPowerOfTwo } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  fillBlock,
  loadEntries,
  type RowShifts,
  scaleRows,
  shiftColumn,
  tabulateReals,
} from '@lin/kernels/internal';
import type { Problem } from './problem.ts';
import { isModerate, shiftForRows, shiftForSide, shiftToOne } from './shifts.ts';
import type { Units } from './solution.ts';

export class ScaledSystem {
  readonly units: Units;
  /** In the scaled units. */
  readonly damping: readonly number[] | undefined;

  /** @param shifts For the columns of [A b]. Without them, only the weights scale it. */
  constructor(
    readonly problem: Problem,
    readonly shifts?: readonly number[],
  ) {
    const { layout, b, weights, damping } = problem;
    const n = layout.columns;
    const unknowns = shifts?.slice(0, n) ?? new Array<number>(n).fill(0);
    this.units = {
      unknowns,
      sides: shifts?.slice(n).map((shift) => -shift) ?? new Array<number>(b.columns).fill(0),
    };
    this.damping =
      damping && unknowns.map((shift, j) => timesPowerOfTwo(damping[j], shift - (weights?.unit ?? 0)));
  }

  /** Scales rows of [A b] from row `first` on. */
  scale(rows: Block, first: number): void {
    const { shifts, problem } = this;
    const rowShifts = rowShiftsOf(problem);
    if (shifts)
      for (const [j, shift] of shifts.entries()) shiftColumn(rows, j, (i) => rowShifts(first + i) + shift);
    else if (problem.weights)
      scaleRows(
        rows,
        tabulateReals(rows.dtype, rows.rows, (i) => timesPowerOfTwo(1, rowShifts(first + i))),
      );
  }

  /** Whether the shifts are known to leave every entry of the matrix a normal number. */
  get isExact(): boolean {
    const { problem, shifts } = this;
    if (!shifts) return false;
    const [rows, least] = [rowShiftsOf(problem), exponentOf(factsOf(problem.b.dtype).smallestNormal)];
    const survives = (exponent: number) => exponent >= least || exponent === -Infinity;
    let isExact = this.units.unknowns.every((shift, j) => survives(dampingExponentOf(problem, j) + shift));
    forEachExponent(problem, (i, j, exponent) => {
      isExact &&= survives(exponent + rows(i) + shifts[j]);
    });
    return isExact;
  }

  /** The whole system, in scratch of the enclosing scope. The rows of the damping come first. */
  load(): Block {
    const { layout, b } = this.problem;
    const { rows: m, columns: n } = layout;
    const above = this.damping ? n : 0;
    const system = allocateBlock(b.dtype, above + m, n + b.columns);
    fillBlock(system, 0);
    setDiagonal(system, this.damping ?? []);
    loadEntries(system.part(above, 0, m, n), layout);
    copyBlock(system.part(above, n, m, b.columns), b);
    this.scale(system.rowRange(above), 0);
    return system;
  }
}

export function setDiagonal(block: Block, values: readonly number[]): void {
  for (const [j, value] of values.entries()) block.set(j, j, value);
}

export const rowShiftsOf =
  ({ weights }: Problem): RowShifts =>
  (i) =>
    weights?.exponentAt(i) ?? 0;

/** The exponent of the damping of unknown j, in the unit of the weights. */
export const dampingExponentOf = ({ damping, weights }: Problem, j: number): number =>
  exponentOf(damping?.[j] ?? 0) - (weights?.unit ?? 0);

/** Whether the weights and the damping leave a moderate [A b] moderate. */
export function hasModerateOptions(problem: Problem): boolean {
  const { b, weights, damping } = problem;
  return (
    isModerate(b.dtype, weights?.leastExponent ?? 0) &&
    (damping?.every((each, j) => each === 0 || isModerate(b.dtype, dampingExponentOf(problem, j))) ?? true)
  );
}

function forEachExponent({ layout }: Problem, visit: (i: number, j: number, exponent: number) => void): void {
  forEachEntry(layout, (i, j, re, im) => visit(i, j, exponentOf(Math.max(Math.abs(re), Math.abs(im)))));
}

function columnPeaksOf(problem: Problem, rows: RowShifts): number[] {
  const peaks = new Array<number>(problem.layout.columns).fill(-Infinity);
  forEachExponent(problem, (i, j, exponent) => {
    peaks[j] = Math.max(peaks[j], exponent + rows(i));
  });
  return peaks;
}

const sideShiftsOf = (problem: Problem, growth?: RowShifts) =>
  Array.from({ length: problem.b.columns }, (_, k) =>
    shiftForSide(problem.b, k, rowShiftsOf(problem), growth),
  );

/** Brings the largest entry of each weighted and damped column to 1. */
export function scaledByColumns(problem: Problem): ScaledSystem {
  const peaks = columnPeaksOf(problem, rowShiftsOf(problem));
  const shifts = peaks.map((peak, j) => shiftToOne(Math.max(peak, dampingExponentOf(problem, j))));
  return new ScaledSystem(problem, shifts.concat(sideShiftsOf(problem)));
}

/**
 * For a stiff problem: one whose light rows are needed for its rank. The columns are equilibrated before the weights
 * are applied. Otherwise a heavy row would shrink its own columns, and the light rows would lose their entries there.
 */
export function scaledForStiffRows(problem: Problem, rank: number): ScaledSystem {
  const { layout, b } = problem;
  const rows = rowShiftsOf(problem);
  const shifts = columnPeaksOf(problem, (i) => (rows(i) > -Infinity ? 0 : -Infinity)).map((peak, j) =>
    shiftToOne(peak > -Infinity ? peak : dampingExponentOf(problem, j)),
  );
  const rowPeaks = new Array<number>(layout.rows).fill(-Infinity);
  forEachExponent(problem, (i, j, exponent) => {
    rowPeaks[i] = Math.max(rowPeaks[i], exponent + rows(i) + shifts[j]);
  });
  const dampingPeaks = shifts.map((each, j) => each + dampingExponentOf(problem, j));
  const { shift, span } = shiftForRows(b.dtype, rowPeaks.concat(dampingPeaks), rank);
  // What a light row puts into the solution is multiplied by the heaviest.
  const sides = sideShiftsOf(problem, (i) => span - Math.max(0, rowPeaks[i] + shift));
  return new ScaledSystem(problem, shifts.map((each) => each + shift).concat(sides));
}
