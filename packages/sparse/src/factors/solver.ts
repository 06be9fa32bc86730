/** What the solvers of all sparse factors share. */

import type { LinError } from '@lin/core';
import type { Transposition } from '@lin/core/internal';
import {
  determinantOfTriangle,
  type Elimination,
  type Factors,
  type MethodName,
  NO_FAILURE,
  overflowError,
  type Solver,
} from '@lin/factor/internal';
import {
  allocateBlock,
  type Block,
  type Compressed,
  type Integers,
  loadIntegers,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { permuteKernels } from '../generated/permute.ts';
import { FactorWorkspace, listsOf } from './workspace.ts';

export interface SparseElimination extends Elimination {
  /** The entries of the factors, without the zeros that pad dense blocks. */
  readonly nonzeros: number;
}

/** How an elimination ended. With a column that has no pivot, or an overflow, it has freed its scratch. */
export type Outcome = SparseElimination | { readonly failedColumn: number } | 'overflow';

/** Right-hand sides that are solved together, so that each part of the factors is read once for all of them. */
const GROUP = { columns: 32, elements: 2 ** 22 };

/** Replaces X with the solution, both by steps. `lists` follow the two orders. It may allocate scratch. */
export type Substitution = (factors: Factors, lists: Integers[], x: Block, trans: Transposition) => void;

/** A `Solver.solve` that goes from the caller's numbering to steps and back. */
export const permuted =
  (substitute: Substitution): Solver['solve'] =>
  (factors, b, trans) => {
    const [rowOrder, columnOrder, ...lists] = listsOf(factors);
    const [inward, outward] = trans === 'none' ? [rowOrder, columnOrder] : [columnOrder, rowOrder];
    const { permuteRows } = permuteKernels(b.dtype);
    const width = Math.min(GROUP.columns, Math.ceil(GROUP.elements / b.rows));
    for (let start = 0; start < b.columns; start += width) {
      withScratch(() => {
        const sides = b.columnRange(start, Math.min(b.columns, start + width));
        const x = allocateBlock(b.dtype, b.rows, sides.columns);
        permuteRows(x, sides, inward, false);
        substitute(factors, lists, x, trans);
        permuteRows(sides, x, outward, true);
      });
    }
  };

/** A copy of a column with entry order[k] as entry k, in scratch of the enclosing scope. */
export function inStepOrder(column: Block, order: Int32Array): Block {
  const copy = allocateBlock(column.dtype, column.rows, 1);
  permuteKernels(copy.dtype).permuteRows(copy, column, loadIntegers(order), false);
  return copy;
}

function signOf(permutation: Int32Array): number {
  const rest = permutation.slice();
  let sign = 1;
  for (let k = 0; k < rest.length; k++) {
    for (let other = rest[k]; other !== k; other = rest[k], sign = -sign) {
      rest[k] = rest[other];
      rest[other] = other;
    }
  }
  return sign;
}

export const determinantOfPermutedLU: Solver['determinant'] = (factors, multiplyBy) => {
  const [rowOrder, columnOrder] = listsOf(factors);
  determinantOfTriangle(factors, multiplyBy);
  multiplyBy(signOf(rowOrder.view()) * signOf(columnOrder.view()), 0);
};

/** What an elimination leaves that met a bad pivot or overflowed: factors that hold nothing and refuse every use. */
export function withoutFactors(
  { dtype, order }: Compressed,
  name: MethodName,
  outcome: Pick<Elimination, 'failed' | 'maxAbsU'>,
  failure: (index: number) => LinError,
): SparseElimination {
  const refuse = () => {
    throw failure(outcome.failed);
  };
  const solver = { name, failure, solve: refuse, determinant: refuse };
  return {
    ...outcome,
    factors: new FactorWorkspace(dtype, order, 0).close(solver, 'none', 0, []),
    nonzeros: 0,
  };
}

export function eliminationOf(
  outcome: Outcome,
  a: Compressed,
  { name, failure }: Pick<Solver, 'name' | 'failure'>,
): SparseElimination {
  if (outcome === 'overflow')
    return withoutFactors(a, name, { failed: NO_FAILURE, maxAbsU: Number.NaN }, () => overflowError(a.dtype));
  return 'factors' in outcome
    ? outcome
    : withoutFactors(a, name, { failed: outcome.failedColumn, maxAbsU: 0 }, failure);
}
