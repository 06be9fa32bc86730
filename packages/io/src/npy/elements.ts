import type { DType } from '@lin/core';
import { FormatError, quote } from '../errors.ts';

/** Reads one real number, or one part of a complex one. */
type ReadPart = (view: DataView, at: number, isLittleEndian: boolean) => number;

function exactly(integer: bigint): number {
  if (BigInt(Number(integer)) === integer) return Number(integer);
  throw new FormatError(
    `Expected integers that a double holds exactly, but found ${integer}. Save the array with astype(float) to round it.`,
  );
}

/** IEEE half precision: a sign, 5 bits of exponent and 10 of fraction. */
export function fromHalf(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 1024 + fraction : 2 * fraction) * 2 ** (exponent - 25);
}

const readSingle: ReadPart = (view, at, little) => view.getFloat32(at, little);
const readDouble: ReadPart = (view, at, little) => view.getFloat64(at, little);

/** By NumPy's kind and size in bytes. */
const ELEMENTS: Record<string, [DType, ReadPart] | undefined> = {
  b1: ['float64', (view, at) => (view.getUint8(at) ? 1 : 0)],
  i1: ['float64', (view, at) => view.getInt8(at)],
  u1: ['float64', (view, at) => view.getUint8(at)],
  i2: ['float64', (view, at, little) => view.getInt16(at, little)],
  u2: ['float64', (view, at, little) => view.getUint16(at, little)],
  i4: ['float64', (view, at, little) => view.getInt32(at, little)],
  u4: ['float64', (view, at, little) => view.getUint32(at, little)],
  i8: ['float64', (view, at, little) => exactly(view.getBigInt64(at, little))],
  u8: ['float64', (view, at, little) => exactly(view.getBigUint64(at, little))],
  f2: ['float32', (view, at, little) => fromHalf(view.getUint16(at, little))],
  f4: ['float32', readSingle],
  f8: ['float64', readDouble],
  c8: ['complex64', readSingle],
  c16: ['complex128', readDouble],
};

export function elementOf(descr: string): {
  dtype: DType;
  readPart: ReadPart;
  bytes: number;
  isLittleEndian: boolean;
} {
  const [, order, kind, size] = /^([<>|=]?)([a-z])(\d+)$/.exec(descr) ?? [];
  const element = ELEMENTS[`${kind}${size}`];
  if (element)
    return { dtype: element[0], readPart: element[1], bytes: Number(size), isLittleEndian: order !== '>' };
  throw new FormatError(
    `Expected integers, or real or complex numbers of at most double precision, but the dtype is ${quote(descr)}. ` +
      'Save the array with astype(float) or astype(complex).',
  );
}
