/**
 * The 1-norm estimator of Hager and Higham (N. J. Higham, ACM TOMS 14, 1988). It climbs ‖M·x‖₁ over the unit
 * ball by its gradient, so the result is a lower bound, and is seldom out by more than a factor of 3.
 */
import type { DType } from '@lin/core';
import { factsOf, hypot } from '@lin/core/internal';
import { allocateBlock, type Block, fillBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { estimateKernels } from '../generated/estimate.ts';
import { fillPseudoRandom } from './pseudo-random.ts';

/** Several matrices of one order, known only by their action. Of m matrices, column j of X meets number j mod m. */
export interface Operators {
  readonly dtype: DType;
  readonly order: number;
  /** One per matrix: the norm of the vectors that it is given. Each estimate comes out multiplied by it. */
  readonly scales: readonly number[];
  apply(x: Block): void;
  applyAdjoint(x: Block): void;
}

/** The matrices advance in step, so that their solves are one solve with many right-hand sides. */
export type Estimator = (operators: Operators) => number[];

const MOST_STEPS = 5;
/** Up to this order, finding every column of a matrix takes no longer than a climb. */
const LARGEST_COMPUTED = 16;

/** Climbs from the columns of X, and gives the height that each reaches. It gives up on one that cannot pass its `floor`. */
function climb(
  { dtype, order, scales, apply, applyAdjoint }: Operators,
  x: Block,
  floors: readonly number[] = [],
): number[] {
  const { sumOfModuli, toSigns, indexOfLargest } = estimateKernels(dtype);
  const signs = allocateBlock(dtype, order, scales.length);
  const climbs = scales.map((scale, j) => ({
    scale,
    column: x.column(j),
    signs: signs.column(j),
    height: 0,
    vertex: -1,
    isDone: false,
  }));
  const areAllDone = () => climbs.every(({ isDone }) => isDone);
  fillBlock(signs, 0);
  for (let step = 1; ; step++) {
    apply(x);
    for (const each of climbs) {
      const norm = sumOfModuli(each.column);
      const hasRisen = norm > each.height;
      each.height = Math.max(each.height, norm);
      const hasTurned = toSigns(each.column, each.signs, each.scale) > 0;
      if (!hasRisen || !hasTurned) each.isDone = true;
    }
    if (order === 1 || step === MOST_STEPS || areAllDone()) break;
    applyAdjoint(x);
    for (const [j, each] of climbs.entries()) {
      const slopeAt = (i: number) => hypot(...each.column.get(i, 0));
      const steepest = indexOfLargest(each.column);
      const isFlat = each.vertex >= 0 && !(slopeAt(steepest) > slopeAt(each.vertex));
      if (isFlat || slopeAt(steepest) <= floors[j]) each.isDone = true;
      each.vertex = steepest;
    }
    if (areAllDone()) break;
    fillBlock(x, 0);
    for (const { column, vertex, scale } of climbs) column.set(vertex, 0, scale);
  }
  return climbs.map(({ height }) => height);
}

function climbFromEqualEntries(operators: Operators, x: Block): number[] {
  for (const [j, scale] of operators.scales.entries()) fillBlock(x.column(j), scale / operators.order);
  return climb(operators, x);
}

/** As LAPACK has it: one climb, and then one vector of slowly growing entries with alternating signs. */
export const classicEstimator: Estimator = (operators) =>
  withScratch(() => {
    const { dtype, order: n, scales, apply } = operators;
    const { alternate, sumOfModuli } = estimateKernels(dtype);
    const x = allocateBlock(dtype, n, scales.length);
    const heights = climbFromEqualEntries(operators, x);
    if (n === 1) return heights;
    for (const [j, scale] of scales.entries()) alternate(x.column(j), scale, scale / (n - 1));
    apply(x);
    return heights.map((height, j) => Math.max(height, sumOfModuli(x.column(j)) / (1.5 * n)));
  });

function computedNorms({ dtype, order: n, scales, apply }: Operators): number[] {
  const count = scales.length;
  const x = allocateBlock(dtype, n, n * count);
  fillBlock(x, 0);
  for (let k = 0; k < x.columns; k++) x.set(Math.floor(k / count), k, scales[k % count]);
  apply(x);
  const norms = scales.map(() => 0);
  for (let k = 0; k < x.columns; k++)
    norms[k % count] = Math.max(norms[k % count], estimateKernels(dtype).sumOfModuli(x.column(k)));
  return norms;
}

/**
 * A climb from equal entries never sees a direction such as eᵢ − eⱼ, in which a matrix with two like rows is singular.
 * So a second one starts from pseudo-random entries (Higham and Tisseur, SIAM J. Matrix Anal. Appl. 21, 2000).
 * The norm of a small matrix is computed instead.
 */
export const robustEstimator: Estimator = (operators) =>
  withScratch(() => {
    const { dtype, order: n, scales } = operators;
    if (n <= LARGEST_COMPUTED) return computedNorms(operators);
    const x = allocateBlock(dtype, n, scales.length);
    const heights = climbFromEqualEntries(operators, x);
    for (const [j, scale] of scales.entries())
      fillPseudoRandom(x.column(j), scale / (n * factsOf(dtype).parts));
    return climb(operators, x, heights).map((height, j) => Math.max(height, heights[j]));
  });
