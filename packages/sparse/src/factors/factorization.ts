import {
  ArgumentError,
  type DType,
  type DTypeOf,
  type MatrixInput,
  type SparseMatrix,
  sparse,
} from '@lin/core';
import { asSquareSparse, isSparse } from '@lin/core/internal';
import {
  checkFactors,
  Factorization,
  factorSparse,
  KeptFactors,
  type SparseMethod,
} from '@lin/factor/internal';
import { withScratch } from '@lin/runtime/internal';
import { orderOf, type Pattern } from '../ordering/graph.ts';
import type { SparseElimination } from './solver.ts';

/** What is worked out from a pattern alone, and so serves every `refactor`. */
export interface SymbolicAnalysis {
  readonly pattern: Pattern;
  /** The entries of a checked argument that are factored. */
  read(A: SparseMatrix): SparseMatrix;
  methodFor(A: SparseMatrix, earlier?: KeptFactors): SparseMethod<SparseElimination>;
}

export const asSparseArgument = (A: MatrixInput): SparseMatrix =>
  asSquareSparse(isSparse(A) ? A : sparse(A), 'A');

/** The pattern of what was read from `given`. Arrays that are the caller's are copied, as they may change. */
export const patternOf = ({ columnStarts, rows }: Pattern, given: Pattern): Pattern =>
  rows === given.rows ? { columnStarts: columnStarts.slice(), rows: rows.slice() } : { columnStarts, rows };

function checkPattern(expected: Pattern, given: Pattern): void {
  const refuse = (fault: string) => {
    throw new ArgumentError(
      `Expected A to have the pattern that was analyzed, but ${fault}. ` +
        'Store a zero where an entry comes and goes, or factor A afresh.',
    );
  };
  const n = orderOf(expected);
  if (orderOf(given) !== n) refuse(`its order is ${orderOf(given)} and not ${n}`);
  for (let j = 0, p = 0; j < n; j++) {
    const end = expected.columnStarts[j + 1];
    while (p < end && given.rows[p] === expected.rows[p]) p++;
    if (p < end || given.columnStarts[j + 1] !== end) refuse(`column ${j} differs`);
  }
}

/** The result of `sparseCholesky` or `sparseLU`, and the base of that of `sparseLDL`. */
export class SparseFactorization<D extends DType = DType> extends Factorization<D> {
  /** The entries of L for Cholesky and LDLᴴ, and of L and U with one diagonal for LU. */
  readonly nonzeros: number;
  readonly #analysis: SymbolicAnalysis;

  /** @internal `A` has been through `analysis.read`. */
  constructor(analysis: SymbolicAnalysis, A: SparseMatrix, earlier?: KeptFactors) {
    const [kept, nonzeros] = withScratch(() => {
      const factored = factorSparse(analysis.methodFor(A, earlier), A, A.dtype);
      checkFactors(factored);
      return [new KeptFactors(factored), factored.nonzeros] as const;
    });
    super(kept);
    this.nonzeros = nonzeros;
    this.#analysis = analysis;
  }

  /**
   * A new factorization of other values in the same pattern, without ordering it again. This one stays usable.
   * Pivots are chosen afresh if the old ones have become unstable.
   * @throws ArgumentError if A has another pattern.
   */
  refactor<A extends MatrixInput>(A: A): SparseFactorization<DTypeOf<A>> {
    return new SparseFactorization(this.analysis, this.readAgain(A), this.kept);
  }

  /** @internal */
  protected get analysis(): SymbolicAnalysis {
    return this.#analysis;
  }

  /** @internal The entries of A that are factored, which must have the pattern of the analysis. */
  protected readAgain(A: MatrixInput): SparseMatrix {
    const matrix = this.analysis.read(asSparseArgument(A));
    checkPattern(this.analysis.pattern, matrix);
    return matrix;
  }
}
