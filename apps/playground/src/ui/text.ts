export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const MS_PER_DAY = 86_400_000;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const needsExponent = (value: number): boolean =>
  value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6);

/** At most this many significant digits, with no trailing zeros. */
export function rounded(value: number, digits: number): string {
  const short = Number(value.toPrecision(digits));
  return needsExponent(short) ? short.toExponential() : `${short}`;
}
