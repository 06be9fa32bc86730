import type { ArrayInput, DType, DTypeOf, MatrixInput, NDArray, Promote } from '@lin/core';
import type { Transposition } from '@lin/core/internal';
import {
  arrayLayout,
  asLayout,
  asRightHandSides,
  checkFlag,
  checkOptions,
  checkTransposition,
  denseOf,
  dtypeOf,
  explicit,
  NO_OPTIONS,
  normOf,
  triangleOf,
} from '@lin/core/internal';
import type { FactorizationSolveOptions, Factors, Solution } from '@lin/factor/internal';
import {
  arithmeticDType,
  Factorization,
  factorAndKeep,
  NO_SCALING,
  prepareSides,
} from '@lin/factor/internal';
import type { Block } from '@lin/kernels/internal';
import {
  allocateBlock,
  arrayOf,
  copyBlock,
  copyOfBlock,
  fillBlock,
  formQ,
  loadBlock,
  multiplyAdd,
  permutationOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { copyOfR } from '../factorization/factor.ts';
import { pivotedQRMethod, qrMethod, solveWithFactors } from '../factorization/method.ts';
import type { SolveWithR } from '../factorization/solve.ts';
import { invertReduced, invertWide, type PseudoInverse } from '../least-squares/pseudo-inverse.ts';
import { scaleExtremeColumns } from '../least-squares/scaling/shifts.ts';

export interface QROptions {
  /** Takes the column with the largest remaining norm at each step, so that the diagonal of R does not increase. */
  pivoting?: boolean;
}

/** Multiplies by a known R⁺. That alone leaves a residual of κ·eps, so one step of refinement follows. */
const multiplyingBy =
  (inverse: Block): SolveWithR =>
  (factors, b, trans) => {
    const [r, rPlus] = [copyOfR(factors).applying(trans), inverse.applying(trans)];
    const [residual, x] = [copyOfBlock(b.rowRange(0, r.rows)), b.rowRange(0, r.columns)];
    fillBlock(x, 0);
    multiplyAdd(x, rPlus, residual, 1);
    multiplyAdd(residual, r, x, -1);
    multiplyAdd(x, rPlus, residual, 1);
  };

/** A·P = Q·R for an m by n matrix, with k = min(m, n). */
export class QR<D extends DType = DType> extends Factorization<D> {
  // Found when first needed. Private names are beyond the reach of `Object.freeze`.
  #rank: number | undefined;
  #inverseOfR: NDArray | undefined;

  /** Q: m by k, with orthonormal columns. Each read makes a fresh array. */
  get q(): NDArray<D, 2> {
    return withScratch(() => {
      const { entries, scalars: tau } = this.kept.resident(this.dtype);
      const q = allocateBlock(this.dtype, entries.rows, tau.rows);
      formQ(entries, tau, q);
      return arrayOf(q) as NDArray<D, 2>;
    });
  }

  /** R: k by n, upper triangular, with a real diagonal. Each read makes a fresh array. */
  get r(): NDArray<D, 2> {
    const factor = triangleOf(this.kept.layout, 'upper', 'none');
    return denseOf({ ...factor, rows: Math.min(...this.shape) }) as NDArray<D, 2>;
  }

  /** Column j of Q·R is column `permutation[j]` of A. */
  get permutation(): Int32Array {
    return permutationOf(this.kept.pivots, this.shape[1]);
  }

  /** The rank as `leastSquares` decides it, with the columns scaled to norm 1. It does not need `pivoting`. */
  get rank(): number {
    this.#rank ??= withScratch(() => this.invertR(0).rank);
    return this.#rank;
  }

  /**
   * The x that minimizes ‖A·x − b‖, and the shortest if there are several. It takes a vector, or each column of a matrix.
   * @throws NonFiniteError if b holds NaN or an infinity, or if x overflows.
   */
  override solve<B extends ArrayInput>(
    b: B,
    options: FactorizationSolveOptions<NoInfer<Promote<D, DTypeOf<B>>>> = NO_OPTIONS,
  ): Solution<D, B> {
    checkOptions(options, ['trans', 'out']);
    const trans = checkTransposition(options.trans);
    const [equations, unknowns] = trans === 'none' ? this.shape : [this.shape[1], this.shape[0]];
    const given = asRightHandSides(b, 'b', equations, unknowns);
    const inverse = this.rank < this.shape[1] ? this.inverseOfR : undefined;
    return withScratch(() => {
      const factors = this.kept.resident(arithmeticDType(this.dtype, dtypeOf(given)));
      const sides = prepareSides(given, this.dtype, unknowns);
      const out = sides.checkOutput(options.out);
      solveInto(sides.x, factors, sides.load(given, NO_SCALING), trans, inverse);
      sides.unscale(NO_SCALING);
      return sides.checkedSolution(out) as Solution<D, B>;
    });
  }

  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁). If A is not square, it is 1 / (‖R‖₁·‖R⁺‖₁). Below full rank it is 0. */
  override rcond(): number {
    const [m, n] = this.shape;
    if (this.rank < Math.min(m, n)) return 0;
    if (m === n) return super.rcond();
    const condition = normOf(arrayLayout(this.r), 'one') * normOf(arrayLayout(this.inverseOfR), 'one');
    return Number.isNaN(condition) ? 0 : Math.min(1, 1 / condition);
  }

  private get inverseOfR(): NDArray {
    this.#inverseOfR ??= withScratch(() => arrayOf(this.invertR(Math.min(...this.shape)).entries));
    return this.#inverseOfR;
  }

  /** Finds the first `count` columns of R⁺. */
  private invertR(count: number): PseudoInverse {
    const [m, n] = this.shape;
    const wide = m < n ? invertWide(arrayLayout(this.r), count) : undefined;
    if (wide) return wide;
    const r = copyOfR(this.kept.resident(this.dtype).entries);
    return invertReduced(r, { rows: m, shifts: scaleExtremeColumns(r), count });
  }
}

function solveInto(
  x: Block,
  factors: Factors,
  b: Block,
  trans: Transposition,
  inverseOfR: NDArray | undefined,
): void {
  const work = allocateBlock(x.dtype, Math.max(x.rows, b.rows), b.columns);
  copyBlock(work.rowRange(0, b.rows), b);
  solveWithFactors(
    factors,
    work,
    trans,
    inverseOfR && multiplyingBy(loadBlock(arrayLayout(inverseOfR), x.dtype)),
  );
  copyBlock(x, work.rowRange(0, x.rows));
}

/**
 * Householder QR factorization of a matrix of any shape and rank.
 * @example
 * const factors = qr([[1, 0], [1, 1], [1, 2]]);
 * factors.solve([1, 3, 5]).toArray(); // [1, 2]
 */
export function qr<A extends MatrixInput>(A: A, options: QROptions = NO_OPTIONS): QR<DTypeOf<A>> {
  checkOptions(options, ['pivoting']);
  const method = checkFlag('pivoting', options.pivoting ?? false) ? pivotedQRMethod : qrMethod;
  return new QR(factorAndKeep(method, explicit(asLayout(A, 'A')), { allowFailure: true }));
}
