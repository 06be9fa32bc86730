import { asSparse } from './arguments/sparse.ts';
import { asTemporary } from './array/input.ts';
import { checkChoice, describeShape } from './checks.ts';
import { ArgumentError } from './errors.ts';
import { type NormKind, normOf } from './layout/norms.ts';
import { arrayLayout } from './layout/schemes.ts';
import { sparseNorm } from './sparse/norms.ts';
import { isSparse } from './sparse/recognize.ts';
import { isStoredMatrix, layoutOf, type MatrixInput } from './storage/stored-matrix.ts';

/** The 2-norm of a matrix is its largest singular value, which only a single row or column gives away. */
function euclideanLength(A: MatrixInput): number {
  const { shape } = isStoredMatrix(A) ? A : isSparse(A) ? asSparse(A, 'A') : asTemporary(A, 'A');
  if (shape.length !== 2 || Math.min(...shape) <= 1) return norm(A);
  throw new ArgumentError(
    `Expected a vector for the norm 2, but the shape is ${describeShape(shape)}. The 2-norm of a matrix is ` +
      'svd(A).values.get(0); for the root of the sum of squares, pass "frobenius".',
  );
}

/**
 * A norm of a matrix in any storage: the largest column sum (`'one'`), the largest row sum (`'infinity'`),
 * the root of the sum of squares (`'frobenius'`) or the largest entry (`'max'`), all of absolute values.
 * A vector counts as one column, so the default gives its Euclidean length. The numbers `1` and `Infinity`
 * stand for their names, and so does `2` for that length. Nothing overflows or underflows on the way, and any NaN
 * gives NaN.
 * @example norm([[1, -2], [3, 4]], 'one') // 6
 */
export function norm(A: MatrixInput, kind: NormKind | number = 'frobenius'): number {
  const name = kind === 1 ? 'one' : kind === Infinity ? 'infinity' : kind;
  if (kind === 2) return euclideanLength(A);
  const checked = checkChoice('kind', name, ['one', 'infinity', 'frobenius', 'max']);
  if (isStoredMatrix(A)) return normOf(layoutOf(A, 'A'), checked);
  if (isSparse(A)) return sparseNorm(asSparse(A, 'A'), checked);
  const array = asTemporary(A, 'A');
  if (array.rank <= 2) return normOf(arrayLayout(array), checked);
  throw new ArgumentError(
    `Expected A to be a vector or a matrix, but its shape is ${describeShape(array.shape)}.`,
  );
}
