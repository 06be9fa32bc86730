import { asLayout } from '../arguments/matrix.ts';
import { asSparse } from '../arguments/sparse.ts';
import { allocateArray } from '../array/allocate.ts';
import { asArray, type DTypeOf } from '../array/input.ts';
import type { NDArray } from '../array/ndarray.ts';
import { unexpected } from '../checks.ts';
import { type ComplexDType, type DType, promote, type RealOf } from '../dtype.ts';
import { ArgumentError } from '../errors.ts';
import { copyMatrix } from '../layout/entries.ts';
import type { Layout } from '../layout/layout.ts';
import { arrayLayout } from '../layout/schemes.ts';
import { checkSparseShape } from '../sparse/check.ts';
import { collect, compress } from '../sparse/compress.ts';
import { forEachSparseEntry } from '../sparse/entries.ts';
import { isSparse } from '../sparse/recognize.ts';
import type { SparseMatrix } from '../sparse/sparse-matrix.ts';
import { sparseOf } from '../storage/sparse.ts';
import { isStoredMatrix, type MatrixInput } from '../storage/stored-matrix.ts';

/** The smallest dtype that holds each of a union. */
type Widest<D extends DType> = [Extract<D, ComplexDType>] extends [never]
  ? 'float64' extends D
    ? 'float64'
    : 'float32'
  : 'float64' extends RealOf<D>
    ? 'complex128'
    : 'complex64';

type Joined<Block> = [Extract<Block, SparseMatrix>] extends [never]
  ? NDArray<Widest<DTypeOf<Block>>, 2>
  : SparseMatrix<Widest<DTypeOf<Block>>>;

interface Block {
  /** Its row and column in the grid. */
  readonly place: readonly [number, number];
  readonly shape: readonly [number, number];
  readonly entries: Layout | SparseMatrix;
}

const nameOf = ([i, j]: Block['place']) => `blocks[${i}][${j}]`;

function readBlock(input: unknown, place: Block['place']): Block {
  const name = nameOf(place);
  if (isSparse(input)) {
    const entries = asSparse(input, name);
    return { place, shape: entries.shape, entries };
  }
  if (typeof input === 'number')
    throw unexpected(name, 'a matrix, or null for zeros', input, `Pass [[${input}]].`);
  const array = isStoredMatrix(input) ? undefined : asArray(input, name);
  const entries = array?.rank === 1 ? arrayLayout(array) : asLayout(array ?? input, name);
  return { place, shape: [entries.rows, entries.columns], entries };
}

/** Where each of the grid's `count` rows or columns starts in the result, and then the total. */
function startsAlong(axis: 0 | 1, count: number, all: readonly Block[]): number[] {
  const line = axis === 0 ? 'row' : 'column';
  const firsts = new Map<number, Block>();
  for (const block of all) {
    const first = firsts.get(block.place[axis]) ?? block;
    firsts.set(block.place[axis], first);
    if (block.shape[axis] === first.shape[axis]) continue;
    throw new ArgumentError(
      `Expected ${nameOf(block.place)} to have ${first.shape[axis]} ${line}s, as ${nameOf(first.place)} has, ` +
        `but it has ${block.shape[axis]}.`,
    );
  }
  const starts = [0];
  for (let k = 0; k < count; k++) {
    const first = firsts.get(k);
    if (!first)
      throw new ArgumentError(`Expected a matrix in ${line} ${k} of the blocks, to give it a size.`);
    starts.push(starts[k] + first.shape[axis]);
  }
  return starts;
}

/**
 * A matrix from rows of blocks. Null is a block of zeros, and a vector is one column. The result is sparse if any
 * block is, and otherwise full.
 * @example blocks([[P, A.transpose()], [A, null]])
 */
export function blocks<Grid extends readonly (readonly (MatrixInput | null)[])[]>(
  grid: Grid,
): Joined<NonNullable<Grid[number][number]>>;
export function blocks(grid: readonly (readonly unknown[])[]): NDArray | SparseMatrix {
  if (!Array.isArray(grid) || !Array.isArray(grid[0]) || grid[0].length === 0)
    throw unexpected('the blocks', 'rows of matrices, such as [[A, B], [C, null]]', grid);
  const width = grid[0].length;
  const all = Array.from(grid, (row, i) => {
    if (!Array.isArray(row) || row.length !== width) throw unexpected(`blocks[${i}]`, `${width} blocks`, row);
    return [...row].flatMap((input, j) => (input === null ? [] : [readBlock(input, [i, j])]));
  }).flat();
  const [tops, lefts] = [startsAlong(0, grid.length, all), startsAlong(1, width, all)];
  const shape = [tops[grid.length], lefts[width]];
  const dtype = all.map(({ entries }) => entries.dtype).reduce(promote);

  if (!all.some(({ entries }) => isSparse(entries))) {
    const result = allocateArray(dtype, shape);
    for (const {
      place: [i, j],
      entries,
    } of all) {
      const part = result.subarray(tops.slice(i, i + 2), lefts.slice(j, j + 2));
      copyMatrix(arrayLayout(part), entries as Layout);
    }
    return result;
  }
  const parts = all.map(({ entries }) => ('storage' in entries ? entries : sparseOf(entries)));
  const triplets = collect({ dtype, shape: checkSparseShape(shape, 'none') }, (visit) => {
    for (const [k, { place }] of all.entries()) {
      const [top, left] = [tops[place[0]], lefts[place[1]]];
      forEachSparseEntry(parts[k], (i, j, re, im) => visit(top + i, left + j, re, im));
    }
  });
  return compress(triplets);
}
