import type { DType } from '@lin/core';
import {
  ArgumentError,
  type ArrayInput,
  type DTypeOf,
  type MatrixInput,
  type NDArray,
  type Promote,
  type RankOf,
} from '@lin/core';
import type { Trans } from '@lin/core/internal';
import {
  arrayLayout,
  asArray,
  asRightHandSides,
  checkFinite,
  checkOptions,
  checkTransposition,
  describeShape,
  factsOf,
  promote,
  unexpected,
} from '@lin/core/internal';
import type { Factorization } from '@lin/factor/internal';
import { checkSolvable, growthOf, NO_SCALING, prepareSides } from '@lin/factor/internal';
import { type Block, copyOfBlock, isFiniteBlock, loadBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { Judge } from './expert/judge.ts';
import { unscaled } from './expert/unscale.ts';
import type { Bounds, Precision } from './refinement/refinement.ts';
import { checkPrecision } from './refinement/refinement.ts';
import { asStoredOperator } from './refinement/stored.ts';

export interface RefineOptions {
  /** Refines a solution of A·x = b (the default), Aᵀ·x = b or Aᴴ·x = b. */
  trans?: Trans;
  /** 'extra' sums residuals in twice the working precision, and brings the forward error down to a few eps. */
  precision?: Precision;
}

export interface Refined<X extends NDArray = NDArray> extends Bounds {
  x: X;
  /** Whether x may have no correct digit. */
  illConditioned: boolean;
}

function loadFinite(array: NDArray, name: string, dtype: DType): Block {
  const block = loadBlock(arrayLayout(array), dtype);
  if (!isFiniteBlock(block)) checkFinite(arrayLayout(array), name, array.rank);
  return block;
}

/**
 * Improves a solution by iterative refinement and bounds its error. A is taken as given, so for a matrix
 * with one valid triangle pass `triangle(A, …)`. The factors may have a lower precision than A.
 * @throws NonFiniteError if an argument holds NaN or an infinity, or if the solution overflows.
 * @example
 * const factors = lu(A);
 * const { x, forwardError } = refine(A, factors, b, factors.solve(b), { precision: 'extra' });
 */
export function refine<A extends MatrixInput, B extends ArrayInput, X extends ArrayInput>(
  A: A,
  factorization: Factorization,
  b: B,
  x: X,
  options?: RefineOptions,
): Refined<NDArray<Promote<Promote<DTypeOf<A>, DTypeOf<B>>, DTypeOf<X>>, RankOf<B>>>;
export function refine(
  A: MatrixInput,
  factorization: Factorization,
  b: ArrayInput,
  x: ArrayInput,
  options: RefineOptions = {},
): Refined {
  checkOptions(options, ['trans', 'precision']);
  const [trans, precision] = [checkTransposition(options.trans), checkPrecision(options.precision)];
  const matrix = asStoredOperator(A, trans);
  if (!factorization?.kept)
    throw unexpected('factorization', 'the result of lu(), cholesky() or the like', factorization);
  const n = checkSolvable(factorization, 'refine');
  if (matrix.order !== n)
    throw new ArgumentError(
      `Expected A to have the factorization's order, ${n}, but it has ${matrix.order}.`,
    );
  const [given, start] = [
    asArray(asRightHandSides(b, 'b', n), 'b'),
    asArray(asRightHandSides(x, 'x', n), 'x'),
  ];
  if (start.size !== given.size) {
    throw new ArgumentError(
      `Expected x to have the shape of b, ${describeShape(given.shape)}, but it has ${describeShape(start.shape)}.`,
    );
  }
  const dtype = [matrix.dtype, factorization.dtype, given.dtype, start.dtype].reduce(promote);
  const provenance = { width: matrix.width, epsilon: factsOf(factorization.dtype).epsilon };

  return withScratch(() => {
    const inverse = factorization.kept.resident(dtype);
    const { norm, loadOperator } = matrix.load(dtype);
    const growth = growthOf(factorization.kept.maxAbsU, norm);
    const judge = new Judge({ inverse, trans, norm, growth, loadOperator }, provenance);
    const sides = prepareSides(given, dtype);
    const loaded = copyOfBlock(sides.load(given, NO_SCALING));
    const verdict = judge.judge(loaded, sides.startFrom(loadFinite(start, 'x', dtype)), precision);
    const { forwardError, backwardError, illConditioned } = unscaled(sides, NO_SCALING, verdict);
    const refined = sides.solution();
    // Refinement towards a solution that overflows gets nowhere. A plain solve shows whether that is why.
    if (forwardError.includes(Infinity)) {
      inverse.solve(sides.load(given, NO_SCALING), trans);
      sides.unscale(NO_SCALING);
      sides.checkedSolution();
    }
    return { x: refined, forwardError, backwardError, illConditioned };
  });
}
