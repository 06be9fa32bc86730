/** A least-squares problem with no more rows than columns, which has the solutions of a taller one. */

import { hypot } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  multiplyAdd,
} from '@lin/kernels/internal';
import { factorQR } from '../../factorization/factor.ts';
import type { Units } from '../scaling/solution.ts';
import { setDiagonal } from '../scaling/system.ts';

export interface Reduced {
  /** R if it is square, and then nothing below its diagonal counts. Otherwise a wide matrix, in full. */
  readonly a: Block;
  readonly b: Block;
  /** The norms of the parts of the right-hand sides that left with the other rows. */
  readonly residuals: readonly number[];
  readonly units: Units;
  /** See `backwardErrorOf`. */
  readonly backwardError: number;
}

/** How many diagonals of `Reduced.a` count, below the main one. */
export const lowerOf = (a: Block): number => (a.rows < a.columns ? a.rows : 0);

/** [A b] in full, beneath `above` rows of zeros. */
export function copyOfSystem({ a, b }: Reduced, above = 0): Block {
  const system = allocateBlock(a.dtype, above + a.rows, a.columns + b.columns);
  fillBlock(system, 0);
  copyBlock(system.part(above, 0, a.rows, a.columns), a, lowerOf(a));
  copyBlock(system.part(above, a.columns, a.rows, b.columns), b);
  return system;
}

/** Triangulates the first n columns of [A b] in place. Returns the norms of b below row n, joined to earlier ones. */
export function triangulate(system: Block, n: number, residuals: readonly number[]): number[] {
  const steps = Math.min(n, system.rows);
  factorQR(system, allocateBlock(system.dtype, steps, 1));
  const norms = columnNorms(system.part(steps, n, system.rows - steps, system.columns - n));
  return norms.map((norm, j) => (residuals[j] ? hypot(norm, residuals[j]) : norm));
}

/** With the equations damping·x = 0 added. They go on top, where they do not swamp the others if they are large. */
export function withDamping(reduced: Reduced, damping: readonly number[]): Reduced {
  const n = reduced.a.columns;
  const system = copyOfSystem(reduced, n);
  const [[a, b]] = system.quadrants(n);
  setDiagonal(a, damping);
  return { ...reduced, a, b, residuals: triangulate(system, n, reduced.residuals) };
}

/** ‖b − A·y‖ for each right-hand side of the taller problem. */
export function residualNormsOf(reduced: Reduced, y: Block): number[] {
  const system = copyOfSystem(reduced);
  const b = system.columnRange(y.rows);
  multiplyAdd(b, system.columnRange(0, y.rows), y, -1);
  return columnNorms(b).map((norm, j) => hypot(norm, reduced.residuals[j]));
}
