/**
 * Makes a convolution by transforms treat extreme entries as the direct sums do. A transform mixes all its entries, so
 * one NaN would spoil every result; and a spectrum can leave the range of numbers although the result lies within it.
 */
import type { DataOf, DType, NDArray } from '@lin/core';
import { allocateArray, factsOf } from '@lin/core/internal';

/** Any of the convolutions or correlations, for two row-major arrays of one dtype. It may write into `place`. */
export type Product = (a: NDArray, b: NDArray, place?: NDArray) => NDArray;

/** Of a row-major array. */
export function realsOf({ dtype, data, offset, size }: NDArray): DataOf {
  const { parts } = factsOf(dtype);
  return data.subarray(offset * parts, (offset + size) * parts);
}

/** An array of the same shape, whose reals are `real`(k). */
function tabulated({ shape }: NDArray, dtype: DType, real: (k: number) => number): NDArray {
  const result = allocateArray(dtype, shape);
  for (let k = 0; k < result.data.length; k++) result.data[k] = real(k);
  return result;
}

interface Survey {
  /** The largest finite part. */
  readonly largest: number;
  readonly isFinite: boolean;
}

function survey(x: NDArray): Survey {
  const reals = realsOf(x);
  let largest = 0;
  let isAllFinite = true;
  for (let k = 0; k < reals.length; k++) {
    const size = Math.abs(reals[k]);
    if (size <= largest) continue;
    if (size < Number.POSITIVE_INFINITY) largest = size;
    else isAllFinite = false;
  }
  return { largest, isFinite: isAllFinite };
}

function powerOfTwo(exponent: number): number {
  let power = 1;
  for (let k = 0; k < Math.abs(exponent); k++) power *= exponent < 0 ? 0.5 : 2;
  return power;
}

/**
 * The power of two by which to divide an array, so that its largest entry lies within the middle quarter of the
 * exponents. The product of two spectra then has room to grow. Ordinary data gets 0, and is not copied.
 */
function excessExponent(largest: number, dtype: DType): number {
  const limit = powerOfTwo(factsOf(dtype).realBytes === 8 ? 256 : 32);
  let exponent = 0;
  for (let size = largest; size > limit; size /= 2) exponent++;
  for (let size = largest; size > 0 && size < 1 / limit; size *= 2) exponent--;
  return exponent;
}

/** The array divided by 2 to the `exponent`, with zeros for what is not finite. */
function tamed(x: NDArray, exponent: number): NDArray {
  const [reals, factor] = [realsOf(x), powerOfTwo(-exponent)];
  return tabulated(x, x.dtype, (k) => (Number.isFinite(reals[k]) ? reals[k] * factor : 0));
}

/**
 * Writes NaN or an infinity wherever a term of the sum is not finite. Such terms are counted by convolving arrays of
 * zeros and ones, so the time does not depend on how many there are. A real sum is infinite if all of them are
 * infinities of one sign.
 */
function markNonFinite(result: NDArray, a: NDArray, b: NDArray, product: Product): void {
  const { parts, isComplex } = factsOf(a.dtype);
  type Weight = (value: number) => number;
  // Of a complex entry, the part that is not finite if there is one.
  const weighted = (x: NDArray, weight: Weight) => {
    const reals = realsOf(x);
    return tabulated(x, 'float64', (k) =>
      weight(reals[k * parts + (Number.isFinite(reals[k * parts]) ? parts - 1 : 0)]),
    );
  };
  /** The sum of weight(a[j]) · weight(b[k − j]), over all terms less those that are finite. */
  const tally = (weight: Weight) => {
    const ifFinite: Weight = (value) => (Number.isFinite(value) ? weight(value) : 0);
    const [all, finite] = [weight, ifFinite].map((w) => product(weighted(a, w), weighted(b, w)).data);
    return all.map((sum, k) => Math.round(sum - finite[k]));
  };
  const counts = tally(() => 1);
  const hasInfinity = [a, b].some((x) =>
    realsOf(x).some((value) => Math.abs(value) === Number.POSITIVE_INFINITY),
  );
  const signs = hasInfinity && !isComplex ? tally((value) => Math.sign(value) || 0) : undefined;
  for (let k = 0; k < counts.length; k++) {
    if (counts[k] === 0) continue;
    const isInfinite = signs && Math.abs(signs[k]) === counts[k];
    result.data.fill(
      isInfinite ? signs[k] * Number.POSITIVE_INFINITY : Number.NaN,
      k * parts,
      (k + 1) * parts,
    );
  }
}

/** `product`(a, b), for a product that is right only on finite entries of moderate size. */
export function withExtremes(a: NDArray, b: NDArray, product: Product, place?: NDArray): NDArray {
  const surveys = [a, b].map(survey);
  const exponents = surveys.map(({ largest }) => excessExponent(largest, a.dtype));
  const [x, y] = [a, b].map((array, k) =>
    surveys[k].isFinite && exponents[k] === 0 ? array : tamed(array, exponents[k]),
  );
  const result = product(x, y, place);
  const exponent = exponents[0] + exponents[1];
  if (exponent !== 0) {
    // In two steps, as the whole factor may be out of range.
    const [first, second] = [exponent >> 1, exponent - (exponent >> 1)].map(powerOfTwo);
    const { data } = result;
    for (let k = 0; k < data.length; k++) data[k] = data[k] * first * second;
  }
  if (surveys.some((each) => !each.isFinite)) markNonFinite(result, a, b, product);
  return result;
}
