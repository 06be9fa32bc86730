import { isInstance } from '../brand.ts';
import { checkInteger, describeShape, unexpected } from '../checks.ts';
import { type DataOf, type DType, factsOf, type ScalarOf, scalarAt, storeScalar } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import { copyArray } from './copy.ts';
import { allocateData } from './data.ts';
import { formatEntries, INSPECT } from './format.ts';
import { checkReshape, isEvenlySpaced, rowMajorStrides, sizeOf } from './shape.ts';
import { checkSpan, type View } from './span.ts';

export type Nested<T> = T[] | Nested<T>[];

/** What `toArray()` gives for a rank. */
export type NestedOf<T, Rank extends number> = Rank extends 1
  ? T[]
  : Rank extends 2
    ? T[][]
    : Rank extends 3
      ? T[][][]
      : Nested<T>;

/** What iteration gives for a rank. */
export type ItemOf<D extends DType, Rank extends number> = number extends Rank
  ? ScalarOf<D> | NDArray<D>
  : Rank extends 1
    ? ScalarOf<D>
    : NDArray<D, Rank extends 2 ? 1 : Rank extends 3 ? 2 : number>;

/**
 * A strided view of a typed array; a matrix is a view of rank 2. Make one with `matrix`, `vector`, `array`,
 * `ndarray` or `zeros`. Element (i, j, …) is number `offset + i·strides[0] + j·strides[1] + …` of `data`,
 * where a complex element counts as one.
 */
export class NDArray<D extends DType = DType, Rank extends number = number> {
  /** @internal */
  static get brand(): string {
    return 'lin.NDArray';
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: the class on the right of `instanceof` may be a subclass.
    return isInstance(this, value);
  }

  /** @internal The arguments are trusted; `ndarray()` is the checked way in. */
  constructor(
    readonly dtype: D,
    readonly data: DataOf<D>,
    readonly shape: readonly number[],
    readonly strides: readonly number[],
    readonly offset: number,
  ) {}

  get rank(): Rank {
    return this.shape.length as Rank;
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this.shape);
  }

  get(...indices: number[]): ScalarOf<D> {
    return scalarAt(this.dtype, this.data, positionOf(this, indices, indices.length));
  }

  /**
   * Writes one entry, which every view of the same data then shows.
   * @example A.set(0, 1, 2.5)
   */
  set(...indicesAndValue: [...indices: number[], value: ScalarOf<D> | number]): void {
    const { dtype } = this;
    const count = Math.max(0, indicesAndValue.length - 1);
    const value = indicesAndValue[count];
    if (storeScalar(dtype, this.data, positionOf(this, indicesAndValue, count), value)) return;
    const expected = factsOf(dtype).isComplex ? 'a number or { re, im }' : 'a real number';
    throw unexpected(`an entry of a ${dtype} array`, expected, value);
  }

  /** Row i of a matrix, as a view. */
  row(i: number): NDArray<D, 1> {
    return lineOf(this, 0, i) as NDArray<D, 1>;
  }

  /** Column j of a matrix, as a view. */
  column(j: number): NDArray<D, 1> {
    return lineOf(this, 1, j) as NDArray<D, 1>;
  }

  /**
   * A view of a range `[from, to]` of each axis, which leaves out `to`. With null or no range, an axis stays whole.
   * @example A.subarray([0, 2], null) // the first two rows
   */
  subarray(...ranges: (readonly number[] | null)[]): NDArray<D, Rank> {
    const shape = [...this.shape];
    let { offset } = this;
    checkInteger('the number of ranges', ranges.length, 0, shape.length);
    for (const [axis, range] of ranges.entries()) {
      if (range === null) continue;
      if (range?.length !== 2) throw unexpected('a range', '[from, to] or null', range);
      offset += checkInteger('from', range[0], 0, shape[axis]) * this.strides[axis];
      shape[axis] = checkInteger('to', range[1], range[0], shape[axis]) - range[0];
    }
    return new NDArray(this.dtype, this.data, shape, this.strides, offset);
  }

  /** The main diagonal of a matrix, as a view. */
  diagonal(): NDArray<D, 1> {
    const { dtype, data, shape, strides, offset } = checkMatrix(this, 'diagonal');
    return new NDArray(dtype, data, [Math.min(...shape)], [strides[0] + strides[1]], offset);
  }

  /** Along the first axis: the entries of a vector, or views of the rows of a matrix. */
  *[Symbol.iterator](): IterableIterator<ItemOf<D, Rank>> {
    for (let k = 0; k < this.shape[0]; k++)
      yield (this.shape.length === 1 ? this.get(k) : sliceOf(this, 0, k)) as ItemOf<D, Rank>;
  }

  /**
   * The same entries, in row-major order, under another shape. One length may be -1, and is then worked out.
   * It is a view if the entries are evenly spaced in that order, as those of any vector are, and otherwise a copy.
   * @example vector([1, 2, 3, 4]).reshape([2, -1]) // [[1, 2], [3, 4]]
   */
  reshape<const Shape extends readonly number[]>(shape: Shape): NDArray<D, Shape['length']> {
    const { dtype, size } = this;
    const lengths = checkReshape(shape, size);
    checkSpan(this, 'the array');
    const step = this.shape.reduce((last, length, axis) => (length > 1 ? this.strides[axis] : last), 1);
    if (isEvenlySpaced(this, step)) {
      const strides = rowMajorStrides(lengths).map((stride) => stride * step);
      return new NDArray(dtype, this.data, lengths, strides, this.offset);
    }
    const data = allocateData(dtype, size);
    copyArray(new NDArray(dtype, data, this.shape, rowMajorStrides(this.shape), 0), this);
    return new NDArray(dtype, data, lengths, rowMajorStrides(lengths), 0);
  }

  /** The view with its axes in reverse order. Nothing is copied or conjugated. */
  transpose(): NDArray<D, Rank> {
    const { dtype, data, shape, strides, offset } = this;
    return new NDArray(dtype, data, [...shape].reverse(), [...strides].reverse(), offset);
  }

  /** Nested arrays of numbers, or of `{ re, im }` for a complex dtype. */
  toArray(): NestedOf<ScalarOf<D>, Rank> {
    checkSpan(this, 'the array');
    const nest = (axis: number, position: number): unknown =>
      axis === this.shape.length
        ? scalarAt(this.dtype, this.data, position)
        : Array.from({ length: this.shape[axis] }, (_, k) =>
            nest(axis + 1, position + k * this.strides[axis]),
          );
    return nest(0, this.offset) as NestedOf<ScalarOf<D>, Rank>;
  }

  toJSON(): NestedOf<ScalarOf<D>, Rank> {
    return this.toArray();
  }

  toString(): string {
    return formatEntries(this.dtype, this.shape, (indices) => this.get(...indices));
  }

  [INSPECT](): string {
    return this.toString();
  }
}

/** Where the element lies that the first `count` of a caller's `indices` name. */
function positionOf(view: View, indices: readonly unknown[], count: number): number {
  const { shape, strides } = view;
  if (count !== shape.length)
    throw new ArgumentError(
      `Expected one index per axis of shape ${describeShape(shape)}, but got ${count}.`,
    );
  checkSpan(view, 'the array');
  let position = view.offset;
  for (let axis = 0; axis < count; axis++) {
    const index = indices[axis] as number;
    // The name of the index is built only for an error.
    if (!(Number.isInteger(index) && index >= 0 && index < shape[axis]))
      checkInteger(`index ${axis}`, index, 0, shape[axis] - 1);
    position += index * strides[axis];
  }
  return position;
}

/** The view with one axis fixed at an index. */
function sliceOf({ dtype, data, shape, strides, offset }: View, axis: number, index: number): NDArray {
  const others = (list: readonly number[]) => list.filter((_, k) => k !== axis);
  return new NDArray(dtype, data, others(shape), others(strides), offset + index * strides[axis]);
}

function checkMatrix<V extends View>(view: V, method: string): V {
  if (view.shape.length === 2) return view;
  throw new ArgumentError(
    `Expected a matrix for ${method}(), but the shape is ${describeShape(view.shape)}.`,
  );
}

function lineOf(view: View, axis: 0 | 1, index: number): NDArray {
  const line = axis === 0 ? 'row' : 'column';
  return sliceOf(checkMatrix(view, line), axis, checkInteger(`the ${line}`, index, 0, view.shape[axis] - 1));
}
