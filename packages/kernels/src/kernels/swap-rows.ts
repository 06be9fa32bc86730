/** Row exchanges in a column-major block. They cost what their cache misses cost. */
import {
  columnMajorBlock,
  flag,
  Int,
  int,
  integers,
  kernel,
  loop,
  loopDown,
  Real,
  variable,
  when,
} from '@lin/codegen';
import { inGroups } from './shared/groups.ts';

/** This many columns wait on memory together. */
const GROUP = 4;
const CACHE_LINE = 64;

/**
 * For k from `start` to `end`, or backwards to undo that, exchanges rows k and pivots[k].
 * The result means nothing; it keeps compilers from dropping the loads that fetch the columns.
 */
export const swapRows = kernel(
  { a: columnMajorBlock, pivots: integers, start: int, end: int, backwards: flag },
  ({ a, pivots, start, end, backwards }, { realBytes, isComplex }) => {
    const { columns } = a;
    const range = { from: start, to: end };
    const perLine = CACHE_LINE / (isComplex ? 2 * realBytes : realBytes);
    const [lastRow, fetched] = [variable(start), variable(Real.of(0))];
    when(columns.greaterThan(GROUP), () =>
      loop(range, (k) => {
        lastRow.value = lastRow.value.max(pivots.at(k));
      }),
    );
    // Exchanges that would visit most cache lines, in no order, are quicker after one pass that the processor can foresee.
    const isDense = end.minus(start).greaterThan(lastRow.value.minus(start).over(perLine));
    inGroups(columns, GROUP, (group) => {
      const lines = group.map((j) => a.column(j));
      when(isDense, () =>
        loop({ from: start, to: lastRow.value, step: perLine }, (i) => {
          fetched.value = fetched.value.max(lines.map((line) => line.at(i).re).reduce((x, y) => x.max(y)));
        }),
      );
      const exchange = (k: Int) => {
        const other = pivots.at(k);
        for (const line of lines) line.swap(k, other);
        for (const line of lines) line.from(Int.of(a.columnStride).times(GROUP)).prefetch(other);
      };
      when(
        backwards,
        () => loopDown(range, exchange),
        () => loop(range, exchange),
      );
    });
    return fetched.value;
  },
);
