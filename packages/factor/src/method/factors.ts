/** Factors in the heap: their entries, then their scalars, then their pivots. */

import type { DType, Symmetry } from '@lin/core';
import type { Outline, Transposition } from '@lin/core/internal';
import { factsOf } from '@lin/core/internal';
import type { Placement } from '@lin/kernels/internal';
import { Block, bandedAt, conjugateBlock, Integers, placementOf } from '@lin/kernels/internal';
import { allocate } from '@lin/runtime/internal';
import type { FactorStorage, Factors, Method, Solver } from './method.ts';
import { NO_FAILURE } from './method.ts';

export class PlacedFactors<M extends Solver = Method> implements Factors<M> {
  readonly entries: Block;
  readonly lower: number;
  readonly upper: number;
  readonly symmetry: Symmetry;
  readonly order: number;
  readonly scalars: Block;
  readonly pivots: Integers;

  constructor(
    readonly method: M,
    readonly storage: FactorStorage,
    readonly placement: Placement,
    readonly dtype: DType,
    readonly address: number,
  ) {
    const { outline, pivots = 0, scalars = 0 } = storage;
    const { bytes } = factsOf(dtype);
    this.entries = bandedAt(address, dtype, outline, placement).entries;
    this.lower = outline.lower;
    this.upper = outline.upper;
    this.symmetry = outline.symmetry;
    this.order = outline.rows;
    this.scalars = new Block(dtype, address + placement.elements * bytes, scalars, 1, 1, scalars);
    this.pivots = new Integers(address + elementsOf(storage, placement) * bytes, pivots);
  }

  solve(b: Block, trans: Transposition = 'none'): void {
    const { method, symmetry } = this;
    if (b.rows === 0 || b.columns === 0) return;
    if (symmetry === 'none') {
      method.solve(this, b, trans);
      return;
    }
    // op(A) is A itself or its conjugate, and conj(A)⁻¹·B = conj(A⁻¹·conj(B)).
    const isConjugate = trans === (symmetry === 'hermitian' ? 'transpose' : 'adjoint');
    if (isConjugate) conjugateBlock(b);
    method.solve(this, b, 'none');
    if (isConjugate) conjugateBlock(b);
  }

  exactNorm(scale: number): number | undefined {
    return this.method.inverseNorm?.(this, scale);
  }
}

/** The entries and the scalars. */
export const elementsOf = ({ scalars = 0 }: FactorStorage, { elements }: Placement): number =>
  elements + scalars;

export const bytesOfFactors = (storage: FactorStorage, placement: Placement, dtype: DType): number =>
  elementsOf(storage, placement) * factsOf(dtype).bytes + 4 * (storage.pivots ?? 0);

/** Room for the factors of a matrix with this outline, with arbitrary contents. */
export function allocateFactors(
  method: Method,
  dtype: DType,
  { rows, columns, lower, upper, symmetry }: Outline,
): PlacedFactors {
  const storage = method.storage({ rows, columns, lower, upper, symmetry });
  const placement = placementOf(dtype, storage.outline, storage.arrangement);
  return new PlacedFactors(
    method,
    storage,
    placement,
    dtype,
    allocate(bytesOfFactors(storage, placement, dtype)),
  );
}

/** Factors, and solves if that succeeds. Returns the first bad pivot, or `NO_FAILURE`. */
export function factorAndSolve(factors: Factors<Method>, b: Block): number {
  const { method } = factors;
  if (method.factorAndSolve && b.rows > 0 && b.columns > 0) return method.factorAndSolve(factors, b);
  const failed = method.factor(factors);
  if (failed === NO_FAILURE) factors.solve(b);
  return failed;
}

/** The first zero on a factor's diagonal, or `NO_FAILURE`. */
export function firstZeroOnDiagonal(entries: Block): number {
  for (let k = 0; k < Math.min(entries.rows, entries.columns); k++) if (entries.isZeroAt(k, k)) return k;
  return NO_FAILURE;
}

/** Full storage for a triangle: the lower one, or the upper if the matrix has diagonals there. */
export function fullTriangle({ rows, columns, upper, symmetry }: Outline): Outline {
  const width = Math.max(0, rows - 1);
  return { rows, columns, lower: upper > 0 ? 0 : width, upper: upper > 0 ? width : 0, symmetry };
}

/** Full storage for every entry, whatever the band. */
export const fullRectangle = ({ rows, columns }: Outline): Outline => ({
  rows,
  columns,
  lower: Math.max(0, rows - 1),
  upper: Math.max(0, columns - 1),
  symmetry: 'none',
});
