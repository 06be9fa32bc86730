/** Solves a problem again in extra precision, in the way that its first fit found right. */

import { factsOf } from '@lin/core/internal';
import { type Block, columnNorms, copyOfBlock, largestIn } from '@lin/kernels/internal';
import type { Problem } from '../least-squares/problem.ts';
import type { Weights } from '../least-squares/weights.ts';
import { lowerOf, type Reduced } from '../reduction/reduced.ts';
import { type BasicFit, type Basis, leastNormOf, moveBasisFirst, splitFit } from '../solvers/basis.ts';
import type { Bounded } from '../solvers/bounded.ts';
import { besideDamping, type Fit, solveByLQ } from '../solvers/fit.ts';
import { isGraded } from '../solvers/norms.ts';
import { Augmented, type Diagonal } from './augmented.ts';
import { type ExactSystem, loadExactly } from './exact-system.ts';

/** The bytes that refining a tall matrix of full rank takes: two copies of A, three of b, and some vectors. */
export function refinementBytes({ layout: { rows: m, columns: n }, b }: Problem): number {
  return (2 * m * n + (m + n) * (3 * b.columns + 10)) * factsOf(b.dtype).bytes;
}

/**
 * Whether lines of very different sizes may have cost a solution half its digits, as the data alone would not. The
 * rounding errors of a heavy row swamp the light ones. Those of a large column pass for a dependence on the small
 * ones, which a solution of least norm makes use of.
 */
export function suffersFromGrading(
  { kind, solution }: Fit,
  { a, scales }: Reduced,
  weights?: Weights,
): boolean {
  const { x, errors } = solution;
  if (kind === 'overdetermined' && !weights?.isGraded) return false;
  const half = Math.sqrt(factsOf(x.dtype).epsilon);
  if (errors.every((error, j) => error <= half * largestIn(x, j))) return false;
  return weights?.isGraded || scales !== undefined || isGraded(columnNorms(a, lowerOf(a)));
}

/** 1 / x as high + low, for x near 1. It is long division, in digits of 24 bits whose products are exact. */
function reciprocalOf(x: number): [high: number, low: number] {
  const head = Math.fround(x);
  const less = (remainder: number, digit: number) => remainder - digit * head - digit * (x - head);
  const first = Math.fround(1 / x);
  const second = Math.fround(less(1, first) / x);
  const third = less(less(1, first), second) / x;
  const high = first + second;
  return [high, first - high + second + third];
}

function refineTall(
  { system, weightOf }: ExactSystem,
  n: number,
  scales: Block | undefined,
): Bounded | undefined {
  const augmented = new Augmented(system.columnRange(0, n), weightOf && ((i) => reciprocalOf(weightOf(i))));
  return augmented.isFaithful ? augmented.leastSquares(system.columnRange(n), scales) : undefined;
}

function refineWide(a: Block, b: Block, count = a.columns, diagonal?: Diagonal): Bounded | undefined {
  const augmented = new Augmented(copyOfBlock(a.adjoint()), diagonal);
  return augmented.isFaithful ? augmented.leastNorm(b, count) : undefined;
}

/** The unknowns of the damping columns are the residuals over the damping, so the weights pass to them. */
function refineUnderdetermined(problem: Problem): Bounded | undefined {
  const { layout, damping } = problem;
  const n = layout.columns;
  const { system, weightOf } = loadExactly(problem, undefined, false);
  const diagonal: Diagonal | undefined = weightOf && ((i) => [i < n ? 1 : weightOf(i - n), 0]);
  return refineWide(besideDamping(system.columnRange(0, n), damping), system.columnRange(n), n, diagonal);
}

export function refineBasicFit(
  problem: Problem,
  scales: Block | undefined,
  basis: Basis,
): BasicFit | undefined {
  const exact = loadExactly(problem, scales, problem.damping > 0);
  const fit = refineTall(exact, basis.rank, moveBasisFirst(exact.system, basis, scales));
  return fit && splitFit(fit, basis, scales);
}

/** Takes scratch of the enclosing scope. The first solution stands if A is too near singular to refine it. */
export function refineFit(problem: Problem, { scales }: Reduced, fit: Fit): Bounded {
  if (fit.rank === 0) return fit.solution;
  if (fit.kind === 'deficient') {
    const parts = refineBasicFit(problem, scales, fit.basis) ?? fit.parts;
    return leastNormOf(parts, fit.basis, (a, b) => refineWide(a, b) ?? solveByLQ(a, b));
  }
  const refined =
    fit.kind === 'underdetermined'
      ? refineUnderdetermined(problem)
      : refineTall(loadExactly(problem, scales, problem.damping > 0), fit.rank, scales);
  return refined ?? fit.solution;
}
