import { type IntArray, type IntLike, type Mask, select, when } from '@lin/codegen';
import type { Tile } from './tiles.ts';

/** Sets the `info` of each system in the mask to `code`, unless it has failed already. */
export function report(tile: Tile, info: IntArray, hasFailed: Mask, code: IntLike): void {
  when(hasFailed.any(), () => {
    const [marks, verdicts] = [select(hasFailed, tile.constant(1), tile.constant(0)), info.from(tile.first)];
    for (let lane = 0; lane < tile.lanes; lane++)
      when(marks.lane(lane).isPositive().and(verdicts.at(lane).equals(0)), () => verdicts.set(lane, code));
  });
}
