import { asSparse } from '../arguments/sparse.ts';
import { allocateArray, copyAs } from '../array/allocate.ts';
import { copyArray } from '../array/copy.ts';
import { allocateData, allocateIndices } from '../array/data.ts';
import type { StridedArray } from '../array/foreign.ts';
import { type Extent, isSameList } from '../array/geometry.ts';
import type { DTypeOf, RankOf } from '../array/input.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asWritable } from '../array/output.ts';
import { isContiguous } from '../array/shape.ts';
import { checkOptions, describeShape, unexpected } from '../checks.ts';
import { asFull } from '../copies.ts';
import { type Complex, type DataOf, type DType, factsOf, type Promote, promote } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import type { Symmetry } from '../layout/layout.ts';
import { isMathjsSparse, isSparse } from '../sparse/recognize.ts';
import { SparseMatrix } from '../sparse/sparse-matrix.ts';
import { withBothTriangles } from '../sparse/triangles.ts';
import type { MatrixInput } from '../storage/stored-matrix.ts';
import { asScalar, type Scaled } from './scalar.ts';

export interface AddOptions<
  Alpha extends number | Complex = number | Complex,
  Beta extends number | Complex = number | Complex,
> {
  /** Multiplies A; 1 unless given. With 0, the entries of A do not count. */
  alpha?: Alpha;
  /** Multiplies B in the same way. */
  beta?: Beta;
  /** Receives the sum, and may be A or B. For a sparse sum, it is a sparse matrix whose pattern covers both. */
  out?: NDArray | DataOf | StridedArray | SparseMatrix;
}

type Sum<A, B, D extends DType> = [A, B] extends [SparseMatrix, SparseMatrix]
  ? SparseMatrix<D>
  : NDArray<D, A extends { readonly storage: string } ? 2 : RankOf<A>>;

type Pattern = Pick<SparseMatrix, 'columnStarts' | 'rows'>;

/** Y += alpha·X. A real alpha multiplies each part alone, so that an infinite part makes no NaN of the other. */
function addMultiple(y: DataOf, x: DataOf, { re, im }: Complex): void {
  if (re !== 0) for (let k = 0; k < y.length; k++) y[k] += re * x[k];
  if (im === 0) return;
  for (let k = 0; k < y.length; k += 2) {
    y[k] -= im * x[k + 1];
    y[k + 1] += im * x[k];
  }
}

function unionOf(a: Pattern, b: Pattern): Pattern {
  const columnStarts = allocateIndices(a.columnStarts.length);
  const rows = allocateIndices(a.rows.length + b.rows.length);
  let count = 0;
  for (let j = 1, p = 0, q = 0; j < columnStarts.length; columnStarts[j++] = count) {
    const [endOfA, endOfB] = [a.columnStarts[j], b.columnStarts[j]];
    while (p < endOfA || q < endOfB) {
      const i = q === endOfB || (p < endOfA && a.rows[p] < b.rows[q]) ? a.rows[p] : b.rows[q];
      if (p < endOfA && a.rows[p] === i) p++;
      if (q < endOfB && b.rows[q] === i) q++;
      rows[count++] = i;
    }
  }
  return { columnStarts, rows: rows.slice(0, count) };
}

/** The values of A in a pattern that must cover its own. */
function valuesIn({ columnStarts, rows }: Pattern, A: SparseMatrix, dtype: DType): DataOf {
  const values = allocateData(dtype, rows.length);
  const [parts, ownParts] = [factsOf(dtype).parts, factsOf(A.dtype).parts];
  for (let j = 0, k = 0; j < A.shape[1]; j++) {
    const end = columnStarts[j + 1];
    for (let at = columnStarts[j]; k < A.columnStarts[j + 1]; k++) {
      while (at < end && rows[at] < A.rows[k]) at++;
      if (at === end || rows[at] !== A.rows[k]) {
        throw new ArgumentError(
          `Expected out to store every entry of the sum, but it lacks (${A.rows[k]}, ${j}). Make it with add(A, B).`,
        );
      }
      values[at * parts] = A.values[k * ownParts];
      if (ownParts === 2) values[2 * at + 1] = A.values[2 * k + 1];
    }
  }
  return values;
}

/** Whether alpha·A has a symmetry. A real matrix that has one has both. */
const keeps = (symmetry: Symmetry, A: SparseMatrix, alpha: Complex): boolean =>
  (A.symmetry === symmetry || (A.symmetry !== 'none' && !factsOf(A.dtype).isComplex)) &&
  (symmetry !== 'hermitian' || alpha.im === 0);

function asSparseOutput(out: unknown, { dtype, shape }: Extent): SparseMatrix {
  const target = isSparse(out) && !isMathjsSparse(out) ? asSparse(out, 'out') : undefined;
  if (target?.dtype === dtype && isSameList(target.shape, shape)) return target;
  throw unexpected(
    'out',
    `a sparse ${dtype} matrix of shape ${describeShape(shape)}`,
    out,
    'Make it with add(A, B).',
  );
}

type Term<Matrix> = readonly [Matrix, Complex];

function addSparse(terms: Term<SparseMatrix>[], dtype: DType, out: unknown): SparseMatrix {
  const [[{ shape }]] = terms;
  const target = out === undefined ? undefined : asSparseOutput(out, { dtype, shape });
  const candidates = target ? [target.symmetry] : terms.map(([A]) => A.symmetry);
  const symmetry = candidates.find((each) => terms.every((term) => keeps(each, ...term))) ?? 'none';
  if (target && target.symmetry !== symmetry)
    throw new ArgumentError(
      `Expected out to store both triangles, as the sum need not be ${target.symmetry}.`,
    );
  const stored = terms.map(([A]) => (symmetry === 'none' ? withBothTriangles(A) : A));
  const pattern = target ?? unionOf(stored[0], stored[1]);
  const values = allocateData(dtype, pattern.rows.length);
  for (const [k, A] of stored.entries()) addMultiple(values, valuesIn(pattern, A, dtype), terms[k][1]);
  if (!target)
    return new SparseMatrix(dtype, [...shape], pattern.columnStarts, pattern.rows, values, symmetry);
  target.values.set(values);
  return out instanceof SparseMatrix ? out : target;
}

function addFull(terms: Term<NDArray>[], dtype: DType, out: unknown): NDArray {
  const [[{ shape }]] = terms;
  const target = out === undefined ? undefined : asWritable(out, 'out', { dtype, shape });
  const sum = allocateArray(dtype, [...shape]);
  for (const [A, alpha] of terms) {
    const liesAlike = A.dtype === dtype && A.offset === 0 && isContiguous(A);
    addMultiple(sum.data, (liesAlike ? A : copyAs(A, dtype)).data, alpha);
  }
  if (target) copyArray(target, sum);
  return target ?? sum;
}

/**
 * alpha·A + beta·B, for two arrays or matrices of one shape. The sum is sparse if both are, with the entries of both
 * patterns and the symmetry that they share. Otherwise it is full.
 * @example add(K, M, { beta: -shift }) // K − shift·M
 */
export function add<
  A extends MatrixInput,
  B extends MatrixInput,
  Alpha extends number | Complex = number,
  Beta extends number | Complex = number,
>(
  A: A,
  B: B,
  options?: AddOptions<Alpha, Beta>,
): Sum<A, B, Scaled<Promote<DTypeOf<A>, DTypeOf<B>>, Alpha extends Complex ? Alpha : Beta>>;
export function add(A: MatrixInput, B: MatrixInput, options: AddOptions = {}): NDArray | SparseMatrix {
  checkOptions(options, ['alpha', 'beta', 'out']);
  const { alpha = 1, beta = 1, out } = options;
  function read<Matrix extends Extent>(
    as: (input: unknown, name: string) => Matrix,
  ): [Term<Matrix>[], DType] {
    const [a, b] = [as(A, 'A'), as(B, 'B')];
    if (!isSameList(a.shape, b.shape)) {
      throw new ArgumentError(
        `Expected B to have the shape of A, ${describeShape(a.shape)}, but its shape is ${describeShape(b.shape)}.`,
      );
    }
    const terms = [[a, asScalar(alpha, 'alpha')] as const, [b, asScalar(beta, 'beta')] as const];
    const dtype = promote(a.dtype, b.dtype);
    return [terms, typeof alpha === 'object' || typeof beta === 'object' ? factsOf(dtype).complex : dtype];
  }
  return isSparse(A) && isSparse(B) ? addSparse(...read(asSparse), out) : addFull(...read(asFull), out);
}
