import { withScratch } from '@lin/runtime/internal';
import { expect, test } from 'vitest';
import { DTYPES, epsilonOf, isDouble } from '../../../test/support/random.ts';
import { allocateBlock, applyRotation, makeRotation } from '../src/internal.ts';

test.each(DTYPES)('a rotation is unitary and clears g, for entries of any size in %s', (dtype) => {
  const [eps, far] = [epsilonOf(dtype), isDouble(dtype) ? 1e300 : 1e30];
  const sizes = [0, 1 / far, 1, far];
  for (const [a, b] of sizes.flatMap((a) => sizes.map((b) => [a, b]))) {
    withScratch(() => {
      const [r, x, y, rotation] = [1, 1, 1, 2].map((rows) => allocateBlock(dtype, rows, 1));
      for (const f of [r, x]) f.set(0, 0, -3 * a, a);
      y.set(0, 0, 4 * b, -2 * b);
      const length = Math.hypot(...x.get(0, 0), ...y.get(0, 0));
      makeRotation(r, y, rotation);
      applyRotation(x, y, rotation);
      expect(Math.abs(Math.hypot(...rotation.get(0, 0), ...rotation.get(1, 0)) - 1)).toBeLessThan(3 * eps);
      expect(Math.abs(Math.hypot(...r.get(0, 0)) - length)).toBeLessThanOrEqual(3 * eps * length);
      expect(Math.hypot(...y.get(0, 0))).toBeLessThanOrEqual(3 * eps * length);
      for (const part of [0, 1])
        expect(Math.abs(x.get(0, 0)[part] - r.get(0, 0)[part])).toBeLessThanOrEqual(4 * eps * length);
    });
  }
});
