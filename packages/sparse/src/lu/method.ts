/** P·A·Q = L·U by the plan of the analysis, or by a more careful one if the values defeat that. */

import { CapacityError, SingularMatrixError, type SparseMatrix } from '@lin/core';
import { forEachSparseEntry, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import {
  compressedNorm,
  denseRowScales,
  growthOf,
  type KeptFactors,
  rowScales,
  ScalableCompressed,
  type SparseMethod,
} from '@lin/factor/internal';
import { type Compressed, filledReals, scaleRows } from '@lin/kernels/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { eliminationOf, type Outcome, type SparseElimination, withoutFactors } from '../factors/solver.ts';
import { spareBytes } from '../factors/workspace.ts';
import { factorByFronts } from '../multifrontal/factor.ts';
import { NONE } from '../ordering/graph.ts';
import type { LUAnalysis, Plan } from './analysis.ts';
import { bytesPerEntry, factorByColumns, refactorByColumns } from './columns.ts';
import { LUStep, solver } from './fronts.ts';
import type { Pivoting } from './pivoting.ts';

const THRESHOLDS = { diagonal: 0.01, threshold: 0.1 };
const PARTIAL_PIVOTING = { diagonal: 1, threshold: 1 };
/** Past this growth, sparsity gives way to stability. */
const MOST_GROWTH = 1024;
/** The workspace holds this many times the forecast entries. Pages that stay untouched cost nothing. */
const SLACK = 4;

export interface LUMethodOptions {
  /** Factors of the same pattern, whose pivots are tried first. */
  readonly earlier?: KeptFactors;
  /** Whether the caller's matrix is the transpose of this one, so that errors must say row for column. */
  readonly isTransposed?: boolean;
}

function eliminate(a: Compressed, analysis: LUAnalysis, plan: Plan, pivoting: Pivoting): Outcome {
  const most = Math.max(0, Math.floor(spareBytes(a.order) / bytesPerEntry(a)));
  let outcome: Outcome | undefined;
  if ('tree' in plan) outcome = factorByFronts(a, plan.tree, new LUStep(plan.rowOrder, pivoting));
  else if (plan.prefersDiagonal)
    outcome = factorByColumns(a, plan, pivoting, Math.min(most, Math.ceil(SLACK * plan.entries)));
  for (let slack = 1; !outcome; slack *= SLACK) {
    const capacity = Math.min(
      most,
      Math.ceil(slack * (analysis.generalPlan.entries + analysis.pattern.rows.length)),
    );
    outcome = factorByColumns(a, analysis.generalPlan, pivoting, capacity);
    if (!outcome && capacity === most)
      throw new CapacityError(WORKING_MEMORY_LIMIT + a.order * bytesPerEntry(a), WORKING_MEMORY_LIMIT);
  }
  return outcome;
}

/** The first column of zeros, or else the first such row. */
export function findZeroLine(A: SparseMatrix): { index: number; isRow: boolean } | undefined {
  const [isUsedRow, isUsedColumn] = A.shape.map((length) => new Uint8Array(length));
  forEachSparseEntry(A, (i, j, re, im) => {
    if (re !== 0 || im !== 0) isUsedRow[i] = isUsedColumn[j] = 1;
  });
  const isRow = !isUsedColumn.includes(0);
  const index = (isRow ? isUsedRow : isUsedColumn).indexOf(0);
  return index === NONE ? undefined : { index, isRow };
}

/** A column or row of zeros is the likeliest mistake, so it is named in preference to the column that had no pivot. */
function singular(a: Compressed, A: SparseMatrix, column: number, isTransposed = false): SparseElimination {
  const { index, isRow } = findZeroLine(A) ?? { index: column, isRow: false };
  const line = isRow === isTransposed ? 'column' : 'row';
  return withoutFactors(
    a,
    'sparse-lu',
    { failed: index, maxAbsU: 0 },
    () => new SingularMatrixError(index, line),
  );
}

/** For A, which has both triangles and the pattern of the analysis, or for A with its rows and columns scaled. */
export const sparseLUMethod = (
  analysis: LUAnalysis,
  A: SparseMatrix,
  { earlier, isTransposed }: LUMethodOptions,
): SparseMethod<SparseElimination> => ({
  isDefinite: false,
  factor(a, norm) {
    const { plan } = analysis;
    if (!plan) return singular(a, A, analysis.unmatched, isTransposed);
    const rows = rowScales(new ScalableCompressed(a), 'powers-of-two');
    const dense = denseRowScales(a);
    scaleRows(rows.values, dense);
    const lenient = { ...THRESHOLDS, weights: rows.values };
    // The entries of a dense row add up, which is growth that no choice of pivots should be spent on.
    const longestRow = dense ? compressedNorm(a, 'infinity') : undefined;
    const mostGrowth = MOST_GROWTH * (longestRow ? (longestRow.value / rows.peak) * longestRow.unit : 1);
    const mark = scratchMark();
    const ifStable = (outcome: Outcome | undefined) => {
      const hasGrown =
        outcome === 'overflow' ||
        (outcome && 'maxAbsU' in outcome && !(growthOf(outcome.maxAbsU, norm) <= mostGrowth));
      if (hasGrown) freeScratchTo(mark);
      return hasGrown ? undefined : outcome;
    };
    const outcome =
      ifStable(earlier && refactorByColumns(a, earlier, lenient)) ??
      ifStable(eliminate(a, analysis, plan, lenient)) ??
      eliminate(a, analysis, plan, { ...PARTIAL_PIVOTING, weights: filledReals(a.dtype, a.order, 1) });
    if (outcome !== 'overflow' && 'failedColumn' in outcome)
      return singular(a, A, outcome.failedColumn, isTransposed);
    return eliminationOf(outcome, a, solver);
  },
});
