/**
 * The product of two sparse matrices, by Gustavson's method (1978): column j of C is a combination of the columns of
 * A. One pass counts the entries, and a second forms them.
 */

import { ArgumentError, CapacityError, type Complex, SparseMatrix } from '@lin/core';
import {
  ARRAY_LIMIT,
  allocateData,
  allocateIndices,
  asLayout,
  factsOf,
  promote,
  sparseOf,
  withBothTriangles,
} from '@lin/core/internal';
import {
  allocateBlock,
  allocateIntegers,
  type Compressed,
  fillBlock,
  filledIntegers,
  type Integers,
  loadCompressed,
  realsOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type Factor, isCompressed } from './factor.ts';
import { gustavsonKernels } from './generated/gustavson.ts';
import { scaleOrClear } from './prepared/operands.ts';

/** Entries that are formed at a time, so that they are still in cache when they are copied out. */
const STRIP_ENTRIES = 2 ** 14;

function sparseFactor(factor: Factor, name: string): SparseMatrix {
  if (factor.shape.length === 1)
    throw new ArgumentError(
      `Expected ${name} to be a matrix, as the product is to be sparse, but it is a vector.`,
    );
  return withBothTriangles(isCompressed(factor) ? factor : sparseOf(asLayout(factor, name)));
}

function checkEntries(count: number, { dtype }: Compressed): void {
  const bytes = count * factsOf(dtype).bytes;
  if (bytes > ARRAY_LIMIT) throw new CapacityError(bytes, ARRAY_LIMIT);
}

function longestColumnOf({ columnStarts }: SparseMatrix): number {
  let longest = 0;
  for (let j = 1; j < columnStarts.length; j++)
    longest = Math.max(longest, columnStarts[j] - columnStarts[j - 1]);
  return longest;
}

/** A column of a product has at least as many entries as the longest column of A that it combines. */
function leastEntries({ columnStarts: starts }: SparseMatrix, { columnStarts, rows }: SparseMatrix): number {
  let total = 0;
  for (let j = 1, q = 0; j < columnStarts.length; j++) {
    let longest = 0;
    for (const end = columnStarts[j]; q < end; q++)
      longest = Math.max(longest, starts[rows[q] + 1] - starts[rows[q]]);
    total += longest;
  }
  return total;
}

/** The column starts of A·B. They are checked often enough not to overflow. */
function countEntries(a: Compressed, b: Compressed, height: number): Integers {
  const [starts, marks] = [filledIntegers(b.order + 1, 0), filledIntegers(height, -1)];
  const step = Math.ceil(2 ** 26 / (height + 1));
  for (let from = 0; from < b.order; from += step) {
    const to = Math.min(from + step, b.order);
    gustavsonKernels(a.dtype).countEntries(a, b, from, to, marks, starts);
    checkEntries(starts.get(to), a);
  }
  return starts;
}

/** Fills the rows and the values of C. */
function formEntries(C: SparseMatrix, a: Compressed, b: Compressed, starts: Integers, alpha: Complex): void {
  const { dtype, columnStarts } = C;
  const [height, width] = C.shape;
  const capacity = Math.max(STRIP_ENTRIES, height);
  const [rows, values] = [allocateIntegers(capacity + 2).slice(1), allocateBlock(dtype, capacity, 1)];
  const [marks, work, sums] = [
    filledIntegers(height, -1),
    allocateIntegers(height + 257),
    allocateBlock(dtype, height, 1),
  ];
  fillBlock(sums, 0);
  for (let from = 0, to = 1; from < width; from = to++) {
    const first = columnStarts[from];
    while (to < width && columnStarts[to + 1] - first <= STRIP_ENTRIES) to++;
    gustavsonKernels(dtype).formColumns(
      a,
      b,
      from,
      to,
      marks,
      starts,
      rows,
      values.address,
      sums.address,
      work,
    );
    const strip = values.rowRange(0, columnStarts[to] - first);
    scaleOrClear(strip, alpha);
    C.rows.set(rows.slice(0, strip.rows).view(), first);
    C.values.set(realsOf(strip), first * factsOf(dtype).parts);
  }
}

/** alpha·A·B, for factors that fit each other. */
export function sparseProduct(
  left: Factor,
  right: Factor,
  alpha: Complex,
  hasComplexScalar: boolean,
): SparseMatrix {
  const A = sparseFactor(left, 'A');
  const B = right === left ? A : sparseFactor(right, 'B');
  const common = promote(A.dtype, B.dtype);
  const dtype = hasComplexScalar ? factsOf(common).complex : common;
  const shape = [A.shape[0], B.shape[1]] as const;
  return withScratch(() => {
    const a = loadCompressed(A, dtype);
    const b = B === A ? a : loadCompressed(B, dtype);
    // One full column can fill the product, which would take long to count.
    if (longestColumnOf(A) * B.rows.length * factsOf(dtype).bytes > ARRAY_LIMIT)
      checkEntries(leastEntries(A, B), a);
    const starts = countEntries(a, b, shape[0]);
    const count = starts.get(shape[1]);
    const [rows, values] = [allocateIndices(count), allocateData(dtype, count)];
    const C = new SparseMatrix(dtype, shape, starts.view().slice(), rows, values, 'none');
    formEntries(C, a, b, starts, alpha);
    return C;
  });
}
