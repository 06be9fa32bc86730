/** Convolution and correlation in any number of dimensions, with the modes of `scipy.signal`. */
import { ArgumentError, type ArrayInput, type DTypeOf, NDArray, type Promote, type RankOf } from '@lin/core';
import {
  allocateArray,
  asArray,
  asWritable,
  checkChoice,
  checkOptions,
  copyArray,
  copyAs,
  describeShape,
  factsOf,
  isContiguous,
  overlap,
  promote,
  rowMajorStrides,
  sizeOf,
} from '@lin/core/internal';
import type { Box } from '../api/box.ts';
import type { OutOption, Writable } from '../api/types.ts';
import { directConvolution } from './direct.ts';
import { realsOf, withExtremes } from './extremes.ts';
import { blockConvolution, circularConvolution } from './spectral.ts';

export interface ConvolutionOptions {
  /**
   * Which entries to return: all (`'full'`, the default), as many as `a` has from the middle (`'same'`), or those
   * where one array covers the other (`'valid'`). `'circular'` wraps around at the longer array's length.
   */
  mode?: 'full' | 'same' | 'valid' | 'circular';
  /**
   * `'direct'` sums the products, so each entry is accurate beside its own terms. `'fft'` multiplies spectra, so errors
   * are small beside the largest entries. `'auto'`, the default, takes the quicker.
   */
  method?: 'auto' | 'direct' | 'fft';
}

type Mode = NonNullable<ConvolutionOptions['mode']>;
type Method = NonNullable<ConvolutionOptions['method']>;

/** Transforms cost about this many products for each entry of the two arrays, and so many more for their setup. */
const PRODUCTS_PER_ENTRY = 16;
const PRODUCTS_OF_SETUP = 2 ** 12;
/** A kernel is short beside a period that is this many times as large. */
const SHORT_KERNEL_RATIO = 64;

type Options<Out = unknown> = ConvolutionOptions & OutOption<Out>;
type Combined<A, B, Out> = Out extends undefined ? NDArray<Promote<DTypeOf<A>, DTypeOf<B>>, RankOf<A>> : Out;

/** Both arrays, row-major and of one dtype. */
function checkPair(first: unknown, second: unknown, options: Options) {
  checkOptions(options, ['mode', 'method', 'out']);
  const method = checkChoice('method', options.method ?? 'auto', ['auto', 'direct', 'fft']);
  const mode = checkChoice('mode', options.mode ?? 'full', ['full', 'same', 'valid', 'circular']);
  const pair = [asArray(first, 'a'), asArray(second, 'b')];
  const shapes = `their shapes are ${pair.map(({ shape }) => describeShape(shape)).join(' and ')}`;
  if (pair[0].rank !== pair[1].rank || pair.some(({ size }) => size === 0)) {
    throw new ArgumentError(`Expected a and b to be of one rank and not empty, but ${shapes}.`);
  }
  const covers = (k: number) => pair[k].shape.every((length, axis) => length >= pair[1 - k].shape[axis]);
  if (mode === 'valid' && !covers(0) && !covers(1)) {
    throw new ArgumentError(
      `Expected one array to cover the other along every axis for mode "valid", but ${shapes}.`,
    );
  }
  const dtype = promote(pair[0].dtype, pair[1].dtype);
  const [a, b] = pair.map((x) => (x.dtype === dtype && isContiguous(x) ? x : copyAs(x, dtype)));
  return { a, b, mode, method };
}

/** The part of the full convolution that a mode keeps. */
function keptBy(mode: Exclude<Mode, 'circular'>, a: NDArray, b: NDArray): Box {
  const lengthOf = (m: number, n: number) => ({ full: m + n - 1, same: m, valid: Math.abs(m - n) + 1 })[mode];
  const shape = a.shape.map((m, axis) => lengthOf(m, b.shape[axis]));
  const start = shape.map((length, axis) => Math.floor((a.shape[axis] + b.shape[axis] - 1 - length) / 2));
  return { shape, start };
}

function isDirect(method: Method, a: NDArray, b: NDArray, kept: readonly number[]): boolean {
  if (method !== 'auto') return method === 'direct';
  const termsPerEntry = sizeOf(a.shape.map((m, axis) => Math.min(m, b.shape[axis])));
  const products = Math.min(a.size * b.size, sizeOf(kept) * termsPerEntry);
  return products <= PRODUCTS_PER_ENTRY * (a.size + b.size) + PRODUCTS_OF_SETUP;
}

/** @param place May receive the result. It is row-major, spans its data, and lies apart from both arrays. */
function linear(a: NDArray, b: NDArray, kept: Box, method: Method, place?: NDArray): NDArray {
  const [signal, kernel] = a.size >= b.size ? [a, b] : [b, a];
  return isDirect(method, a, b, kept.shape)
    ? directConvolution(signal, kernel, kept, place)
    : withExtremes(signal, kernel, (x, y, result) => blockConvolution(x, y, kept, result), place);
}

/** Adds entry k of a row-major array to entry k − `shifts` of a result of this shape, wrapping around. */
function wrapped(full: NDArray, shape: readonly number[], shifts: readonly number[]): NDArray {
  const { parts } = factsOf(full.dtype);
  const result = allocateArray(full.dtype, shape);
  let next = 0;
  const addAxis = (axis: number, start: number): void => {
    const length = shape[axis];
    for (let k = 0, index = (length - shifts[axis]) % length; k < full.shape[axis]; k++) {
      const position = start + index * result.strides[axis];
      if (axis + 1 < shape.length) addAxis(axis + 1, position);
      else for (let part = 0; part < parts; part++) result.data[position * parts + part] += full.data[next++];
      if (++index === length) index = 0;
    }
  };
  addAxis(0, 0);
  return result;
}

/** A kernel that is much shorter than the period is applied as in a linear mode, and the ends then wrap around. */
function circular(
  a: NDArray,
  b: NDArray,
  shape: readonly number[],
  method: Method,
  correlates: boolean,
): NDArray {
  if (!isDirect(method, a, b, shape) && SHORT_KERNEL_RATIO * Math.min(a.size, b.size) > sizeOf(shape))
    return withExtremes(a, b, (x, y) => circularConvolution(x, y, shape, correlates));
  const full = linear(a, correlates ? flipped(b) : b, keptBy('full', a, b), method);
  return wrapped(
    full,
    shape,
    b.shape.map((n) => (correlates ? n - 1 : 0)),
  );
}

/** `out` as a view that spans its data, if the result can be computed there. */
function placeIn(out: NDArray, a: NDArray, b: NDArray): NDArray | undefined {
  if (!isContiguous(out) || overlap(out, a) || overlap(out, b)) return undefined;
  return new NDArray(out.dtype, realsOf(out), out.shape, rowMajorStrides(out.shape), 0);
}

function combine(first: unknown, second: unknown, options: Options, correlates: boolean): unknown {
  const { a, b, mode, method } = checkPair(first, second, options);
  const kept = mode === 'circular' ? undefined : keptBy(mode, a, b);
  const shape = kept?.shape ?? a.shape.map((m, axis) => Math.max(m, b.shape[axis]));
  const { out } = options;
  const target = out === undefined ? undefined : asWritable(out, 'out', { dtype: a.dtype, shape });
  const place = target && placeIn(target, a, b);
  const result = kept
    ? linear(a, correlates ? flipped(b) : b, kept, method, place)
    : circular(a, b, shape, method, correlates);
  if (target && result !== place) copyArray(target, result);
  return out ?? result;
}

/** The conjugate, with every axis reversed. */
function flipped(x: NDArray): NDArray {
  const backward = x.strides.map((stride) => -stride);
  const result = allocateArray(x.dtype, x.shape);
  copyArray(result, new NDArray(x.dtype, x.data, x.shape, backward, x.offset + x.size - 1));
  if (factsOf(x.dtype).isComplex) for (let k = 1; k < result.data.length; k += 2) result.data[k] *= -1;
  return result;
}

/**
 * c[k] = Σ a[j] · b[k − j], for arrays of one rank. With a short kernel, the time is linear in the signal's size.
 * @example convolve([1, 2, 3], [0, 1, 0.5]) // 0, 1, 2.5, 4, 1.5
 */
export function convolve<
  A extends ArrayInput,
  B extends ArrayInput,
  Out extends Writable | undefined = undefined,
>(a: A, b: B, options: Options<Out> = {}): Combined<A, B, Out> {
  return combine(a, b, options, false) as Combined<A, B, Out>;
}

/**
 * c[k] = Σ a[j + k] · conj(b[j]). The full result starts at the lag k = 1 − b.length, and the circular one at 0.
 * @example correlate([1, 2, 3], [0, 1, 0.5]) // 0.5, 2, 3.5, 3, 0
 */
export function correlate<
  A extends ArrayInput,
  B extends ArrayInput,
  Out extends Writable | undefined = undefined,
>(a: A, b: B, options: Options<Out> = {}): Combined<A, B, Out> {
  return combine(a, b, options, true) as Combined<A, B, Out>;
}
