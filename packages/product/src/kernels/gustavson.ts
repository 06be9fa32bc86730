/**
 * Columns [from, to) of the product of two sparse matrices. `marks` has an entry for each row of A: the last column
 * in which that row has appeared.
 */
import {
  array,
  compressed,
  Int,
  type IntArray,
  int,
  intArray,
  integers,
  kernel,
  loop,
  loopWhile,
  type Num,
  select,
  type Values,
  variable,
  when,
} from '@lin/codegen';

const PRODUCT = { a: compressed, b: compressed, from: int, to: int, marks: integers, starts: integers };

/** Up to this many rows are sorted by insertion, and more by their bytes. */
const MOST_INSERTED = 64;
const RADIX = 256;

const rangeIn = (starts: IntArray, j: Int) => ({ from: starts.at(j), to: starts.at(j.plus(1)) });

/** Visits the terms A[i, k]·B[k, j] of column j. A kernel that leaves a term unused does not load its factors. */
function eachTerm({ a, b }: Values<typeof PRODUCT>, j: Int, visit: (i: Int, term: Num) => void): void {
  loop(rangeIn(b.columnStarts, j), (q) => {
    const weight = b.values.at(q);
    loop(rangeIn(a.columnStarts, b.rows.at(q)), (p) => visit(a.rows.at(p), a.values.at(p).times(weight)));
  });
}

/** Continues `starts`, the product's column starts. */
export const countEntries = kernel(PRODUCT, (product) => {
  const { from, to, marks, starts } = product;
  loop({ from, to }, (j) => {
    const end = variable(starts.at(j));
    eachTerm(product, j, (i) => {
      end.value = end.value.plus(select(marks.at(i).equals(j), Int.of(0), Int.of(1)));
      marks.set(i, j);
    });
    starts.set(j.plus(1), end.value);
  });
});

/** It borrows the place before the rows for a sentinel. */
function insertionSort(rows: IntArray, count: Int): void {
  const padded = rows.from(-1);
  const borrowed = padded.at(0);
  padded.set(0, -1);
  loop({ from: 1, to: count }, (k) => {
    const [row, place, before] = [rows.at(k), variable(k), variable(padded.at(k))];
    loopWhile(
      () => before.value.greaterThan(row),
      () => {
        rows.set(place.value, before.value);
        place.value = place.value.minus(1);
        before.value = padded.at(place.value);
      },
    );
    rows.set(place.value, row);
  });
  padded.set(0, borrowed);
}

/** A stable counting sort by the byte whose weight is `unit`. */
const sortByByte = kernel(
  { target: intArray, source: intArray, count: int, unit: int, cursors: intArray },
  ({ target, source, count, unit, cursors }) => {
    const byteAt = (k: Int) => source.at(k).over(unit).remainder(RADIX);
    const advance = (byte: Int, by: Int | number) => cursors.set(byte, cursors.at(byte).plus(by));
    loop(RADIX + 1, (byte) => cursors.set(byte, 0));
    loop(count, (k) => advance(byteAt(k).plus(1), 1));
    loop(RADIX, (byte) => advance(byte.plus(1), cursors.at(byte)));
    loop(count, (k) => {
      const byte = byteAt(k);
      target.set(cursors.at(byte), source.at(k));
      advance(byte, 1);
    });
  },
);

function radixSort(rows: IntArray, count: Int, cursors: IntArray): void {
  const spare = cursors.from(RADIX + 1);
  for (const unit of [1, RADIX ** 2]) {
    sortByByte({ target: spare, source: rows, count, unit, cursors });
    sortByByte({ target: rows, source: spare, count, unit: unit * RADIX, cursors });
  }
}

/**
 * Writes the entries of the columns to the front of `rows` and `values`. `sums` holds a zero for each row of A, and
 * is left so. `rows` has a spare place at each end, and `work` has 257 integers more than A has rows.
 */
export const formColumns = kernel(
  { ...PRODUCT, rows: integers, values: array, sums: array, work: integers },
  (product) => {
    const { from, to, marks, starts, sums, work } = product;
    loop({ from, to }, (j) => {
      const first = starts.at(j).minus(starts.at(from));
      const [rows, values, count] = [
        product.rows.from(first),
        product.values.from(first),
        variable(Int.of(0)),
      ];
      eachTerm(product, j, (i, term) => {
        // A row that is not new is overwritten by the next, which saves a branch that cannot be predicted.
        rows.set(count.value, i);
        count.value = count.value.plus(select(marks.at(i).equals(j), Int.of(0), Int.of(1)));
        marks.set(i, j);
        sums.set(i, sums.at(i).plus(term));
      });
      when(
        count.value.atMost(MOST_INSERTED),
        () => insertionSort(rows, count.value),
        () => radixSort(rows, count.value, work),
      );
      loop(count.value, (k) => {
        const i = rows.at(k);
        values.set(k, sums.at(i));
        sums.set(i, 0);
      });
    });
  },
);
