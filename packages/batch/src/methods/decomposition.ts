import { ConvergenceError, type DType } from '@lin/core';
import { allocateIntegers, type Block, copyBlock, copyOfBlock, Integers } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { allocateTiles, blockOf, rowMajorLayout, type TileLayout, type Tiles } from '../engine/tiles.ts';
import { movesKernels } from '../generated/moves.ts';
import { NOT_CONVERGED, WORK_SLOTS } from '../kernels/shared/constants.ts';
import type { TileMethod } from './method.ts';

/** How the matrices of a batch are decomposed in their tiles, which are all row-major. */
export interface Decomposition extends TileMethod {
  /** The size to which the largest entry of each matrix is first scaled, a power of two. */
  readonly peak: number;
  /** Whether the tiles hold the adjoints of the caller's matrices. */
  readonly isAdjoint: boolean;
  /** Checks and completes the matrices as they were read. */
  prepare?(a: Tiles, info: number): void;
  /** Uses up `a`. `vectors` is empty if none are wanted. A matrix that fails gets its code at `info`. */
  decompose(a: Tiles, values: Tiles, vectors: readonly Tiles[], info: number): void;
}

export const JACOBI = {
  /** Beyond this many columns, or rows, one matrix at a time is quicker. */
  mostColumns: 12,
  mostRows: 256,
  /** Convergence is quadratic, and these orders seldom take more than ten. */
  mostSweeps: 60,
  /** The tiles that are swept together. Those of the smallest orders then fit the first-level cache. */
  groupSize: 32,
};

/** The sweeps of one matrix cost about as much as this many factorizations. */
const EFFORT = 30;

export const suitsLanes = ({ n, columns }: TileLayout): boolean =>
  columns <= JACOBI.mostColumns && n <= JACOBI.mostRows;

export function onePerLane(dtype: DType, layout: TileLayout): TileMethod {
  const { lanes } = movesKernels(dtype);
  return { dtype, layout, width: lanes, grain: lanes, isShareable: true, effort: EFFORT };
}

/** The limit and the scratch of a Jacobi kernel. */
export function iterationFor(a: Tiles) {
  const { mostSweeps, groupSize } = JACOBI;
  const work = allocateTiles({ ...a, count: groupSize }, rowMajorLayout(WORK_SLOTS, 1)).address;
  return { mostSweeps, groupSize, list: allocateIntegers(groupSize).address, work };
}

/** `decomposeOne` uses up a column-major block, and returns its values and then any vectors. */
export function oneAtATime(
  dtype: DType,
  layout: TileLayout,
  decomposeOne: (a: Block, wantsVectors: boolean) => readonly (Block | undefined)[],
): Omit<Decomposition, 'isAdjoint'> {
  function decompose(a: Tiles, values: Tiles, vectors: readonly Tiles[], info: number): void {
    const verdicts = new Integers(info, a.count);
    for (let system = 0; system < a.count; system++) {
      if (verdicts.get(system) !== 0) continue;
      try {
        withScratch(() => {
          const found = decomposeOne(copyOfBlock(blockOf(a, system)), vectors.length > 0);
          for (const [k, tiles] of [values, ...vectors].entries())
            copyBlock(blockOf(tiles, system), found[k] as Block);
        });
      } catch (error) {
        if (!(error instanceof ConvergenceError)) throw error;
        verdicts.set(system, NOT_CONVERGED);
      }
    }
  }
  return { dtype, layout, width: 1, grain: 1, isShareable: false, peak: 1, decompose };
}
