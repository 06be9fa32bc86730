/** The product of a Hermitian matrix and a vector, from one pass over the lower triangle. */
import { add, type Int, type Num, type NumArray, reduce } from '@lin/codegen';
import { inGroups } from './groups.ts';

/** Given some columns, reads the first `count` of them in row i. It may change the entries on the way. */
export type ColumnReader = (columns: Int[]) => (i: Int, count: number) => Num[];

/**
 * y += A·x for a matrix of order n, `width` columns at a time. Each entry on or below the diagonal is read once, and
 * serves its mirror image too. The imaginary parts of the diagonal are ignored.
 */
export function addHermitianProduct(
  y: NumArray,
  read: ColumnReader,
  x: NumArray,
  n: Int,
  width: number,
): void {
  inGroups(n, width, (group) => {
    const rowAt = read(group);
    const weights = group.map((j) => x.at(j));
    const heads = group.map((j) => y.at(j));
    for (const [k, i] of group.entries()) {
      const row = rowAt(i, k + 1);
      heads[k] = heads[k].plusProduct(weights[k], row[k].re);
      for (let j = 0; j < k; j++) {
        heads[k] = heads[k].plusProduct(row[j], weights[j]);
        heads[j] = heads[j].plus(weights[k].timesConj(row[j]));
      }
    }
    const sums = reduce({ from: group[0].plus(group.length), to: n }, add, (i) => {
      const [row, entry] = [rowAt(i, group.length), x.at(i)];
      y.set(
        i,
        row.reduce((total, term, j) => total.plusProduct(term, weights[j]), y.at(i)),
      );
      return row.map((term) => entry.timesConj(term));
    });
    for (const [k, j] of group.entries()) y.set(j, heads[k].plus(sums[k]));
  });
}
