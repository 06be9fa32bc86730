/** Real numbers as programs write them. */

/** The pattern of an unsigned number. Match it without regard to case. */
export const MAGNITUDE = String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf(?:inity)?|nan)`;

const REAL = /* @__PURE__ */ new RegExp(`^[+-]?${MAGNITUDE}$`, 'i');

const [PLUS, ZERO, NINE] = [43, 48, 57];

/** The nearest double, or nothing if the text is not a number or overflows. Fortran's D exponent is read as E. */
export function parseReal(text: string): number | undefined {
  const value = Number(text);
  // Beyond decimals, `Number` takes only blanks and forms such as 0x1f. So most numbers need no pattern.
  const first = text.charCodeAt(0);
  const isDecimal = first === ZERO ? !(text.charCodeAt(1) > NINE) : first >= PLUS && first <= NINE;
  if (isDecimal && Number.isFinite(value)) return value;
  if (!REAL.test(text)) return undefined;
  if (/nan/i.test(text)) return NaN;
  if (/inf/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  const fortran = Number(text.replace(/d/i, 'e'));
  return Number.isFinite(fortran) ? fortran : undefined;
}

/** x·10^exponent, rounded as if the file had held that number. */
export function timesPowerOfTen(x: number, exponent: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const [digits, own] = x.toExponential().split('e');
  return Number(`${digits}e${Number(own) + exponent}`);
}

/** The shortest text that reads back as the same double. */
export const formatReal = (x: number): string => (Object.is(x, -0) ? '-0' : String(x));
