import { matrix } from '@lin/core';
import { multiply } from '@lin/product';
import { applying } from '../../../test/support/oracle.ts';

/** A matrix, hidden behind its products. */
export function operatorOf(A) {
  let adjoint = null;
  return {
    shape: A.shape,
    dtype: A.dtype,
    apply: (x, out) => multiply(A, x, { out }),
    applyAdjoint(x, out) {
      adjoint ??= applying(matrix(A), 'adjoint');
      multiply(adjoint, x, { out });
    },
  };
}
