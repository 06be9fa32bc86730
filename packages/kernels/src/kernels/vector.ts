/** Passes down the columns of column-major blocks. */
import { add, columnMajorBlock, int, kernel, larger, loop, realColumn, reduce, sweep } from '@lin/codegen';

/** The largest |re| + |im| in column j; NaN if an entry is not finite. */
export const largestSize = kernel({ a: columnMajorBlock, j: int }, ({ a, j }) => {
  const x = a.column(j);
  const [peak, poison] = reduce(a.rows, [larger, add], (i) => [x.at(i).abs1(), x.at(i).times(0).abs1()]);
  return peak.plus(poison);
});

/** Multiplies row i by scales[i]. */
export const scaleRows = kernel({ a: columnMajorBlock, scales: realColumn }, ({ a, scales }) => {
  loop(a.columns, (j) => {
    const x = a.column(j);
    sweep(a.rows, (i) => x.set(i, x.at(i).times(scales.entries.at(i))));
  });
});
