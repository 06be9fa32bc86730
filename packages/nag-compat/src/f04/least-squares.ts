/** NAG's least-squares solver for a matrix of full rank, which refines its answer to full accuracy. */

import { NDArray, NonFiniteError, norm } from '@lin/core';
import { copyArray, fullLayout } from '@lin/core/internal';
import { allocateBlock, allocateIntegers, permutationOf } from '@lin/kernels/internal';
import { leastSquares } from '@lin/qr';
import { factorPivotedQR } from '@lin/qr/internal';
import { integer, vector, workspace } from '../calling/parameters.ts';
import type { Call, Routine } from '../calling/routine.ts';
import { NE_RCOND, NE_SINGULAR } from '../errors/codes.ts';
import type { Failure } from '../errors/errors.ts';
import { limited } from '../f08/parameters.ts';
import { failing, roundoffOf } from '../lapack/failures.ts';
import { Link } from '../lapack/operands/link.ts';
import { RectangleOperand } from '../lapack/operands/rectangle.ts';
import { m, real } from '../lapack/parameters.ts';

/** Refinement has converged if the error bound is within this many times `eps`. */
const SLACK = 100;

const notConverged = (reason: string): Failure => ({
  status: 2,
  code: NE_RCOND,
  message: `Refinement did not converge. ${reason}`,
});

function viewOf(call: Call, { parameters: [array] }: RectangleOperand): NDArray {
  const { dtype, data, strides, offset } = call.array(array);
  return new NDArray(dtype, data, array.shape(call), strides, offset);
}

function solveInto(x: NDArray, a: NDArray, b: NDArray, eps: number): Failure | undefined {
  try {
    const { x: solution, rank, forwardError } = leastSquares(a, b, { precision: 'extra' });
    const [, n] = a.shape;
    if (rank < n)
      return { status: 1, code: NE_SINGULAR, message: `A has rank ${rank}, which is less than n = ${n}.` };
    const goal = Math.max(eps, roundoffOf('float64'));
    // No relative bound can be met by a solution that is zero but for rounding.
    const isNegligible = (j: number) =>
      norm(a, 'max') * norm(solution.column(j), 'max') <= goal * norm(b.column(j), 'max');
    const bound = forwardError.find((error, j) => error > SLACK * goal && !isNegligible(j));
    copyArray(x, solution);
    return bound === undefined ? undefined : notConverged(`The error bound is ${bound.toExponential(1)}.`);
  } catch (error) {
    if (error instanceof NonFiniteError) return notConverged(error.message);
    throw error;
  }
}

export function refinedLeastSquares(): Routine {
  const [n, ir, eps] = [limited(integer('n'), 'at most', m), integer('ir'), real('eps', 0)];
  const a = new RectangleOperand('a', 'float64', 'in', m, n);
  const b = new RectangleOperand('b', 'float64', 'in', m, ir);
  const x = new RectangleOperand('x', 'float64', 'out', n, ir);
  const qr = new RectangleOperand('qr', 'float64', 'out', m, n);
  const [alpha, ipiv] = [vector('alpha', 'float64', 'out', n), vector('ipiv', 'int32', 'out', n)];
  const work = ['e', 'y', 'z', 'r'].map((name) => workspace(name, 'float64'));
  return {
    parameters: [
      ...[a, x, b].flatMap(({ parameters }) => parameters),
      m,
      n,
      ir,
      eps,
      ...qr.parameters,
      alpha,
      ...work,
      ipiv,
    ],
    status: 'ifail',
    prepare(call) {
      const [matrix, columns] = [a.prepare(call), call.get(n)];
      const [tau, pivots] = [allocateBlock('float64', columns, 1), allocateIntegers(columns)];
      const factors = new Link(call, matrix.block, qr.layout(call));
      const diagonal = new Link(call, matrix.block.diagonal(), fullLayout(call.array(alpha), columns, 1));
      return () => {
        // `leastSquares` factors A with its columns scaled, so the factors of A itself are found apart.
        factorPivotedQR(matrix.load(), tau, pivots);
        const failure = solveInto(viewOf(call, x), viewOf(call, a), viewOf(call, b), call.get(eps));
        factors.store();
        diagonal.store();
        call.integers(ipiv).set(permutationOf(pivots.view(), columns).map((column) => column + 1));
        return failing(failure);
      };
    },
  };
}
