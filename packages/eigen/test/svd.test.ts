import { svd } from '@lin/eigen';
import { expect, test } from 'vitest';
import { DTYPES, randomArray } from '../../../test/support/random.ts';
import { orthogonalityOf, residualOf, withSmallBlocks } from './spectral-support.ts';

test.each(DTYPES)('%s: residuals and orthogonality', (dtype) => {
  for (const shape of [
    [0, 2],
    [1, 1],
    [7, 6],
    [9, 30],
  ]) {
    const A = randomArray(dtype, shape);
    for (const { u, values, v } of [svd(A), withSmallBlocks(() => svd(A, { full: true }))]) {
      expect(Math.max(orthogonalityOf(u), orthogonalityOf(v))).toBeLessThan(4);
      expect(residualOf(A, v, u, values)).toBeLessThan(4);
    }
  }
});
