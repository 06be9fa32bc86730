/**
 * What the linear solvers share. A method improves x in cycles, each of which solves A·d = r for the true residual r,
 * so no method's own estimate can end the run.
 */

import {
  ArgumentError,
  type ArrayInput,
  ConvergenceError,
  type DType,
  type DTypeOf,
  LinError,
  type NDArray,
  type Promote,
  type RankOf,
} from '@lin/core';
import {
  arrayLayout,
  asArray,
  checkFinite,
  checkInteger,
  checkNonNegative,
  checkSquare,
  describeShape,
  exponentOf,
  factsOf,
  promote,
  timesPowerOfTwo,
  unexpected,
} from '@lin/core/internal';
import { checkRepresentable } from '@lin/factor/internal';
import {
  allocateBlock,
  arrayOf,
  axpy,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  isFiniteBlock,
  largestIn,
  loadBlock,
  scaleBlock,
  shiftBlock,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type Argument, asArgument, isMatrix, loadOperator } from '../operator/argument.ts';
import { checkHermitian } from '../operator/matrix.ts';
import type { Apply } from '../operator/operator.ts';
import { loadPreconditioner, type Preconditioner } from '../preconditioners/preconditioner.ts';

export interface IterativeOptions {
  /** The largest ‖b − A·x‖₂ / ‖b‖₂ that is accepted: 1e-8, or 1e-4 in single precision, unless given. */
  tolerance?: number;
  /** Ten times the order, and at least 100, unless given. */
  maxIterations?: number;
  /** A guess at x; zeros unless given. */
  start?: ArrayInput;
  preconditioner?: Preconditioner;
  /** Gets the count so far and an estimate of the residual. If it returns `false`, the latest x is the result. */
  onIteration?: (iterations: number, residual: number) => unknown;
}

export interface IterativeSolution<X extends NDArray = NDArray> {
  x: X;
  iterations: number;
  /** ‖b − A·x‖₂ / ‖b‖₂, computed from x. */
  residual: number;
}

export type SolutionFor<A, B> = IterativeSolution<NDArray<Promote<DTypeOf<A>, DTypeOf<B>>, RankOf<B>>>;

export const ITERATIVE_OPTIONS = [
  'tolerance',
  'maxIterations',
  'start',
  'preconditioner',
  'onIteration',
] as const;

/** One cycle's view of the system. */
export interface Cycle {
  readonly apply: Apply;
  readonly precondition: Apply | undefined;
  /** The true residual, scaled to a norm of 1. The method may overwrite it. */
  readonly r: Block;
  /** Holds zeros, and receives the correction. */
  readonly d: Block;
  /** Counts an iteration, given an estimate of ‖r − A·d‖₂, and says whether to take another. */
  proceeds(estimate: number): boolean;
}

export interface Method {
  readonly name: string;
  /** Whether A and the preconditioner must be Hermitian and positive definite. */
  readonly isDefinite: boolean;
  /** What to try when the residual stays large. */
  readonly advice: string;
  /** It may allocate scratch. If it breaks down, it returns the cause. */
  runCycle(cycle: Cycle): string | undefined;
}

/** Once rounding has let an estimate run ahead of the truth, cycles aim this much below the tolerance. */
const MARGIN = 1 / 4;

function asVector(input: unknown, name: string, n: number): NDArray {
  const vector = asArray(input, name);
  if (vector.rank > 2 || vector.shape[0] !== n || (vector.shape[1] ?? 1) !== 1) {
    throw new ArgumentError(
      `Expected ${name} to have shape [${n}] to match a matrix of order ${n}, but its shape is ` +
        `${describeShape(vector.shape)}. An iteration takes one right-hand side at a time.`,
    );
  }
  checkFinite(arrayLayout(vector), name, vector.rank);
  return vector;
}

function asSystemMatrix(input: unknown, { isDefinite }: Method): Argument {
  const A = asArgument(input, 'A');
  checkSquare('A', ...A.shape);
  const advice =
    'Use gmres() for any matrix. If A is one half of a matrix, give it a symmetry with sparse() or triangle().';
  return isDefinite && isMatrix(A) ? checkHermitian(A, advice) : A;
}

function checkSettings(options: IterativeOptions, A: Argument, dtype: DType) {
  const { onIteration } = options;
  if (onIteration !== undefined && typeof onIteration !== 'function')
    throw unexpected('onIteration', 'a function', onIteration);
  // An operator rounds to its own dtype.
  const isSingle = factsOf(isMatrix(A) ? dtype : A.dtype).realBytes === 4;
  return {
    onIteration,
    tolerance: checkNonNegative('tolerance', options.tolerance ?? (isSingle ? 1e-4 : 1e-8)),
    limit: checkInteger('maxIterations', options.maxIterations ?? Math.max(100, 10 * A.shape[0])),
  };
}

interface Outcome {
  readonly iterations: number;
  readonly residual: number;
  /** Why the tolerance was not met, unless the caller stopped the run. */
  readonly fault?: string;
}

/** Improves x in place, for a b that is not zero. It stays finite. */
function runCycles(
  method: Method,
  operators: Pick<Cycle, 'apply' | 'precondition'>,
  [x, b]: Block[],
  { tolerance, limit, onIteration }: ReturnType<typeof checkSettings>,
): Outcome {
  const [r, d] = [allocateBlock(x.dtype, x.rows, 1), allocateBlock(x.dtype, x.rows, 1)];
  const [size] = columnNorms(b);
  const { epsilon } = factsOf(x.dtype);
  let [iterations, target, previous, estimate] = [0, tolerance, Infinity, Infinity];
  let isStopped = false;
  let cause: string | undefined;
  for (;;) {
    if (largestIn(x) === 0) fillBlock(r, 0);
    else operators.apply(r, x);
    axpy(r, b, -1);
    const [norm] = columnNorms(r);
    // A start that is out of range beside b is worse than none.
    if (iterations === 0 && !Number.isFinite(norm) && largestIn(x) > 0) {
      fillBlock(x, 0);
      continue;
    }
    const residual = norm / size;
    const failing = (fault: string) => ({ iterations, residual, fault });
    if (cause !== undefined && !(residual <= tolerance)) return failing(cause);
    if (residual <= tolerance || isStopped) return { iterations, residual };
    if (iterations >= limit) return failing(`That is the limit, maxIterations. ${method.advice}`);
    const isRounding = estimate < residual / 2;
    if (!(residual < previous)) {
      const rounding = `Rounding in ${x.dtype} keeps it from falling further: A is ill-conditioned, or the tolerance too small.`;
      return failing(
        isRounding ? rounding : `It has stopped falling, so A may be singular. ${method.advice}`,
      );
    }
    if (estimate <= target) target = MARGIN * tolerance;
    previous = residual;

    const proceeds = (relative: number) => {
      estimate = relative * residual;
      isStopped = onIteration?.(iterations + 1, estimate) === false;
      return ++iterations < limit && !isStopped && estimate > target && relative > epsilon;
    };
    const exponent = exponentOf(norm);
    shiftBlock(r, -exponent);
    scaleBlock(r, -1 / timesPowerOfTwo(norm, -exponent));
    fillBlock(d, 0);
    cause = withScratch(() => method.runCycle({ ...operators, r, d, proceeds }));
    scaleBlock(d, norm);
    axpy(d, x);
    if (isFiniteBlock(d)) copyBlock(x, d);
    else cause ??= 'Then x overflowed, so A may be singular.';
  }
}

export function iterate(
  method: Method,
  matrix: unknown,
  side: unknown,
  options: IterativeOptions,
): IterativeSolution {
  const A = asSystemMatrix(matrix, method);
  const given = asVector(side, 'b', A.shape[0]);
  const dtype = promote(A.dtype, given.dtype);
  const start = options.start === undefined ? undefined : asVector(options.start, 'start', A.shape[0]);
  if (start && factsOf(start.dtype).isComplex && !factsOf(dtype).isComplex)
    throw new ArgumentError(`Expected a real start for a real system, but it is ${start.dtype}.`);
  const settings = checkSettings(options, A, dtype);

  return withScratch(() => {
    // The caller's arrays are read before any of the caller's code runs.
    const b = loadBlock(arrayLayout(given), dtype);
    const x = start ? loadBlock(arrayLayout(start), dtype) : allocateBlock(dtype, b.rows, 1);
    const { apply, shift } = loadOperator(A, dtype);
    const { preconditioner } = options;
    const precondition =
      preconditioner === undefined
        ? undefined
        : loadPreconditioner(preconditioner, A, dtype, method.isDefinite);
    const peak = largestIn(b);
    if (!start || peak === 0) fillBlock(x, 0);
    if (peak === 0) return { x: arrayOf(x, [...given.shape]), iterations: 0, residual: 0 };

    // The sum of two finite parts can overflow.
    const exponent = exponentOf(Number.isFinite(peak) ? peak : factsOf(dtype).largest);
    shiftBlock(b, -exponent);
    shiftBlock(x, -exponent - shift);
    if (!isFiniteBlock(x)) fillBlock(x, 0);
    const { iterations, residual, fault } = runCycles(method, { apply, precondition }, [x, b], settings);
    const solution = unscaled(x, exponent + shift, [...given.shape], fault === undefined);
    if (fault === undefined) return { x: solution, iterations, residual };
    throw new ConvergenceError(
      `Expected ${method.name}() to reach a residual of ${settings.tolerance}, but it is ${residual.toExponential(1)} ` +
        `after ${iterations} iteration${iterations === 1 ? '' : 's'}. ${fault}`,
      iterations,
      solution,
      residual,
    );
  });
}

/** 2^shift·x. An answer must keep its digits on the way. */
function unscaled(x: Block, shift: number, shape: number[], isAnswer: boolean): NDArray {
  const isZero = largestIn(x) === 0;
  shiftBlock(x, shift);
  const solution = arrayOf(x, shape);
  if (!isAnswer) return solution;
  if (!isFiniteBlock(x))
    checkRepresentable(solution, 'x', `The solution is too large for ${x.dtype}, so scale b down.`);
  if (isZero || !(largestIn(x) < factsOf(x.dtype).smallestNormal)) return solution;
  throw new LinError(`Expected a solution within the range of ${x.dtype}, but it underflows. Scale b up.`);
}
