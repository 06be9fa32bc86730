/** P·A·Pᵀ = L·D·Lᴴ or L·D·Lᵀ, front by front, where D has blocks of order 1 and 2 (Duff and Reid, ACM TOMS 9, 1983). */

import { CapacityError, SingularMatrixError } from '@lin/core';
import { factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import {
  type Factors,
  NO_FAILURE,
  type Solver,
  type SparseMethod,
  symmetricWeights,
} from '@lin/factor/internal';
import { allocateIntegers, Block, type Compressed } from '@lin/kernels/internal';
import { allocate, freeScratchTo, scratchMark } from '@lin/runtime/internal';
import {
  type BlockDiagonal,
  BUNCH_KAUFMAN_BLOCKS,
  determinantOfBlocks,
  factorThresholdPanel,
  type Inertia,
  inertiaOf,
  solveBlockDiagonal,
} from '@lin/symindef/internal';
import {
  eliminationOf,
  inStepOrder,
  permuted,
  type SparseElimination,
  withoutFactors,
} from '../factors/solver.ts';
import { type FactorWorkspace, listsOf } from '../factors/workspace.ts';
import { frontsKernels } from '../generated/fronts.ts';
import { type EliminationStep, factorByFronts, mostSlack, USUAL_SLACK } from '../multifrontal/factor.ts';
import type { Front } from '../multifrontal/fronts.ts';
import { substituteByPanels } from '../multifrontal/panels.ts';
import { updateLowerTriangle } from '../multifrontal/update.ts';
import type { AssemblyTree } from '../symbolic/assembly-tree.ts';

/** No weighted multiplier exceeds the reciprocal of this. */
const THRESHOLD = 0.1;

/** D is the band that the factors keep apart from their panels. The last list is negative at its 2×2 blocks. */
function blockDiagonalOf(factors: Factors): BlockDiagonal {
  const lists = listsOf(factors);
  return { entries: factors.entries, symmetry: factors.symmetry, pivots: lists[lists.length - 1] };
}

const solver: Solver = {
  name: 'sparse-ldl',
  solve: /* @__PURE__ */ permuted((factors, lists, x, trans) =>
    substituteByPanels(factors, lists, x, trans, () => solveBlockDiagonal(blockDiagonalOf(factors), x)),
  ),
  determinant: (factors, multiplyBy) => determinantOfBlocks(blockDiagonalOf(factors), multiplyBy),
  failure: (column) => new SingularMatrixError(column, 'column'),
};

/** For finished factors of `sparseLDLMethod`. */
export const inertiaOfSparse = (factors: Factors): Inertia => inertiaOf(blockDiagonalOf(factors));

class LDLStep implements EliminationStep {
  readonly solver = solver;
  readonly subdiagonals = 1;
  readonly lists: Int32Array[];
  maxAbsU = 0;
  /** Negative at the 2×2 blocks of the latest panel. */
  private readonly pivots = allocateIntegers(BUNCH_KAUFMAN_BLOCKS.panelWidth + 1);

  /** `weights` go by indices. Takes scratch of the enclosing scope. */
  constructor(
    private readonly a: Compressed,
    private readonly weights: Block,
    readonly slack: number,
  ) {
    this.lists = [new Int32Array(a.order)];
  }

  eliminate({ entries, rowIndices }: Front, summed: number, first: number, workspace: FactorWorkspace) {
    const { dtype, rows: size } = entries;
    const {
      pivots,
      a: { symmetry },
    } = this;
    const pivoting = { summed, threshold: THRESHOLD, weights: this.weights.address, indices: rowIndices };
    const mark = scratchMark();
    const most = Math.min(summed, BUNCH_KAUFMAN_BLOCKS.panelWidth);
    // W is a panel's L·D. It has one more column, in case the panel ends with a 2×2 block.
    const w = new Block(dtype, allocate(size * (most + 1) * factsOf(dtype).bytes), size, most + 1, 1, size);
    let done = 0;
    while (done < summed) {
      const wanted = Math.min(most, summed - done);
      const width = factorThresholdPanel({ entries, pivots, symmetry }, w.address, done, wanted, pivoting);
      const rest = entries.part(done, done, size - done, size - done);
      const zero = this.takeBlocks(rest, width, first + done, workspace);
      this.maxAbsU = Math.max(this.maxAbsU, frontsKernels(dtype).largestTerm(rest, width, w));
      if (zero !== NO_FAILURE) return { failed: done + zero };
      updateLowerTriangle(rest, width, w);
      done += width;
      if (width < wanted) break;
    }
    freeScratchTo(mark);
    return done;
  }

  /** Moves the lower entries of a panel's 2×2 blocks from L to D. Returns its first zero pivot, or `NO_FAILURE`. */
  private takeBlocks(panel: Block, width: number, first: number, workspace: FactorWorkspace): number {
    for (let k = 0; k < width; k++) {
      if (this.pivots.get(k) < 0) {
        this.lists[0].fill(-1, first + k, first + k + 2);
        workspace.band.set(first + k + 1, first + k, ...panel.get(k + 1, k));
        panel.set(k + 1, k++, 0);
      } else if (panel.isZeroAt(k, k)) return k;
    }
    return NO_FAILURE;
  }
}

export interface LDLMethodOptions {
  /** If delays make the factors far larger than planned, it stops and reports infinite growth, so that LU can be tried. */
  readonly givesUp?: boolean;
}

/** For the lower triangle of a symmetric or Hermitian matrix, with the tree of `analyzeForCholesky`. */
export const sparseLDLMethod = (
  tree: AssemblyTree,
  { givesUp }: LDLMethodOptions = {},
): SparseMethod<SparseElimination> => ({
  isDefinite: false,
  factor(a) {
    const weights = inStepOrder(symmetricWeights(a), tree.order);
    for (let slack = USUAL_SLACK; ; slack *= USUAL_SLACK) {
      const outcome = factorByFronts(a, tree, new LDLStep(a, weights, slack));
      if (outcome) return eliminationOf(outcome, a, solver);
      const error = new CapacityError(
        WORKING_MEMORY_LIMIT + a.order * factsOf(a.dtype).bytes,
        WORKING_MEMORY_LIMIT,
      );
      if (givesUp)
        return withoutFactors(a, solver.name, { failed: NO_FAILURE, maxAbsU: Infinity }, () => error);
      if (slack >= mostSlack(tree, a)) throw error;
    }
  },
});
