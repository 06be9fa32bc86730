/**
 * The augmented system of a tall matrix M of full rank, with a positive diagonal D near the identity:
 *
 *   [ D   M ] [ s ]   [ f ]      With g = 0, y minimizes ‖f − M·y‖ in the weights D⁻¹, and s is the weighted residual.
 *   [ Mᴴ  0 ] [ y ] = [ g ]      With f = 0, s is the solution of Mᴴ·s = g that is shortest in the weights D.
 *
 * Refining y alone stalls at an error of κ²·‖r‖·eps. Refining both parts, with residuals in twice the precision,
 * converges whenever κ·eps is well below 1 (Björck, 1967; Demmel, Hida, Li and Riedy, 2009).
 */

import type { DType } from '@lin/core';
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { type Inverse, largestScaled, robustEstimator } from '@lin/factor/internal';
import {
  allocateBlock,
  asBanded,
  axpy,
  Block,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  filledReals,
  largestExponentIn,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import { type Operator, operatorOf, refineInPlace } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';
import { errorIn, largestOf } from '../../factorization/sizes.ts';
import { SortedQR } from '../../factorization/sorted.ts';
import type { Bounded } from '../scaling/solution.ts';

/**
 * Entry i of D in twice the precision of a double, as high + low. It may be 0 beside a row of M so large that 1 would
 * make no difference: the factors then take 1, and only the residuals take 0.
 */
export type Diagonal = (i: number) => [high: number, low: number];

/** The bounds take the factors for those of M. In this many epsilons, that is how far from singular they must be. */
const LEAST_DISTANCE = 4;
/** Makes up for that, and for the last step, which comes after the bound. */
const INFLATION = 2;

const diagonalOperator = ({ dtype, address, rows }: Block): Operator =>
  operatorOf({ entries: new Block(dtype, address, rows, rows, 1, 0), lower: 0, upper: 0, symmetry: 'none' });

/** D as the sum of two diagonals in the working precision, or as the identity alone. */
function diagonalTerms(dtype: DType, rows: number, diagonal: Diagonal | undefined): Block[] {
  const high = allocateBlock(dtype, rows, 1);
  fillBlock(high, 1);
  if (!diagonal) return [high];
  const low = allocateBlock(dtype, rows, 1);
  for (let i = 0; i < rows; i++) {
    const [first, second] = diagonal(i);
    high.set(i, 0, first);
    low.set(i, 0, first - high.get(i, 0)[0] + second);
  }
  return [high, low];
}

/** Powers of two in the ratios of the units, as far as the range allows, that bring the largest entry of y near 1. */
function sizesFor(y: Block, units: readonly number[]): number[] {
  let top = -Infinity;
  for (let k = 0; k < y.columns; k++)
    top = Math.max(
      top,
      largestExponentIn(y, k, (j) => units[j]),
    );
  const limit = -exponentOf(factsOf(y.dtype).smallestNormal);
  const shift = Number.isFinite(top) ? -top : -units.reduce((most, unit) => Math.max(most, unit), -Infinity);
  return units.map((unit) => timesPowerOfTwo(1, Math.max(-limit, Math.min(limit, unit + shift))));
}

type Part = (vector: Block) => Block;

/** The wanted part of a solution, and the whole of its s. */
export interface Refined extends Bounded {
  readonly s: Block;
}

export class Augmented implements Operator, Inverse {
  readonly dtype: DType;
  readonly order: number;
  readonly width: number;
  /** Of D^(−½)·M. */
  readonly qr: SortedQR;
  /** Whether M is far enough from singular for refinement to converge, and for its bounds to hold. */
  readonly isWellConditioned: boolean;
  /** The diagonal of D^(−½). */
  readonly roots: Block | undefined;
  private readonly top: Part;
  private readonly bottom: Part;
  /** The blocks of the matrix, each with the part of a vector that it takes and the part that it adds to. */
  private readonly blocks: readonly { operator: Operator; from: Part; to: Part }[];

  /**
   * Takes scratch of the enclosing scope, and keeps M.
   * @param isExact Whether M is sure to have lost nothing to underflow when it was scaled.
   */
  constructor(
    readonly matrix: Block,
    diagonal?: Diagonal,
    private readonly isExact = false,
  ) {
    const { dtype, rows: m, columns: n } = matrix;
    const [top, bottom] = [(z: Block) => z.rowRange(0, m), (z: Block) => z.rowRange(m)];
    this.dtype = dtype;
    this.order = m + n;
    this.width = m + 2;
    this.top = top;
    this.bottom = bottom;
    this.blocks = [
      ...diagonalTerms(dtype, m, diagonal).map((term) => ({
        operator: diagonalOperator(term),
        from: top,
        to: top,
      })),
      { operator: operatorOf(asBanded(matrix)), from: bottom, to: top },
      { operator: operatorOf(asBanded(matrix), 'adjoint'), from: top, to: bottom },
    ];
    this.roots = diagonal && tabulateReals(dtype, m, (i) => 1 / Math.sqrt(diagonal(i)[0] || 1));
    const factors = copyOfBlock(matrix);
    scaleRows(factors, this.roots);
    this.qr = new SortedQR(factors);
    const { epsilon } = factsOf(dtype);
    const distance = epsilon * this.qr.condition + this.underflow * this.qr.inverseNorm;
    this.isWellConditioned = LEAST_DISTANCE * distance < 1;
  }

  /** A bound on the norm of what M may have lost to underflow when it was scaled. */
  get underflow(): number {
    const { smallestNormal, epsilon } = factsOf(this.dtype);
    return this.order * smallestNormal * epsilon;
  }

  subtractProduct(z: Block, r: Block, magnitudes: Block): void {
    for (const { operator, from, to } of this.blocks)
      operator.subtractProduct(from(z), to(r), to(magnitudes));
  }

  subtractProductExtra(z: Block, high: Block, low: Block): void {
    for (const { operator, from, to } of this.blocks)
      operator.subtractProductExtra(from(z), to(high), to(low));
  }

  /** With h = R⁻ᴴ·g and [d₁; d₂] = Qᴴ·f, the solution is s = Q·[h; d₂] and y = R⁻¹·(d₁ − h). */
  solve(z: Block): void {
    const { qr, roots } = this;
    const [f, g] = [this.top(z), this.bottom(z)];
    const d = f.rowRange(0, g.rows);
    qr.solveR(g, 'adjoint');
    scaleRows(f, roots);
    qr.applyQ(f, 'adjoint');
    withScratch(() => {
      const h = copyOfBlock(g);
      copyBlock(g, d);
      copyBlock(d, h);
      axpy(g, h, -1);
    });
    qr.solveR(g, 'none');
    qr.applyQ(f, 'none');
    scaleRows(f, roots);
  }

  /** y, for g = 0. Its entries count in units of 2^units[j]. */
  leastSquares(f: Block, units: readonly number[]): Refined {
    const sides = this.zeros(f.columns);
    copyBlock(this.top(sides), f);
    return this.refined(sides, this.bottom, units);
  }

  /** The first entries of s, one for each unit, for f = 0. */
  leastNorm(g: Block, units: readonly number[]): Refined {
    const sides = this.zeros(g.columns);
    copyBlock(this.bottom(sides), g);
    return this.refined(sides, (z) => z.rowRange(0, units.length), units);
  }

  private zeros(columns: number): Block {
    const block = allocateBlock(this.dtype, this.order, columns);
    fillBlock(block, 0);
    return block;
  }

  private refined(sides: Block, wanted: Part, units: readonly number[]): Refined {
    const { dtype, order } = this;
    const z = copyOfBlock(sides);
    this.solve(z);
    const sizes = sizesFor(wanted(z), units);
    const unknownScales = filledReals(dtype, order, 0);
    copyBlock(
      wanted(unknownScales),
      tabulateReals(dtype, sizes.length, (j) => sizes[j]),
    );
    const isZero = columnNorms(sides).map((norm) => norm === 0);
    const bounds = this.isWellConditioned
      ? this.improve(z, sides, unknownScales)
      : isZero.map(() => Infinity);
    const lost = this.underflowErrors(z, wanted === this.bottom);
    const errors = bounds.map((bound, k) => {
      const error =
        INFLATION * bound * largestScaled(z.column(k), unknownScales) + lost[k] * largestOf(sizes);
      return isZero[k] ? 0 : Number.isNaN(error) ? Infinity : error;
    });
    return { y: wanted(z), s: this.top(z), sensitivities: sizes.map((size) => 1 / size), errors };
  }

  /** Refines z, and returns the bounds on its relative errors. It overwrites the sides. */
  private improve(z: Block, sides: Block, unknownScales: Block): number[] {
    const options = {
      precision: 'extra',
      isPatient: true,
      unknownScales,
      estimator: robustEstimator,
    } as const;
    const { forwardError } = refineInPlace(this, this, sides, z, options);
    // Refinement stops once the largest entry is right. One more step serves those that are small in the caller's units.
    const low = allocateBlock(this.dtype, this.order, 1);
    for (let k = 0; k < z.columns; k++) {
      fillBlock(low, 0);
      this.subtractProductExtra(z.column(k), sides.column(k), low);
    }
    this.solve(sides);
    axpy(z, sides);
    return forwardError;
  }

  /** What `underflow` can do to y or to s, to first order. */
  private underflowErrors(z: Block, isForY: boolean): number[] {
    const { underflow, qr } = this;
    const share = (norm: number) => underflow * (this.isExact ? 1 : 1 + norm);
    const [normsOfS, normsOfY] = [columnNorms(this.top(z)), columnNorms(this.bottom(z))];
    return normsOfS.map((s, k) => {
      const [inTop, inBottom] = [share(normsOfY[k]), share(s) * qr.inverseNorm];
      return errorIn(inTop + inBottom, isForY ? qr.inverseNorm : 1) + underflow;
    });
  }
}
