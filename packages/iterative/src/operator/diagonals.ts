/**
 * A sparse matrix whose entries fill a few diagonals, as those of a regular grid do. Stored by those, it needs no
 * indices and its products use vector instructions, which repays the conversion within a few iterations.
 */

import type { DType, SparseMatrix, Symmetry } from '@lin/core';
import { allocateIndices, factsOf } from '@lin/core/internal';
import { allocateBlock, type Block, fillBlock, loadIntegers } from '@lin/kernels/internal';
import { heapReals } from '@lin/runtime/internal';
import { diagonalsKernels } from '../generated/diagonals.ts';
import type { Apply, Operator } from './operator.ts';

const MOST_DIAGONALS = 64;
/** Places for each entry. Up to this many, diagonals take no more memory than values with their indices. */
const MOST_PADDING = 1.5;

/** A diagonal's share of a product: y[i] += values[start + i]·x[offset + i], conjugated for a sign of −1. */
type Term = [offset: number, start: number, sign: number];

/** The values of j − i that occur, up to `highest`, if they are few and well filled. */
function offsetsOf(
  { shape: [height, width], columnStarts, rows }: SparseMatrix,
  highest: number,
): number[] | undefined {
  const isSeen = new Uint8Array(height + width);
  const offsets: number[] = [];
  let entries = 0;
  for (let j = 0, k = 0; j < width; j++) {
    for (const end = columnStarts[j + 1]; k < end; k++) {
      const offset = j - rows[k];
      if (offset > highest) continue;
      entries++;
      if (isSeen[height + offset]) continue;
      isSeen[height + offset] = 1;
      if (offsets.push(offset) > MOST_DIAGONALS) return undefined;
    }
  }
  return offsets.length * width <= MOST_PADDING * entries ? offsets : undefined;
}

/** Column d of the result holds diagonal `offsets[d]`, with entry (i, j) in row j. */
function loadValues(A: SparseMatrix, offsets: number[], highest: number, dtype: DType): Block {
  const {
    shape: [height, width],
    columnStarts,
    rows,
    values,
  } = A;
  const block = allocateBlock(dtype, width, offsets.length);
  fillBlock(block, 0);
  const { parts, bytes } = factsOf(dtype);
  const ownParts = factsOf(A.dtype).parts;
  const [reals, starts] = [heapReals(dtype), allocateIndices(height + width)];
  for (const [d, offset] of offsets.entries()) starts[height + offset] = block.addressOf(0, d) / bytes;
  for (let j = 0, k = 0; j < width; j++) {
    for (const end = columnStarts[j + 1]; k < end; k++) {
      const offset = j - rows[k];
      if (offset > highest) continue;
      const at = (starts[height + offset] + j) * parts;
      reals[at] = values[k * ownParts];
      if (ownParts === 2) reals[at + 1] = values[2 * k + 1];
    }
  }
  return block;
}

/** The rows are cut wherever a diagonal begins or ends, so that each piece has its own list of whole ones. */
function productOf(values: Block, terms: Term[], height: number, width: number): Apply {
  const edges = terms.flatMap(([offset]) => [-offset, width - offset]).filter((i) => i > 0 && i < height);
  const cuts = [...new Set([0, ...edges, height])].sort((i, j) => i - j);
  const pieces = cuts.slice(1).map((to, k) => {
    const present = terms.filter(([offset]) => cuts[k] + offset >= 0 && to + offset <= width);
    return { from: cuts[k], to, count: present.length, list: loadIntegers(Int32Array.from(present.flat())) };
  });
  const { multiply } = diagonalsKernels(values.dtype);
  return (y, x) => {
    for (let j = 0; j < x.columns; j++)
      for (const { from, to, count, list } of pieces)
        multiply(y.column(j), x.column(j), values.address, list, count, from, to);
  };
}

/**
 * In scratch of the enclosing scope, if the pattern suits it.
 * @param symmetry With one, only the lower triangle is read.
 */
export function loadByDiagonals(
  A: SparseMatrix,
  symmetry: Symmetry,
  dtype: DType,
): Omit<Operator, 'shift'> | undefined {
  const highest = symmetry === 'none' ? A.shape[1] : 0;
  const offsets = offsetsOf(A, highest);
  if (!offsets) return undefined;
  const values = loadValues(A, offsets, highest, dtype);
  const terms = offsets.flatMap((offset, d): Term[] => {
    const start = d * values.columnStride;
    const stored: Term = [offset, start + offset, 1];
    return symmetry === 'none' || offset === 0
      ? [stored]
      : [stored, [-offset, start, symmetry === 'hermitian' ? -1 : 1]];
  });
  const adjoint = terms.map(([offset, start, sign]): Term => [-offset, start - offset, -sign]);
  const [height, width] = A.shape;
  return {
    apply: productOf(values, terms, height, width),
    applyAdjoint: productOf(values, adjoint, width, height),
  };
}
