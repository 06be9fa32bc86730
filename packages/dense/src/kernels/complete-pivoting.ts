/** Steps of LU with complete pivoting. `peaks` holds the largest |re| + |im| in each column of the Schur complement. */
import {
  column,
  columnMajorBlock,
  divisionBy,
  indexOfSize,
  int,
  integers,
  kernel,
  largest,
  loop,
  sweep,
} from '@lin/codegen';

const MATRIX = { a: columnMajorBlock, peaks: column };

/** Starts `peaks` off, from the whole matrix. */
export const findPeaks = kernel(MATRIX, ({ a, peaks: { entries: peaks, length: n } }) => {
  loop(n, (j) => {
    const column = a.column(j);
    peaks.set(
      j,
      largest(n, (i) => column.at(i).abs1()),
    );
  });
});

/** Brings the largest remaining entry to (k, k), and records the exchanges. */
export const movePivot = kernel(
  { ...MATRIX, k: int, rowPivots: integers, columnPivots: integers },
  ({ a, peaks: { entries: peaks, length: n }, k, rowPivots, columnPivots }) => {
    const rest = { from: k, to: n };
    const size = largest(rest, (j) => peaks.at(j).re);
    const column = indexOfSize(peaks, rest, size);
    const row = indexOfSize(a.column(column), rest, size);
    rowPivots.set(k, row);
    columnPivots.set(k, column);
    loop(n, (j) => a.column(j).swap(k, row));
    loop(n, (i) => a.from(i, 0).swap(k.times(a.columnStride), column.times(a.columnStride)));
  },
);

/** Step k, with its pivot in place. It brings `peaks` up to date. */
export const eliminate = kernel({ ...MATRIX, k: int }, ({ a, peaks: { entries: peaks, length: n }, k }) => {
  const rest = { from: k.plus(1), to: n };
  const multipliers = a.column(k);
  const divide = divisionBy(multipliers.at(k));
  sweep(rest, (i) => multipliers.set(i, divide(multipliers.at(i))));
  loop(rest, (j) => {
    const column = a.column(j);
    const above = column.at(k);
    const peak = largest(rest, (i) => {
      const entry = column.at(i).minusProduct(multipliers.at(i), above);
      column.set(i, entry);
      return entry.abs1();
    });
    peaks.set(j, peak);
  });
});
