/** A sparse matrix, factored as such or as a band or a full matrix, whichever is forecast to be quickest. */

import type { DType, SparseMatrix } from '@lin/core';
import {
  bandedCopy,
  type EntryVisitor,
  finiteCheck,
  forEachSparseEntry,
  forEachStoredEntry,
  withBothTriangles,
} from '@lin/core/internal';
import { factorSparse, type MethodName, type SparseMethod } from '@lin/factor/internal';
import { compressedOperatorOf, type Operator, sparseRowWidthOf } from '@lin/refine/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import {
  analyzeForCholesky,
  findZeroLine,
  inversePermutation,
  LUAnalysis,
  type SparseElimination,
  sparseCholeskyMethod,
  sparseLUMethod,
} from '@lin/sparse/internal';
import { analysisTime, bandTime, sparseTime } from '../structure/cost.ts';
import type { SparseDescription, StoredDescription } from '../structure/description.ts';
import { formOf } from '../structure/detect.ts';
import { firstCandidate, secondCandidate } from '../structure/methods.ts';
import { lowerEntriesOf } from '../structure/sparse.ts';
import { factorStoredSystem, refinable } from './stored-system.ts';
import { System } from './system.ts';

/** Up to this order a sparse matrix may be expanded for complete pivoting, which then takes a fraction of a second. */
const LARGEST_EXPANDED = 1000;

function asBand(matrix: SparseDescription): StoredDescription {
  const { isTriangular, definite, given } = matrix;
  forEachStoredEntry(given, finiteCheck('A'));
  const layout = bandedCopy(lowerEntriesOf(matrix));
  const form = formOf(layout, false);
  return {
    layout,
    given: layout,
    form,
    isTriangular,
    definite,
    isCompact: form !== 'full' && layout.rows > LARGEST_EXPANDED,
  };
}

class SparseSystem extends System<ReturnType<typeof factorSparse<SparseElimination>>> {
  private readonly rowWidth: number;

  /** A is the matrix as the method takes it, and `orders` are those of its rows and columns that analysis chose. */
  constructor(
    readonly matrix: SparseDescription,
    method: SparseMethod<SparseElimination>,
    A: SparseMatrix,
    private readonly orders: readonly Int32Array[],
    dtype: DType,
  ) {
    super(factorSparse(method, A, dtype, { equilibrates: true, given: matrix.given }), method.isDefinite);
    this.rowWidth = sparseRowWidthOf(A, 'none');
  }

  protected get width(): number {
    return Math.max(this.rowWidth, (2 * this.nonzeros) / this.inverse.order);
  }

  get nonzeros(): number {
    return this.factored.nonzeros;
  }

  /** The blocks of a triangle are its diagonal entries, so LU leaves it as it is. */
  override get methodName(): MethodName {
    return this.matrix.isTriangular ? 'sparse-triangular' : super.methodName;
  }

  loadOperator(): Operator {
    return compressedOperatorOf(this.factored.scaled, this.rowWidth);
  }

  isClearlySafe(): boolean {
    return false;
  }

  byStablerMethod(): System | undefined {
    if (this.inverse.order > LARGEST_EXPANDED) return undefined;
    const band = asBand(this.matrix);
    const candidate = secondCandidate(band, firstCandidate(band));
    return candidate && factorStoredSystem(band, this.inverse.dtype, candidate);
  }

  forEachEntry(visit: EntryVisitor): void {
    const [rowPlaces, columnPlaces] = this.orders.map(inversePermutation);
    forEachSparseEntry(this.matrix.entries, (i, j, re, im) => visit(rowPlaces[i], columnPlaces[j], re, im));
  }
}

/** Undefined if the matrix turns out not to be positive definite, and another method may be tried. */
function byCholesky(matrix: SparseDescription, dtype: DType): System | undefined {
  const time = bandTime(matrix, true);
  const mark = scratchMark();
  const A = time > analysisTime(matrix) ? lowerEntriesOf(matrix) : undefined;
  const tree = A && analyzeForCholesky(A, dtype);
  const system =
    A && tree && sparseTime(tree.nonzeros, tree.work) < time
      ? new SparseSystem(matrix, sparseCholeskyMethod(tree), A, [tree.order, tree.order], dtype)
      : factorStoredSystem(asBand(matrix), dtype);
  if (!system.isSingular || matrix.definite === 'stated') return system;
  freeScratchTo(mark);
  return undefined;
}

function byLU(matrix: SparseDescription, dtype: DType): System {
  const time = bandTime(matrix, false);
  const A = withBothTriangles(matrix.entries);
  // Only the sparse method can say that the fault lies in a row.
  const analysis =
    time > analysisTime(matrix) || (matrix.layout.lower + matrix.layout.upper > 0 && findZeroLine(A))
      ? new LUAnalysis(A, dtype)
      : undefined;
  if (!analysis || (analysis.plan && time <= sparseTime(analysis.plan.entries, analysis.plan.work)))
    return factorStoredSystem(asBand({ ...matrix, definite: 'no' }), dtype);
  const system = new SparseSystem(matrix, sparseLUMethod(analysis, A, matrix), A, analysis.orders, dtype);
  return (!system.isRefinable && system.byStablerMethod()) || refinable(system, 'in a sparse order');
}

export const factorSparseSystem = (matrix: SparseDescription, dtype: DType): System =>
  (matrix.definite !== 'no' && byCholesky(matrix, dtype)) || byLU(matrix, dtype);
