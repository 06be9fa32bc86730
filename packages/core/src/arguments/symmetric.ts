/** Reading an argument as a symmetric or Hermitian matrix. */

import { type DType, factsOf } from '../dtype.ts';
import { StructureError } from '../errors.ts';
import type { Mirroring, Objection } from '../layout/asymmetry.ts';
import { findAsymmetry } from '../layout/asymmetry.ts';
import { type EntryVisitor, forEachEntry } from '../layout/entries.ts';
import { explicit } from '../layout/explicit.ts';
import { finiteCheck } from '../layout/finite.ts';
import type { Layout } from '../layout/layout.ts';
import { triangleOf } from '../layout/layout.ts';
import { checkWorkingMemory } from '../limits.ts';
import { forEachStoredEntry } from '../sparse/entries.ts';
import { SparseMatrix } from '../sparse/sparse-matrix.ts';
import { sparseBandwidths } from '../sparse/to-layout.ts';
import { findSparseAsymmetry, sparseTriangle, withBothTriangles } from '../sparse/triangles.ts';
import { asSquareLayout, checkTriangle } from './matrix.ts';

/** Objects to differences that rounding cannot explain, unless the upper triangle holds only zeros and NaN. */
function clearDifferences(
  order: number,
  dtype: DType,
  list: (visit: EntryVisitor) => void,
  name: string,
): Objection {
  const peaks = new Float64Array(order);
  let isUpperUsed = false;
  list((i, j, re, im) => {
    const size = Math.abs(re) + Math.abs(im);
    if (i < j) isUpperUsed ||= size > 0;
    else {
      peaks[i] = Math.max(peaks[i], size);
      peaks[j] = Math.max(peaks[j], size);
    }
  });
  // Beside entries that are meant, a NaN is not a mark for an unused half.
  const check = finiteCheck(name);
  if (isUpperUsed) list((i, j, re, im) => i === j || check(i, j, re, im));
  const tolerance = Math.sqrt(factsOf(dtype).epsilon);
  return (i, j, gap) =>
    (isUpperUsed || i === j) && gap > tolerance * Math.sqrt(peaks[i]) * Math.sqrt(peaks[j]);
}

/** For a matrix in any storage, whose entries `list` visits and whose asymmetries `find` searches. */
function checkMirrors(
  order: number,
  dtype: DType,
  symmetry: Mirroring,
  list: (visit: EntryVisitor) => void,
  find: (objects: Objection) => [number, number] | undefined,
  name: string,
): void {
  let isClear: Objection | undefined;
  const found = find((i, j, gap) => {
    isClear ??= clearDifferences(order, dtype, list, name);
    return isClear(i, j, gap);
  });
  if (!found) return;
  const [i, j] = found;
  const kind = symmetry === 'hermitian' && factsOf(dtype).isComplex ? 'Hermitian' : 'symmetric';
  throw new StructureError(
    kind,
    (entry) => `${entry(i, j)} ${i === j ? 'is not real' : `does not mirror ${entry(j, i)}`}`,
    "Pass { triangle: 'lower' } or { triangle: 'upper' } to read one half only, or use solve() for any matrix.",
    name,
  );
}

/**
 * An argument as a matrix with this symmetry, by the half that is read. `triangle` is the caller's option, unchecked.
 * If it is given, only that half is read. Otherwise a matrix that stores both halves is read by its lower one,
 * and refused if the upper one clearly disagrees.
 */
export function asSymmetricLayout(
  input: unknown,
  symmetry: Mirroring,
  triangle?: unknown,
  name = 'A',
): Layout {
  const layout = asSquareLayout(input, name);
  const chosen = triangle === undefined ? undefined : checkTriangle(triangle);
  const isReal = !factsOf(layout.dtype).isComplex;
  if (layout.symmetry === symmetry || (layout.symmetry !== 'none' && isReal)) {
    return { ...layout, symmetry };
  }
  const whole = explicit(layout);
  const isOneSided = whole.lower > 0 !== whole.upper > 0;
  if (!chosen && !isOneSided) {
    const { rows: n, lower, dtype } = whole;
    checkWorkingMemory(n * Math.min(n, lower + 1) * factsOf(dtype).bytes);
    checkMirrors(
      n,
      dtype,
      symmetry,
      (visit) => forEachEntry(whole, visit),
      (objects) => findAsymmetry(whole, symmetry, objects),
      name,
    );
  }
  return triangleOf(whole, chosen ?? (whole.lower === 0 ? 'upper' : 'lower'), symmetry);
}

/** The same for a square sparse matrix that has been checked. */
export function asSymmetricSparse(
  A: SparseMatrix,
  symmetry: Mirroring,
  triangle?: unknown,
  name = 'A',
): SparseMatrix {
  const { dtype, shape, columnStarts, rows, values } = A;
  const chosen = triangle === undefined ? undefined : checkTriangle(triangle);
  if (A.symmetry === symmetry || (A.symmetry !== 'none' && !factsOf(dtype).isComplex))
    return new SparseMatrix(dtype, shape, columnStarts, rows, values, symmetry);
  const whole = withBothTriangles(A);
  const { lower, upper } = sparseBandwidths(whole);
  if (!chosen && lower > 0 === upper > 0)
    checkMirrors(
      shape[0],
      dtype,
      symmetry,
      (visit) => forEachStoredEntry(whole, visit),
      (objects) => findSparseAsymmetry(whole, symmetry, objects),
      name,
    );
  return sparseTriangle(whole, chosen ?? (lower === 0 && upper > 0 ? 'upper' : 'lower'), symmetry);
}
