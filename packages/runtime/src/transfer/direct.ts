/**
 * The one rule for when kernels use a caller's array where it lies, which only native ones can. A plan asks
 * `repaysDirectAccess`, and each run then asks `directAddress`. Nothing checks the bounds there, so the span must have
 * been tested, and the kernel must touch the entries alone. Arrays that are read while another is written must pass an
 * `OverlapTest` at the distance of their addresses.
 */
import type { DType } from '@lin/core';
import { ARRAY_LIMIT, factsOf } from '@lin/core/internal';
import { currentBackend } from '../loader/modules.ts';
import type { Numbers } from './transfer.ts';

/** Fewer bytes are copied sooner than their address is found. */
const LEAST_BYTES = 2 ** 13;

/** For kernels of one dtype on this many elements of an array. */
export const repaysDirectAccess = (kernels: DType, array: DType, elements: number): boolean =>
  kernels === array &&
  elements * factsOf(array).bytes >= LEAST_BYTES &&
  currentBackend().addressOf !== undefined;

/** Where kernels find an element during this call, if they can. They index with 32 bits. */
export function directAddress(dtype: DType, data: Numbers, offset: number): number | undefined {
  const start =
    data.length * data.BYTES_PER_ELEMENT <= ARRAY_LIMIT ? currentBackend().addressOf?.(data) : undefined;
  return start === undefined ? undefined : start + offset * factsOf(dtype).bytes;
}
