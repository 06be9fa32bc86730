import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { checkCapacity } from '@lin/runtime/internal';

/** Panels, packed operands and work vectors take no more than this many entries for each row and column. */
const WORKSPACE_LINES = 320;

/**
 * Refuses a decomposition of order n that cannot fit, before any time goes into it.
 * @param matrices How many matrices of that order it holds at once, in its dtype.
 * @param realMatrices How many more it holds in real double precision.
 * @param entries How many further entries it holds in its dtype, as for a matrix that is not square.
 * @throws CapacityError
 */
export function checkDecompositionFits(
  dtype: DType,
  n: number,
  matrices: number,
  realMatrices = 0,
  entries = 0,
): void {
  checkCapacity(
    n * (n + WORKSPACE_LINES) * (matrices * factsOf(dtype).bytes + realMatrices * 8) +
      entries * factsOf(dtype).bytes,
  );
}
