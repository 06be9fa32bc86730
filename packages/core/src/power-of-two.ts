/** Exponents and powers of two, read from and written to the bits, so that they are exact in every engine. */

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const BIAS = 1023;

/** For the exponent of a normal number. */
function powerOfTwo(exponent: number): number {
  BITS.setUint32(0, (exponent + BIAS) << 20);
  BITS.setUint32(4, 0);
  return BITS.getFloat64(0);
}

/** ⌊log₂|x|⌋: −Infinity for 0, and |x| itself if that is not finite. */
export function exponentOf(x: number): number {
  if (x === 0) return -Infinity;
  BITS.setFloat64(0, x);
  const field = (BITS.getUint16(0) >> 4) & 0x7ff;
  if (field === 0) return exponentOf(x * powerOfTwo(64)) - 64;
  return field === 0x7ff ? Math.abs(x) : field - BIAS;
}

/** x·2^exponent, also where the power alone is out of range. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent === 0) return x;
  if (Math.abs(exponent) < BIAS) return x * powerOfTwo(exponent);
  // Three steps span the whole range.
  const total = Math.max(-3000, Math.min(3000, exponent));
  const third = Math.trunc(total / 3);
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(total - 2 * third);
}
