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
import { factsOf } from '@lin/core/internal';
import type { Inverse } from '@lin/factor/internal';
import { columnScales, robustEstimator, ScalableBand } from '@lin/factor/internal';
import {
  allocateBlock,
  applyQ,
  asBanded,
  axpy,
  Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  filledReals,
  largestIn,
  scaleColumns,
  scaleRows,
  solveTriangular,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { type Operator, operatorOf, refineInPlace } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';
import { factorQR } from '../householder/factor.ts';
import type { Bounded } from '../solvers/bounded.ts';
import { largestOf } from '../solvers/norms.ts';
import { Triangle } from '../solvers/triangle.ts';

/** Entry i of D in twice the precision of a double, as high + low. */
export type Diagonal = (i: number) => [high: number, low: number];

/** The bounds take the factors for those of M. In this many epsilons, that is how far from singular they must be. */
const FAITHFUL = 4;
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

type Part = (vector: Block) => Block;

export class Augmented implements Operator, Inverse {
  readonly dtype: DType;
  readonly order: number;
  readonly width: number;
  /** Whether M is far enough from singular for refinement to be trusted. */
  readonly isFaithful: boolean;
  /** The powers of two that bring the columns of M to one size. */
  private readonly scales: Block;
  /** The diagonal of D^(−½), and the QR factorization of D^(−½)·M. */
  private readonly roots: Block | undefined;
  private readonly factors: Block;
  private readonly tau: Block;
  private readonly top: Part;
  private readonly bottom: Part;
  /** The blocks of the matrix, each with the part of a vector that it takes and the part that it adds to. */
  private readonly blocks: readonly { operator: Operator; from: Part; to: Part }[];

  /** Takes scratch of the enclosing scope, and scales M in place. */
  constructor(matrix: Block, diagonal?: Diagonal) {
    const { dtype, rows: m, columns: n } = matrix;
    const [top, bottom] = [(z: Block) => z.rowRange(0, m), (z: Block) => z.rowRange(m)];
    this.dtype = dtype;
    this.order = m + n;
    this.width = m + 2;
    this.top = top;
    this.bottom = bottom;
    this.scales = columnScales(new ScalableBand(asBanded(matrix)), undefined, 'powers-of-two').values;
    scaleColumns(matrix, this.scales);
    this.blocks = [
      ...diagonalTerms(dtype, m, diagonal).map((term) => ({
        operator: diagonalOperator(term),
        from: top,
        to: top,
      })),
      { operator: operatorOf(asBanded(matrix)), from: bottom, to: top },
      { operator: operatorOf(asBanded(matrix), 'adjoint'), from: top, to: bottom },
    ];
    this.roots = diagonal && tabulateReals(dtype, m, (i) => 1 / Math.sqrt(diagonal(i)[0]));
    this.factors = copyOfBlock(matrix);
    this.tau = allocateBlock(dtype, n, 1);
    scaleRows(this.factors, this.roots);
    factorQR(this.factors, this.tau);
    const inverseNorm = withScratch(() => new Triangle(this.factors.rowRange(0, n)).inverseNorm);
    this.isFaithful = FAITHFUL * factsOf(dtype).epsilon * inverseNorm < 1;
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
    const { factors, tau, roots } = this;
    const [f, g] = [this.top(z), this.bottom(z)];
    const [r, d] = [factors.rowRange(0, g.rows), f.rowRange(0, g.rows)];
    solveTriangular(r.adjoint(), 'lower', 'stored', g);
    scaleRows(f, roots);
    applyQ(factors, tau, f, 'adjoint');
    withScratch(() => {
      const h = copyOfBlock(g);
      copyBlock(g, d);
      copyBlock(d, h);
      axpy(g, h, -1);
    });
    solveTriangular(r, 'upper', 'stored', g);
    applyQ(factors, tau, f, 'none');
    scaleRows(f, roots);
  }

  /** units·y, for g = 0. */
  leastSquares(f: Block, units: Block | undefined): Bounded {
    const [own, given] = [valuesOf(this.scales), units && valuesOf(units)];
    const [largest, largestGiven] = [largestOf(own), given ? largestOf(given) : 1];
    const relative = (j: number) => (own[j] / largest) * ((given?.[j] ?? 1) / largestGiven);
    const sides = this.zeros(f.columns);
    copyBlock(this.top(sides), f);
    return this.refined(sides, this.bottom, tabulateReals(this.dtype, own.length, relative), [
      this.scales,
      units,
    ]);
  }

  /** The first `count` entries of s, for f = 0. */
  leastNorm(g: Block, count: number): Bounded {
    const sides = this.zeros(g.columns);
    copyBlock(this.bottom(sides), g);
    scaleRows(this.bottom(sides), this.scales);
    return this.refined(sides, (z) => z.rowRange(0, count), filledReals(this.dtype, count, 1), []);
  }

  private zeros(columns: number): Block {
    const block = allocateBlock(this.dtype, this.order, columns);
    fillBlock(block, 0);
    return block;
  }

  /** The wanted part of the solution, multiplied by each of the scales. `sizes` is in proportion to their product. */
  private refined(sides: Block, wanted: Part, sizes: Block, scales: (Block | undefined)[]): Bounded {
    const z = copyOfBlock(sides);
    const unknownScales = filledReals(this.dtype, this.order, 0);
    copyBlock(wanted(unknownScales), sizes);
    this.solve(z);
    const options = {
      precision: 'extra',
      isPatient: true,
      unknownScales,
      estimator: robustEstimator,
    } as const;
    const { forwardError } = refineInPlace(this, this, sides, z, options);
    // Refinement stops once the largest entry is right. One more step serves those that are small in the caller's units.
    const low = allocateBlock(this.dtype, this.order, 1);
    for (let j = 0; j < z.columns; j++) {
      fillBlock(low, 0);
      this.subtractProductExtra(z.column(j), sides.column(j), low);
    }
    this.solve(sides);
    axpy(z, sides);
    const x = wanted(z);
    for (const each of scales) scaleRows(x, each);
    const errorOf = (bound: number, j: number) =>
      bound < Infinity ? INFLATION * bound * largestIn(x, j) : bound;
    return { x, errors: forwardError.map(errorOf) };
  }
}
