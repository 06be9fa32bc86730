import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  allocateReals,
  type Block,
  columnNorms,
  columnNormsInto,
  copyBlock,
  copyOfBlock,
  fillBlock,
  invertLower,
  scaleRows,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { conditionKernels } from '../generated/condition.ts';
import { normOf } from './sizes.ts';

/** Sums of more terms than this are added up in pieces, so their errors stop growing. */
const LONGEST_SUM = 1024;

/**
 * The backward error to allow for in the QR factorization of an m by n matrix with columns of norm 1. Rounding errors
 * add up like a random walk, down a column and from one reflector to the next.
 */
export const backwardErrorOf = (dtype: DType, m: number, n: number): number =>
  2 * factsOf(dtype).epsilon * (1 + Math.sqrt(Math.min(m, LONGEST_SUM)) + Math.sqrt(Math.min(m, n)));

function inverseOf(r: Block): Block {
  const inverse = allocateBlock(r.dtype, r.columns, r.columns);
  fillBlock(inverse, 0);
  copyBlock(inverse, r, 0);
  invertLower(inverse.transposed(), 'stored');
  return inverse;
}

/**
 * The square R of A = Q·R, and what its inverse tells of A once the columns are scaled to norm 1. The inverse costs
 * a quarter of the factorization at most, and serves the rank, the error bounds and the covariance alike.
 */
export class RFactor {
  readonly inverse: Block;
  /** The norms of the columns. */
  readonly norms: number[];
  /** The norm of each column over its distance from the span of the others (Stewart, 1987). */
  readonly collinearities: number[];
  /** The Frobenius norm of the scaled inverse. Not finite if R is singular. */
  readonly inverseNorm: number;
  /** In the 1-norm. */
  readonly rcond: number;
  private readonly normColumn: Block;

  /** Takes scratch of the enclosing scope. Nothing below the diagonal is read. */
  constructor(readonly r: Block) {
    const { dtype, columns: n } = r;
    const [norms, rowNorms] = [allocateReals(dtype, n), allocateReals(dtype, n)];
    this.inverse = inverseOf(r);
    columnNormsInto(norms, r, 0);
    const condition = conditionKernels(dtype).measureInverse(r, this.inverse, norms, rowNorms);
    this.normColumn = norms;
    this.norms = valuesOf(norms);
    this.collinearities = valuesOf(rowNorms);
    this.inverseNorm = normOf(this.collinearities);
    this.rcond = this.inverseNorm < Infinity ? Math.min(1, 1 / condition) : 0;
  }

  /** Whether the least singular value of the scaled matrix is sure to exceed `tolerance` times the largest. */
  hasFullRank(tolerance: number): boolean {
    return tolerance * this.inverseNorm * Math.sqrt(this.norms.length) < 1;
  }

  /** The 2-norms of the rows of R⁻¹. */
  inverseRowNorms(): number[] {
    if (this.inverseNorm < Infinity) return this.collinearities.map((each, i) => each / this.norms[i]);
    return withScratch(() => columnNorms(copyOfBlock(this.inverse.adjoint())));
  }

  /** The norms of solutions in the units of the scaled matrix. */
  scaledNorms(y: Block): number[] {
    const scaled = copyOfBlock(y);
    scaleRows(scaled, this.normColumn);
    return columnNorms(scaled);
  }
}

/** What a first-order bound must be multiplied by: infinite if this backward error could make the matrix singular. */
export function inflationOf(backwardError: number, condition: number): number {
  const margin = 1 - backwardError * condition;
  return margin > 0 ? 1 / (margin * margin) : Infinity;
}
