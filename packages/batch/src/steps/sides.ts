/** Right-hand sides on their way into tiles, and solutions on their way out. */
import type { NDArray } from '@lin/core';
import type { Pipeline } from '../engine/pipeline.ts';
import { allocateTiles, type SubBatch, sidesLayout, type Tiles } from '../engine/tiles.ts';
import { measuresKernels } from '../generated/measures.ts';
import { verdictsKernels } from '../generated/verdicts.ts';

/** Checked arguments, as views of shape [m, n, columns]. */
export interface Sides {
  /** Absent for the identity, whose solution is the inverse. */
  readonly b: NDArray | undefined;
  readonly x: NDArray;
}

export function identityTiles(systems: SubBatch, n: number): Tiles {
  const identity = allocateTiles(systems, sidesLayout(n, n));
  measuresKernels(systems.dtype).setIdentity(identity);
  return identity;
}

export interface StagedSides {
  /** The right-hand sides of a sub-batch, in fresh scratch. */
  read(systems: SubBatch, first: number): Tiles;
  /** Brings `info` up to date, and fills the solutions of failed systems with NaN. */
  judge(x: Tiles, info: number): void;
  /** The last step, as the solutions may take the place of the inputs. */
  write(x: Tiles, first: number): void;
}

export function stageSides(pipeline: Pipeline, sides: Sides): StagedSides {
  const [, n, columns] = sides.x.shape;
  const layout = sidesLayout(n, columns);
  const operandOf = (view: NDArray) => ({
    view,
    firstSlot: 0,
    rowStride: layout.rowStride,
    columnStride: layout.columnStride,
  });
  const [input, output] = [
    sides.b && pipeline.stage('load', operandOf(sides.b)),
    pipeline.stage('store', operandOf(sides.x)),
  ];

  function read(systems: SubBatch, first: number): Tiles {
    if (!input) return identityTiles(systems, n);
    const b = allocateTiles(systems, layout);
    input.move('gather', first, b);
    return b;
  }

  function judge(x: Tiles, info: number): void {
    verdictsKernels(x.dtype).judgeSolutions(x, n + 1, info);
  }

  return { read, judge, write: (x, first) => output.move('scatter', first, x) };
}
