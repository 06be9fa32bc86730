/** Decides the rank of a reduced problem, and fits b to the columns that make it up. */

import { firstZeroOnDiagonal, NO_FAILURE } from '@lin/factor/internal';
import { RFactor } from '../../factorization/r-factor.ts';
import type { Bounded } from '../scaling/solution.ts';
import { copyOfSystem, type Reduced, triangulate } from '../tsqr/reduced.ts';
import { type Basis, chooseBasis, moveBasisFirst } from './basis.ts';
import { solveOverdetermined } from './overdetermined.ts';

export interface BasicFit {
  /** Absent if every column is basic. */
  readonly basis?: Basis;
  /** Of the basic columns. */
  readonly r: RFactor;
  /** The fit of the other columns of [A b] to those. */
  readonly fit: Bounded;
}

function fitDeficient(reduced: Reduced, basis: Basis): BasicFit {
  const { a, residuals, backwardError } = reduced;
  const { rank } = basis;
  const system = copyOfSystem(reduced);
  moveBasisFirst(system, basis);
  const norms = triangulate(system, rank, new Array<number>(a.columns - rank).fill(0).concat(residuals));
  const [[triangle, c]] = system.quadrants(rank);
  // A tolerance below the rounding errors can let a dependent column pass.
  const zero = firstZeroOnDiagonal(triangle);
  if (zero !== NO_FAILURE) return fitDeficient(reduced, { ...basis, rank: zero });
  const r = new RFactor(triangle);
  return { basis, r, fit: solveOverdetermined(r, c, norms, backwardError) };
}

/** Takes scratch of the enclosing scope. At full column rank it overwrites `reduced.b`. */
export function fitReduced(reduced: Reduced, tolerance = reduced.backwardError): BasicFit {
  const { a, b, residuals, backwardError } = reduced;
  if (a.rows < a.columns) return fitDeficient(reduced, chooseBasis(reduced, tolerance));
  const r = new RFactor(a);
  if (!r.hasFullRank(tolerance)) {
    const basis = chooseBasis(reduced, tolerance);
    if (basis.rank < a.columns || r.rcond === 0) return fitDeficient(reduced, basis);
  }
  return { r, fit: solveOverdetermined(r, b, residuals, backwardError) };
}
