import {
  ArgumentError,
  type DType,
  type DTypeOf,
  type MatrixInput,
  type NDArray,
  type Promote,
  type RealOf,
  type Triangle,
} from '@lin/core';
import {
  checkChoice,
  checkFlag,
  checkOptions,
  checkSquare,
  describeShape,
  factsOf,
  promote,
  timesPowerOfTwo,
  unexpected,
} from '@lin/core/internal';
import { normalizePhases } from '@lin/eigen/internal';
import { allocateBlock, arrayOf, shiftBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type Argument, isMatrix, type OperatorInput } from '../operator/argument.ts';
import { asCallback, isOperator } from '../operator/callback.ts';
import { asHermitianMatrix, type Matrix } from '../operator/matrix.ts';
import { columnsOf } from './lanczos.ts';
import { checkCount, checkTolerance } from './options.ts';
import { boundsOf, type Pair, pairsOf } from './pairs.ts';
import { loadPencil } from './pencil.ts';
import { search, signOf, type Target } from './search.ts';
import { unscaledValues } from './values.ts';

export interface EigshOptions<B extends MatrixInput = MatrixInput> {
  /** How many values; 6 unless given. */
  count?: number;
  /** The end of the spectrum, by sign and not by modulus; 'largest' unless given. */
  which?: 'smallest' | 'largest';
  /** In place of `which`, asks for the values that are nearest to this number. */
  shift?: number;
  /** The positive definite matrix of A·x = λ·B·x, such as a mass matrix. */
  B?: B;
  /** The residual that is accepted, relative to the norm of A: 1e-12, or 4e-6 in single precision, unless given. */
  tolerance?: number;
  /** Adds `valueError` and `vectorError`. */
  bounds?: boolean;
  /** The only half of A and of B that is read. Without it the lower half is used, and the upper must not clearly disagree. */
  triangle?: Triangle;
}

export interface EigshResult<D extends DType = DType> {
  /** Real, in ascending order. */
  values: NDArray<RealOf<D>, 1>;
  /** A column for each value, with Vᴴ·B·V = I. */
  vectors: NDArray<D, 2>;
}

interface Bounds {
  /** An absolute bound for each value. */
  valueError: number[];
  /** A bound on each vector's angle to a true one, in radians. It is π/2 where the value may be multiple. */
  vectorError: number[];
}

type Result<A, B> = EigshResult<[B] extends [never] ? DTypeOf<A> : Promote<DTypeOf<A>, DTypeOf<B>>>;

function checkTarget({ which, shift }: EigshOptions, A: Argument): Target {
  if (shift === undefined) return checkChoice('which', which ?? 'largest', ['smallest', 'largest']);
  if (!Number.isFinite(shift)) throw unexpected('shift', 'a finite number', shift);
  if (which !== undefined)
    throw new ArgumentError(
      'Expected which or shift, but got both. A shift asks for the values that are nearest to it.',
    );
  if (isMatrix(A)) return shift;
  throw new ArgumentError('Expected A to be a matrix, as a shift needs its factors, but it is an operator.');
}

function checkMass({ B, triangle }: EigshOptions, A: Argument): Matrix | undefined {
  if (B === undefined) return undefined;
  if (isOperator(B))
    throw new ArgumentError('Expected B to be a matrix, as its factors are needed, but it is an operator.');
  const mass = asHermitianMatrix(B, 'B', triangle);
  if (mass.shape[0] === A.shape[0]) return mass;
  throw new ArgumentError(
    `Expected B to have the shape of A, ${describeShape(A.shape)}, but its shape is ${describeShape(mass.shape)}.`,
  );
}

/**
 * A few eigenvalues and eigenvectors of a large symmetric or Hermitian matrix or operator, by Lanczos's method.
 * A multiple value comes as often as it occurs.
 * @throws NotPositiveDefiniteError if B is not positive definite.
 * @throws ConvergenceError if the pairs cannot be found to the tolerance.
 * @example const { values, vectors } = eigsh(K, { B: M, count: 10, which: 'smallest' }); // the lowest modes
 */
export function eigsh<A extends OperatorInput, B extends MatrixInput = never>(
  A: A,
  options: EigshOptions<B> & { bounds: true },
): Result<A, B> & Bounds;
export function eigsh<A extends OperatorInput, B extends MatrixInput = never>(
  A: A,
  options?: EigshOptions<B>,
): Result<A, B> & Partial<Bounds>;
export function eigsh(input: OperatorInput, options: EigshOptions = {}): EigshResult & Partial<Bounds> {
  checkOptions(options, ['count', 'which', 'shift', 'B', 'tolerance', 'bounds', 'triangle']);
  const A = isOperator(input) ? asCallback(input, 'A') : asHermitianMatrix(input, 'A', options.triangle);
  checkSquare('A', ...A.shape);
  const [n] = A.shape;
  const B = checkMass(options, A);
  const dtype = promote(A.dtype, B?.dtype ?? A.dtype);
  const count = checkCount(options.count, n);
  const wanted = checkTarget(options, A);
  const tolerance = checkTolerance(options.tolerance, isMatrix(A) ? dtype : A.dtype);
  const hasBounds = checkFlag('bounds', options.bounds ?? false);

  return withScratch(() => {
    const pencil = loadPencil(A, B, dtype);
    const { exponent } = pencil;
    // Any shift beyond this is beyond the whole spectrum, too.
    const reach = Math.sqrt(factsOf(dtype).largest);
    const target =
      typeof wanted === 'number'
        ? Math.max(-reach, Math.min(reach, timesPowerOfTwo(wanted, exponent)))
        : wanted;
    // A vector's bound needs the distance to the next value.
    const lanczos =
      count > 0 ? search(pencil, target, Math.min(n, count + Number(hasBounds)), tolerance) : undefined;
    const found = lanczos ? pairsOf(pencil, lanczos, tolerance) : [];
    const remoteness = remotenessFrom(target, found);
    found.sort((a, b) => remoteness(a.value) - remoteness(b.value));
    const pairs = found.slice(0, count).sort((a, b) => a.value - b.value);

    const vectors = columnsOf(
      lanczos?.vectors ?? allocateBlock(dtype, n, 0),
      pairs.map(({ column }) => column),
    );
    normalizePhases(vectors);
    shiftBlock(vectors, (B?.shift ?? 0) / 2);
    const values = unscaledValues(
      pairs.map(({ value }) => value),
      -exponent,
      dtype,
    );
    const result = { values, vectors: arrayOf(vectors) } as EigshResult;
    if (!hasBounds) return result;
    const bounds = pairs.map(boundsOf(found, count, remoteness));
    // A subnormal value is rounded once more.
    const least = factsOf(dtype).smallestNormal * factsOf(dtype).epsilon;
    return {
      ...result,
      valueError: bounds.map(({ valueError }) => timesPowerOfTwo(valueError, -exponent) + least),
      vectorError: bounds.map(({ vectorError }) => vectorError),
    };
  });
}

/** The distance from the target, up to a constant: without that, a far target would round the values away. */
function remotenessFrom(target: Target, [first]: readonly Pair[]): (value: number) => number {
  if (typeof target !== 'number') return (value) => signOf(target) * value;
  const side = first?.value < target ? -1 : 1;
  return (value) => Math.max(side * value, side * (2 * target - value));
}
