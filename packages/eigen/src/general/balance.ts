/**
 * Balancing: similarities that round nothing. A permutation moves the eigenvalues that can be read off to the corners,
 * and powers of two make the rows and columns of the rest alike in size, which can shrink the norm enormously.
 *
 *   x  x  x  x
 *   ·  m  m  x      the middle is [start, end)
 *   ·  m  m  x
 *   ·  ·  ·  x
 */
import { factsOf } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  copyBlock,
  copyOfBlock,
  fillBlock,
  filledReals,
  type Integers,
  loadIntegers,
  scaleColumns,
  scaleRows,
  swapRows,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { heapReals, withScratch } from '@lin/runtime/internal';
import { balanceKernels } from '../generated/balance.ts';

/** A long chain of entries balances slowly, and any number of passes leaves a similar matrix. */
const MOST_PASSES = 64;

export interface Permutation {
  /** Step k exchanged the lines k and pivots[k]. Absent if no eigenvalue was isolated. */
  readonly pivots: Integers | undefined;
  readonly start: number;
  readonly end: number;
}

/** Whether entry (i, j) is nonzero, until the next allocation. */
function patternOf({ dtype, address, columnStride }: Block): (i: number, j: number) => boolean {
  const { parts, realBytes } = factsOf(dtype);
  const reals = heapReals(dtype);
  return (i, j) => {
    const at = address / realBytes + (i + j * columnStride) * parts;
    return reals[at] !== 0 || reals[at + parts - 1] !== 0;
  };
}

/** The lines whose row, and then those whose column, is zero off the diagonal once those before them are gone. */
function findIsolated(a: Block): { last: number[]; first: number[] } {
  const n = a.rows;
  const isNonzero = patternOf(a);
  const [inRow, inColumn] = [new Array<number>(n).fill(0), new Array<number>(n).fill(0)];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      if (i === j || !isNonzero(i, j)) continue;
      inRow[i]++;
      inColumn[j]++;
    }
  }
  const [last, first]: number[][] = [[], []];
  for (let k = inRow.lastIndexOf(0); k >= 0; k = inRow.lastIndexOf(0)) {
    last.push(k);
    inRow[k] = inColumn[k] = -1;
    for (let i = 0; i < n; i++) if (isNonzero(i, k)) inRow[i]--;
  }
  for (let k = inColumn.indexOf(0); k >= 0; k = inColumn.indexOf(0)) {
    first.push(k);
    inColumn[k] = -1;
    for (let j = 0; j < n; j++) if (isNonzero(k, j)) inColumn[j]--;
  }
  return { last, first };
}

/** Whether the subdiagonal and the far corner link all lines in a cycle, as in a full matrix. Then none is isolated. */
function hasCycle(a: Block): boolean {
  for (let i = 0; i < a.rows; i++) if (a.isZeroAt(i, (i || a.rows) - 1)) return false;
  return true;
}

/** The exchanges that bring line order[k] to place k, for each k in turn. */
function pivotsFor(order: readonly number[]): Int32Array {
  const pivots = Int32Array.from(order);
  // A line that an earlier step displaced is found by following that step.
  for (let k = 0; k < pivots.length; k++) while (pivots[k] < k) pivots[k] = pivots[pivots[k]];
  return pivots;
}

/** Permutes the rows and columns of a square, column-major A alike, into the form above. */
export function isolateEigenvalues(a: Block): Permutation {
  const n = a.rows;
  const { first, last } = hasCycle(a) ? { first: [], last: [] } : findIsolated(a);
  const [start, end] = [first.length, n - last.length];
  if (end - start === n) return { pivots: undefined, start, end };
  const isolated = new Set([...first, ...last]);
  const middle = Array.from({ length: n }, (_, k) => k).filter((k) => !isolated.has(k));
  const pivots = loadIntegers(pivotsFor([...first, ...middle, ...last.reverse()]));
  withScratch(() => {
    const transposed = copyOfBlock(a.transposed());
    swapRows(transposed, pivots, 0, n);
    copyBlock(a, transposed.transposed());
  });
  swapRows(a, pivots, 0, n);
  return { pivots, start, end };
}

/** Returns the rows of a column-major block to the order that A had at first. */
export function unpermuteRows(x: Block, { pivots }: Permutation): void {
  if (pivots) swapRows(x, pivots, 0, x.rows, 'undo');
}

/** The real column with entries size/scales[i]. */
export function reciprocalsOf(scales: Block, size = 1): Block {
  const values = valuesOf(scales);
  return tabulateReals(scales.dtype, scales.rows, (i) => size / values[i]);
}

/** Overwrites a permuted A with D⁻¹·A·D, and returns the diagonal of D unless it is the identity. */
export function balance(a: Block, { start, end }: Pick<Permutation, 'start' | 'end'>): Block | undefined {
  const { dtype, rows: n } = a;
  const { balanceLines } = balanceKernels(dtype);
  const scales = filledReals(dtype, n, 1);
  const [middle, inner] = [a.part(start, start, end - start, end - start), scales.rowRange(start, end)];
  const row = allocateBlock(dtype, n, 1);
  let passes = 0;
  while (passes < MOST_PASSES && balanceLines(middle, inner, row.address) > 0) passes++;
  if (passes === 0) return undefined;

  // The isolated lines take the extreme scales, so that no entry outside the middle grows.
  const values = valuesOf(inner);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  fillBlock(scales.rowRange(0, start), most);
  fillBlock(scales.rowRange(end), least);
  const ratios = tabulateReals(dtype, n - start, (j) => (values[j] ?? least) / most);
  scaleColumns(a.part(0, start, start, n - start), ratios);
  scaleRows(a.part(start, end, end - start, n - end), reciprocalsOf(inner, least));
  return scales;
}
