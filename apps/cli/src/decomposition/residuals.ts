import { add, type NDArray, ndarray, norm, vector } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { multiply } from '@lin/product';
import { partsAt } from '../arrays.ts';
import type { Values } from '../files/input.ts';

function conjugateOf(x: NDArray): NDArray {
  const { data, dtype, shape } = vector(x);
  return factsOf(dtype).isComplex
    ? ndarray(
        data.map((part, k) => (k % 2 ? -part : part)),
        { dtype, shape },
      )
    : x;
}

/** A singular value of A lies within the larger of ‖A·v − σ·u‖ and ‖uᴴ·A − σ·vᴴ‖ of each σ. */
export function residualBounds(A: Values, { u, values, v }: Record<'u' | 'values' | 'v', NDArray>): number[] {
  const sizes = Array.from({ length: values.size }, (_, k) => partsAt(values, k)[0]);
  const { epsilon, smallestNormal } = factsOf(A.dtype);
  const rounding = Math.sqrt(Math.max(...A.shape)) * epsilon * Math.max(sizes[0], smallestNormal);
  return sizes.map((size, k) => {
    const [left, right] = [u.column(k), v.column(k)];
    const residuals = [
      add(multiply(A, right), left, { beta: -size }),
      add(multiply(conjugateOf(left), A), conjugateOf(right), { beta: -size }),
    ];
    return Math.max(...residuals.map((residual) => norm(residual))) + rounding;
  });
}
