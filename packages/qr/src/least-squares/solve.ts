/** Picks the fit that the shape calls for, and refines it if that is asked for or needed. */

import { factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { isFiniteBlock } from '@lin/kernels/internal';
import type { Precision } from '@lin/refine';
import { checkCapacity, freeScratchTo, scratchMark } from '@lin/runtime/internal';
import type { Fit } from './fits/fit.ts';
import { fitTall } from './fits/tall.ts';
import { fitWide } from './fits/wide.ts';
import type { Problem } from './scaling/problem.ts';
import { worstRelativeError } from './scaling/solution.ts';

/** The bytes that refining a tall matrix of full rank takes: two copies of A, three of b, and some vectors. */
function refinementBytes({ layout: { rows: m, columns: n }, b }: Problem): number {
  return (2 * m * n + (m + n) * (3 * b.columns + 10)) * factsOf(b.dtype).bytes;
}

const halfTheDigits = ({ b }: Problem) => Math.sqrt(factsOf(b.dtype).epsilon);

/** Whether grading may have cost half the digits. Other shapes and ranks can take twice the usual memory. */
const repaysRefinement = (problem: Problem, { isGraded, solution }: Fit) =>
  isGraded &&
  worstRelativeError(solution) > halfTheDigits(problem) &&
  scratchMark() + 2 * refinementBytes(problem) <= WORKING_MEMORY_LIMIT;

function fitByShape(problem: Problem, tolerance: number | undefined): Fit {
  const mark = scratchMark();
  const wide = problem.layout.rows < problem.layout.columns && fitWide(problem, tolerance);
  if (wide) return wide;
  freeScratchTo(mark);
  return fitTall(problem, tolerance);
}

/** Takes scratch of the enclosing scope. */
export function solveProblem(problem: Problem, precision: Precision, tolerance: number | undefined): Fit {
  if (precision === 'extra') checkCapacity(refinementBytes(problem));
  const fit = fitByShape(problem, tolerance);
  const refined = precision === 'extra' || repaysRefinement(problem, fit) ? fit.refine?.() : undefined;
  // Refinement squares the sizes of the rows, and so can leave the range where the first solution does not.
  const isBetter =
    refined &&
    isFiniteBlock(refined.solution.y) &&
    worstRelativeError(refined.solution) <=
      Math.max(worstRelativeError(fit.solution), halfTheDigits(problem));
  return isBetter ? refined : fit;
}
