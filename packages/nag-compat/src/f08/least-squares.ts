/** The drivers. B has room for the longer of a right-hand side and a solution. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { largestModulus, NO_FAILURE } from '@lin/factor/internal';
import { type Block, fillBlock } from '@lin/kernels/internal';
import { solveAnyRank, solveFullRank } from '@lin/qr/internal';
import { output } from '../calling/parameters.ts';
import type { Call, Outcome, Routine } from '../calling/routine.ts';
import { NE_SINGULAR } from '../errors/codes.ts';
import type { Link } from '../lapack/operands/link.ts';
import { RectangleOperand } from '../lapack/operands/rectangle.ts';
import { m, n, nrhs, real } from '../lapack/parameters.ts';
import { sizedWork } from '../lapack/workspace.ts';
import { jpvt, prepareColumnPivots, realWork, smallerSize, transOrAdjoint } from './parameters.ts';

export const isWide = (call: Call) => call.get(m) < call.get(n);
const isEmpty = (call: Call) => smallerSize(call) === 0 || call.get(nrhs) === 0;

const isZero = (a: Block) =>
  largestModulus({ entries: a, lower: a.rows, upper: a.columns, symmetry: 'none' }) === 0;

export const operandsOf = (dtype: DType) => [
  new RectangleOperand('a', dtype, 'inout', m, n),
  new RectangleOperand('b', dtype, 'inout', (call) => (isWide(call) ? n : m), nrhs),
];

/** The solution of least norm for a matrix that is empty or zero. */
function storeZeros(sides: Link): Outcome {
  fillBlock(sides.block, 0);
  sides.store();
  return { outputs: { rank: 0 } };
}

/** With no unknowns there is no solution to write, and b stays as it is: its own residual. */
export const emptySolution = (call: Call, sides: Link): Outcome =>
  call.get(n) === 0 ? { outputs: { rank: 0 } } : storeZeros(sides);

function deficientRank(position: number): Outcome {
  const message = `Entry ${position} on the diagonal of the triangular factor is exactly zero, so A does not have full rank.`;
  return { failure: { status: position, code: NE_SINGULAR, message } };
}

/** `gels`: least squares, or the solution of least norm, for A or Aᴴ of full rank. */
export function fullRankDriver(dtype: DType): Routine {
  const [trans, [a, b]] = [transOrAdjoint(dtype), operandsOf(dtype)];
  const work = (call: Call) => smallerSize(call) + Math.max(smallerSize(call), call.get(nrhs));
  return {
    parameters: [trans, m, n, nrhs, ...a.parameters, ...b.parameters, ...sizedWork(dtype, work)],
    status: 'info',
    prepare(call) {
      const [matrix, sides] = [a.prepare(call, isWide(call) ? 'adjoint' : 'none'), b.prepare(call)];
      if (isEmpty(call)) return () => storeZeros(sides);
      const operation = (call.letter(trans) === 'N') === isWide(call) ? 'adjoint' : 'none';
      return () => {
        const failed = solveFullRank(matrix.load(), sides.load(), operation);
        matrix.store();
        if (failed !== NO_FAILURE)
          return isZero(matrix.block) ? storeZeros(sides) : deficientRank(failed + 1);
        sides.store();
        return undefined;
      };
    },
  };
}

/** `gelsy`: the least-squares solution of least norm, for A of any rank. */
export function anyRankDriver(dtype: DType): Routine {
  const [rcond, [a, b]] = [real('rcond'), operandsOf(dtype)];
  function work(call: Call): number {
    if (isEmpty(call) && !factsOf(dtype).isComplex) return 1;
    const steps = smallerSize(call);
    return steps + Math.max(2 * steps, call.get(n) + 1, steps + call.get(nrhs));
  }
  const last = [output('rank'), ...sizedWork(dtype, work), ...realWork(dtype)];
  return {
    parameters: [m, n, nrhs, ...a.parameters, ...b.parameters, jpvt, rcond, ...last],
    status: 'info',
    prepare(call) {
      const [matrix, sides, columns] = [a.prepare(call), b.prepare(call), prepareColumnPivots(call)];
      if (isEmpty(call)) return () => emptySolution(call, sides);
      return () => {
        const rank = solveAnyRank(
          matrix.load(),
          sides.load(),
          columns.pivots,
          call.get(rcond),
          columns.leading(),
        );
        matrix.store();
        sides.store();
        columns.store();
        return { outputs: { rank } };
      };
    },
  };
}
