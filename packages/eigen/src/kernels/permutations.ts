import {
  columnMajorBlock,
  int,
  integers,
  kernel,
  loop,
  real,
  realColumn,
  sweep,
  variable,
  when,
} from '@lin/codegen';

export const dtypes = ['float64'];

/**
 * Sorts values so that direction·value ascends, and the columns of U and V with them; either may have no rows.
 * Sorting by selection exchanges the fewest columns.
 */
export const sortWithColumns = kernel(
  { values: realColumn, direction: real, u: columnMajorBlock, v: columnMajorBlock },
  ({ values: { entries, length }, direction, u, v }) => {
    loop(length, (j) => {
      const [least, place] = [variable(entries.at(j).times(direction)), variable(j)];
      loop({ from: j.plus(1), to: length }, (k) => {
        const key = entries.at(k).times(direction);
        when(key.lessThan(least.value), () => {
          [least.value, place.value] = [key, k];
        });
      });
      when(place.value.greaterThan(j), () => {
        entries.set(place.value, entries.at(j));
        entries.set(j, least.value.times(direction));
        for (const vectors of [u, v]) {
          const [x, y] = [vectors.column(j), vectors.column(place.value)];
          sweep(vectors.rows, (i) => {
            const [first, second] = [x.at(i), y.at(i)];
            x.set(i, second);
            y.set(i, first);
          });
        }
      });
    });
  },
);

/** Copies column sources[k] of one block to column targets[k] of another, for k below `count`. */
export const copyColumns = kernel(
  { to: columnMajorBlock, targets: integers, from: columnMajorBlock, sources: integers, count: int },
  ({ to, targets, from, sources, count }) => {
    loop(count, (k) => {
      const [y, x] = [to.column(targets.at(k)), from.column(sources.at(k))];
      sweep(to.rows, (i) => y.set(i, x.at(i)));
    });
  },
);
