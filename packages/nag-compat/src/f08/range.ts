/** The arguments that select eigenvalues. Those that `range` does not call for may be any number. */

import type { Wanted } from '@lin/eigen/internal';
import type { Call, Scalar, Size } from '../calling/routine.ts';
import { Nag_AllValues, Nag_Indices, Nag_Interval } from '../constants.ts';
import { NE_INT_2, NE_REAL } from '../errors/codes.ts';
import { n, option, real } from '../lapack/parameters.ts';

export const range = /* @__PURE__ */ option('range', 'Nag_RangeType', {
  A: Nag_AllValues,
  V: Nag_Interval,
  I: Nag_Indices,
});

const vl = /* @__PURE__ */ real('vl');

function upperEnd(): Scalar<number> {
  const any = real('vu');
  return {
    ...any,
    accept(got, call) {
      const value = any.accept(got, call);
      if (call.letter(range) !== 'V' || call.get(n) === 0 || value > call.get(vl)) return value;
      return call.reject(any, { expected: `greater than vl = ${call.get(vl)}`, got, code: NE_REAL });
    },
  };
}

function index(name: string, boundsFor: (call: Call) => [least: number, most: number]): Size {
  const any = real(name);
  return {
    ...any,
    isData: false,
    accept(got, call) {
      const value = any.accept(got, call);
      if (call.letter(range) !== 'I') return value;
      const [least, most] = boundsFor(call);
      if (Number.isInteger(value) && value >= least && value <= most) return value;
      return call.reject(any, { expected: `an integer from ${least} to ${most}`, got, code: NE_INT_2 });
    },
  };
}

const vu = /* @__PURE__ */ upperEnd();
const il = /* @__PURE__ */ index('il', (call) => [1, Math.max(1, call.get(n))]);
const iu = /* @__PURE__ */ index('iu', (call) => [Math.min(call.get(n), call.get(il)), call.get(n)]);

/** `abstol` is not read: the values are always found to full accuracy. */
export const SELECTION = [vl, vu, il, iu, /* @__PURE__ */ real('abstol')];

/** The most values that the call can find. */
export const countSelected = (call: Call): number =>
  call.letter(range) === 'I' ? call.get(iu) - call.get(il) + 1 : call.get(n);

export function selectionOf(call: Call): Omit<Wanted, 'vectors'> {
  if (call.letter(range) === 'I') return { indices: [call.get(il) - 1, call.get(iu)] };
  return call.letter(range) === 'V' ? { interval: [call.get(vl), call.get(vu)] } : {};
}
