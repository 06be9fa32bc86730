import { columnMajorBlock, kernel, loop, partCount, real, sweep } from '@lin/codegen';

/** Y += alpha·X */
export const axpy = kernel({ y: columnMajorBlock, x: columnMajorBlock, alpha: real }, ({ y, x, alpha }) => {
  loop(y.columns, (j) => {
    const [to, from] = [y.column(j).reals, x.column(j).reals];
    sweep(y.rows.times(partCount()), (i) => to.set(i, to.at(i).plus(from.at(i).times(alpha))));
  });
});
