/** Going between a sparse matrix that stores both triangles and one that stores a single one. */
import { allocateData, allocateIndices } from '../array/data.ts';
import { factsOf } from '../dtype.ts';
import { differ, type Mirroring, type Objection } from '../layout/asymmetry.ts';
import type { Symmetry, Triangle } from '../layout/layout.ts';
import { collect, compress } from './compress.ts';
import { forEachSparseEntry, forEachStoredEntry } from './entries.ts';
import { SparseMatrix } from './sparse-matrix.ts';

/** The same matrix with the triangle that its symmetry implies stored too. */
export const withBothTriangles = (A: SparseMatrix): SparseMatrix =>
  A.symmetry === 'none' ? A : compress(collect(A, (visit) => forEachSparseEntry(A, visit)));

/** The entries (i, j) with least ≤ i − j ≤ most. They keep their order, so nothing is sorted. */
function diagonalsOf(A: SparseMatrix, least: number, most: number, symmetry: Symmetry): SparseMatrix {
  const { dtype, shape, columnStarts, rows, values } = A;
  const { parts } = factsOf(dtype);
  const [starts, firsts] = [allocateIndices(shape[1] + 1), allocateIndices(shape[1])];
  for (let j = 0; j < shape[1]; j++) {
    let first = columnStarts[j];
    let end = columnStarts[j + 1];
    while (first < end && rows[first] - j < least) first++;
    while (first < end && rows[end - 1] - j > most) end--;
    firsts[j] = first;
    starts[j + 1] = starts[j] + end - first;
  }
  const [keptRows, kept] = [allocateIndices(starts[shape[1]]), allocateData(dtype, starts[shape[1]])];
  for (let j = 0, k = 0; j < shape[1]; j++) {
    for (let from = firsts[j]; k < starts[j + 1]; k++, from++) {
      keptRows[k] = rows[from];
      kept[k * parts] = values[from * parts];
      if (parts === 2)
        kept[2 * k + 1] = symmetry === 'hermitian' && rows[from] === j ? 0 : values[2 * from + 1];
    }
  }
  return new SparseMatrix(dtype, shape, starts, keptRows, kept, symmetry);
}

/** One triangle of the stored entries, read as a triangular matrix or as half of one with a symmetry. */
export function sparseTriangle(A: SparseMatrix, triangle: Triangle, symmetry: Symmetry): SparseMatrix {
  if (triangle === 'lower') return diagonalsOf(A, 0, A.shape[0], symmetry);
  const upper = diagonalsOf(A, -A.shape[1], 0, 'none');
  if (symmetry === 'none') return upper;
  const mirrored = collect(A, (visit) =>
    forEachStoredEntry(upper, (i, j, re, im) => visit(j, i, re, symmetry === 'hermitian' ? 0 - im : im)),
  );
  return compress(mirrored, symmetry);
}

/**
 * An entry on or below the diagonal that is not exactly its mirror image, of a square matrix that implies nothing.
 * As the columns j go by, the mirror images of their lower entries come down each column i, so one cursor for each
 * finds them. An upper entry that a cursor passes over has no mirror image.
 */
export function findSparseAsymmetry(
  A: SparseMatrix,
  symmetry: Mirroring,
  objects: Objection = () => true,
): [number, number] | undefined {
  const { columnStarts, rows, values } = A;
  const { parts } = factsOf(A.dtype);
  const sign = symmetry === 'hermitian' ? -1 : 1;
  const next = columnStarts.slice();
  /** Of entry k, which is (i, j) or its mirror image, and the entry opposite it, which is −1 if it is not stored. */
  const isFault = (i: number, j: number, k: number, opposite: number) => {
    const re = opposite < 0 ? 0 : values[opposite * parts];
    const im = opposite < 0 || parts === 1 ? 0 : sign * values[2 * opposite + 1];
    const ownIm = parts === 1 ? 0 : values[2 * k + 1];
    if (!differ(values[k * parts], re) && !differ(ownIm, im)) return false;
    return objects(i, j, Math.abs(values[k * parts] - re) + Math.abs(ownIm - im));
  };
  for (let j = 0; j < A.shape[1]; j++) {
    for (let k = next[j]; k < columnStarts[j + 1]; k++) {
      const i = rows[k];
      if (i <= j) {
        if (isFault(j, i, k, i === j ? k : -1)) return [j, i];
        continue;
      }
      const end = columnStarts[i + 1];
      let at = next[i];
      for (; at < end && rows[at] < j; at++) if (isFault(i, rows[at], at, -1)) return [i, rows[at]];
      const isStored = at < end && rows[at] === j;
      next[i] = isStored ? at + 1 : at;
      if (isFault(i, j, k, isStored ? at : -1)) return [i, j];
    }
  }
  return undefined;
}
