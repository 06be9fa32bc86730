import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { factorPivotedCholesky } from '@lin/dense/internal';
import { allocateIntegers, permutationOf } from '@lin/kernels/internal';
import { output, vector, workspace } from '../../calling/parameters.ts';
import type { Routine } from '../../calling/routine.ts';
import { NW_NOT_POS_DEF } from '../../errors/codes.ts';
import { po } from '../families/definite.ts';
import { matrixOperand } from '../operands/matrix.ts';
import { n, real, uplo } from '../parameters.ts';

/** `pstrf`: Cholesky with complete pivoting, for a matrix that may be only semidefinite. */
export function pivotedCholesky(dtype: DType): Routine {
  const a = matrixOperand(po, dtype, 'inout');
  const piv = vector('piv', 'int32', 'out', n);
  // A negative tolerance asks for the usual one.
  const tol = { ...real('tol'), ifAbsent: { value: -1 }, isAlsoPositional: true };
  return {
    parameters: [uplo, n, ...a.parameters, piv, output('rank'), tol, workspace('work', factsOf(dtype).real)],
    status: 'info',
    prepare(call) {
      const order = call.get(n);
      const [matrix, pivots] = [a.prepare(call), allocateIntegers(order)];
      return () => {
        const rank = factorPivotedCholesky(matrix.load().entries, pivots, call.get(tol));
        matrix.store();
        call.integers(piv).set(permutationOf(pivots.view(), order).map((row) => row + 1));
        if (rank === order) return { outputs: { rank } };
        const message = `The matrix is not positive definite: it has rank ${rank}, or is not semidefinite.`;
        return { outputs: { rank }, failure: { status: 1, code: NW_NOT_POS_DEF, message } };
      };
    },
  };
}
