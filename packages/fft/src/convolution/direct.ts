/** Linear convolution by its definition. Each entry is as accurate as its own terms allow, and integers stay exact. */
import type { DataOf, NDArray } from '@lin/core';
import { allocateArray, copyAs, factsOf } from '@lin/core/internal';
import type { Box } from '../api/box.ts';

/** The last axis, where the work is. Lengths count elements of `parts` reals. */
interface Rows {
  readonly signal: DataOf;
  readonly kernel: DataOf;
  readonly result: DataOf;
  readonly parts: number;
  readonly signalLength: number;
  readonly kernelLength: number;
  /** The entries of the full convolution that a row of the result holds. */
  readonly start: number;
  readonly end: number;
}

/** Adds `sign` times the convolution of two real sequences to a third. Each starts at the given index of its array. */
function addRow(rows: Rows, x: number, h: number, y: number, sign: number): void {
  const { signal, kernel, result, parts, signalLength, kernelLength, start, end } = rows;
  const interiorEnd = Math.min(end, signalLength);
  for (let k = start; k < end; ) {
    const to = y + (k - start) * parts;
    if (k >= kernelLength - 1 && k + 4 <= interiorEnd) {
      // Four sums side by side share their loads, and do not wait for each other.
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      let from = x + k * parts;
      let x1 = signal[from + parts];
      let x2 = signal[from + 2 * parts];
      let x3 = signal[from + 3 * parts];
      for (let j = 0; j < kernelLength; j++, from -= parts) {
        const tap = kernel[h + j * parts];
        const x0 = signal[from];
        s0 += tap * x0;
        s1 += tap * x1;
        s2 += tap * x2;
        s3 += tap * x3;
        x3 = x2;
        x2 = x1;
        x1 = x0;
      }
      result[to] += sign * s0;
      result[to + parts] += sign * s1;
      result[to + 2 * parts] += sign * s2;
      result[to + 3 * parts] += sign * s3;
      k += 4;
    } else {
      let sum = 0;
      for (let j = Math.max(0, k + 1 - signalLength); j < kernelLength && j <= k; j++)
        sum += kernel[h + j * parts] * signal[x + (k - j) * parts];
      result[to] += sign * sum;
      k++;
    }
  }
}

/** The wanted part of the full convolution of two row-major arrays of one dtype and rank. It may be put in `place`. */
export function directConvolution(
  signal: NDArray,
  kernel: NDArray,
  { shape, start }: Box,
  place?: NDArray,
): NDArray {
  const { parts, isComplex } = factsOf(signal.dtype);
  // Sums of several rows or parts are rounded to single precision only once.
  const isOneSum = signal.rank === 1 && !isComplex;
  const dtype = isOneSum ? signal.dtype : isComplex ? 'complex128' : 'float64';
  const result = place?.dtype === dtype ? place : allocateArray(dtype, shape);
  if (result === place) result.data.fill(0);
  const last = shape.length - 1;
  const rows: Rows = {
    signal: signal.data,
    kernel: kernel.data,
    result: result.data,
    parts,
    signalLength: signal.shape[last],
    kernelLength: kernel.shape[last],
    start: start[last],
    end: start[last] + shape[last],
  };
  const addAxis = (axis: number, x: number, h: number, y: number): void => {
    if (axis === last) {
      addRow(rows, x, h, y, 1);
      if (!isComplex) return;
      addRow(rows, x + 1, h + 1, y, -1);
      addRow(rows, x + 1, h, y + 1, 1);
      addRow(rows, x, h + 1, y + 1, 1);
      return;
    }
    const [xStride, hStride, yStride] = [signal, kernel, result].map(({ strides }) => strides[axis] * parts);
    for (let k = start[axis], to = y; k < start[axis] + shape[axis]; k++, to += yStride) {
      for (let j = Math.max(0, k + 1 - signal.shape[axis]); j < kernel.shape[axis] && j <= k; j++)
        addAxis(axis + 1, x + (k - j) * xStride, h + j * hStride, to);
    }
  };
  addAxis(0, signal.offset * parts, kernel.offset * parts, 0);
  return result.dtype === signal.dtype ? result : copyAs(result, signal.dtype);
}
