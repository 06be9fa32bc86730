import { columnMajorBlock, int, kernel, loop, realColumn } from '@lin/codegen';
import { norm } from './shared/sums.ts';

/** The 2-norm of each column, down to `lower` entries below the diagonal. */
export const columnNorms = kernel(
  { a: columnMajorBlock, lower: int, norms: realColumn },
  ({ a, lower, norms }) => {
    loop(a.columns, (j) =>
      norms.entries.set(j, norm({ x: a.column(j), n: a.rows.min(j.plus(lower).plus(1)) })),
    );
  },
);
