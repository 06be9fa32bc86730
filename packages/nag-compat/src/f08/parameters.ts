/** The arguments that the routines of chapter F08 share. */

import type { DType } from '@lin/core';
import { factsOf, fullLayout } from '@lin/core/internal';
import { allocateIntegers, permutationOf } from '@lin/kernels/internal';
import { type Dimension, sizeIn, vector, workspace } from '../calling/parameters.ts';
import type { ArrayParameter, Call, Intent, Option, Size, Workspace } from '../calling/routine.ts';
import { Nag_ConjTrans, Nag_NoTrans, Nag_Trans } from '../constants.ts';
import { NE_INT_2 } from '../errors/codes.ts';
import type { Link } from '../lapack/operands/link.ts';
import { linkTo } from '../lapack/operands/rectangle.ts';
import { m, n, option } from '../lapack/parameters.ts';

export type Factorization = 'qr' | 'lq';

/** How A enters the heap: LQ is QR of the adjoint. */
export const orientationOf = (kind: Factorization): 'none' | 'adjoint' =>
  kind === 'qr' ? 'none' : 'adjoint';

export const smallerSize = (call: Call): number => Math.min(call.get(m), call.get(n));

/** A size that must also be at most, or at least, an earlier one. */
export const limited = (size: Size, relation: 'at most' | 'at least', other: Dimension): Size => ({
  ...size,
  accept(got, call) {
    const [value, bound] = [size.accept(got, call), sizeIn(call, other)];
    const limit = call.get(bound);
    if (relation === 'at most' ? value <= limit : value >= limit) return value;
    return call.reject(size, { expected: `${relation} ${bound.name} = ${limit}`, got, code: NE_INT_2 });
  },
});

/** A `trans` that offers the adjoint only, under the letter that the dtype has for it. */
export const transOrAdjoint = (dtype: DType): Option =>
  option(
    'trans',
    'Nag_TransType',
    factsOf(dtype).isComplex ? { N: Nag_NoTrans, C: Nag_ConjTrans } : { N: Nag_NoTrans, T: Nag_Trans },
  );

/** The `rwork` that only complex routines have. */
export const realWork = (dtype: DType): Workspace[] =>
  factsOf(dtype).isComplex ? [workspace('rwork', factsOf(dtype).real)] : [];

export const linkToVector = (call: Call, array: ArrayParameter): Link =>
  linkTo(call, fullLayout(call.array(array), array.shape(call)[0], 1));

/** `tau`, the scalar of each reflector. */
export function tauOperand(dtype: DType, intent: Intent, length: Size | ((call: Call) => number)) {
  const parameter = vector('tau', dtype, intent, length);
  return {
    parameter,
    prepare: (call: Call): Link => linkToVector(call, parameter),
  };
}

/** On entry, a nonzero marks a column that must come first. On exit, entry j is the column of A that came jth, from 1. */
export const jpvt = /* @__PURE__ */ vector('jpvt', 'int32', 'inout', n);

/** `jpvt` against the heap's column exchanges. */
export function prepareColumnPivots(call: Call) {
  const count = call.get(n);
  const pivots = allocateIntegers(count);
  return {
    pivots,
    leading(): number[] {
      const [marks, columns] = [call.integers(jpvt), [] as number[]];
      for (let j = 0; j < count; j++) if (marks[j] !== 0) columns.push(j);
      return columns;
    },
    store: () => call.integers(jpvt).set(permutationOf(pivots.view(), count).map((column) => column + 1)),
  };
}
