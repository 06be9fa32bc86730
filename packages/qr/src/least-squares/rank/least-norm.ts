/**
 * The shortest solution of B·x = g for a wide B of full row rank, by the QR factorization of Bᴴ. Length is measured in
 * a diagonal metric, which columns of B take up as scales. So columns cannot be equilibrated here, but rows can.
 */

import { exponentOf, factsOf, hypot, timesPowerOfTwo } from '@lin/core/internal';
import {
  allocateBlock,
  axpy,
  type Block,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  halfOf,
  largestExponentIn,
  largestIn,
  multiplyAdd,
  scaleRows,
  shiftColumn,
  tabulateReals,
} from '@lin/kernels/internal';
import type { Precision } from '@lin/refine';
import { withScratch } from '@lin/runtime/internal';
import { backwardErrorOf, inflationOf } from '../../factorization/r-factor.ts';
import { errorIn, normOf } from '../../factorization/sizes.ts';
import { rowSizesOf } from '../../factorization/sorted.ts';
import { Augmented, type Diagonal, type Refined } from '../refinement/augmented.ts';
import { isModerate, shiftForRows, shiftForSide, shiftToOne } from '../scaling/shifts.ts';
import type { ScaledSolution } from '../scaling/solution.ts';

/** The square of the length of x is Σ diagonal(j)·|2^exponents[j]·xⱼ|². The diagonal is near 1. */
export interface Metric {
  readonly exponents: readonly number[];
  readonly diagonal?: Diagonal;
}

/** s is the whole solution in the units of the metric. */
export interface LeastNormSolution extends ScaledSolution, Refined {}

/** Terms that are added up one after another. */
const RUN = 256;

/** C −= A·X. Long sums go by halves, so that their errors do not grow with their length. */
function subtractByHalves(c: Block, a: Block, x: Block): void {
  if (a.columns <= RUN) {
    multiplyAdd(c, a, x, -1);
    return;
  }
  const half = halfOf(a.columns);
  subtractByHalves(c, a.columnRange(0, half), x.rowRange(0, half));
  withScratch(() => {
    const other = allocateBlock(c.dtype, c.rows, c.columns);
    fillBlock(other, 0);
    subtractByHalves(other, a.columnRange(half), x.rowRange(half));
    axpy(c, other);
  });
}

const tabulate = (length: number, entry: (k: number) => number) => Array.from({ length }, (_, k) => entry(k));

/**
 * The shifts of the equations. If the range allows, they are those that equilibrate B once its columns have one size,
 * so that a large column stays large in every equation, and can be told from the others.
 */
function shiftsOfEquations(adjoint: Block, sizes: readonly number[], { exponents }: Metric, count: number) {
  const { dtype, columns: m } = adjoint;
  const { shift, span, fits } = shiftForRows(
    dtype,
    sizes.map((size, j) => size - exponents[j]),
    m,
  );
  const peakOf = (rows: Block, i: number, by: readonly number[]) =>
    largestExponentIn(rows, i, (j) => shiftToOne(by[j]));
  if (!fits) return { shifts: tabulate(m, (i) => shiftToOne(peakOf(adjoint, i, exponents))), span: 0 };
  const shifts = tabulate(m, (i) => shift + shiftToOne(peakOf(adjoint.rowRange(0, count), i, sizes)));
  // An equation that this leaves far too large or small is equilibrated as it stands.
  const peaks = tabulate(m, (i) => peakOf(adjoint, i, exponents));
  return {
    shifts: shifts.map((each, i) =>
      Math.min(Math.max(each, shiftToOne(peaks[i])), span + shiftToOne(peaks[i])),
    ),
    span,
  };
}

export class LeastNorm {
  readonly augmented: Augmented;
  private readonly g: Block;
  private readonly sideShifts: number[];

  /**
   * Takes scratch of the enclosing scope, and scales the column-major Bᴴ in place.
   * @param count The unknowns that are wanted. They come first.
   */
  constructor(
    adjoint: Block,
    g: Block,
    private readonly metric: Metric,
    private readonly count: number,
  ) {
    const { dtype, rows: n, columns: m } = adjoint;
    const { exponents } = metric;
    const sizes = rowSizesOf(adjoint).map((size) => exponentOf(Math.min(size, factsOf(dtype).largest)));
    const passes = (exponent: number) => exponent === -Infinity || isModerate(dtype, exponent);
    const hasModerateColumns = (block: Block) =>
      tabulate(block.columns, (k) => exponentOf(largestIn(block, k))).every(passes);
    this.g = copyOfBlock(g);
    this.sideShifts = new Array<number>(g.columns).fill(0);
    const isPlain = sizes.every(
      (size, j) => passes(exponents[j]) && passes(size) && passes(size - exponents[j]),
    );
    if (isPlain && hasModerateColumns(adjoint) && hasModerateColumns(g)) {
      if (exponents.some((exponent) => exponent !== 0))
        scaleRows(
          adjoint,
          tabulateReals(dtype, n, (j) => timesPowerOfTwo(1, -exponents[j])),
        );
    } else {
      const { shifts, span } = shiftsOfEquations(adjoint, sizes, metric, count);
      for (let i = 0; i < m; i++) shiftColumn(adjoint, i, (j) => shifts[i] - exponents[j]);
      this.sideShifts = tabulate(g.columns, (k) =>
        shiftForSide(
          g,
          k,
          (i) => shifts[i],
          () => span,
        ),
      );
      for (const [k, shift] of this.sideShifts.entries()) shiftColumn(this.g, k, (i) => shifts[i] + shift);
    }
    this.augmented = new Augmented(adjoint, metric.diagonal);
  }

  /** @param unknowns The units of the wanted part of s, once it is the caller's x. */
  solve(precision: Precision, unknowns: readonly number[]): LeastNormSolution {
    const found = precision === 'extra' ? this.augmented.leastNorm(this.g, unknowns) : this.solveAndBound();
    return { ...found, units: { unknowns, sides: this.sideShifts.map((shift) => -shift) } };
  }

  /** One step of refinement makes the residual small beside |B|·|x|, which a small unknown in a large column needs. */
  private solveAndBound(): Refined {
    const s = this.solveOnce(this.g);
    const residual = copyOfBlock(this.g);
    subtractByHalves(residual, this.augmented.matrix.adjoint(), s);
    axpy(s, this.solveOnce(residual));
    const sensitivities = new Array<number>(this.count).fill(this.metric.diagonal ? 2 : 1);
    return { y: s.rowRange(0, this.count), s, sensitivities, errors: this.boundsOf(s) };
  }

  private solveOnce(g: Block): Block {
    const { qr, roots, matrix } = this.augmented;
    const s = allocateBlock(g.dtype, matrix.rows, g.columns);
    fillBlock(s, 0);
    copyBlock(s.rowRange(0, g.rows), g);
    qr.solveR(s.rowRange(0, g.rows), 'adjoint');
    qr.applyQ(s, 'none');
    scaleRows(s, roots);
    return s;
  }

  /**
   * A change δB moves x by −B⁺·δB·x + (I − B⁺·B)·δBᴴ·B⁺ᴴ·x, to first order. The errors of the factorization are small
   * beside each row of B, which gives terms of the size κ·‖x‖, and also beside each large column. The better bound holds.
   */
  private boundsOf(s: Block): number[] {
    const { qr, matrix, underflow } = this.augmented;
    const backwardError = backwardErrorOf(s.dtype, matrix.rows, matrix.columns);
    const relative = backwardError * inflationOf(backwardError, qr.condition);
    return columnNorms(s).map((norm, k) => {
      const heavyTerms = qr.heavyRows.map(({ index, size }) => size * hypot(...s.get(index, k)));
      const byColumns = qr.inverseNorm * (normOf(heavyTerms) + 3 * qr.outsideRange * norm);
      const change =
        byColumns < 3 * qr.r.inverseNorm * norm || !(qr.r.inverseNorm < Infinity)
          ? byColumns
          : 3 * qr.r.inverseNorm * norm;
      const error = errorIn(change, relative) + underflow * (1 + 2 * norm) * (1 + qr.inverseNorm);
      return largestIn(this.g, k) === 0 ? 0 : error;
    });
  }
}
