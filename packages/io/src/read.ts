import { type BandMatrix, type DType, NDArray, ndarray, type SparseMatrix } from '@lin/core';
import { checkChoice, checkFlag, checkOptions, describeShape, sizeOf } from '@lin/core/internal';
import { parseBracketed } from './bracketed/read.ts';
import { isBracketed } from './bracketed/tokens.ts';
import { asContents, type Bytes, type Contents, startsWith } from './contents.ts';
import {
  checkDelimitedOptions,
  DELIMITED_OPTIONS,
  type DelimitedOptions,
  parseDelimited,
} from './delimited/read.ts';
import { checkDType, withDType } from './dtype.ts';
import { FormatError } from './errors.ts';
import { isMatrixMarket, parseMatrixMarket } from './matrix-market/read.ts';
import { SIGNATURE } from './npy/header.ts';
import { readNpy } from './npy/read.ts';
import { isOctave } from './octave/header.ts';
import { parseOctave } from './octave/read.ts';
import type { DecimalMark } from './text/cells.ts';
import { asText } from './text/text.ts';

export const FORMATS = ['matrix-market', 'npy', 'delimited', 'octave', 'bracketed'] as const;

export type Format = (typeof FORMATS)[number];

export interface ReadOptions extends DelimitedOptions {
  /** The format that the contents must have. */
  format?: Format;
}

export interface Reading<Values = NDArray | BandMatrix> {
  values: Values;
  format: Format;
  /** What was skipped or assumed. Show them to the user. */
  notes: string[];
  /** The header of each column of `values`, if the option `names` asks and delimited text has one. */
  names?: string[];
  /** The decimal mark of delimited text, if a number or an option settles it. */
  decimal?: DecimalMark;
}

type AnyValues = NDArray | BandMatrix | SparseMatrix;

export function formatOf(contents: string | Uint8Array): Format {
  if (typeof contents !== 'string' && startsWith(contents, SIGNATURE)) return 'npy';
  const text = asText(contents);
  if (isMatrixMarket(text)) return 'matrix-market';
  if (isOctave(text)) return 'octave';
  return isBracketed(text) ? 'bracketed' : 'delimited';
}

function readAny(
  contents: string | Uint8Array,
  format: Format,
  isSparse: boolean,
  options: DelimitedOptions,
): Reading<AnyValues> {
  if (format === 'npy') return { values: readNpy(contents as Bytes), format: 'npy', notes: [] };
  const text = asText(contents);
  if (format === 'matrix-market') return { values: parseMatrixMarket(text, isSparse), format, notes: [] };
  if (format === 'octave') return { values: parseOctave(text, isSparse, options), format, notes: [] };
  return { ...(format === 'bracketed' ? parseBracketed(text) : parseDelimited(text, options)), format };
}

/** Every reader gives row-major data, so a vector has the same data as its row or column. */
function asVector(values: AnyValues): NDArray {
  const { shape } = values;
  if (shape.filter((length) => length !== 1).length > 1)
    throw new FormatError(`Expected one row or one column, but the shape is ${describeShape(shape)}.`);
  const { data, dtype } = values instanceof NDArray ? values : values.toDense();
  return ndarray(data, { shape: [sizeOf(shape)], dtype });
}

/**
 * With `dtype`, the values have that dtype, also to the compiler. Complex numbers are refused for a real one.
 * @example read(text, { vector: true, dtype: 'float64' }).values.get(0) * 2
 */
export function read<D extends DType>(
  input: Contents,
  options: ReadOptions & { dtype: D; vector: true; sparse?: boolean },
): Reading<NDArray<D, 1>>;
export function read<D extends DType>(
  input: Contents,
  options: ReadOptions & { dtype: D; vector?: boolean; sparse?: false },
): Reading<NDArray<D> | BandMatrix<D>>;
export function read<D extends DType>(
  input: Contents,
  options: ReadOptions & { dtype: D; vector?: boolean; sparse?: boolean },
): Reading<NDArray<D> | BandMatrix<D> | SparseMatrix<D>>;
/**
 * Reads a file of one row or one column as a vector, which is what a transform of a signal needs.
 * @example rfft(read(text, { vector: true }).values)
 */
export function read(
  input: Contents,
  options: ReadOptions & { vector: true; sparse?: boolean },
): Reading<NDArray<DType, 1>>;
/**
 * Reads a file in any format, which it tells by how the contents begin. A table gives a matrix even if it has one
 * column: pass `{ vector: true }` for a signal.
 * @example const { values, notes } = read(await file.arrayBuffer())
 */
export function read(input: Contents, options?: ReadOptions & { vector?: boolean; sparse?: false }): Reading;
/**
 * With `sparse`, a file that lists entries by row and column gives a sparse matrix. Others give what they do without.
 * @example read(bytes, { sparse: true }).values
 */
export function read(
  input: Contents,
  options: ReadOptions & { vector?: boolean; sparse?: boolean },
): Reading<AnyValues>;
export function read(
  input: Contents,
  options: ReadOptions & { dtype?: DType; vector?: boolean; sparse?: boolean } = {},
): Reading<AnyValues> {
  checkOptions(options, ['format', 'dtype', 'vector', 'sparse', ...DELIMITED_OPTIONS]);
  const { format, dtype, vector = false, sparse = false, ...delimited } = options;
  if (format !== undefined) checkChoice('format', format, FORMATS);
  checkFlag('vector', vector);
  checkFlag('sparse', sparse);
  checkDType(dtype);
  checkDelimitedOptions(delimited);
  const contents = asContents(input);
  // A vector is asked for as sparse, so that a large matrix is refused before it is expanded.
  const reading = readAny(contents, format ?? formatOf(contents), sparse || vector, delimited);
  return { ...reading, values: withDType(vector ? asVector(reading.values) : reading.values, dtype) };
}
