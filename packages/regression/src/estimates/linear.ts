/** Fits a response to columns of any rank, and bounds what rounding does to each coefficient. */
import { CapacityError, type Complex, type NDArray, zeros } from '@lin/core';
import { type LeastSquaresSolution, leastSquares, qr } from '@lin/qr';
import { type FitDType, modulusOf, pick, type ScaledColumns, unpadded } from '../design/matrix.ts';
import { AMPLE_DIGITS, type Estimates, fewestDigitsOf, largestOf, times } from './estimates.ts';

type Solution = LeastSquaresSolution<FitDType, 1>;
type Matrix = NDArray<FitDType, 2>;

export interface Problem {
  response: ScaledColumns;
  weights: Float64Array | undefined;
  precision: 'working' | 'extra' | undefined;
}

export interface LinearFit extends Estimates {
  /** Of full rank only: the real part of (AᴴWA)⁻¹, and the factor that takes a `unitError` to the error from rounded data. */
  sensitivity?: { covariance(j: number, k: number): number; perturbation: number };
}

/** Without a precision, it refines in extra precision if memory allows. */
function solve(A: Matrix, { response, weights, precision }: Problem): Solution {
  const b = unpadded(response.padded).column(0);
  try {
    return leastSquares(A, b, { weights, precision: precision ?? 'extra' });
  } catch (error) {
    if (precision === undefined && error instanceof CapacityError) return leastSquares(A, b, { weights });
    throw error;
  }
}

/**
 * A fit whose covariance is a known multiple of (AᴴWA)⁻¹, even if the real one leaves no residual: its response is 1 in
 * the row of zeros and 0 elsewhere, so its residual is that row's.
 */
function probe(padded: Matrix, weights: Float64Array | undefined) {
  const [height, width] = padded.shape;
  const b = zeros([height]);
  b.data[height - 1] = 1;
  const all = weights && Float64Array.from({ length: height }, (_, i) => weights[i] ?? weights[0]);
  const fit = leastSquares(padded, b, { weights: all });
  return { fit, deviation: fit.residualNorm[0] / Math.sqrt(height - width) };
}

const asComplex = (x: number | Complex): Complex => (typeof x === 'number' ? { re: x, im: 0 } : x);
const entriesOf = (x: NDArray) => Array.from({ length: x.size }, (_, j) => asComplex(x.get(j)));

/** The solver's bound is relative to the largest coefficient. */
const boundOf = ({ x, forwardError: [bound] }: Solution) =>
  bound === Infinity ? bound : bound * largestOf(entriesOf(x).map(modulusOf));

/** A solution for columns that were divided by these scales, in the user's units. */
function estimatesOf(fit: Solution, scales: number[], { response }: Problem): Estimates {
  const [[unit], bound] = [response.scales, boundOf(fit)];
  return {
    coefficients: entriesOf(fit.x).map((x, j) => times(x, unit / scales[j])),
    errors: scales.map((scale) => bound * (unit / scale)),
    unitErrors: scales.map(() => NaN),
    rank: fit.rank,
    rcond: fit.rcond,
    residualNorm: fit.residualNorm[0] * unit,
  };
}

const inUserUnits = ({ padded, scales }: ScaledColumns) =>
  pick(unpadded(padded), [...scales.keys()], (_, j) => scales[j]);

/**
 * To first order, rounded data move x by δx = A⁺·(δb − δA·x) + (AᴴA)⁻¹·δAᴴ·r. Let s[j] be the norm of row j of A⁺. Then
 * entry (j, k) of (AᴴA)⁻¹ is at most s[j]·s[k], and so
 *
 *   |δx[j]| ≤ s[j] · (‖δb‖ + Σₖ ‖column k of δA‖ · (|x[k]| + s[k]·‖r‖)).
 */
function fitFullRank(design: ScaledColumns, problem: Problem, probed: ReturnType<typeof probe>): LinearFit {
  const { padded, scales, roundings } = design;
  const { response } = problem;
  const unitErrors = Array.from(
    probed.fit.standardErrors().data,
    (error, j) => error / probed.deviation / scales[j],
  );
  const first = estimatesOf(solve(unpadded(padded), problem), scales, problem);
  const perturbation = roundings.reduce(
    (sum, rounding, k) =>
      sum + rounding * scales[k] * (modulusOf(first.coefficients[k]) + unitErrors[k] * first.residualNorm),
    response.roundings[0] * response.scales[0],
  );
  let best = first;
  if (fewestDigitsOf(first) < AMPLE_DIGITS) {
    // The user's own units give the better bound if they make the coefficients even in size.
    const second = estimatesOf(
      solve(inUserUnits(design), problem),
      scales.map(() => 1),
      problem,
    );
    if (second.rank === first.rank && fewestDigitsOf(second) > fewestDigitsOf(first)) best = second;
  }
  let covariance: NDArray | undefined;
  return {
    ...best,
    unitErrors,
    errors: best.errors.map((error, j) => error + unitErrors[j] * perturbation),
    sensitivity: {
      perturbation,
      covariance(j, k) {
        covariance ??= probed.fit.covariance();
        return (
          asComplex(covariance.get(j, k)).re / (probed.deviation * scales[j]) / (probed.deviation * scales[k])
        );
      },
    },
  };
}

/** Splits the columns into a basis and the others, and marks those of the basis that the others are made of. */
function dependenceOf(A: Matrix, rank: number, weights: Float64Array | undefined) {
  const heaviest = weights?.reduce((a, b) => Math.max(a, b)) ?? 1;
  const weighted = pick(A, [...Array(A.shape[1]).keys()], (i) => Math.sqrt((weights?.[i] ?? 1) / heaviest));
  const order = [...qr(weighted, { pivoting: true }).permutation];
  const [basis, others] = [order.slice(0, rank), order.slice(rank)];
  const { x, rcond } = leastSquares(pick(weighted, basis), pick(weighted, others));
  const noise = Math.min(1e-4, (1000 * Number.EPSILON) / rcond);
  return { basis, isInvolved: basis.map((_, j) => others.some((_, k) => modulusOf(x.get(j, k)) > noise)) };
}

/** Of all best fits it gives the shortest, in the user's units. A term that is the same in all of them keeps its errors. */
function fitDeficient(design: ScaledColumns, problem: Problem, rank: number): LinearFit {
  const { padded, scales, roundings } = design;
  const [A, ones] = [inUserUnits(design), scales.map(() => 1)];
  const shortest = estimatesOf(solve(A, problem), ones, problem);
  // The bound of working precision covers an error in the last bit of the data.
  if ([...roundings, ...problem.response.roundings].some(Boolean))
    shortest.errors = estimatesOf(solve(A, { ...problem, precision: 'working' }), ones, problem).errors;
  if (rank === 0) return shortest;
  const { basis, isInvolved } = dependenceOf(unpadded(padded), rank, problem.weights);
  if (isInvolved.every(Boolean)) return shortest;
  const of = (list: number[]) => basis.map((j) => list[j]);
  const reduced = fitLinear(
    { padded: pick(padded, basis), scales: of(scales), roundings: of(roundings) },
    problem,
  );
  for (const [k, j] of basis.entries()) {
    if (isInvolved[k]) continue;
    shortest.coefficients[j] = reduced.coefficients[k];
    shortest.errors[j] = reduced.errors[k];
    shortest.unitErrors[j] = reduced.unitErrors[k];
  }
  return shortest;
}

export function fitLinear(design: ScaledColumns, problem: Problem): LinearFit {
  const probed = probe(design.padded, problem.weights);
  const { rank } = probed.fit;
  return rank === design.scales.length
    ? fitFullRank(design, problem, probed)
    : fitDeficient(design, problem, rank);
}
