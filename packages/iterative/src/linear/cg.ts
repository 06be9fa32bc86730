/** Conjugate gradients (Hestenes and Stiefel, 1952). */

import type { ArrayInput } from '@lin/core';
import { checkOptions, factsOf } from '@lin/core/internal';
import { allocateBlock, axpy, copyOfBlock, dot } from '@lin/kernels/internal';
import { conjugateGradientsKernels } from '../generated/conjugate-gradients.ts';
import type { OperatorInput } from '../operator/argument.ts';
import {
  type Cycle,
  ITERATIVE_OPTIONS,
  type IterativeOptions,
  type IterativeSolution,
  iterate,
  type Method,
  type SolutionFor,
} from './iterate.ts';

const INDEFINITE = 'A is not positive definite: it is indefinite or singular. Use gmres() or sparseLDL().';
const SINGULAR =
  'The residual grew more than a nonsingular A allows, so there may be no solution. Look for a missing support.';
const INDEFINITE_PRECONDITIONER = 'The preconditioner is not positive definite. Use another, or gmres().';

function runCycle({ apply, precondition, r, d, proceeds }: Cycle): string | undefined {
  const { dtype, rows: n } = r;
  const { updateResidual, advance } = conjugateGradientsKernels(dtype);
  const q = allocateBlock(dtype, n, 1);
  // A·p is used up by the time that z is needed.
  const z = precondition ? q : r;
  /** Makes z, and returns rᴴ·z. */
  function weigh(squares: number): number {
    precondition?.(z, r);
    return precondition ? dot(r, z)[0] : squares;
  }

  let rho = weigh(1);
  // rᴴ·z can grow by at most the condition number.
  const most = rho / factsOf(dtype).epsilon;
  const p = copyOfBlock(z);
  while (rho > 0) {
    apply(q, p);
    const [curvature] = dot(p, q);
    if (!(curvature > 0)) return INDEFINITE;
    const alpha = rho / curvature;
    const squares = updateResidual(r, q, alpha);
    if (!Number.isFinite(squares)) return SINGULAR;
    if (!proceeds(Math.sqrt(squares))) return void axpy(d, p, alpha);
    const next = weigh(squares);
    if (next > most) return SINGULAR;
    advance(d, p, z, alpha, next / rho);
    rho = next;
  }
  return INDEFINITE_PRECONDITIONER;
}

const CONJUGATE_GRADIENTS: Method = {
  name: 'cg',
  isDefinite: true,
  advice: "Try the preconditioner 'incomplete', or sparseCholesky().",
  runCycle,
};

/**
 * Solves A·x = b by conjugate gradients, for a symmetric or Hermitian positive definite matrix or operator.
 * @throws ConvergenceError if the true residual does not reach the tolerance. It names the cause and carries the last x.
 * @example const { x, iterations, residual } = cg(A, b, { preconditioner: 'incomplete' });
 */
export function cg<A extends OperatorInput, B extends ArrayInput>(
  A: A,
  b: B,
  options?: IterativeOptions,
): SolutionFor<A, B>;
export function cg(A: OperatorInput, b: ArrayInput, options: IterativeOptions = {}): IterativeSolution {
  checkOptions(options, ITERATIVE_OPTIONS);
  return iterate(CONJUGATE_GRADIENTS, A, b, options);
}
