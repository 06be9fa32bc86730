/** Routines that take the reflectors of a factorization. The Q of LQ is the adjoint of the Q of Aᴴ = Q·R. */

import type { DType } from '@lin/core';
import { applyQ, formQ } from '@lin/kernels/internal';
import type { Call, Routine } from '../calling/routine.ts';
import { RectangleOperand } from '../lapack/operands/rectangle.ts';
import { isLeft, k, m, n, orderBySide, side } from '../lapack/parameters.ts';
import { sizedWork } from '../lapack/workspace.ts';
import { type Factorization, limited, orientationOf, tauOperand, transOrAdjoint } from './parameters.ts';

/** `orgqr`, `orglq` and their complex forms: replace k reflectors with the leading columns or rows of Q. */
export function formOrthogonal(kind: Factorization, dtype: DType): Routine {
  const [a, tau] = [new RectangleOperand('a', dtype, 'inout', m, n), tauOperand(dtype, 'in', k)];
  const shorter = kind === 'qr' ? n : m;
  const sizes = [m, limited(n, kind === 'qr' ? 'at most' : 'at least', m), limited(k, 'at most', shorter)];
  return {
    parameters: [...sizes, ...a.parameters, tau.parameter, ...sizedWork(dtype, (call) => call.get(shorter))],
    status: 'info',
    prepare(call) {
      const trans = orientationOf(kind);
      const [reflectors, q, scalars] = [a.prepare(call, trans), a.prepare(call, trans), tau.prepare(call)];
      return () => {
        formQ(reflectors.load(), scalars.load(), q.block);
        q.store();
        return undefined;
      };
    },
  };
}

/** `ormqr`, `ormlq` and their complex forms: multiply C by Q or Qᴴ, from either side. */
export function applyOrthogonal(kind: Factorization, dtype: DType): Routine {
  const trans = transOrAdjoint(dtype);
  const a =
    kind === 'qr'
      ? new RectangleOperand('a', dtype, 'in', orderBySide, () => k)
      : new RectangleOperand('a', dtype, 'in', () => k, orderBySide);
  const [tau, c] = [tauOperand(dtype, 'in', k), new RectangleOperand('c', dtype, 'inout', m, n)];
  const sizes = [m, n, limited(k, 'at most', orderBySide)];
  const work = sizedWork(dtype, (call: Call) => call.get(isLeft(call) ? n : m));
  return {
    parameters: [side, trans, ...sizes, ...a.parameters, tau.parameter, ...c.parameters, ...work],
    status: 'info',
    prepare(call) {
      const [reflectors, scalars] = [a.prepare(call, orientationOf(kind)), tau.prepare(call)];
      // C·Q = (Qᴴ·Cᴴ)ᴴ
      const product = c.prepare(call, isLeft(call) ? 'none' : 'adjoint');
      const adjoints = [call.letter(trans) !== 'N', kind === 'lq', !isLeft(call)].filter(Boolean).length;
      return () => {
        applyQ(reflectors.load(), scalars.load(), product.load(), adjoints % 2 === 0 ? 'none' : 'adjoint');
        product.store();
        return undefined;
      };
    },
  };
}
