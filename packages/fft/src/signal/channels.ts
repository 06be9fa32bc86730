/** The signals in an array, each read where it lies: time runs along one axis, and the others count channels. */
import { ArgumentError, type DataOf, type DType, type NDArray } from '@lin/core';
import { asArray, describeShape, factsOf, sizeOf } from '@lin/core/internal';
import { asInput, checkAxis, inputGeometries } from '../api/arguments.ts';
import { extentOf, partsOf } from '../driver/operand.ts';

/** The real or the imaginary parts of one signal, where they lie: sample j is `data[start + j·step]`. */
export interface Samples {
  readonly data: DataOf;
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

export interface Channels {
  readonly dtype: DType;
  readonly shape: readonly number[];
  /** The axis of time, counted from 0. */
  readonly axis: number;
  readonly count: number;
  /** The real parts of a channel, and then any imaginary ones. */
  partsOf(channel: number): Samples[];
}

/** The element at which a channel starts. Channels are numbered in row-major order over the axes not `skipped`. */
export function startOfChannel(
  { shape, strides, offset }: NDArray,
  channel: number,
  ...skipped: number[]
): number {
  let [start, rest] = [offset, channel];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    if (skipped.includes(axis)) continue;
    start += (rest % shape[axis]) * strides[axis];
    rest = Math.floor(rest / shape[axis]);
  }
  return start;
}

export function partsOfChannel(array: NDArray, axis: number, channel: number): Samples[] {
  const { parts } = factsOf(array.dtype);
  const start = startOfChannel(array, channel, axis) * parts;
  const first = { data: array.data, start, step: array.strides[axis] * parts, length: array.shape[axis] };
  return parts === 1 ? [first] : [first, { ...first, start: start + 1 }];
}

export const countChannels = (shape: readonly number[], axis: number): number => sizeOf(shape.with(axis, 1));

export function asChannels(x: unknown, givenAxis: unknown): Channels {
  const input = asInput(x);
  const { dtype, shape } = extentOf(inputGeometries(input));
  const axis = checkAxis('axis', givenAxis ?? -1, shape.length);
  if (shape[axis] === 0) {
    throw new ArgumentError(
      `Expected at least one entry along axis ${axis}, but x has shape ${describeShape(shape)}.`,
    );
  }
  const arrays = partsOf(input).map((part) => asArray(part, 'x'));
  return {
    dtype,
    shape,
    axis,
    count: countChannels(shape, axis),
    partsOf: (channel) => arrays.flatMap((array) => partsOfChannel(array, axis, channel)),
  };
}
