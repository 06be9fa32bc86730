/**
 * Francis's double-shift QR step, for real and complex matrices alike. Two shifts make a bulge at the top of a
 * Hessenberg matrix, and a chain of reflectors of order 3 chases it off the bottom. Reflector k clears the entries +:
 *
 *         k
 *      x  x  x  x  x
 *   k  x  x  x  x  x
 *      +  x  x  x  x
 *      +  x  x  x  x
 *      ·  ·  ·  x  x
 *
 * A chain is stored as (beta, v₁, v₂, tau) for each reflector I − tau·v·vᴴ, with v = (1, v₁, v₂).
 */
import type { Matrix, NumArray, Range, RealArray } from '@lin/codegen';
import {
  array,
  columnMajorBlock,
  type Int,
  int,
  kernel,
  loop,
  Num,
  realArray,
  select,
  sweep,
  when,
} from '@lin/codegen';
import { makeReflector } from '../../../../kernels/src/kernels/shared/reflectors.ts';
import { complexAt } from './scalars.ts';

export const REFLECTOR_ENTRIES = 4;

type Triple<T> = readonly [T, T, T];

export interface Reflector {
  readonly v1: Num;
  readonly v2: Num;
  readonly tau: Num;
}

export const reflectorAt = (stored: NumArray): Reflector => ({
  v1: stored.at(1),
  v2: stored.at(2),
  tau: stored.at(3),
});

/** Stores the reflector that takes three entries to (beta, 0, 0). */
export function storeReflector(stored: NumArray, entries: Triple<Num>): Reflector {
  for (const [i, entry] of entries.entries()) stored.set(i, entry);
  makeReflector({ x: stored, n: 3, tau: stored.from(3) });
  return reflectorAt(stored);
}

/**
 * The lines that reflector k mixes. One of order 2 has v₂ = 0 and takes its second line for its third as well. The
 * third is always written first, so the second then overwrites it.
 */
export const linesFrom = (k: Int, last: Int): Triple<Int> => [k, k.plus(1), k.plus(2).min(last)];

/** Multiplies a row (x₀, x₁, x₂) by the reflector, wherever its entries lie. */
function reflection({ v1, v2, tau }: Reflector): (lines: NumArray[], i: Int | number) => void {
  const weights = [tau, tau.timesConj(v1), tau.timesConj(v2)];
  return (lines, i) => {
    const x = lines.map((line) => line.at(i));
    const sum = x[0].plusProduct(x[1], v1).plusProduct(x[2], v2);
    for (const k of [2, 1, 0]) lines[k].set(i, x[k].minusProduct(sum, weights[k]));
  };
}

/** A ← A·H on three columns. */
export function reflectColumns(reflector: Reflector, a: Matrix, columns: Triple<Int>, rows: Range): void {
  const [reflect, lines] = [reflection(reflector), columns.map((j) => a.column(j))];
  sweep(rows, (i) => reflect(lines, i));
}

/** A ← Hᴴ·A on three rows, which is Aᵀ ← Aᵀ·conj(H). */
export function reflectRows(
  { v1, v2, tau }: Reflector,
  a: Matrix,
  rows: Triple<Int>,
  { from, to }: { from: Int; to: Int },
): void {
  const reflect = reflection({ v1: v1.conj(), v2: v2.conj(), tau: tau.conj() });
  const lines = rows.map((i) => a.from(i, 0));
  const step = a.columnStride;
  loop({ from: from.times(step), to: to.times(step), step }, (offset) => reflect(lines, offset));
}

/** A multiple of the first column of (H − s₀·I)·(H − s₁·I). A real H needs real or conjugate shifts. */
function shiftedColumn(h: Matrix, shifts: RealArray): Triple<Num> {
  const [first, second] = [0, 1].map((k) => h.at(0, 0).minus(complexAt(shifts, k)));
  const scale = second.abs1().plus(h.at(1, 0).abs1()).unitScale();
  const below = h.at(1, 0).times(scale);
  return [
    first.times(second.times(scale)).plusProduct(h.at(0, 1), below),
    first.plus(h.at(1, 1).minus(complexAt(shifts, 1))).times(below),
    h.at(2, 1).times(below),
  ];
}

/**
 * Makes the reflectors [from, to) of one step on H, which has at least three rows; reflector 0 brings in the shifts.
 * They are applied to the rows from `top` on and to all columns, and are stored in the chain for the rest.
 */
export const chaseBulge = kernel(
  { h: columnMajorBlock, shifts: realArray, from: int, to: int, top: int, chain: array },
  ({ h, shifts, from, to, top, chain }) => {
    const last = h.rows.minus(1);
    loop({ from, to }, (k) => {
      const stored = chain.from(k.minus(from).times(REFLECTOR_ENTRIES));
      const lines = linesFrom(k, last);
      when(
        k.equals(0),
        () => void storeReflector(stored, shiftedColumn(h, shifts)),
        () => {
          const bulge = h.column(k.minus(1));
          const [x0, x1, x2] = lines.map((i) => bulge.at(i));
          storeReflector(stored, [x0, x1, select(k.plus(1).lessThan(last), x2, Num.of(0))]);
          for (const [place, i] of lines.entries()) bulge.set(i, place === 0 ? stored.at(0) : 0);
        },
      );
      const reflector = reflectorAt(stored);
      reflectRows(reflector, h, lines, { from: k, to: h.columns });
      reflectColumns(reflector, h, lines, { from: top, to: k.plus(4).min(h.rows) });
    });
  },
);

/** C ← C·H₀·H₁·… for a chain whose first reflector mixes the columns from `from` on. */
export const applyChain = kernel(
  { c: columnMajorBlock, from: int, to: int, chain: array },
  ({ c, from, to, chain }) => {
    loop({ from, to }, (k) => {
      const reflector = reflectorAt(chain.from(k.minus(from).times(REFLECTOR_ENTRIES)));
      reflectColumns(reflector, c, linesFrom(k, c.columns.minus(1)), c.rows);
    });
  },
);
