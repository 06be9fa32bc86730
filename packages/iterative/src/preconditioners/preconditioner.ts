import { ArgumentError, type DType, type NDArray } from '@lin/core';
import { checkChoice, describeShape, factsOf, promote, unexpected } from '@lin/core/internal';
import type { Factorization } from '@lin/factor/internal';
import { type Argument, isMatrix } from '../operator/argument.ts';
import { asCallback, type Callback, isOperator, loadCallback } from '../operator/callback.ts';
import type { Apply, LinearOperator } from '../operator/operator.ts';
import { incomplete } from './incomplete.ts';
import { jacobi } from './jacobi.ts';

/** An approximate inverse of A: one that is made from its entries, the factors of a nearby matrix, or an operator. */
export type Preconditioner =
  'jacobi' | 'incomplete' | Pick<Factorization, 'shape' | 'dtype' | 'solve'> | LinearOperator;

const NAME = 'preconditioner';

/** It solves in the iteration's precision, so that factors in single precision are still one linear operator. */
function inverseOf(factors: Factorization, dtype: DType): Callback {
  const { shape, dtype: own } = asCallback(factors, NAME);
  const apply = (x: NDArray, out: NDArray) => factors.solve(x, { out });
  return asCallback({ shape, dtype: promote(own, dtype), apply }, NAME);
}

function callbackOf(given: unknown, dtype: DType): Callback {
  if (isOperator(given)) return asCallback(given, NAME);
  if (typeof (given as Factorization | null)?.solve === 'function')
    return inverseOf(given as Factorization, dtype);
  const advice = 'For a matrix M that is near A, pass its factors, such as sparseLU(M).';
  throw unexpected(NAME, "'jacobi', 'incomplete', a factorization or an operator", given, advice);
}

/** Checks the caller's option, and makes it in scratch of the enclosing scope. Its scale is arbitrary. */
export function loadPreconditioner(given: unknown, A: Argument, dtype: DType, isDefinite: boolean): Apply {
  if (typeof given === 'string') {
    const make = checkChoice(NAME, given, ['jacobi', 'incomplete']) === 'jacobi' ? jacobi : incomplete;
    if (isMatrix(A)) return make(A, dtype, isDefinite);
    throw new ArgumentError(
      `Expected A to be a matrix, as the preconditioner '${given}' needs its entries, but it is an operator.`,
    );
  }
  const callback = callbackOf(given, dtype);
  if (callback.shape.some((length) => length !== A.shape[0])) {
    throw new ArgumentError(
      `Expected the preconditioner to have shape ${describeShape(A.shape)}, but it has ${describeShape(callback.shape)}.`,
    );
  }
  if (factsOf(callback.dtype).isComplex && !factsOf(dtype).isComplex)
    throw new ArgumentError(`Expected a real preconditioner for a real system, but it is ${callback.dtype}.`);
  return loadCallback(callback, dtype).apply;
}
