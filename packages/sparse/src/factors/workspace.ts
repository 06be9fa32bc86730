/**
 * Sparse factors as `@lin/factor` keeps them: numbers first, so that it can widen their dtype, and then integers.
 *
 *   | diagonal | values | count, (start, length) of each list | lists … |
 *
 * The first two lists are the order of the rows and of the columns: step k pivots on A[rowOrder[k], columnOrder[k]].
 */

import type { DType, Symmetry } from '@lin/core';
import { factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { type Factors, PlacedFactors, type Solver } from '@lin/factor/internal';
import { Block, type Integers, placementOf } from '@lin/kernels/internal';
import { allocate, freeScratchTo, resizeScratch, scratchMark } from '@lin/runtime/internal';

/** Scratch for factors whose size is not known yet. Closing it frees the unused part, and all scratch taken after it. */
export class FactorWorkspace {
  private readonly mark = scratchMark();
  readonly diagonal: number;
  readonly values: number;
  /** The diagonal, with any subdiagonals between its entries. */
  readonly band: Block;
  readonly diagonalStride: number;

  constructor(
    private readonly dtype: DType,
    private readonly order: number,
    capacity: number,
    private readonly subdiagonals = 0,
  ) {
    const { bytes } = factsOf(dtype);
    this.diagonalStride = 1 + subdiagonals;
    this.diagonal = allocate((order * this.diagonalStride + capacity) * bytes);
    this.band = new Block(dtype, this.diagonal, order, order, 1, subdiagonals);
    this.values = this.band.addressOf(order, order);
  }

  /** Keeps the first `used` values. The lists must lie outside the heap; one that is given twice is stored once. */
  close(solver: Solver, symmetry: Symmetry, used: number, lists: Int32Array[]): PlacedFactors<Solver> {
    const { dtype, order } = this;
    const starts = new Map<Int32Array, number>();
    let end = 1 + 2 * lists.length;
    for (const list of new Set(lists)) {
      starts.set(list, end);
      end += list.length;
    }
    const address = this.diagonal;
    resizeScratch(
      address,
      (order * this.diagonalStride + used) * factsOf(dtype).bytes + end * Int32Array.BYTES_PER_ELEMENT,
    );
    const outline = { rows: order, columns: order, lower: this.subdiagonals, upper: 0, symmetry };
    const storage = { outline, arrangement: 'band', scalars: used, pivots: end } as const;
    const factors = new PlacedFactors(solver, storage, placementOf(dtype, outline, 'band'), dtype, address);
    const integers = factors.pivots.view();
    integers.set([lists.length, ...lists.flatMap((list) => [starts.get(list) as number, list.length])]);
    for (const [list, start] of starts) integers.set(list, start);
    return factors;
  }

  abandon(): void {
    freeScratchTo(this.mark);
  }
}

/** The lists among the integers of closed factors, as views. */
export const listsIn = (integers: Int32Array): Int32Array[] =>
  Array.from({ length: integers[0] }, (_, k) =>
    integers.subarray(integers[2 * k + 1], integers[2 * k + 1] + integers[2 * k + 2]),
  );

export const listsOf = ({ pivots }: Factors): Integers[] =>
  Array.from({ length: pivots.get(0) }, (_, k) =>
    pivots.slice(pivots.get(2 * k + 1), pivots.get(2 * k + 1) + pivots.get(2 * k + 2)),
  );

/** What the work arrays of a factorization and its dense products take at most, in bytes. */
const workBytes = (order: number) => 128 * order + 2 ** 24;

/** The scratch that is left for factors of this order, in bytes. */
export const spareBytes = (order: number): number => WORKING_MEMORY_LIMIT - scratchMark() - workBytes(order);
