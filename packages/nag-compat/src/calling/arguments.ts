/** The checks that all styles share. */

import type { Arguments } from './call.ts';
import type { ArrayParameter, Call, Option, Parameter } from './routine.ts';

export function letterOf(option: Option, got: unknown, call: Call): string {
  const { letters, enumeration, otherwise, ifail } = option;
  if (call.style === 'c' && enumeration) {
    const letter = letters[enumeration.constants.indexOf(got as number)];
    if (letter) return letter;
    const expected = `a ${enumeration.type} that this routine takes (${enumeration.constants.join(', ')})`;
    return call.reject(option, { expected, got, ifail });
  }
  const letter = typeof got === 'string' ? got.charAt(0).toUpperCase() : '';
  if (letter && letters.includes(letter)) return letter;
  if (otherwise && typeof got === 'string') return otherwise;
  return call.reject(option, {
    expected: `a string that starts with ${[...letters].join(' or ')}`,
    got,
    ifail,
  });
}

/** Checks and records an option or a scalar, and passes over any other parameter. */
export function bindScalar(parameter: Parameter, value: unknown, call: Arguments): void {
  if (parameter.kind === 'scalar') call.set(parameter, parameter.accept(value, call));
  else if (parameter.kind === 'option' && (parameter.isRead?.(call) ?? true)) {
    call.set(parameter, letterOf(parameter, value, call));
    parameter.check?.(call);
  }
}

export const isRead = (array: ArrayParameter, call: Call): boolean =>
  array.intent !== 'out' && (array.isRead?.(call) ?? true);
