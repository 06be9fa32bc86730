import { eigh } from '@lin/eigen';
import { expect, test } from 'vitest';
import { DTYPES, randomMatrix } from '../../../test/support/random.ts';
import { orthogonalityOf, residualOf, withSmallBlocks } from './spectral-support.ts';

test.each(DTYPES)('%s: residuals and orthogonality', (dtype) => {
  for (const n of [0, 1, 2, 3, 7, 30]) {
    const A = randomMatrix(dtype, n, { symmetry: 'hermitian' });
    for (const { values, vectors } of [eigh(A), withSmallBlocks(() => eigh(A))]) {
      expect(orthogonalityOf(vectors)).toBeLessThan(4);
      expect(residualOf(A, vectors, vectors, values)).toBeLessThan(4);
    }
  }
});
