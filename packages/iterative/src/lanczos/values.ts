import type { DType, NDArray } from '@lin/core';
import { allocateArray, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { checkRepresentable } from '@lin/factor/internal';

/** The values times 2^shift, as a real vector in a dtype's precision. */
export function unscaledValues(values: readonly number[], shift: number, dtype: DType): NDArray {
  const result = allocateArray(factsOf(dtype).real, [values.length]);
  result.data.set(values.map((value) => timesPowerOfTwo(value, shift)));
  checkRepresentable(result, 'values', `They are too large for ${result.dtype}, so scale A down.`);
  return result;
}
