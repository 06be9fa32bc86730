import { sparseLDL, sparseLeastSquares } from '@lin/sparse';
import { driver, factorization, HERMITIAN, SYMMETRIC } from '../entries.ts';

for (const takes of [HERMITIAN, SYMMETRIC]) {
  const factor = (A, options) => sparseLDL(A, { ...options, symmetry: takes.structure });
  Object.defineProperty(factor, 'name', { value: `sparseLDL, ${takes.structure}` });
  factorization(factor, takes, { reorders: true });
}

driver('sparseLeastSquares', { gives: ['x'], reorders: true, revealsRank: true }, (A, b) =>
  sparseLeastSquares(A, b),
);
