/** Entries of the augmented system's diagonal in twice the precision of a double, as high + low. */

/** 1 / x for x near 1. It is long division, in digits of 24 bits whose products are exact. */
export function reciprocalOf(x: number): [high: number, low: number] {
  const head = Math.fround(x);
  const less = (remainder: number, digit: number) => remainder - digit * head - digit * (x - head);
  const first = Math.fround(1 / x);
  const second = Math.fround(less(1, first) / x);
  const third = less(less(1, first), second) / x;
  const high = first + second;
  return [high, first - high + second + third];
}

/** x² for x near 1, from halves of 26 bits (Dekker). */
export function squareOf(x: number): [high: number, low: number] {
  const spread = 134217729 * x;
  const head = spread - (spread - x);
  const tail = x - head;
  return [x * x, head * head - x * x + 2 * head * tail + tail * tail];
}
