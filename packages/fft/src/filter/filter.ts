/** An FIR filter for a signal that arrives in blocks. */
import {
  ArgumentError,
  type ArrayInput,
  type DType,
  type DTypeOf,
  type NDArray,
  type Promote,
  type RealOf,
} from '@lin/core';
import {
  allocateArray,
  allocateData,
  asArray,
  asDirectArray,
  asWritable,
  checkInteger,
  checkOptions,
  copyAs,
  type DirectArray,
  dataOf,
  describeExtent,
  dtypeOf,
  factsOf,
  Geometry,
  isData,
  isNDArray,
  lengthOfData,
  NO_OPTIONS,
  offsetOf,
  promote,
  typedArrayName,
  unexpected,
  writableViewOf,
} from '@lin/core/internal';
import type { Writable } from '../api/types.ts';
import { Stream } from './stream.ts';

export interface FilterOptions {
  /** The longest block that must make no garbage: 128, as in an AudioWorklet, unless given. Blocks may have any length. */
  blockSize?: number;
}

export interface Filter<D extends DType = DType> {
  /** The next results, one for each sample of `block`, in a fresh array. */
  process<Block extends ArrayInput>(block: Block): NDArray<RealOf<Promote<D, DTypeOf<Block>>>, 1>;
  /** The same into `out`, which is real, of either precision, and may be `block`. */
  process<Out extends Writable>(block: ArrayInput, out: Out): Out;
}

const DEFAULT_BLOCK_SIZE = 128;
/** The taps and the state take 32 bytes a tap, which is then 2 GiB. */
const MOST_TAPS = 2 ** 26;

const lengthOf = (vector: DirectArray) => (isData(vector) ? lengthOfData(vector) : vector.shape[0]);
const strideOf = (vector: DirectArray) => (isData(vector) ? 1 : vector.strides[0]);
const isRealVector = (array: DirectArray) =>
  isData(array) || (array.rank === 1 && !factsOf(array.dtype).isComplex);

function checkRealVector<A extends DirectArray>(array: A, name: string): A {
  if (isRealVector(array)) return array;
  throw new ArgumentError(
    `Expected ${name} to be a real vector, but got ${describeExtent(Geometry.of(array))}. ` +
      'A filter takes one channel, such as samples.column(0).',
  );
}

/** The usual `out` passes with no garbage. `asWritable` words the refusals. */
function checkOut(out: unknown, length: number): DirectArray {
  const isOurs = out instanceof Float32Array || out instanceof Float64Array || isNDArray(out);
  const view = isOurs ? asDirectArray(out, 'out') : writableViewOf(out, 'out');
  if (view && isRealVector(view) && lengthOf(view) === length && strideOf(view) !== 0) return view;
  const isSingle = view ? dtypeOf(view) === 'float32' : typedArrayName(out) === 'Float32Array';
  return asWritable(out, 'out', { dtype: isSingle ? 'float32' : 'float64', shape: [length] });
}

function load(samples: Float64Array, block: DirectArray, length: number): void {
  const data = dataOf(block);
  const stride = strideOf(block);
  if (isData(block) && length > 0) samples.set(data);
  else for (let k = 0, at = offsetOf(block); k < length; k++, at += stride) samples[k] = data[at];
}

function store(samples: Float64Array, out: DirectArray, length: number): void {
  const data = dataOf(out);
  const stride = strideOf(out);
  if (isData(out) && length === samples.length) data.set(samples);
  else for (let k = 0, at = offsetOf(out); k < length; k++, at += stride) data[at] = samples[k];
}

function checkTaps(taps: unknown): NDArray {
  const array = checkRealVector(asArray(taps, 'taps'), 'taps');
  checkInteger('the number of taps', array.size, 1, MOST_TAPS);
  for (let k = 0; k < array.size; k++) {
    const tap = array.data[array.offset + k * array.strides[0]];
    if (!Number.isFinite(tap)) throw unexpected(`taps[${k}]`, 'finite', tap);
  }
  return array;
}

/**
 * An FIR filter that keeps its state from block to block: y[k] = Σ taps[j] · x[k − j], with silence before the first
 * sample. It adds no delay, and with `out` it allocates nothing, so it suits an AudioWorklet.
 * @example
 * const filter = createFilter([0.5, 0.5]);
 * filter.process([2, 4]); // 1, 3
 * filter.process([6, 8]); // 5, 7
 */
export function createFilter<Taps extends ArrayInput>(
  taps: Taps,
  options?: FilterOptions,
): Filter<DTypeOf<Taps>>;
export function createFilter(
  taps: unknown,
  options: FilterOptions = NO_OPTIONS,
): { process(block: unknown, out?: unknown): unknown } {
  checkOptions(options, ['blockSize']);
  const blockSize = checkInteger('blockSize', options.blockSize ?? DEFAULT_BLOCK_SIZE, 1);
  const given = checkTaps(taps);
  const { dtype } = given;
  const buffer = allocateData('float64', blockSize);
  const stream = new Stream(copyAs(given, 'float64').data, blockSize);
  return {
    process(block, out) {
      const input = checkRealVector(asDirectArray(block, 'block'), 'block');
      const length = lengthOf(input);
      const output =
        out === undefined ? allocateArray(promote(dtype, dtypeOf(input)), [length]) : checkOut(out, length);
      // The whole block is read before a result is written, so the two may overlap.
      const samples = length <= blockSize ? buffer : allocateData('float64', length);
      load(samples, input, length);
      stream.run(samples, length);
      store(samples, output, length);
      return out ?? output;
    },
  };
}
