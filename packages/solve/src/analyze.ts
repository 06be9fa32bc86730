import type { MatrixInput, Symmetry } from '@lin/core';
import type { Transposition } from '@lin/core/internal';
import { factsOf, forEachSparseEntry } from '@lin/core/internal';
import type { ScaledNorm } from '@lin/factor/internal';
import {
  compressedNorm,
  isScaled,
  matrixNorm,
  reciprocalCondition,
  robustEstimator,
  scalingFor,
} from '@lin/factor/internal';
import { type Block, loadCompressed, loadMatrix, scaleRows } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type Report, reportOn } from './report.ts';
import { describe } from './structure/describe.ts';
import { type Description, type SparseDescription, wholeBandwidthsOf } from './structure/description.ts';
import { factorSystem } from './system/factor.ts';
import { type System, secondOpinion } from './system/system.ts';

export interface Analysis extends Report {
  /** How many diagonals below and above the main one the nonzero entries reach. */
  bandwidths: { lower: number; upper: number };
  /** Exact symmetry. A real matrix is never called Hermitian. */
  symmetry: Symmetry;
  /** Whether the matrix is symmetric or Hermitian, for a sparse one up to rounding, and positive definite. */
  positiveDefinite: boolean;
  /** Whether a pivot is exactly zero. Then rcond is 0. */
  singular: boolean;
  /** The rcond of A as it was given. It differs from `rcond` only if `equilibrated`. */
  unscaledRcond: number;
  /**
   * Only for a sparse A: how many nonzero entries it has, and how many its factors have. Cholesky and LDLᴴ store one
   * triangle, so both then count that. `factors` is 0 if a sparse method found A singular.
   */
  fill?: { matrix: number; factors: number };
}

/** A⁻¹ = C·(R·A·C)⁻¹·R, so the factors of the scaled matrix serve for A too. */
function unscaledRcondOf(system: System, norm: ScaledNorm): number {
  const { factors, scaling } = system.factored;
  if (!isScaled(scaling) || system.isSingular) return system.rcond;
  const solve = (b: Block, trans: Transposition = 'none') => {
    const { rows, columns } = scalingFor(scaling, trans);
    scaleRows(b, rows);
    factors.solve(b, trans);
    scaleRows(b, columns);
  };
  return reciprocalCondition(robustEstimator, { dtype: factors.dtype, order: factors.order, solve }, norm);
}

function oneNormOf(matrix: Description): ScaledNorm {
  const { dtype } = matrix.layout;
  if (matrix.form === 'sparse') return compressedNorm(loadCompressed(matrix.entries, dtype), 'one');
  return matrixNorm(loadMatrix(matrix.layout, dtype, matrix.form === 'full' ? 'full' : 'band'), 'one');
}

function fillOf({ entries }: SparseDescription, { inverse, nonzeros }: System): Analysis['fill'] {
  let matrix = 0;
  forEachSparseEntry(entries, (i, j) => {
    if (i >= j || inverse.symmetry === 'none') matrix++;
  });
  return { matrix, factors: nonzeros };
}

/**
 * What `solve` finds out about a matrix, without a right-hand side. A singular matrix is reported, not thrown.
 * @example
 * const { structure, method, rcond } = analyze([[2, 1], [1, 3]]); // 'positive-definite', 'cholesky', 0.3125
 */
export function analyze(A: MatrixInput): Analysis {
  const matrix = describe(A, {});
  const { dtype, symmetry } = matrix.layout;
  const norm = withScratch(() => oneNormOf(matrix));
  return withScratch(() => {
    const first = factorSystem(matrix, dtype);
    const system = secondOpinion(first);
    return {
      ...reportOn(system, system.isSingular || system.judge.isIllConditioned),
      unscaledRcond: unscaledRcondOf(system, norm),
      bandwidths: wholeBandwidthsOf(matrix.layout),
      symmetry: symmetry === 'hermitian' && !factsOf(dtype).isComplex ? 'symmetric' : symmetry,
      positiveDefinite:
        matrix.definite === 'possibly' && (first.matrix.form === 'diagonal' || first.isDefinite),
      singular: system.isSingular,
      ...(matrix.form === 'sparse' && { fill: fillOf(matrix, system) }),
    };
  });
}
