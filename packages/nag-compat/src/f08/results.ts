/** What the drivers for eigenvalues and singular values share: where their results go, and how they fail. */

import { ConvergenceError, type DType, NonFiniteError } from '@lin/core';
import { adjoint, factsOf, fullLayout } from '@lin/core/internal';
import { type Block, isFiniteBlock, storeEntries } from '@lin/kernels/internal';
import type { ArrayParameter, Call, Outcome, Stride } from '../calling/routine.ts';
import { NE_CONVERGENCE, NE_INT_2 } from '../errors/codes.ts';

/** An array for vectors, and its leading dimension. `shapeFor` gives nothing for a job that leaves it alone. */
export function vectorsArray(
  name: string,
  dtype: DType,
  shapeFor: (call: Call) => readonly [rows: number, columns: number] | undefined,
): [ArrayParameter, Stride] {
  const array: ArrayParameter = {
    kind: 'array',
    name,
    dtype,
    intent: 'out',
    shape: (call) => shapeFor(call) ?? [0, 0],
    isUsed: (call) => shapeFor(call) !== undefined,
  };
  const least: Stride['least'] = (call) => ({
    formula: `max(1, the ${call.isRowMajor ? 'columns' : 'rows'} that this job writes)`,
    code: NE_INT_2,
  });
  return [array, { kind: 'stride', name: `ld${name}`, array, least }];
}

/** Writes a column-major block to the first rows and columns of an array. */
export const store = (call: Call, array: ArrayParameter, block: Block): void =>
  storeEntries(fullLayout(call.array(array), block.rows, block.columns), block);

export const storeAdjoint = (call: Call, array: ArrayParameter, block: Block): void =>
  storeEntries(adjoint(fullLayout(call.array(array), block.columns, block.rows)), block);

/**
 * Runs a decomposition of the given matrices, unless one is not finite. If that is so, or if the iteration fails, the
 * arrays of `values` are filled with NaN and nothing else is written.
 */
export function decomposing(
  call: Call,
  matrices: readonly Block[],
  values: readonly ArrayParameter[],
  decompose: () => Outcome | undefined,
): Outcome | undefined {
  let message = 'The matrix holds NaN or an infinity.';
  try {
    if (matrices.every(isFiniteBlock)) return decompose();
  } catch (error) {
    if (!(error instanceof ConvergenceError || error instanceof NonFiniteError)) throw error;
    message = error.message;
  }
  for (const array of values) {
    const { data, dtype } = call.array(array);
    data.fill(Number.NaN, 0, array.shape(call)[0] * factsOf(dtype).parts);
  }
  return { outputs: { m: 0, rank: 0 }, failure: { status: 1, code: NE_CONVERGENCE, message } };
}
