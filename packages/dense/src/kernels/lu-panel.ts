/** LU with partial pivoting of a block that is narrow or small enough to need no packing. */
import {
  columnMajorBlock,
  constant,
  divisionBy,
  type Grid,
  Int,
  indexOfSize,
  int,
  integers,
  kernel,
  largest,
  loop,
  type Num,
  type NumArray,
  Real,
  select,
  sweep,
  type Target,
  unrolled,
  variable,
  when,
} from '@lin/codegen';

/** A strip's entries of U stay in registers while a column is updated. */
const widthOf = ({ isComplex, vectorRegisters }: Target) => (isComplex && vectorRegisters < 32 ? 4 : 8);

export const stripWidth = constant(widthOf);

/** Entry i of a column, less what the first columns of a strip contribute, given the entries `above` of U. */
function eliminated(strip: NumArray[], column: NumArray, above: Num[], i: Int): Num {
  return above.reduce((rest, u, p) => rest.minusProduct(strip[p].at(i), u), column.at(i));
}

/** Turns the top of a column into its entries of U, and returns them. */
function substitute(strip: NumArray[], column: NumArray): Num[] {
  const above: Num[] = [];
  for (let i = 0; i < strip.length; i++) {
    above.push(eliminated(strip, column, above, Int.of(i)));
    column.set(i, above[i]);
  }
  return above;
}

const firstColumns = (a: Grid, count: number) => unrolled(count, (p) => a.column(p));

/** Left-looking: each column takes all earlier updates in one pass, which also finds its largest entry. */
const factorStrip = kernel(
  { a: columnMajorBlock, pivots: integers, firstRow: int },
  ({ a, pivots, firstRow }, target) => {
    const { rows: m, columns: n } = a;
    const failed = variable(Int.of(-1));
    loop(n, (j) => {
      const column = a.column(j);
      const size = variable(Real.of(0));
      for (let count = 0; count < widthOf(target); count++) {
        when(j.equals(count), () => {
          const strip = firstColumns(a, count);
          const above = substitute(strip, column);
          size.value = largest({ from: count, to: m }, (i) => {
            const entry = eliminated(strip, column, above, i);
            column.set(i, entry);
            return entry.abs1();
          });
        });
      }
      const row = indexOfSize(column, { from: j, to: m }, size.value);
      pivots.set(j, row.plus(firstRow));
      loop(n, (k) => a.column(k).swap(j, row));
      const pivot = column.at(j);
      when(
        pivot.isZero(),
        () => {
          failed.value = select(failed.value.lessThan(0), j.plus(firstRow), failed.value);
        },
        () => {
          const divide = divisionBy(pivot);
          sweep({ from: j.plus(1), to: m }, (i) => column.set(i, divide(column.at(i))));
        },
      );
    });
    return failed.value;
  },
);

/** Updates the columns to the right of a whole factored strip. */
const updateRight = kernel({ a: columnMajorBlock }, ({ a }, target) => {
  const { rows: m, columns: n } = a;
  const width = widthOf(target);
  const strip = firstColumns(a, width);
  // The substitutions have long chains, which overlap only in a loop of their own.
  loop({ from: width, to: n }, (j) => void substitute(strip, a.column(j)));
  loop({ from: width, to: n }, (j) => {
    const column = a.column(j);
    const above = unrolled(width, (p) => column.at(p));
    sweep({ from: width, to: m }, (i) => column.set(i, eliminated(strip, column, above, i)));
  });
});

/**
 * Factors a block that is no wider than tall, strip by strip. It starts at row `firstRow` of the whole matrix, in whose
 * numbering it records its pivots and returns the first zero pivot, or -1.
 */
export const factorPanel = kernel(
  { a: columnMajorBlock, pivots: integers, firstRow: int },
  ({ a, pivots, firstRow }, target) => {
    const { rows: m, columns: n } = a;
    const failed = variable(Int.of(-1));
    const own = pivots.from(firstRow);
    loop({ to: n, step: widthOf(target) }, (start) => {
      const end = start.plus(widthOf(target)).min(n);
      const zero = factorStrip({
        a: a.part(start, start, m.minus(start), end.minus(start)),
        pivots: own.from(start),
        firstRow: firstRow.plus(start),
      });
      failed.value = select(failed.value.lessThan(0), zero, failed.value);
      loop({ from: start, to: end }, (k) => {
        const other = own.at(k).minus(firstRow);
        when(other.equals(k).not(), () => {
          for (const range of [start, { from: end, to: n }]) loop(range, (j) => a.column(j).swap(k, other));
        });
      });
      when(end.lessThan(n), () => updateRight({ a: a.part(start, start) }));
    });
    return failed.value;
  },
);
