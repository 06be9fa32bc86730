import type { DType, SparseMatrix, Symmetry } from '@lin/core';
import { factsOf, type Transposition } from '@lin/core/internal';
import { allocate, planRun } from '@lin/runtime/internal';
import { type Integers, loadIntegers } from './integers.ts';

/** A `SparseMatrix` in the heap, or a view of one. The values are given by their address. */
export interface Compressed {
  readonly dtype: DType;
  /** The number of stored columns. */
  readonly order: number;
  readonly columnStarts: Integers;
  readonly rows: Integers;
  readonly values: number;
  /** With a symmetry the lower triangle is stored. */
  readonly symmetry: Symmetry;
  readonly isTransposed: boolean;
  readonly skipsDiagonal: boolean;
  /** What kernels multiply the stored imaginary parts by. */
  readonly sign: number;
}

export function loadCompressed(A: SparseMatrix, dtype: DType): Compressed {
  const values = allocate(A.rows.length * factsOf(dtype).bytes);
  planRun(A.dtype, dtype, values, A.rows.length).run('load', A.values, 0, 0);
  return {
    dtype,
    order: A.shape[1],
    columnStarts: loadIntegers(A.columnStarts),
    rows: loadIntegers(A.rows),
    values,
    symmetry: A.symmetry,
    isTransposed: false,
    skipsDiagonal: false,
    sign: 1,
  };
}

const applying = (a: Compressed, trans: Transposition): Compressed =>
  trans === 'none'
    ? a
    : { ...a, isTransposed: !a.isTransposed, sign: trans === 'adjoint' ? -a.sign : a.sign };

/** op(A) as views that add up to it: the stored part, and the mirrored part if there is one. */
export function compressedPiecesOf(a: Compressed, trans: Transposition): Compressed[] {
  const stored = applying(a, trans);
  if (a.symmetry === 'none') return [stored];
  const mirror = applying(stored, a.symmetry === 'hermitian' ? 'adjoint' : 'transpose');
  return [stored, { ...mirror, skipsDiagonal: true }];
}
