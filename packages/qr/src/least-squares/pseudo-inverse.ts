/** Pseudoinverses, as the solutions for the columns of the identity. */

import type { Layout } from '@lin/core/internal';
import { allocateBlock, type Block, copyBlock, setIdentity } from '@lin/kernels/internal';
import { backwardErrorOf } from '../factorization/r-factor.ts';
import { euclideanMetric } from './fits/metric.ts';
import { refineBasicFit } from './fits/refined.ts';
import { hasGradedColumns } from './fits/tall.ts';
import { fitWide } from './fits/wide.ts';
import { leastNormOf } from './rank/basis.ts';
import { fitReduced } from './rank/fit-reduced.ts';
import { inUnits } from './scaling/solution.ts';
import { ScaledSystem } from './scaling/system.ts';

export interface PseudoInverse {
  readonly entries: Block;
  readonly rank: number;
}

function identityOf({ dtype, rows }: Pick<Block, 'dtype' | 'rows'>, columns: number): Block {
  const identity = allocateBlock(dtype, rows, columns);
  setIdentity(identity);
  return identity;
}

export interface Inversion {
  /** The rows of the matrix that was factored, and the shifts that its columns have taken. */
  readonly rows: number;
  readonly shifts: readonly number[];
  /** How many columns of the pseudoinverse to find. */
  readonly count: number;
  readonly tolerance?: number;
  /** The matrix itself. How its columns depend on each other is then refined against it, if need be. */
  readonly layout?: Layout;
}

/** For a square R, or a wide matrix in full. Takes scratch of the enclosing scope. */
export function invertReduced(
  a: Block,
  { rows, shifts, count, tolerance, layout }: Inversion,
): PseudoInverse {
  const zeros = new Array<number>(count).fill(0);
  const units = { unknowns: shifts, sides: zeros };
  const reduced = {
    a,
    b: identityOf(a, count),
    residuals: zeros,
    units,
    backwardError: backwardErrorOf(a.dtype, rows, a.columns),
  };
  const { basis, fit } = fitReduced(reduced, tolerance);
  if (!basis) return { entries: inUnits({ ...fit, units }), rank: a.columns };
  if (layout && basis.rank > 0 && hasGradedColumns(reduced)) {
    const refined = refineBasicFit(
      new ScaledSystem({ layout, b: allocateBlock(a.dtype, rows, 0) }, shifts),
      basis,
    );
    if (refined.augmented.isWellConditioned)
      copyBlock(fit.y.columnRange(0, a.columns - basis.rank), refined.fit.y);
  }
  return {
    entries: inUnits(leastNormOf(fit, basis, units, euclideanMetric(a.columns), 'working')),
    rank: basis.rank,
  };
}

/** The quicker way for a wide matrix, if its rows are clearly independent. */
export function invertWide(layout: Layout, count: number, tolerance?: number): PseudoInverse | undefined {
  const fit =
    layout.rows < layout.columns ? fitWide({ layout, b: identityOf(layout, count) }, tolerance) : undefined;
  return fit && { entries: inUnits(fit.solution), rank: fit.rank };
}
