import { column, kernel, sweep } from '@lin/codegen';

/** y ← x / d, entry by entry. */
export const divide = kernel({ y: column, x: column, d: column }, ({ y, x, d }) =>
  sweep(y.length, (i) => y.entries.set(i, x.entries.at(i).over(d.entries.at(i)))),
);
