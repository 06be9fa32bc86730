/** The structure of a sparse matrix, found or stated, in time linear in its entries. */

import type { SparseMatrix, Triangle } from '@lin/core';
import {
  asSymmetricSparse,
  bandedCopy,
  checkTriangle,
  checkWorkingMemory,
  collect,
  compress,
  type EntryVisitor,
  factsOf,
  findSparseAsymmetry,
  forEachSparseEntry,
  forEachStoredEntry,
  nonzeroTriangle,
  sparseBandwidths,
  sparseTriangle,
  type Transposition,
  withBothTriangles,
} from '@lin/core/internal';
import { inversePermutation } from '@lin/sparse/internal';
import type { Description, MatrixStructure, SparseDescription } from './description.ts';
import { detect } from './detect.ts';
import { findSymmetry, isSelfAdjoint, isTriangular } from './properties.ts';
import { checkForm, withStatedForm } from './stated.ts';

function withoutZeros(A: SparseMatrix): SparseMatrix {
  if (!A.values.includes(0)) return A;
  const nonzeros = collect(A, (visit) =>
    forEachStoredEntry(A, (i, j, re, im) => (re === 0 && im === 0) || visit(i, j, re, im)),
  );
  return compress(nonzeros, A.symmetry);
}

/** Assembly adds up the terms of aᵢⱼ and of aⱼᵢ in other orders. They may then differ by this many times eps·√(aᵢᵢ·aⱼⱼ). */
const MOST_ASYMMETRY = 1024;

/** The square roots of the diagonal's real parts, if all are positive. */
function rootsOfDiagonal(A: SparseMatrix): Float64Array | undefined {
  const roots = new Float64Array(A.shape[0]);
  forEachStoredEntry(A, (i, j, re) => {
    if (i === j && re > 0) roots[i] = Math.sqrt(re);
  });
  return roots.includes(0) ? undefined : roots;
}

/** How far a matrix with a positive diagonal is from Hermitian, if rounding can explain it. */
function asymmetryOf(A: SparseMatrix): number | undefined {
  const roots = rootsOfDiagonal(A);
  if (!roots) return undefined;
  const { epsilon } = factsOf(A.dtype);
  let largest = 0;
  const fault = findSparseAsymmetry(A, 'hermitian', (i, j, gap) => {
    largest = Math.max(largest, gap / roots[i] / roots[j] / epsilon);
    return !(largest <= MOST_ASYMMETRY);
  });
  return fault ? undefined : largest;
}

function described(given: SparseMatrix, structure?: MatrixStructure): SparseDescription {
  const entries = withoutZeros(given);
  const {
    dtype,
    shape: [rows, columns],
  } = given;
  const { lower, upper } = sparseBandwidths(entries);
  const mayHaveSymmetry = !structure && given.symmetry === 'none' && lower === upper;
  const symmetry = mayHaveSymmetry ? findSymmetry(entries, findSparseAsymmetry) : given.symmetry;
  const isTriangle = structure ? structure === 'triangular' : isTriangular({ lower, upper }, symmetry);
  const asymmetry = !structure && symmetry === 'none' && !isTriangle ? asymmetryOf(entries) : undefined;
  const isPossible =
    asymmetry !== undefined || (!structure && isSelfAdjoint(symmetry, dtype) && rootsOfDiagonal(entries));
  return {
    form: 'sparse',
    layout: { rows, columns, lower, upper: symmetry === 'none' ? upper : 0, symmetry, dtype },
    entries,
    given,
    isTransposed: false,
    asymmetry,
    isTriangular: isTriangle,
    definite: structure === 'positive-definite' ? 'stated' : isPossible ? 'possibly' : 'no',
  };
}

export function describeSparse(
  A: SparseMatrix,
  structure?: MatrixStructure,
  triangle?: Triangle,
): Description {
  switch (structure) {
    case undefined:
      return described(A);
    case 'diagonal':
    case 'tridiagonal':
    case 'band': {
      const band = sparseBandwidths(A);
      checkForm(band, structure);
      checkWorkingMemory(A.shape[0] * (Math.max(band.lower, band.upper) + 1) * factsOf(A.dtype).bytes);
      return withStatedForm(detect(bandedCopy(A), true), structure);
    }
    case 'triangular': {
      const half =
        triangle === undefined
          ? nonzeroTriangle(sparseBandwidths(A), 'another structure')
          : checkTriangle(triangle);
      return described(sparseTriangle(withBothTriangles(A), half, 'none'), structure);
    }
    case 'general':
      return described(withBothTriangles(A), structure);
    default:
      return described(
        asSymmetricSparse(A, structure === 'symmetric' ? 'symmetric' : 'hermitian', triangle),
        structure,
      );
  }
}

/** The description of Aᵀ or Aᴴ. */
export function transposedSparse(matrix: SparseDescription, trans: Transposition): SparseDescription {
  const { entries: A, layout } = matrix;
  const sign = trans === 'adjoint' ? -1 : 1;
  return {
    ...matrix,
    layout: layout.symmetry === 'none' ? { ...layout, lower: layout.upper, upper: layout.lower } : layout,
    entries: compress(
      collect(A, (visit) => forEachSparseEntry(A, (i, j, re, im) => visit(j, i, re, sign * im))),
    ),
    isTransposed: true,
  };
}

/** The entries, by their lower triangle if there is a symmetry. */
export const lowerEntriesOf = ({ entries, layout: { symmetry } }: SparseDescription): SparseMatrix =>
  entries.symmetry === symmetry ? entries : sparseTriangle(entries, 'lower', symmetry);

/** The Hermitian matrix that has the lower triangle of a nearly Hermitian one. */
export const hermitianHalfOf = ({ entries, given, isTransposed }: SparseDescription): SparseDescription => ({
  ...described(sparseTriangle(entries, 'lower', 'hermitian')),
  given,
  isTransposed,
});

/** Visits both triangles, with the rows and the columns numbered by their places in two orders, if there are any. */
export function forEachEntryInOrder(
  A: SparseMatrix,
  orders: readonly Int32Array[] | undefined,
  visit: EntryVisitor,
): void {
  const [rows, columns] = orders?.map(inversePermutation) ?? [];
  forEachSparseEntry(A, orders ? (i, j, re, im) => visit(rows[i], columns[j], re, im) : visit);
}
