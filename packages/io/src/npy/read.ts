import { type DType, type NDArray, ndarray } from '@lin/core';
import {
  allocateData,
  checkOptions,
  copyAs,
  describeShape,
  factsOf,
  isContiguous,
  RANK_LIMIT,
  sizeOf,
} from '@lin/core/internal';
import { asBytes, type Bytes, checkCapacity } from '../contents.ts';
import { checkDType, withDType } from '../dtype.ts';
import { FormatError } from '../errors.ts';
import { elementOf } from './elements.ts';
import { readHeader } from './header.ts';

function parseNpy(contents: Bytes): NDArray {
  const file = asBytes(contents);
  const { descr, isColumnMajor, shape, dataStart } = readHeader(file);
  const { dtype, readPart, bytes, isLittleEndian } = elementOf(descr);
  if (shape.length > RANK_LIMIT)
    throw new FormatError(`Expected at most ${RANK_LIMIT} axes, but found ${shape.length}.`);
  // An empty axis must not hide the others, whose strides are still worked out.
  checkCapacity(dtype, sizeOf(shape.filter((length) => length > 0)));
  const size = sizeOf(shape);
  const view = new DataView(file.buffer, file.byteOffset + dataStart, file.length - dataStart);
  if (view.byteLength !== size * bytes) {
    const cause = view.byteLength < size * bytes ? 'The file is cut short.' : 'It may hold several arrays.';
    throw new FormatError(
      `Expected ${size * bytes} bytes of data for shape ${describeShape(shape)}, but found ${view.byteLength}. ${cause}`,
    );
  }
  const data = allocateData(dtype, size);
  const step = bytes / factsOf(dtype).parts;
  for (let k = 0; k < data.length; k++) data[k] = readPart(view, k * step, isLittleEndian);
  const order = isColumnMajor ? 'column-major' : 'row-major';
  const array = ndarray(data, { shape: shape.length > 0 ? shape : [1], dtype, order });
  return isContiguous(array) ? array : copyAs(array, dtype);
}

/**
 * With `dtype`, the array has that dtype. Complex numbers are refused for a real one.
 * @example readNpy(bytes, { dtype: 'float64' }).get(0) * 2
 */
export function readNpy<D extends DType>(contents: Bytes, options: { dtype: D }): NDArray<D>;
/**
 * Reads a NumPy `.npy` file into a fresh row-major array. Integers and booleans become `float64`, half precision
 * becomes `float32`, and a scalar becomes a vector of length 1.
 * @example readNpy(await (await fetch('A.npy')).arrayBuffer())
 */
export function readNpy(contents: Bytes): NDArray;
export function readNpy(contents: Bytes, options: { dtype?: DType } = {}): NDArray {
  // As the callback of `map`, it is given an index.
  const given: typeof options = typeof options === 'number' ? {} : options;
  checkOptions(given, ['dtype']);
  const dtype = checkDType(given.dtype);
  return withDType(parseNpy(contents), dtype);
}
