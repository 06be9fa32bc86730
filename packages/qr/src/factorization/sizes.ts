/** Lists of norms and other sizes. */

/** NaN if a size is. */
export function largestOf(sizes: readonly number[]): number {
  let largest = 0;
  for (const size of sizes) largest = Math.max(largest, size);
  return largest;
}

/** The 2-norm of sizes from the whole range. */
export function normOf(sizes: readonly number[]): number {
  const largest = largestOf(sizes);
  if (!(largest > 0 && largest < Infinity)) return largest;
  let squares = 0;
  for (const size of sizes) squares += (size / largest) * (size / largest);
  return largest * Math.sqrt(squares);
}

/** Rows or columns whose sizes differ by more than this are graded. */
export const EVEN_RATIO = 2 ** 10;

/** Whether some lines are so much smaller than others that errors relative to the whole matrix swamp them. */
export function isGraded(norms: readonly number[]): boolean {
  const least = largestOf(norms) / EVEN_RATIO;
  return norms.some((norm) => norm > 0 && norm < least);
}

/** factor·size, where nothing of size 0 has an error, however large the factor. */
export const errorIn = (size: number, factor: number): number => (size === 0 ? 0 : size * factor);
