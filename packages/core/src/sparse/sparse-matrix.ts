import { allocateArray } from '../array/allocate.ts';
import { formatScalar, Printable } from '../array/format.ts';
import { NDArray } from '../array/ndarray.ts';
import { isInstance } from '../brand.ts';
import { checkInteger } from '../checks.ts';
import { type DataOf, type DType, factsOf, type ScalarOf, scalarAt, scalarOf } from '../dtype.ts';
import type { Symmetry } from '../layout/layout.ts';
import { checkColumns, checkLengths } from './check.ts';
import { forEachSparseEntry } from './entries.ts';
import { transposedColumns } from './transpose.ts';

const PRINTED_ENTRIES = 10;

/**
 * A matrix as compressed columns. Make one with `sparse`. Column j holds the entries k from `columnStarts[j]` up to
 * `columnStarts[j + 1]`, each in row `rows[k]`. Rows increase within a column. With a symmetry, only the lower
 * triangle is stored, and a Hermitian diagonal is real.
 *
 * ```text
 * 4 . 7     columnStarts  0 2 3 5
 * 1 5 .     rows          0 1 1 0 2
 * . . 6     values        4 1 5 7 6
 * ```
 */
export class SparseMatrix<D extends DType = DType> extends Printable {
  /** @internal */
  static get brand(): string {
    return 'lin.SparseMatrix';
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: the class on the right of `instanceof` may be a subclass.
    return isInstance(this, value);
  }

  readonly storage = 'sparse';

  /** @internal The arguments are trusted; `sparse()` is the checked way in. */
  constructor(
    readonly dtype: D,
    readonly shape: readonly [number, number],
    readonly columnStarts: Int32Array,
    readonly rows: Int32Array,
    /** Complex values are interleaved (re, im). Write here to change the matrix and keep its pattern. */
    readonly values: DataOf<D>,
    readonly symmetry: Symmetry,
  ) {
    super();
  }

  /** Entry (i, j), whether it is stored, mirrored or zero. It costs a binary search of one column. */
  get(i: number, j: number): ScalarOf<D> {
    checkInteger('the row', i, 0, this.shape[0] - 1);
    checkInteger('the column', j, 0, this.shape[1] - 1);
    checkLengths(this, 'the matrix');
    const { dtype, columnStarts, rows, values, symmetry } = this;
    const isMirrored = symmetry !== 'none' && i < j;
    const [row, column] = isMirrored ? [j, i] : [i, j];
    for (let low = columnStarts[column], high = columnStarts[column + 1]; low < high; ) {
      const k = (low + high) >>> 1;
      if (rows[k] === row) {
        return isMirrored && symmetry === 'hermitian' && factsOf(dtype).isComplex
          ? scalarOf(dtype, values[2 * k], 0 - values[2 * k + 1])
          : scalarAt(dtype, values, k);
      }
      if (rows[k] < row) low = k + 1;
      else high = k;
    }
    return scalarOf(dtype, 0);
  }

  /** A transposed copy, in time linear in the entries and the shape. Nothing is conjugated. */
  transpose(): SparseMatrix<D> {
    checkColumns(this, 'the matrix');
    const { dtype, shape, symmetry } = this;
    const [columnStarts, rows, values] = transposedColumns(this);
    return new SparseMatrix(dtype, [shape[1], shape[0]], columnStarts, rows, values as DataOf<D>, symmetry);
  }

  /** A full, row-major copy. */
  toDense(): NDArray<D, 2> {
    checkColumns(this, 'the matrix');
    const result = allocateArray<D, 2>(this.dtype, [...this.shape]);
    const { parts } = factsOf(this.dtype);
    forEachSparseEntry(this, (i, j, re, im) => {
      const at = (i * this.shape[1] + j) * parts;
      result.data[at] = re;
      if (parts === 2) result.data[at + 1] = im;
    });
    return result;
  }

  /** Every entry, the zeros too, as nested arrays. */
  toArray(): ScalarOf<D>[][] {
    return this.toDense().toArray();
  }

  /** The compressed columns as plain arrays, which `sparse()` reads back. */
  toJSON(): SparseJSON<D> {
    checkColumns(this, 'the matrix');
    const { dtype, shape, symmetry, columnStarts, rows } = this;
    const values = valuesOf(this).toArray();
    return { dtype, shape, symmetry, columnStarts: Array.from(columnStarts), rows: Array.from(rows), values };
  }

  /** The shape, and the first stored entries. */
  override toString(): string {
    checkLengths(this, 'the matrix');
    const { dtype, shape, symmetry, columnStarts, rows, values } = this;
    const label = symmetry === 'none' ? dtype : `${dtype} ${symmetry}`;
    const lines = [`${label} sparse ${shape.join('×')}, ${rows.length} stored`];
    for (let k = 0, j = 0; k < Math.min(rows.length, PRINTED_ENTRIES); k++) {
      while (columnStarts[j + 1] <= k) j++;
      lines.push(`(${rows[k]}, ${j}) ${formatScalar(scalarAt(dtype, values, k))}`);
    }
    if (rows.length > PRINTED_ENTRIES) lines.push('…');
    return lines.join('\n');
  }
}

export interface SparseJSON<D extends DType> {
  dtype: D;
  shape: readonly [number, number];
  symmetry: Symmetry;
  columnStarts: number[];
  rows: number[];
  values: ScalarOf<D>[];
}

/** The stored values as a vector. */
export const valuesOf = <D extends DType>({ dtype, values, rows }: SparseMatrix<D>): NDArray<D, 1> =>
  new NDArray(dtype, values, [rows.length], [1], 0);
