import { asLayout, checkSymmetry, checkTriangle, isConversion } from '../arguments/matrix.ts';
import { asSparse } from '../arguments/sparse.ts';
import type { ArrayInput, DTypeOf } from '../array/input.ts';
import { checkOptions } from '../checks.ts';
import type { DType } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import { forEachEntry } from '../layout/entries.ts';
import { type Layout, lowerForm, type Symmetry, type Triangle } from '../layout/layout.ts';
import { checkSparseShape } from '../sparse/check.ts';
import { collect, compress } from '../sparse/compress.ts';
import { forEachStoredEntry } from '../sparse/entries.ts';
import { type Lists, readTriplets } from '../sparse/parts.ts';
import { isSparse } from '../sparse/recognize.ts';
import type { SparseMatrix } from '../sparse/sparse-matrix.ts';
import { findSparseAsymmetry, sparseTriangle, withBothTriangles } from '../sparse/triangles.ts';
import type { MatrixInput } from './stored-matrix.ts';

export interface SparseOptions {
  /** With a symmetry, the result stores its lower triangle. */
  symmetry?: Symmetry;
  /** The only half that is read. The other follows from the symmetry, and is zero without one. */
  triangle?: Triangle;
}

type Indices = ArrayInput | BigInt64Array;

/** Triplets, compressed columns or compressed rows. Indices count from 0. */
export type SparseParts<Values = ArrayInput, D extends DType = DType> = SparseOptions & {
  shape: readonly number[];
  /** One for each index. With a complex `dtype`, twice as many reals are read as interleaved (re, im). */
  values: Values;
  /** That of the values, unless given. */
  dtype?: D;
} & (
    | { rows: Indices; columns: Indices }
    | { columnStarts: Indices; rows: Indices }
    | { rowStarts: Indices; columns: Indices }
  );

/** The matrix under the caller's options. Unless they name a triangle, it must stay the same matrix. */
function restructured(A: SparseMatrix, { symmetry: asked, triangle }: SparseOptions): SparseMatrix {
  const symmetry = checkSymmetry(asked ?? (triangle === undefined ? A.symmetry : 'none'));
  checkSparseShape(A.shape, symmetry);
  if (triangle === undefined && symmetry === A.symmetry) return A;
  const whole = withBothTriangles(A);
  if (triangle !== undefined) return sparseTriangle(whole, checkTriangle(triangle), symmetry);
  if (symmetry === 'none') return whole;
  const found = findSparseAsymmetry(whole, symmetry);
  if (!found) return sparseTriangle(whole, 'lower', symmetry);
  const [i, j] = found;
  throw new ArgumentError(
    `Expected A to be exactly ${symmetry}, but A[${i}, ${j}] ${i === j ? 'is not real' : `does not mirror A[${j}, ${i}]`}. ` +
      "Pass { triangle: 'lower' } or { triangle: 'upper' } to read one half only.",
  );
}

function fromParts(parts: SparseParts & Lists): SparseMatrix {
  checkOptions(parts, [
    'shape',
    'rows',
    'columns',
    'values',
    'columnStarts',
    'rowStarts',
    'dtype',
    'symmetry',
    'triangle',
  ]);
  const symmetry = checkSymmetry(parts.symmetry ?? 'none');
  const triplets = readTriplets(parts, checkSparseShape(parts.shape, symmetry));
  const { rows, columns } = triplets;
  let { triangle } = parts;
  if (symmetry !== 'none' && triangle === undefined) {
    if (rows.every((i, k) => i >= columns[k])) return compress(triplets, symmetry);
    if (rows.every((i, k) => i <= columns[k])) triangle = 'upper';
  }
  return restructured(compress(triplets), { symmetry, triangle });
}

/** The nonzero entries. */
export function sparseOf(layout: Layout): SparseMatrix {
  const shape = checkSparseShape([layout.rows, layout.columns], layout.symmetry);
  const stored = lowerForm(layout);
  const triplets = collect({ dtype: layout.dtype, shape }, (visit) =>
    forEachEntry(stored, (i, j, re, im) => {
      if (re !== 0 || im !== 0) visit(i, j, re, im);
    }),
  );
  return compress(triplets, layout.symmetry);
}

function copyOf(A: SparseMatrix): SparseMatrix {
  const triplets = collect({ dtype: A.dtype, shape: [...A.shape] }, (visit) => forEachStoredEntry(A, visit));
  return compress(triplets, A.symmetry);
}

/**
 * A sparse matrix from triplets, compressed columns or compressed rows, which are copied. Entries may come in any
 * order; duplicates are summed, and zeros stay in the pattern. With a `symmetry`, give either triangle, or both if
 * they mirror each other exactly.
 * @example sparse({ shape: [2, 2], rows: [0, 1, 1], columns: [0, 0, 1], values: [4, 1, 3] }) // [[4, 0], [1, 3]]
 */
export function sparse<Values extends ArrayInput, D extends DType = DTypeOf<Values>>(
  parts: SparseParts<Values, D>,
): SparseMatrix<NoInfer<D>>;
/**
 * A sparse copy of the nonzero entries of a matrix in any storage. A sparse one keeps its pattern.
 * @example sparse([[4, 1], [1, 3]], { symmetry: 'symmetric' })
 */
export function sparse<Input extends MatrixInput>(
  A: Input,
  options?: SparseOptions,
): SparseMatrix<DTypeOf<Input>>;
export function sparse(input: unknown, options: SparseOptions = {}): SparseMatrix {
  if (!isConversion(input, options)) return fromParts(input as SparseParts);
  checkOptions(options, ['symmetry', 'triangle']);
  return restructured(
    isSparse(input) ? copyOf(asSparse(input, 'A')) : sparseOf(asLayout(input, 'A')),
    options,
  );
}
