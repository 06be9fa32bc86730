/** Which of the two symmetries a complex matrix has. They give different solutions, so it is never guessed. */

import { ArgumentError, type DType, type MatrixInput, type SparseMatrix } from '@lin/core';
import {
  asArray,
  asSquareLayout,
  asSymmetricLayout,
  asSymmetricSparse,
  checkChoice,
  checkFinite,
  type EntryVisitor,
  explicit,
  factsOf,
  findAsymmetry,
  findSparseAsymmetry,
  finiteCheck,
  forEachEntry,
  forEachStoredEntry,
  isStoredMatrix,
  type Layout,
  sparseBandwidths,
} from '@lin/core/internal';

export type LDLSymmetry = 'symmetric' | 'hermitian';

/** Hermitian comes first: a complex array of real numbers is both, and has an inertia. */
const SYMMETRIES = ['hermitian', 'symmetric'] as const;

/** The stored entries of a square matrix, in any storage. */
type Entries = (visit: EntryVisitor) => void;
/** Finds an entry that is not its mirror image. `objects` sees the gap of each, and can pass it over. */
type AsymmetrySearch = (
  symmetry: LDLSymmetry,
  objects?: (i: number, j: number, gap: number) => boolean,
) => unknown;

/** The largest |re| + |im| and the largest |im| among some of the entries. NaN is passed over. */
function peaksOf(
  entries: Entries,
  counts: (i: number, j: number) => boolean,
): { size: number; imaginary: number } {
  const peaks = { size: 0, imaginary: 0 };
  entries((i, j, re, im) => {
    if (!counts(i, j)) return;
    if (Math.abs(re) + Math.abs(im) > peaks.size) peaks.size = Math.abs(re) + Math.abs(im);
    if (Math.abs(im) > peaks.imaginary) peaks.imaginary = Math.abs(im);
  });
  return peaks;
}

function largestGap(search: AsymmetrySearch, symmetry: LDLSymmetry): number {
  let largest = 0;
  search(symmetry, (_i, _j, gap) => {
    if (gap > largest) largest = gap;
    return false;
  });
  return largest;
}

/** The symmetry that two halves have, or come nearer to. Nothing if one of them was left unused. */
function symmetryOfHalves(entries: Entries, search: AsymmetrySearch): LDLSymmetry | undefined {
  const exact = SYMMETRIES.find((symmetry) => !search(symmetry));
  if (exact) return exact;
  if (peaksOf(entries, (i, j) => i < j).size === 0) return undefined;
  return largestGap(search, 'hermitian') <= largestGap(search, 'symmetric') ? 'hermitian' : 'symmetric';
}

/** One half settles it only if its diagonal is clearly not real, or if conjugation changes nothing. */
function symmetryOfHalf(half: Entries, dtype: DType): LDLSymmetry {
  const [on, off] = [peaksOf(half, (i, j) => i === j), peaksOf(half, (i, j) => i !== j)];
  if (off.imaginary === 0) return on.imaginary === 0 ? 'hermitian' : 'symmetric';
  const rounding = Math.sqrt(factsOf(dtype).epsilon) * Math.max(on.size, off.size);
  if (on.imaginary > rounding) return 'symmetric';
  throw new ArgumentError(
    'Expected to be told the symmetry of A, because this triangle could be half of a Hermitian matrix or of a ' +
      "complex symmetric one. Pass { symmetry: 'hermitian' } or { symmetry: 'symmetric' }.",
  );
}

function findSymmetry(A: MatrixInput, triangle: unknown): LDLSymmetry {
  const layout = asSquareLayout(A, 'A');
  if (layout.symmetry !== 'none') return layout.symmetry;
  if (!factsOf(layout.dtype).isComplex) return 'symmetric';
  const whole = explicit(layout);
  const shown =
    triangle === undefined &&
    whole.lower > 0 &&
    symmetryOfHalves(
      (visit) => forEachEntry(whole, visit),
      (symmetry, objects) => findAsymmetry(whole, symmetry, objects),
    );
  if (shown) return shown;
  const half = asSymmetricLayout(A, 'symmetric', triangle);
  checkFinite(half, 'A');
  return symmetryOfHalf((visit) => forEachEntry(half, visit), half.dtype);
}

/** The same for a square sparse matrix that has been checked, given the caller's two options unchecked. */
export function sparseSymmetryOf(A: SparseMatrix, stated: unknown, triangle: unknown): LDLSymmetry {
  if (stated !== undefined) return checkChoice('symmetry', stated, SYMMETRIES);
  if (A.symmetry !== 'none') return A.symmetry;
  if (!factsOf(A.dtype).isComplex) return 'symmetric';
  const shown =
    triangle === undefined &&
    sparseBandwidths(A).lower > 0 &&
    symmetryOfHalves(
      (visit) => forEachStoredEntry(A, visit),
      (symmetry, objects) => findSparseAsymmetry(A, symmetry, objects),
    );
  if (shown) return shown;
  const half = asSymmetricSparse(A, 'symmetric', triangle);
  forEachStoredEntry(half, finiteCheck('A'));
  return symmetryOfHalf((visit) => forEachStoredEntry(half, visit), A.dtype);
}

/** The argument A by one triangle, given the caller's two options unchecked. */
export function asIndefiniteLayout(input: unknown, symmetry: unknown, triangle: unknown): Layout {
  const A = isStoredMatrix(input) ? input : asArray(input, 'A');
  const chosen =
    symmetry === undefined ? findSymmetry(A, triangle) : checkChoice('symmetry', symmetry, SYMMETRIES);
  return asSymmetricLayout(A, chosen, triangle);
}
