import type { Block } from '@lin/kernels/internal';
import { realsAt } from '@lin/runtime/internal';

/**
 * Fills each column of a column-major block with the same fixed numbers, whose parts lie between −size and size.
 * No matrix that arises in practice is related to them, and yet results repeat. A seed must not be 0.
 */
export function fillPseudoRandom(x: Block, size: number, seed = 0x2545f491): void {
  for (let j = 0; j < x.columns; j++) {
    const values = realsAt(x.dtype, x.addressOf(0, j), x.rows);
    // Marsaglia's xorshift generator.
    for (let k = 0, state = seed; k < values.length; k++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      values[k] = size * (state / 2 ** 31);
    }
  }
}
