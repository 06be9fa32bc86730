/**
 * A matrix of deficient rank r. Pivoting picks r basic columns A₁, and the others are taken to be their own fits to
 * those: A·P = A₁·[I N]. With Y the fit of b to A₁, every x with [I N]·Pᵀ·x = Y minimizes the residual, and the
 * LQ factorization of [I N] finds the shortest. The two factorizations make a complete orthogonal decomposition.
 */

import { log } from '@lin/core/internal';
import type { Block, Integers } from '@lin/kernels/internal';
import {
  allocateBlock,
  allocateIntegers,
  columnNorms,
  copyBlock,
  copyOfBlock,
  scaleColumns,
  setIdentity,
  swapRows,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { pivotingKernels } from '../generated/pivoting.ts';
import { factorPivotedQR } from '../householder/pivoted.ts';
import { estimateRank } from '../householder/rank.ts';
import { type Bounded, errorIn } from './bounded.ts';
import { normOf } from './norms.ts';

/** The exchanges of columns that bring `rank` independent ones to the front. */
export interface Basis {
  readonly rank: number;
  readonly pivots: Integers;
}

/** N and Y, in the caller's units. */
export interface BasicFit {
  readonly dependent: Bounded;
  readonly basic: Bounded;
}

/** Of parallel columns the largest should be basic, as that keeps N small. This much per factor of 2 breaks the tie. */
const PREFERENCE = 2 ** -16;

/** Decides the rank of a column-major matrix, with its columns scaled to norm 1. */
export function chooseBasis(a: Block, tolerance: number): Basis {
  const { dtype, rows: m, columns: n } = a;
  const pivots = allocateIntegers(n);
  return withScratch(() => {
    const [scaled, tau] = [copyOfBlock(a), allocateBlock(dtype, Math.min(m, n), 1)];
    const norms = columnNorms(a);
    const scaleOf = (j: number) =>
      norms[j] > 0 ? (1 + PREFERENCE * Math.LOG2E * log(norms[j], 0)) / norms[j] : 1;
    scaleColumns(scaled, tabulateReals(dtype, n, scaleOf));
    factorPivotedQR(scaled, tau, pivots);
    return { rank: estimateRank(scaled, tolerance), pivots };
  });
}

function permuted(scales: Block, { rank, pivots }: Basis): Block {
  const copy = copyOfBlock(scales);
  swapRows(copy, pivots, 0, rank);
  return copy;
}

/** Exchanges the columns of [A b], where A has been multiplied by `scales`. Returns the scales of the basic ones. */
export function moveBasisFirst(system: Block, basis: Basis, scales: Block | undefined): Block | undefined {
  for (let k = 0; k < basis.rank; k++)
    pivotingKernels(system.dtype).swapColumns(system, k, basis.pivots.get(k));
  return scales && permuted(scales, basis).rowRange(0, basis.rank);
}

/** N and Y, from the fit of all the columns that `moveBasisFirst` left after the basic ones. */
export function splitFit({ x, errors }: Bounded, basis: Basis, scales: Block | undefined): BasicFit {
  const count = basis.pivots.length - basis.rank;
  const dependent = { x: x.columnRange(0, count), errors: errors.slice(0, count) };
  if (scales) {
    const others = valuesOf(permuted(scales, basis).rowRange(basis.rank));
    scaleColumns(
      dependent.x,
      tabulateReals(x.dtype, count, (j) => 1 / others[j]),
    );
    dependent.errors = dependent.errors.map((error, j) => error / others[j]);
  }
  return { dependent, basic: { x: x.columnRange(count), errors: errors.slice(count) } };
}

/** The solution of least norm. No singular value of [I N] is below 1, so it does not magnify the errors of N and Y. */
export function leastNormOf(
  { dependent, basic }: BasicFit,
  { rank, pivots }: Basis,
  solveWide: (a: Block, b: Block) => Bounded,
): Bounded {
  const wide = allocateBlock(basic.x.dtype, rank, pivots.length);
  setIdentity(wide.columnRange(0, rank));
  copyBlock(wide.columnRange(rank), dependent.x);
  const { x, errors } = solveWide(wide, basic.x);
  swapRows(x, pivots, 0, rank, 'undo');
  const [sizes, errorOfN] = [columnNorms(x), normOf(dependent.errors)];
  const inherited = (j: number) => Math.sqrt(rank) * (basic.errors[j] + errorIn(sizes[j], 2 * errorOfN));
  return { x, errors: errors.map((error, j) => error + inherited(j)) };
}
