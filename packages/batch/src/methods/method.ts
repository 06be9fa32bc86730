import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import type { TileLayout, Tiles } from '../engine/tiles.ts';
import { movesKernels } from '../generated/moves.ts';

/** How the matrices of a batch lie in tiles, and how the work on them can be divided. */
export interface TileMethod {
  readonly dtype: DType;
  readonly layout: TileLayout;
  /** Systems in one tile, and in the fewest tiles that a call can take. */
  readonly width: number;
  readonly grain: number;
  /** Whether other threads can run its steps, which must then do nothing but call kernels. */
  readonly isShareable: boolean;
  /** About how many factorizations its work amounts to, if not one. */
  readonly effort?: number;
}

/** How the matrices of a batch are factored in their tiles. */
export interface BatchMethod extends TileMethod {
  readonly isDefinite: boolean;
  /** How often the factors' diagonal counts in the determinant. */
  readonly diagonalPower: number;
  /** Leaves a failed pivot on the diagonal: zero, not finite, or for a definite matrix not positive. */
  factor(a: Tiles): void;
  solve(factors: Tiles, b: Tiles): void;
  /** Both steps for one right-hand side, where that is quicker. Of the factors only the diagonal is sure to remain. */
  factorAndSolve?(a: Tiles, b: Tiles): void;
  /** Multiplies the 1-norms at `norms` by those of the inverses, where that is quicker than inverting. It uses up `a`. */
  condition?(a: Tiles, norms: number): void;
}

/** The method for a dtype and a number of right-hand sides. These change only its width, not its layout or its factors. */
export type MethodFor = (dtype: DType, columns: number) => BatchMethod;

/** Unused lanes take memory too, so systems whose tiles would pass this size go one at a time. */
export const WIDE_TILES = { mostBytes: 32 * 2 ** 20 };

/** All but the steps of a method with one system per lane, whose kernels take `groupSize` tiles at once. */
export function inLanes(dtype: DType, layout: TileLayout, columns: number, groupSize = 1) {
  const { lanes } = movesKernels(dtype);
  const bytes = lanes * groupSize * (layout.size + layout.n * columns) * factsOf(dtype).bytes;
  const [width, grain] = bytes > WIDE_TILES.mostBytes ? [1, 1] : [lanes, lanes * groupSize];
  return { dtype, layout, width, grain, isShareable: true, diagonalPower: 1 };
}
