/** The steps [start, end) of elimination with partial pivoting. The band's `upper` includes `lower` diagonals of fill-in. */
import {
  type Band,
  columnMajorBand,
  constant,
  divisionBy,
  Int,
  int,
  integers,
  kernel,
  loop,
  type Num,
  type NumArray,
  realArray,
  select,
  sweep,
  unrolled,
  type Variable,
  variable,
  when,
} from '@lin/codegen';
import { subtractMultiple } from './shared/columns.ts';
import { GROUP_HEIGHT, Group, widthOf } from './shared/group.ts';

const STEPS = { a: columnMajorBand, pivots: integers, start: int, end: int };

/** The first of the largest among x[0], …, x[last]. It has no branch to mispredict. */
function indexOfLargest(x: NumArray, last: Int): Int {
  const [index, peak] = [variable(Int.of(0)), variable(x.at(0).abs1())];
  loop({ from: 1, to: last.plus(1) }, (i) => {
    const size = x.at(i).abs1();
    index.value = select(size.greaterThan(peak.value), i, index.value);
    peak.value = peak.value.max(size);
  });
  return index.value;
}

/** The column from which every pivot row so far is zero. The steps before `start` are taken to have filled the band. */
class Reach {
  private readonly column: Variable<Int>;

  constructor(
    private readonly a: Band,
    start: Int,
    private readonly limit: Int,
  ) {
    this.column = variable(start.plus(a.upper));
  }

  get value(): Int {
    return this.column.value.min(this.limit);
  }

  include(pivotRow: Int): void {
    const { lower, upper } = this.a;
    this.column.value = this.column.value.max(pivotRow.plus(upper.minus(lower)).plus(1));
  }
}

const countBelow = ({ entries, lower }: Band, j: Int) => lower.min(entries.rows.minus(j).minus(1));

const firstOf = (earlier: Int, later: Int) => select(earlier.lessThan(0), later, earlier);

/** Applies step j, whose pivot was found in `row`, to the columns [first, end). */
function applyStep(a: Band, j: Int, row: Int, first: Int, end: Int): void {
  const band = a.entries;
  const [multipliers, count, offset] = [band.from(j.plus(1), j), countBelow(a, j), row.minus(j)];
  loop({ from: first, to: end }, (k) => {
    const column = band.from(j, k);
    const weight = column.at(offset);
    column.swap(0, offset);
    subtractMultiple(count, column.from(1), multipliers, weight);
  });
}

/** Works on the columns before `limit`. Returns the first zero pivot, or -1. */
export const eliminate = kernel({ ...STEPS, limit: int }, ({ a, pivots, start, end, limit }) => {
  const band = a.entries;
  const [failed, reach] = [variable(Int.of(-1)), new Reach(a, start, limit)];
  loop({ from: start, to: end }, (j) => {
    const [column, count] = [band.from(j, j), countBelow(a, j)];
    const offset = indexOfLargest(column, count);
    const [pivot, row] = [column.at(offset), j.plus(offset)];
    pivots.set(j, row);
    reach.include(row);
    when(
      pivot.isZero(),
      () => {
        failed.value = firstOf(failed.value, j);
      },
      () => {
        column.swap(0, offset);
        const [multipliers, divide] = [column.from(1), divisionBy(pivot)];
        sweep(count, (i) => multipliers.set(i, divide(multipliers.at(i))));
        applyStep(a, j, row, j.plus(1), reach.value);
      },
    );
  });
  return failed.value;
});

export const groupWidth = constant(widthOf);
export const groupHeight = constant(() => GROUP_HEIGHT);

/** The same on all columns, for a whole number of groups of steps. */
export const eliminateInGroups = kernel({ ...STEPS, planes: realArray }, (steps, target) => {
  const { a, pivots, start, end, planes } = steps;
  const { entries: band, lower, upper } = a;
  const group = new Group(planes, widthOf(target));
  const [failed, reach] = [variable(Int.of(-1)), new Reach(a, start, band.columns)];
  loop({ from: start, to: end, step: group.width }, (j) => {
    const next = j.plus(group.width);
    failed.value = firstOf(failed.value, eliminate({ a, pivots, start: j, end: next, limit: next }));
    const height = lower.plus(group.width).min(band.rows.minus(j));
    const offsets = unrolled(group.width, (c) => pivots.at(j.plus(c)).minus(j));
    group.load(band, j, height, lower);
    for (const [c, offset] of offsets.entries()) {
      reach.include(j.plus(offset));
      for (let earlier = 0; earlier < c; earlier++) group.swap(c, offset, earlier);
    }
    // These columns hold row j; the band ends below it in the last few, which go step by step.
    const whole = { from: next, to: reach.value.min(j.plus(upper).plus(1)) };
    loop(whole, (k) => {
      const column = band.from(j, k);
      for (const [c, offset] of offsets.entries()) column.swap(c, offset);
      const above: Num[] = [];
      for (let c = 0; c < group.width; c++) {
        above.push(group.reduced(column, c, above));
        column.set(c, above[c]);
      }
    });
    loop(whole, (k) => {
      const column = band.from(j, k);
      group.subtractFrom(
        column,
        { from: group.width, to: height },
        unrolled(group.width, (c) => column.at(c)),
      );
    });
    loop({ from: j.plus(1), to: next }, (step) => {
      applyStep(a, step, pivots.at(step), whole.to.max(next), reach.value.min(step.plus(upper).plus(1)));
    });
  });
  return failed.value;
});
