/** The matrices of A·x = λ·B·x, in the heap and as factors. */

import { type DType, NotPositiveDefiniteError, SparseMatrix } from '@lin/core';
import { copyAs, valuesOf } from '@lin/core/internal';
import { type Block, copyBlock } from '@lin/kernels/internal';
import { sparseCholesky } from '@lin/sparse';
import { type Argument, loadOperator } from '../operator/argument.ts';
import { loadEntriesOf, type Matrix, sparseFormOf } from '../operator/matrix.ts';
import type { Apply, Operator } from '../operator/operator.ts';

export interface Mass extends Operator {
  readonly matrix: Matrix;
  /** x ← B⁻¹·x */
  solve(x: Block): void;
}

export interface Pencil {
  readonly dtype: DType;
  readonly order: number;
  readonly argument: Argument;
  readonly A: Operator;
  /** The identity, if absent. */
  readonly B: Mass | undefined;
  /** The eigenvalues of these matrices are 2^exponent times the caller's. */
  readonly exponent: number;
}

function loadMass(matrix: Matrix, dtype: DType): Mass {
  try {
    const factors = sparseCholesky(widened(sparseFormOf(matrix), dtype)).kept.resident(dtype);
    return { ...loadEntriesOf(matrix, dtype), matrix, solve: (x) => factors.solve(x) };
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    error.message =
      `Expected B to be positive definite, but its pivot ${error.pivot} is not positive. ` +
      'Give every unknown a mass, however small.';
    throw error;
  }
}

/** The same Hermitian matrix in a dtype that holds it. */
export function widened(A: SparseMatrix, dtype: DType): SparseMatrix {
  const values = A.dtype === dtype ? A.values : copyAs(valuesOf(A), dtype).data;
  return new SparseMatrix(dtype, A.shape, A.columnStarts, A.rows, values, 'hermitian');
}

/** In scratch of the enclosing scope. */
export function loadPencil(argument: Argument, mass: Matrix | undefined, dtype: DType): Pencil {
  const B = mass && loadMass(mass, dtype);
  const A = loadOperator(argument, dtype);
  return { dtype, order: argument.shape[0], argument, A, B, exponent: A.shift - (B?.shift ?? 0) };
}

/** y ← B·x */
export const massOf = ({ B }: Pencil): Apply => B?.apply ?? ((y, x) => copyBlock(y, x));
