/** Determinants as mantissa·2^exponent, so that no partial product leaves the range. */

import type { DataOf, NDArray } from '@lin/core';
import { allocateArray, allocateData, factsOf, hypot, log, timesPowerOfTwo } from '@lin/core/internal';
import type { Pipeline } from '../engine/pipeline.ts';
import type { Tiles } from '../engine/tiles.ts';
import { measuresKernels } from '../generated/measures.ts';
import type { BatchMethod } from '../methods/method.ts';

export interface ScaledDeterminants {
  readonly mantissas: NDArray;
  readonly exponents: DataOf;
}

/** The result, and the step that fills it in from the factors of a sub-batch. */
export function determinantsFor(
  pipeline: Pipeline,
  { dtype, isDefinite, diagonalPower }: BatchMethod,
  count: number,
): { result: ScaledDeterminants; step(factors: Tiles, first: number): void } {
  const { real, parts } = factsOf(dtype);
  const [mantissas, exponents] = [allocateArray(dtype, [count]), allocateData(real, count)];
  const [mantissaAt, exponentAt] = [
    pipeline.stream('store', mantissas.data, parts),
    pipeline.stream('store', exponents),
  ];
  const step = (factors: Tiles, first: number) =>
    measuresKernels(dtype).determinants(
      factors,
      isDefinite,
      diagonalPower,
      mantissaAt(first),
      exponentAt(first),
    );
  return { result: { mantissas, exponents }, step };
}

/** Turns the mantissas into the determinants. */
export function multipliedOut({ mantissas, exponents }: ScaledDeterminants): NDArray {
  const { parts } = factsOf(mantissas.dtype);
  for (let k = 0; k < exponents.length; k++) {
    if (exponents[k] === 0) continue;
    for (let at = k * parts; at < (k + 1) * parts; at++)
      mantissas.data[at] = timesPowerOfTwo(mantissas.data[at], exponents[k]);
  }
  return mantissas;
}

/** Turns the mantissas into signs, and the exponents into logarithms. */
export function asLogarithms({ mantissas, exponents }: ScaledDeterminants): {
  sign: NDArray;
  logAbs: DataOf;
} {
  const { data } = mantissas;
  const { parts } = factsOf(mantissas.dtype);
  for (let k = 0; k < exponents.length; k++) {
    const modulus = parts === 1 ? Math.abs(data[k]) : hypot(data[2 * k], data[2 * k + 1]);
    exponents[k] = log(modulus, exponents[k]);
    if (modulus !== 0) for (let at = k * parts; at < (k + 1) * parts; at++) data[at] /= modulus;
  }
  return { sign: mantissas, logAbs: exponents };
}
