/** Factors that are stored by compressed columns. `lu/columns.ts` draws them. */

import {
  array,
  type Int,
  integers,
  loop,
  type Num,
  type NumArray,
  not,
  type Range,
  record,
  type Values,
  when,
} from '@lin/codegen';

export const columns = record({ starts: integers, rows: integers, values: array, diagonal: array });
export type Columns = Values<{ columns: typeof columns }>['columns'];

/** The entries of column k above the diagonal, and those below it. */
export const upperOf = ({ starts }: Columns, k: Int) => ({
  from: starts.at(k.times(2)),
  to: starts.at(k.times(2).plus(1)),
});
export const lowerOf = ({ starts }: Columns, k: Int) => ({
  from: starts.at(k.times(2).plus(1)),
  to: starts.at(k.times(2).plus(2)),
});

/** x −= multiple · (those entries) */
export function subtractEntries({ rows, values }: Columns, range: Range, multiple: Num, x: NumArray): void {
  when(not(multiple.isZero()), () =>
    loop(range, (q) => {
      const entry = x.from(rows.at(q));
      entry.set(0, entry.at(0).minusProduct(values.at(q), multiple));
    }),
  );
}
