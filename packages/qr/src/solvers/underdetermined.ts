import type { Block, Integers } from '@lin/kernels/internal';
import {
  allocateBlock,
  allocateIntegers,
  axpy,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  halfOf,
  multiplyAdd,
  swapRows,
  tabulateReals,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { pivotingKernels } from '../generated/pivoting.ts';
import { factorQR } from '../householder/factor.ts';
import { factorPivotedQR } from '../householder/pivoted.ts';
import { solveQR } from '../householder/solve.ts';
import { type Bounded, errorIn } from './bounded.ts';
import { isGraded, largestOf, normOf } from './norms.ts';
import { backwardErrorOf, Triangle } from './triangle.ts';

/** Moves the largest rows of a tall block to its top square, in order. */
function raiseLargestRows(a: Block, rowNorms: readonly number[]): Integers {
  const norms = tabulateReals(a.dtype, a.rows, (i) => rowNorms[i]);
  const pivots = allocateIntegers(a.columns);
  for (let k = 0; k < a.columns; k++)
    pivots.set(k, pivotingKernels(a.dtype).choosePivot(norms, norms, k, a.rows));
  swapRows(a, pivots, 0, a.columns);
  return pivots;
}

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

/**
 * A wide matrix, which it keeps, and the QR factorization of its adjoint. Large rows of the adjoint would swamp small
 * ones, unless they come first and the columns are pivoted (Cox and Higham, 1998). Only a graded matrix pays for that.
 */
export class LQ {
  readonly triangle: Triangle;
  private readonly factors: Block;
  private readonly tau: Block;
  private readonly norms: number[];
  private readonly pivots: { unknowns: Integers; equations: Integers } | undefined;

  /** Takes scratch of the enclosing scope. */
  constructor(private readonly a: Block) {
    const { dtype, rows: m } = a;
    this.norms = columnNorms(a);
    this.factors = copyOfBlock(a.adjoint());
    this.tau = allocateBlock(dtype, m, 1);
    this.pivots = isGraded(this.norms)
      ? { unknowns: raiseLargestRows(this.factors, this.norms), equations: allocateIntegers(m) }
      : undefined;
    if (this.pivots) factorPivotedQR(this.factors, this.tau, this.pivots.equations);
    else factorQR(this.factors, this.tau);
    this.triangle = new Triangle(this.factors.rowRange(0, m));
  }

  /** As for a `Triangle`. Scaling the columns to norm 1 divides a singular value by the largest norm at most. */
  hasFullRank(tolerance: number): boolean {
    const inverseNorm = normOf(this.triangle.inverseRowNorms()) * largestOf(this.norms);
    return tolerance * inverseNorm * Math.sqrt(this.a.columns) < 1;
  }

  /**
   * The x of least norm with A·x = b. One step of refinement makes the residual small beside |A|·|x|, which a small
   * unknown in a large column needs. Errors in the rows of A and b move x by three terms of the size κ·‖x‖.
   */
  solve(b: Block): Bounded {
    const { dtype, rows: m, columns: n } = this.a;
    const x = this.solveOnce(b);
    const residual = copyOfBlock(b);
    subtractByHalves(residual, this.a, x);
    axpy(x, this.solveOnce(residual));
    const backwardError = backwardErrorOf(dtype, n, m);
    const factor = 3 * backwardError * this.triangle.inverseNorm * this.triangle.inflation(backwardError);
    return { x, errors: columnNorms(x).map((size) => errorIn(size, factor)) };
  }

  private solveOnce(b: Block): Block {
    const { factors, pivots } = this;
    const x = allocateBlock(b.dtype, factors.rows, b.columns);
    copyBlock(x.rowRange(0, b.rows), b);
    if (pivots) swapRows(x, pivots.equations, 0, b.rows);
    solveQR(factors, this.tau, x, 'adjoint');
    if (pivots) swapRows(x, pivots.unknowns, 0, b.rows, 'undo');
    return x;
  }
}
