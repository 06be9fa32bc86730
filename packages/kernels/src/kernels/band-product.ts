import { add, band, columnMajorBlock, kernel, loop, real } from '@lin/codegen';
import { accumulateRows } from './shared/lines.ts';

/** C += alpha·A·B, a column at a time. The columns, the rows or the diagonals of A are contiguous. */
export const multiplyAdd = kernel(
  { c: columnMajorBlock, a: band, b: columnMajorBlock, alpha: real },
  ({ c, a, b, alpha }) => {
    loop(c.columns, (k) => {
      const x = b.column(k);
      accumulateRows(a, [c.column(k)], add, (j) => {
        const factor = x.at(j).times(alpha);
        return (entry) => [entry.conjBy(a.entries.sign).times(factor)];
      });
    });
  },
);
