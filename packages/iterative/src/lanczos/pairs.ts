/** From converged vectors to eigenpairs that are judged against A and B themselves. */

import { factsOf } from '@lin/core/internal';
import { allocateBlock, axpy, type Block, columnNorms, copyBlock, dot } from '@lin/kernels/internal';
import { isMatrix } from '../operator/argument.ts';
import { oneNormOf } from '../operator/matrix.ts';
import type { Lanczos } from './lanczos.ts';
import { massOf, type Pencil } from './pencil.ts';

export interface Pair {
  /** Its place among the iteration's vectors. */
  readonly column: number;
  /** The Rayleigh quotient. */
  readonly value: number;
  /** ‖A·x − λ·B·x‖ in the metric B⁻¹, which bounds the distance to an eigenvalue. */
  readonly residual: number;
  /** What rounding may have hidden of that. */
  readonly rounding: number;
}

/** The largest backward error that passes for the given tolerance. */
export const backwardErrorLimit = ({ dtype }: Block, tolerance: number): number =>
  Math.max(100 * tolerance, Math.sqrt(factsOf(dtype).epsilon));

/** @throws ConvergenceError if a true residual belies the iteration's estimate. */
export function pairsOf(pencil: Pencil, lanczos: Lanczos, tolerance: number): Pair[] {
  const { dtype, order, argument, A, B } = pencil;
  const [r, weighted] = [allocateBlock(dtype, order, 1), allocateBlock(dtype, order, 1)];
  const normOfB = B ? oneNormOf(B.matrix) : 1;
  const normOfA = isMatrix(argument) ? oneNormOf(argument) : lanczos.peak * normOfB;
  return lanczos.values.map((_, column) => {
    const x = lanczos.vectors.column(column);
    A.apply(r, x);
    massOf(pencil)(weighted, x);
    const value = dot(x, r)[0] / dot(x, weighted)[0];
    axpy(r, weighted, -value);
    const [[norm], [length]] = [columnNorms(r), columnNorms(x)];
    const size = (normOfA + Math.abs(value) * normOfB) * length;
    if (!(norm <= backwardErrorLimit(x, tolerance) * size)) {
      const ofMatrix = B ? 'B may be nearly singular' : 'Try another shift, or a wider dtype';
      const cause = isMatrix(argument) ? ofMatrix : 'The operator may not be Hermitian';
      throw lanczos.failure(`a vector has a true residual of ${(norm / size).toExponential(1)}. ${cause}.`);
    }
    copyBlock(weighted, r);
    B?.solve(weighted);
    const residual = B ? Math.sqrt(Math.abs(dot(r, weighted)[0])) : norm;
    return { column, value, residual, rounding: 8 * factsOf(dtype).epsilon * size * length };
  });
}

/**
 * Kahan's bound for the values, and Davis and Kahan's for the angles.
 * @param pairs From the most wanted on, as `remoteness` orders them. Unless they are all, one more than `count`.
 */
export function boundsOf(pairs: Pair[], count: number, remoteness: (value: number) => number) {
  const together = Math.sqrt(pairs.reduce((sum, { residual }) => sum + residual * residual, 0));
  const errorOf = (pair: Pair) => together + pair.rounding;
  const next = pairs.at(count);
  return (pair: Pair): { valueError: number; vectorError: number } => {
    // Values that were not found are at least as remote as the next.
    const beyond = next ? remoteness(next.value) - remoteness(pair.value) - errorOf(next) : Infinity;
    const gap = pairs.reduce(
      (least, other) =>
        other === pair ? least : Math.min(least, Math.abs(other.value - pair.value) - errorOf(other)),
      beyond,
    );
    const sine = gap > 0 ? Math.min(1, (pair.residual + pair.rounding) / gap) : 1;
    return { valueError: errorOf(pair), vectorError: (Math.PI / 2) * sine };
  };
}
