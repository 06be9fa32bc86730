/** A few eigenvectors of a real symmetric tridiagonal matrix, from their eigenvalues. */

import { allocateFactors, type Factors, fillPseudoRandom } from '@lin/factor/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  multiplyAdd,
  realsOf,
  scaleBlock,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { tridiagonalLUMethod } from '@lin/tridiag/internal';
import type { Condensed } from '../condensed/condensed.ts';
import { tridiagonalNorm } from './bisection.ts';

const MOST_STEPS = 6;

/** Factors T − shift·I. A pivot below `least` is raised to it, which changes T by no more than its rounding errors. */
function factorShifted(factors: Factors, { d, e }: Condensed, shift: number, least: number): void {
  const { entries } = factors;
  copyBlock(entries.diagonal(), d);
  copyBlock(entries.diagonal(1, 0), e);
  copyBlock(entries.diagonal(0, 1), e);
  if (d.rows > 2) fillBlock(entries.diagonal(0, 2), 0);
  const pivots = realsOf(entries.diagonal());
  for (let i = 0; i < pivots.length; i++) pivots[i] -= shift;
  tridiagonalLUMethod.factor(factors);
  for (let i = 0; i < pivots.length; i++)
    if (Math.abs(pivots[i]) < least) pivots[i] = pivots[i] < 0 ? -least : least;
}

/** Makes x a unit vector that is orthogonal to the others. Twice is enough (Kahan; see Parlett, 1980). */
function orthonormalize(x: Block, others: Block): void {
  withScratch(() => {
    const shares = allocateBlock('float64', others.columns, 1);
    for (let pass = 0; pass < 2 && others.columns > 0; pass++) {
      fillBlock(shares, 0);
      multiplyAdd(shares, others.transposed(), x, 1);
      multiplyAdd(x, others, shares, -1);
    }
  });
  scaleBlock(x, 1 / columnNorms(x)[0]);
}

/** ‖T·x − value·x‖₂ */
function residualOf(t: Condensed, value: number, vector: Block): number {
  const [d, e, x] = [realsOf(t.d), realsOf(t.e), realsOf(vector)];
  let squares = 0;
  for (let i = 0; i < d.length; i++) {
    const entry =
      (i > 0 ? e[i - 1] * x[i - 1] : 0) + (d[i] - value) * x[i] + (i < e.length ? e[i] * x[i + 1] : 0);
    squares += entry * entry;
  }
  return Math.sqrt(squares);
}

/**
 * Writes a vector for each of some ascending eigenvalues, and says whether all have small residuals. In a large and
 * tight cluster they may not. The entries of T are at most about 1.
 */
export function iterateInversely(t: Condensed, eigenvalues: Block, vectors: Block): boolean {
  const [n, values, norm] = [t.d.rows, valuesOf(eigenvalues), tridiagonalNorm(t) || 1];
  const roundoff = Number.EPSILON * norm;
  const tolerance = (2 + Math.sqrt(n)) * roundoff;
  // Vectors whose values are further apart are orthogonal to about n·eps by themselves.
  const reach = (8 * norm) / n;
  return withScratch(() => {
    const outline = { rows: n, columns: n, lower: 1, upper: 1, symmetry: 'none' } as const;
    const factors = allocateFactors(tridiagonalLUMethod, 'float64', outline);
    // Overlapping stretches of one sequence give each vector a start of its own.
    const starts = allocateBlock('float64', n + values.length, 1);
    fillPseudoRandom(starts, 1);
    let nearest = 0;
    return values.every((value, j) => {
      while (value - values[nearest] > reach) nearest++;
      const x = vectors.column(j);
      copyBlock(x, starts.rowRange(j, j + n));
      // Right on a multiple eigenvalue, the solves would favour the vectors that have been found already.
      const isRepeated = j > 0 && value - values[j - 1] < roundoff;
      factorShifted(factors, t, isRepeated ? value + 2 * roundoff : value, roundoff / 2);
      for (let step = 0; step < MOST_STEPS; step++) {
        factors.solve(x);
        orthonormalize(x, vectors.columnRange(nearest, j));
        if (step > 0 && residualOf(t, value, x) <= tolerance) return true;
      }
      return false;
    });
  });
}
