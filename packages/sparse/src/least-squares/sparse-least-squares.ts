import {
  type ArrayInput,
  type DType,
  type DTypeOf,
  LinError,
  type MatrixInput,
  type NDArray,
  type Promote,
  type RankOf,
  SingularMatrixError,
  sparse,
} from '@lin/core';
import {
  asRightHandSides,
  asSparse,
  checkOptions,
  copyAs,
  type DirectArray,
  dtypeOf,
  exponentOf,
  factsOf,
  finiteCheck,
  forEachStoredEntry,
  hypot,
  isSparse,
  promote,
  timesPowerOfTwo,
} from '@lin/core/internal';
import { checkRepresentable, NO_SCALING, type PreparedSides, prepareSides } from '@lin/factor/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import type { Precision } from '@lin/refine';
import { asDamping, asNonNegatives, checkPrecision, unscaled } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';
import { AugmentedSystem, type Problem } from './augmented.ts';
import { type FactoredAugmented, factorAugmented } from './factor.ts';
import { isFullyAccurate, solveRefined, worstBoundOf } from './refine.ts';

export interface SparseLeastSquaresOptions {
  /** One number of at least 0 for each row: the reciprocal of its variance, up to a common factor. 0 leaves it out. */
  weights?: ArrayInput;
  /** Adds Σ (damping[j]·|x[j]|)² to what is minimized. A single number serves for every unknown. */
  damping?: number | ArrayInput;
  /** As for `leastSquares`. Here residuals in twice the precision cost little, so 'working' gets them too. */
  precision?: Precision;
}

/** What `sparseLeastSquares` returns. Its lists have an entry for each right-hand side. */
export interface SparseLeastSquaresSolution<D extends DType = DType, Rank extends number = number> {
  /** A vector if b is one, and otherwise a column for each of b's. */
  readonly x: NDArray<D, Rank>;
  /** An estimate of the least singular value over the largest, for the weighted and damped matrix with its columns scaled. */
  readonly rcond: number;
  /** √(Σ weights[i]·|A·x − b|ᵢ²), without the damping term. */
  readonly residualNorm: number[];
  /** A bound on ‖x − exact‖∞ / ‖x‖∞. */
  readonly forwardError: number[];
}

/** The rank is deficient if rcond is at most this many times the eps of the data. */
const RANK_TOLERANCE = 4;
/** Above this rcond, it is not the weights that keep refinement from full accuracy. */
const HARMLESS_RCOND = 2 ** -20;

/**
 * The x that minimizes Σ weights[i]·|A·x − b|ᵢ² + Σ (damping[j]·|x[j]|)², for a sparse A with independent columns.
 * b is a vector, or a matrix with one right-hand side per column.
 * @throws SingularMatrixError if a column depends on the others. Its `pivot` is that column.
 * @throws NonFiniteError if an argument holds NaN or an infinity, or if x overflows.
 * @throws CapacityError if the factors cannot fit.
 * @example
 * const { x } = sparseLeastSquares(sparse([[1, 0], [1, 1], [1, 2]]), [1, 3, 5]); // the line 1 + 2·t
 */
export function sparseLeastSquares<A extends MatrixInput, B extends ArrayInput>(
  A: A,
  b: B,
  options?: SparseLeastSquaresOptions,
): SparseLeastSquaresSolution<Promote<DTypeOf<A>, DTypeOf<B>>, RankOf<B>>;
export function sparseLeastSquares(
  A: MatrixInput,
  b: ArrayInput,
  options: SparseLeastSquaresOptions = {},
): SparseLeastSquaresSolution {
  checkOptions(options, ['weights', 'damping', 'precision']);
  checkPrecision(options.precision);
  const matrix = asSparse(isSparse(A) ? A : sparse(A), 'A');
  const [m, n] = matrix.shape;
  const given = asRightHandSides(b, 'b', m, n);
  // Single precision is solved in double, where far fewer problems need the costly pivots.
  const [dtype, wide] = [promote(matrix.dtype, dtypeOf(given)), promote(matrix.dtype, 'float64')];
  const { weights, damping } = options;
  const problem = {
    A: matrix,
    weights:
      weights === undefined ? new Float64Array(m).fill(1) : asNonNegatives(weights, 'weights', m, 'row'),
    damping: asDamping(damping, n, wide) ?? new Float64Array(n),
  };
  forEachStoredEntry(matrix, finiteCheck('A'));

  const solution = withScratch(() => {
    const sides = prepareSides(given, wide, n);
    if (n === 0) return withoutUnknowns(problem, sides, given);
    return solveProblem(problem, wide, RANK_TOLERANCE * factsOf(dtype).epsilon, sides, given);
  });
  return solution.x.dtype === dtype ? solution : rounded(solution, dtype);
}

/** Widely different weights can make a problem look deficient or cost it digits. Lower caps on them are then tried. */
function solveProblem(
  problem: Problem,
  dtype: DType,
  tolerance: number,
  sides: PreparedSides,
  b: DirectArray,
): SparseLeastSquaresSolution {
  let best: SparseLeastSquaresSolution | undefined;
  for (let cap = Infinity; ; ) {
    const system = new AugmentedSystem(problem, dtype, cap);
    const lowerCap = system.emptyColumn < 0 ? system.lowerCap : undefined;
    try {
      const solution = withScratch(() => {
        const factored = factorAugmented(system, tolerance);
        if ('judge' in factored) return solveAugmented(factored, sides, b);
        throw deficientRank(problem, system, factored.dependentColumn);
      });
      if (!best || worstBoundOf(solution) < worstBoundOf(best)) best = solution;
      if (lowerCap === undefined || solution.rcond > HARMLESS_RCOND || isFullyAccurate(worstBoundOf(best)))
        return best;
    } catch (error) {
      if (!(error instanceof LinError)) throw error;
      if (lowerCap === undefined || !(error instanceof SingularMatrixError)) {
        if (best) return best;
        throw error;
      }
    }
    cap = lowerCap;
  }
}

function deficientRank(problem: Problem, system: AugmentedSystem, column: number): SingularMatrixError {
  const fault =
    system.emptyColumn === column ? 'is in no equation' : 'is a combination of others to working precision';
  return new SingularMatrixError(
    column,
    'column',
    `Expected the columns of A to be independent, but column ${column} ${fault}, so there is no unique solution. ` +
      `Add an equation that fixes unknown ${column}, or pass ${problem.damping[column] > 0 ? 'a larger ' : ''}damping.`,
  );
}

const columnOf = (values: Float64Array) => tabulateReals('float64', values.length, (i) => values[i]);

/** 2^shift times the norms of the scaled rows, as one number for each of the caller's right-hand sides. */
function residualNormsOf(
  sides: PreparedSides,
  residuals: Block,
  scales: Float64Array,
  shift: number,
): number[] {
  scaleRows(residuals, columnOf(scales));
  const norms = columnNorms(residuals).map((norm, j) =>
    timesPowerOfTwo(norm, shift - exponentOf(sides.scaleOf(j))),
  );
  return sides.isSplit ? norms.slice(norms.length / 2).map((im, j) => hypot(norms[j], im)) : norms;
}

function withoutUnknowns(
  { weights }: Problem,
  sides: PreparedSides,
  b: DirectArray,
): SparseLeastSquaresSolution {
  const residualNorm = residualNormsOf(sides, sides.load(b, NO_SCALING), weights.map(Math.sqrt), 0);
  return { x: sides.solution(), rcond: 1, residualNorm, forwardError: residualNorm.map(() => 0) };
}

function solveAugmented(
  { system, alpha, judge, provenance, rcond }: FactoredAugmented,
  sides: PreparedSides,
  b: DirectArray,
): SparseLeastSquaresSolution {
  const { inverse } = judge.system;
  const scaling = { rows: columnOf(system.rowScales), columns: columnOf(system.columnScales) };
  const loaded = sides.load(b, scaling);
  const rowsOfA = (block: Block) => block.rowRange(system.unknowns, system.unknowns + loaded.rows);
  const right = allocateBlock(inverse.dtype, inverse.order, loaded.columns);
  fillBlock(right, 0);
  copyBlock(rowsOfA(right), loaded);
  const { z, verdict } = solveRefined(judge, provenance, right);
  copyBlock(sides.x, z.rowRange(0, system.unknowns));
  const residualNorm = residualNormsOf(
    sides,
    rowsOfA(z),
    system.residualScales,
    system.residualShift + exponentOf(alpha),
  );
  const { forwardError } = unscaled(sides, scaling, verdict);
  return { x: sides.checkedSolution(), rcond, residualNorm, forwardError };
}

/** In single precision, with that rounding added to the bounds. */
function rounded(solution: SparseLeastSquaresSolution, dtype: DType): SparseLeastSquaresSolution {
  const { epsilon, smallestNormal, parts } = factsOf(dtype);
  const x = copyAs(solution.x, dtype);
  checkRepresentable(x, 'x', `The solution is too large for ${dtype}, so scale b down.`);
  const peaks = solution.forwardError.map(() => 0);
  for (let k = 0; k < x.data.length; k++) {
    const j = Math.floor(k / parts) % peaks.length;
    peaks[j] = Math.max(peaks[j], Math.abs(x.data[k]));
  }
  const forwardError = solution.forwardError.map(
    (bound, j) => bound && bound * (1 + epsilon) + epsilon * (1 + smallestNormal / peaks[j]),
  );
  return { ...solution, x, forwardError };
}
