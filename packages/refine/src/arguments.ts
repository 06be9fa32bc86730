/** The options of least squares, dense or sparse, that weigh the rows and the unknowns. */

import { ArgumentError, type DType } from '@lin/core';
import {
  arrayLayout,
  asArray,
  checkFinite,
  checkNonNegative,
  copyAs,
  describeShape,
  exponentOf,
  factsOf,
  timesPowerOfTwo,
  unexpected,
} from '@lin/core/internal';

/** A copy of one number of at least 0 for each row or column of A. */
export function asNonNegatives(
  input: unknown,
  name: string,
  length: number,
  line: 'row' | 'column',
): Float64Array {
  const array = asArray(input, name);
  if (array.rank !== 1 || array.size !== length || factsOf(array.dtype).isComplex) {
    throw new ArgumentError(
      `Expected ${name} to be real with shape [${length}], one for each ${line} of A, but it is ${array.dtype} with shape ${describeShape(array.shape)}.`,
    );
  }
  const values = copyAs(array, 'float64').data;
  for (let i = 0; i < length; i++) {
    if (values[i] >= 0 && values[i] < Infinity) continue;
    checkFinite(arrayLayout(array), name, 1);
    throw unexpected(`${name}[${i}]`, 'at least 0', values[i]);
  }
  return values;
}

/** One number for each unknown, or undefined if all are 0. Each has the digits of the dtype, but keeps its exponent. */
export function asDamping(input: unknown, unknowns: number, dtype: DType): Float64Array | undefined {
  if (input === undefined || input === null) return undefined;
  const values =
    typeof input === 'object'
      ? asNonNegatives(input, 'damping', unknowns, 'column')
      : new Float64Array(unknowns).fill(checkNonNegative('damping', input));
  if (values.every((value) => value === 0)) return undefined;
  const toSingle = (value: number, exponent = exponentOf(value)) =>
    value &&
    Math.min(Number.MAX_VALUE, timesPowerOfTwo(Math.fround(timesPowerOfTwo(value, -exponent)), exponent));
  return factsOf(dtype).realBytes === 8 ? values : values.map((value) => toSingle(value));
}
