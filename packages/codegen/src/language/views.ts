/** The heap views of `@lin/kernels` as arguments: TypeScript passes the view, and the body sees its counterpart. */

import { Grid, type IntArray, type NumArray } from './arrays.ts';
import type { IntLike } from './int.ts';
import { Int } from './int.ts';
import type { Parameter, Values } from './parameters.ts';
import { array, flag, int, intArray, mapped, real, realArray, record } from './parameters.ts';
import { Real } from './real.ts';

/** A `Block` inside a kernel. `at` gives entries as they are stored; `sign` is -1 if they stand for their conjugates. */
export class Matrix extends Grid {
  constructor(
    array: NumArray,
    readonly rows: Int,
    readonly columns: Int,
    rowStride: IntLike,
    columnStride: IntLike,
    readonly sign: Real = Real.of(1),
  ) {
    super(array, rowStride, columnStride);
  }

  /** The block whose first entry is (i, j). It runs to the end unless its size is given. */
  part(
    i: IntLike,
    j: IntLike,
    rows: IntLike = this.rows.minus(i),
    columns: IntLike = this.columns.minus(j),
  ): Matrix {
    return new Matrix(
      this.from(i, j),
      Int.of(rows),
      Int.of(columns),
      this.rowStride,
      this.columnStride,
      this.sign,
    );
  }

  transposed(): Matrix {
    return new Matrix(this.array, this.columns, this.rows, this.columnStride, this.rowStride, this.sign);
  }
}

const SHAPE = { address: array, rows: int, columns: int };
const fieldsOf = ({ array, rows, columns, rowStride, columnStride, sign }: Matrix) => ({
  address: array,
  rows,
  columns,
  rowStride,
  columnStride,
  sign,
});

/** A block of any strides, perhaps conjugated. */
export const block = mapped(
  record({ ...SHAPE, rowStride: int, columnStride: int, sign: real }),
  (a) => new Matrix(a.address, a.rows, a.columns, a.rowStride, a.columnStride, a.sign),
  fieldsOf,
);

/** A block whose row stride is taken to be 1, and which is not conjugated. */
export const columnMajorBlock = mapped(
  record({ ...SHAPE, columnStride: int }),
  (a) => new Matrix(a.address, a.rows, a.columns, 1, a.columnStride),
  fieldsOf,
);

/** The entries (i, j) of a block with −upper ≤ i − j ≤ lower. */
export const band = record({ entries: block, lower: int, upper: int });
export const columnMajorBand = record({ entries: columnMajorBlock, lower: int, upper: int });
export type Band = Values<{ band: typeof band }>['band'];

export interface Vector<Entries = NumArray> {
  readonly entries: Entries;
  readonly length: Int;
}

const columnOf = <Entries>(
  address: Parameter<Entries, Entries>,
): Parameter<Vector<Entries>, Vector<Entries>> =>
  mapped(
    record({ address, rows: int }),
    (x) => ({ entries: x.address, length: x.rows }),
    (x) => ({ address: x.entries, rows: x.length }),
  );

/** The first column of a column-major block, of the target's dtype or of its reals. */
export const column = columnOf(array);
export const realColumn = columnOf(realArray);

/** `Integers`. */
export const integers = mapped(
  record({ address: intArray }),
  ({ address }) => address,
  (address: IntArray) => ({ address }),
);

/** A `Compressed`: a sparse matrix, or a view of it. */
export const compressed = record({
  order: int,
  columnStarts: integers,
  rows: integers,
  values: array,
  isTransposed: flag,
  skipsDiagonal: flag,
  sign: real,
});
export type Compressed = Values<{ compressed: typeof compressed }>['compressed'];
