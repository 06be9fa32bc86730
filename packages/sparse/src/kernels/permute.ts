import { columnMajorBlock, flag, integers, kernel, loop, select } from '@lin/codegen';

/** Row k of the target becomes row order[k] of the source, or the other way round. */
export const permuteRows = kernel(
  { to: columnMajorBlock, from: columnMajorBlock, order: integers, isInverse: flag },
  ({ to, from, order, isInverse }) => {
    loop(to.columns, (j) => {
      const [target, source] = [to.column(j), from.column(j)];
      loop(to.rows, (k) => {
        const i = order.at(k);
        target.set(select(isInverse, i, k), source.at(select(isInverse, k, i)));
      });
    });
  },
);
