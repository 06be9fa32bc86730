/** Larger dense systems, one at a time through `@lin/dense`. A tile of width 1 is a column-major matrix. */

import { factorCholesky, factorLU, solveCholesky, solveLU } from '@lin/dense/internal';
import { NO_FAILURE } from '@lin/factor/internal';
import { allocateIntegers, type Block } from '@lin/kernels/internal';
import { blockOf } from '../engine/tiles.ts';
import type { BatchMethod, MethodFor } from './method.ts';

type Steps = Pick<BatchMethod, 'factor' | 'solve' | 'diagonalPower'>;

/** The column after a matrix holds its pivots, each as the distance from row k down to the row that step k chose. */
const distancesOf = (a: Block) => a.column(a.columns);

const LU: Steps = {
  diagonalPower: 1,
  factor(a) {
    const pivots = allocateIntegers(a.n);
    for (let system = 0; system < a.count; system++) {
      const entries = blockOf(a, system);
      const distances = distancesOf(entries);
      factorLU(entries, pivots);
      for (let k = 0; k < a.n; k++) distances.set(k, 0, pivots.get(k) - k);
    }
  },
  solve(a, b) {
    const pivots = allocateIntegers(a.n);
    for (let system = 0; system < a.count; system++) {
      const entries = blockOf(a, system);
      const distances = distancesOf(entries);
      for (let k = 0; k < a.n; k++) pivots.set(k, k + distances.get(k, 0)[0]);
      solveLU({ entries, pivots }, blockOf(b, system), 'none');
    }
  },
};

const CHOLESKY: Steps = {
  diagonalPower: 2,
  factor(a) {
    for (let system = 0; system < a.count; system++) {
      const entries = blockOf(a, system);
      const failed = factorCholesky(entries);
      if (failed !== NO_FAILURE) entries.set(failed, failed, 0);
    }
  },
  solve(a, b) {
    for (let system = 0; system < a.count; system++)
      solveCholesky({ entries: blockOf(a, system) }, blockOf(b, system));
  },
};

export function blockedMethod(n: number, isDefinite: boolean): MethodFor {
  // An odd multiple of 8 keeps neighbouring columns out of the same cache sets.
  const columnStride = 8 * (Math.ceil(n / 8) | 1);
  const layout = { n, columns: n, bandwidth: n, rowStride: 1, columnStride, size: columnStride * n + n };
  const steps = isDefinite ? CHOLESKY : LU;
  return (dtype) => ({ dtype, layout, isDefinite, width: 1, grain: 1, isShareable: false, ...steps });
}
