import { columnMajorBlock, compressed, kernel, loop, real } from '@lin/codegen';
import { eachEntry } from './shared/compressed.ts';

/** C += alpha·A·B, a column at a time. */
export const multiplyAdd = kernel(
  { c: columnMajorBlock, a: compressed, b: columnMajorBlock, alpha: real },
  ({ c, a, b, alpha }) => {
    loop(c.columns, (k) => {
      const [x, y] = [b.column(k), c.column(k)];
      eachEntry(a, (i, j, entry) => y.set(i, y.at(i).plusProduct(entry, x.at(j).times(alpha))));
    });
  },
);
