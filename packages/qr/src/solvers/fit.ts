/** Picks the solver that the shape and the rank of a reduced problem call for. */

import { firstZeroOnDiagonal, NO_FAILURE } from '@lin/factor/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  scaleBlock,
  scaleColumns,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { copyOfSystem, type Reduced, triangulate, withDamping } from '../reduction/reduced.ts';
import { type BasicFit, type Basis, chooseBasis, leastNormOf, moveBasisFirst, splitFit } from './basis.ts';
import type { Bounded } from './bounded.ts';
import { solveOverdetermined } from './overdetermined.ts';
import { Triangle } from './triangle.ts';
import { LQ } from './underdetermined.ts';

interface Found {
  readonly solution: Bounded;
  readonly rank: number;
  /** The factor that was solved with. */
  readonly triangle: Triangle;
}

export type Fit =
  | (Found & { readonly kind: 'overdetermined' | 'underdetermined' })
  | (Found & { readonly kind: 'deficient'; readonly basis: Basis; readonly parts: BasicFit });

export const solveByLQ = (a: Block, b: Block): Bounded => new LQ(a).solve(b);

function fitDeficient(reduced: Reduced, basis: Basis): Fit {
  const { a, residuals, scales, backwardError } = reduced;
  const { rank } = basis;
  const system = copyOfSystem(reduced);
  const basicScales = moveBasisFirst(system, basis, scales);
  const norms = triangulate(system, rank, new Array<number>(a.columns - rank).fill(0).concat(residuals));
  const [[r, c]] = system.quadrants(rank);
  // A tolerance below the rounding errors can let a dependent column pass.
  const zero = firstZeroOnDiagonal(r);
  if (zero !== NO_FAILURE) return fitDeficient(reduced, { ...basis, rank: zero });
  const triangle = new Triangle(r);
  const parts = splitFit(solveOverdetermined(triangle, c, norms, basicScales, backwardError), basis, scales);
  return { kind: 'deficient', solution: leastNormOf(parts, basis, solveByLQ), rank, triangle, basis, parts };
}

function fitTall(reduced: Reduced, tolerance: number): Fit {
  const { a, b, residuals, scales, backwardError } = reduced;
  const triangle = new Triangle(a);
  if (!triangle.hasFullRank(tolerance)) {
    const basis = chooseBasis(copyOfSystem(reduced).columnRange(0, a.columns), tolerance);
    if (basis.rank < a.columns || triangle.rcond === 0) return fitDeficient(reduced, basis);
  }
  const solution = solveOverdetermined(triangle, b, residuals, scales, backwardError);
  return { kind: 'overdetermined', solution, rank: a.columns, triangle };
}

/** [A damping·I]. The x of a damped problem is the start of the shortest solution with this matrix. */
export function besideDamping(a: Block, damping: number): Block {
  if (damping === 0) return a;
  const wide = allocateBlock(a.dtype, a.rows, a.columns + a.rows);
  const identity = wide.columnRange(a.columns);
  copyBlock(wide.columnRange(0, a.columns), a);
  fillBlock(identity, 0);
  fillBlock(identity.diagonal(), damping);
  return wide;
}

/** Columns with scales of their own would change which solution is the shortest, so all take the least. */
function withOneScale({ a, scales }: Reduced): { a: Block; scale: number } {
  if (!scales) return { a, scale: 1 };
  const [copy, own] = [copyOfBlock(a), valuesOf(scales)];
  const scale = own.reduce((least, each) => Math.min(least, each));
  scaleColumns(
    copy,
    tabulateReals(a.dtype, a.columns, (j) => scale / own[j]),
  );
  return { a: copy, scale };
}

/** Gives up unless the rows are clearly independent. */
function fitWide(reduced: Reduced, tolerance: number, damping: number): Fit | undefined {
  const mark = scratchMark();
  const { a, scale } = withOneScale(reduced);
  const lq = new LQ(besideDamping(a, scale * damping));
  if (!lq.hasFullRank(tolerance)) {
    freeScratchTo(mark);
    return undefined;
  }
  const { x, errors } = lq.solve(reduced.b);
  scaleBlock(x, scale);
  const solution = { x: x.rowRange(0, a.columns), errors: errors.map((error) => scale * error) };
  return { kind: 'underdetermined', solution, rank: damping > 0 ? a.columns : a.rows, triangle: lq.triangle };
}

/** Takes scratch of the enclosing scope. Only an undamped fit of the kind 'overdetermined' overwrites `reduced.b`. */
export function fitReduced(reduced: Reduced, tolerance: number, damping = 0): Fit {
  const { a } = reduced;
  const isWide = a.rows < a.columns;
  const wide = isWide && fitWide(reduced, tolerance, damping);
  if (wide) return wide;
  if (damping > 0) return fitTall(withDamping(reduced, damping), tolerance);
  return isWide ? fitDeficient(reduced, chooseBasis(a, tolerance)) : fitTall(reduced, tolerance);
}
