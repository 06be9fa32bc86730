import type { Factors } from '@lin/factor/internal';
import {
  allocateBlock,
  copyBlock,
  fillBlock,
  invertLower,
  permutationOf,
  solveTriangular,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';

/** A⁻¹ = U⁻¹·L⁻¹·P. Each row of it is solved for, which keeps the residual A⁻¹·A − I small. */
export function invertLU({ entries: a, pivots }: Factors): void {
  const n = a.rows;
  withScratch(() => {
    const x = allocateBlock(a.dtype, n, n);
    fillBlock(x, 0);
    copyBlock(x, a, 0, n);
    invertLower(x.transposed(), 'stored');
    solveTriangular(a.transposed(), 'upper', 'unit', x.transposed());
    for (const [k, row] of permutationOf(pivots.view(), n).entries()) copyBlock(a.column(row), x.column(k));
  });
}
