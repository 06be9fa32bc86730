/** A sparse matrix, factored as such or as a band or a full matrix, whichever is forecast to be quickest. */

import type { DType, SparseMatrix } from '@lin/core';
import {
  bandedCopy,
  type EntryVisitor,
  finiteCheck,
  forEachStoredEntry,
  withBothTriangles,
} from '@lin/core/internal';
import { factorSparse, type MethodName, type SparseMethod } from '@lin/factor/internal';
import { compressedOperatorOf, type Operator, sparseRowWidthOf } from '@lin/refine/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import {
  type AssemblyTree,
  analyzeForCholesky,
  findZeroLine,
  LUAnalysis,
  type SparseElimination,
  sparseCholeskyMethod,
  sparseLDLMethod,
  sparseLUMethod,
} from '@lin/sparse/internal';
import { analysisTime, bandTime, sparseTime } from '../structure/cost.ts';
import type { SparseDescription, StoredDescription } from '../structure/description.ts';
import { formOf } from '../structure/detect.ts';
import { firstCandidate, secondCandidate } from '../structure/methods.ts';
import { forEachEntryInOrder, hermitianHalfOf, lowerEntriesOf } from '../structure/sparse.ts';
import { NearlyHermitianSystem } from './nearly-hermitian.ts';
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

/** The system by complete pivoting, if it is small enough to expand. */
function byCompletePivoting(matrix: SparseDescription, dtype: DType): System | undefined {
  if (matrix.layout.rows > LARGEST_EXPANDED) return undefined;
  const band = asBand(matrix);
  const candidate = secondCandidate(band, firstCandidate(band));
  return candidate && factorStoredSystem(band, dtype, candidate);
}

class SparseSystem extends System<ReturnType<typeof factorSparse<SparseElimination>>> {
  private readonly rowWidth: number;

  /** A is the matrix as the method takes it, and `orders` are those of its rows and columns that analysis chose. */
  constructor(
    readonly matrix: SparseDescription,
    method: SparseMethod<SparseElimination>,
    A: SparseMatrix,
    override readonly orders: readonly Int32Array[],
    dtype: DType,
  ) {
    super(factorSparse(method, A, dtype, { equilibrates: true, given: matrix.given }), method.isDefinite);
    this.rowWidth = sparseRowWidthOf(A, 'none');
  }

  get width(): number {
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
    return byCompletePivoting(this.matrix, this.inverse.dtype);
  }

  forEachEntry(visit: EntryVisitor): void {
    forEachEntryInOrder(this.matrix.entries, this.orders, visit);
  }
}

/** A matrix with a symmetry. Its methods share one analysis, which is made when the first of them needs it. */
class SymmetricMethods {
  private analysis: { A: SparseMatrix; tree: AssemblyTree } | undefined = undefined;

  constructor(
    private readonly matrix: SparseDescription,
    private readonly dtype: DType,
  ) {}

  /** Undefined if the matrix turns out not to be positive definite, and another method may be tried. */
  byCholesky(): System | undefined {
    const { matrix, dtype } = this;
    const mark = scratchMark();
    const system =
      this.ifQuicker(sparseCholeskyMethod, bandTime(matrix, true)) ??
      factorStoredSystem(asBand(matrix), dtype);
    if (!system.isSingular || matrix.definite === 'stated') return system;
    freeScratchTo(mark);
    return undefined;
  }

  /** LU has more pivots to choose from, so it takes over if these make the factors fill in or grow too much. */
  byLDL(): System {
    const { matrix, dtype } = this;
    const mark = scratchMark();
    const system = this.ifQuicker(
      (tree) => sparseLDLMethod(tree, { givesUp: true }),
      bandTime(matrix, false),
    );
    if (system?.isRefinable) return system;
    freeScratchTo(mark);
    return system || hasZeroLine(matrix) ? byLU(matrix, dtype) : byBandLU(matrix, dtype);
  }

  private ifQuicker(
    methodFor: (tree: AssemblyTree) => SparseMethod<SparseElimination>,
    time: number,
  ): System | undefined {
    const { matrix, dtype } = this;
    if (time <= analysisTime(matrix)) return undefined;
    if (!this.analysis) {
      const A = lowerEntriesOf(matrix);
      this.analysis = { A, tree: analyzeForCholesky(A, dtype) };
    }
    const { A, tree } = this.analysis;
    if (time <= sparseTime(tree.nonzeros, tree.work)) return undefined;
    return new SparseSystem(matrix, methodFor(tree), A, [tree.order, tree.order], dtype);
  }
}

/** Only a sparse method can say that the fault lies in a row, or name it in the caller's numbering. */
const hasZeroLine = ({ layout, entries }: SparseDescription) =>
  layout.lower + layout.upper > 0 && findZeroLine(entries) !== undefined;

const byBandLU = (matrix: SparseDescription, dtype: DType) =>
  factorStoredSystem(asBand({ ...matrix, definite: 'no' }), dtype);

function byLU(matrix: SparseDescription, dtype: DType): System {
  const time = bandTime(matrix, false);
  const A = withBothTriangles(matrix.entries);
  const analysis = time > analysisTime(matrix) || hasZeroLine(matrix) ? new LUAnalysis(A, dtype) : undefined;
  if (!analysis || (analysis.plan && time <= sparseTime(analysis.plan.entries, analysis.plan.work)))
    return byBandLU(matrix, dtype);
  const system = new SparseSystem(matrix, sparseLUMethod(analysis, A, matrix), A, analysis.orders, dtype);
  return (!system.isRefinable && system.byStablerMethod()) || refinable(system, 'in a sparse order');
}

/** Undefined unless the matrix is positive definite apart from its rounding. */
function byCholeskyOfHalf(matrix: SparseDescription, asymmetry: number, dtype: DType): System | undefined {
  const mark = scratchMark();
  const half = new SymmetricMethods(hermitianHalfOf(matrix), dtype).byCholesky();
  const stabler = () => byCompletePivoting(matrix, dtype);
  if (half?.isDefinite) return new NearlyHermitianSystem(half, matrix, asymmetry, stabler);
  freeScratchTo(mark);
  return undefined;
}

export function factorSparseSystem(matrix: SparseDescription, dtype: DType): System {
  const { layout, asymmetry, definite } = matrix;
  if (layout.symmetry === 'none')
    return (asymmetry !== undefined && byCholeskyOfHalf(matrix, asymmetry, dtype)) || byLU(matrix, dtype);
  const methods = new SymmetricMethods(matrix, dtype);
  return (definite !== 'no' && methods.byCholesky()) || methods.byLDL();
}
