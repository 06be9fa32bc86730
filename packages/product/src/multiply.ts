import type {
  Complex,
  DataOf,
  DType,
  DTypeOf,
  MatrixInput,
  NDArray,
  Promote,
  RankOf,
  ScalarOf,
  SparseMatrix,
} from '@lin/core';
import { ArgumentError, CapacityError } from '@lin/core';
import type { Scaled, StridedArray } from '@lin/core/internal';
import {
  allocateArray,
  asArray,
  asFull,
  asScalar,
  checkFlag,
  checkOptions,
  describeShape,
  NO_OPTIONS,
} from '@lin/core/internal';
import { closeScratch, openScratch } from '@lin/runtime/internal';
import { asFactor, type Factor, isArray } from './factor.ts';
import { planFor, type Request } from './plan.ts';
import { isZero } from './prepared/operands.ts';
import { sparseProduct } from './sparse-product.ts';

export interface MultiplyOptions<
  Alpha extends number | Complex = number | Complex,
  Beta extends number | Complex = number | Complex,
> {
  /** Receives the result. Any strided view of its shape and dtype will do, even one that overlaps A or B. */
  out?: NDArray | DataOf | StridedArray;
  /** Multiplies A·B; 1 unless given. With 0, the entries of A and B do not count. */
  alpha?: Alpha;
  /** Multiplies what `out` held; 0 unless given. With 0, `out` is not read. */
  beta?: Beta;
  /** With `true`, the product of two matrices is a sparse one. It takes no `out`. */
  sparse?: false;
}

type Axes<T> = T extends { readonly storage: string } ? 2 : RankOf<T>;

type Shaped<D extends DType, Left extends number, Right extends number> = number extends Left | Right
  ? NDArray<D>
  : Left extends 1
    ? Right extends 1
      ? ScalarOf<D>
      : NDArray<D, 1>
    : NDArray<D, Right>;

/** What `multiply` returns: a matrix, a vector if one factor is a vector, or a number if both are. */
export type Product<A, B, Scalar = number> = Shaped<
  Scaled<Promote<DTypeOf<A>, DTypeOf<B>>, Scalar>,
  Axes<A>,
  Axes<B>
>;

const OPTIONS = ['out', 'alpha', 'beta', 'sparse'] as const;
const ONE: Complex = { re: 1, im: 0 };
const ZERO: Complex = { re: 0, im: 0 };

function mismatch({ shape: a }: Factor, { shape: b }: Factor): ArgumentError {
  return new ArgumentError(
    `Expected B to have ${a.at(-1)} ${b.length === 1 ? 'entries' : 'rows'} to match A of shape ${describeShape(a)}, ` +
      `but its shape is ${describeShape(b)}.`,
  );
}

/**
 * alpha·A·B as a sparse matrix, in time linear in the multiplications. An entry that cancels stays in the pattern.
 * @example multiply(J.transpose(), J, { sparse: true })
 */
export function multiply<
  A extends MatrixInput,
  B extends MatrixInput,
  Alpha extends number | Complex = number,
>(
  A: A,
  B: B,
  options: { sparse: true; alpha?: Alpha },
): SparseMatrix<Scaled<Promote<DTypeOf<A>, DTypeOf<B>>, Alpha>>;
/**
 * alpha·A·B + beta·out. Either factor may be a vector, or a matrix in any storage, which is not expanded; if both have
 * a storage of their own, B is. The dtype is the smallest that holds both, and is complex if alpha or beta is.
 * Nothing is conjugated, and NaN and infinities spread as they do in any arithmetic.
 * @example
 * multiply([[1, 2], [3, 4]], [1, 1]).toArray(); // [3, 7]
 * multiply(A, x, { out: r, alpha: -1, beta: 1 }); // r ← r − A·x
 */
export function multiply<
  A extends MatrixInput,
  B extends MatrixInput,
  Alpha extends number | Complex = number,
  Beta extends number | Complex = number,
>(A: A, B: B, options?: MultiplyOptions<Alpha, Beta>): Product<A, B, Alpha extends Complex ? Alpha : Beta>;
export function multiply(
  A: MatrixInput,
  B: MatrixInput,
  options: Omit<MultiplyOptions, 'sparse'> & { sparse?: boolean } = NO_OPTIONS,
): NDArray | SparseMatrix | ScalarOf {
  checkOptions(options, OPTIONS);
  const { out } = options;
  const alpha = options.alpha === undefined ? ONE : asScalar(options.alpha, 'alpha');
  const beta = options.beta === undefined ? ZERO : asScalar(options.beta, 'beta');
  const a = asFactor(A, 'A');
  const given = B === A ? a : asFactor(B, 'B');
  if (a.shape[a.shape.length - 1] !== given.shape[0]) throw mismatch(a, given);
  const isNumber = a.shape.length === 1 && given.shape.length === 1;
  if (isNumber && out !== undefined)
    throw new ArgumentError('Expected no out, as the product of two vectors is returned as a number.');
  if (out === undefined && !isZero(beta))
    throw new ArgumentError('Expected an out for beta to multiply, but got none.');

  const hasComplexScalar = typeof options.alpha === 'object' || typeof options.beta === 'object';
  if (options.sparse !== undefined && checkFlag('sparse', options.sparse)) {
    if (out !== undefined)
      throw new ArgumentError('Expected no out, as a sparse product has a pattern of its own.');
    return sparseProduct(a, given, alpha, hasComplexScalar);
  }
  if (isArray(a) || isArray(given)) return fullProduct({ a, b: given, out, hasComplexScalar }, alpha, beta);
  try {
    return fullProduct({ a, b: asFull(given, 'B'), out, hasComplexScalar }, alpha, beta);
  } catch (error) {
    if (!(error instanceof CapacityError)) throw error;
    const message =
      'A full product of these matrices does not fit in memory. Pass { sparse: true } for a sparse one.';
    throw new CapacityError(error.needed, error.limit, message);
  }
}

function fullProduct(request: Request, alpha: Complex, beta: Complex): NDArray | ScalarOf {
  const { a, b, out } = request;
  const mark = openScratch();
  try {
    const plan = planFor(request);
    const { dtype, shape } = plan.result;
    const result = out === undefined ? allocateArray(dtype, shape.slice()) : asArray(out, 'out');
    plan.run(result, a, b, alpha, beta);
    return a.shape.length === 1 && b.shape.length === 1 ? result.get(0) : result;
  } finally {
    closeScratch(mark);
  }
}
