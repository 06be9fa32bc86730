/**
 * A caller's operator. It sees ordinary arrays, never the heap, so it may call lin, which can move the heap's buffer,
 * and may keep or change what it is given.
 */

import { ArgumentError, type DType, NDArray, norm } from '@lin/core';
import {
  allocateArray,
  arrayLayout,
  asArray,
  checkChoice,
  checkFinite,
  checkInteger,
  DTYPES,
  factsOf,
  isMatrixInput,
  unexpected,
} from '@lin/core/internal';
import { fillPseudoRandom } from '@lin/factor/internal';
import {
  allocateBlock,
  Block,
  isFiniteBlock,
  largestIn,
  loadEntries,
  shiftBlock,
  storeEntries,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { type Apply, type LinearOperator, type Operator, shiftFor } from './operator.ts';

export interface Callback {
  readonly name: string;
  readonly dtype: DType;
  readonly shape: readonly [number, number];
  readonly operator: LinearOperator;
}

/** Other libraries' matrices can have an `apply` too. A bare function counts, to be refused with advice. */
export const isOperator = (input: unknown): boolean =>
  typeof input === 'function' ||
  (typeof (input as LinearOperator | undefined)?.apply === 'function' && !isMatrixInput(input));

export function asCallback(input: unknown, name: string): Callback {
  if (typeof input === 'function')
    throw unexpected(name, 'a matrix or an operator', input, 'Pass { shape, dtype, apply(x, out) }.');
  const operator = input as LinearOperator;
  const { shape } = operator;
  if (!Array.isArray(shape) || shape.length !== 2)
    throw unexpected(`${name}.shape`, '[rows, columns]', shape);
  return {
    name,
    dtype: checkChoice(`${name}.dtype`, operator.dtype, DTYPES),
    shape: [checkInteger(`${name}.shape[0]`, shape[0]), checkInteger(`${name}.shape[1]`, shape[1])],
    operator,
  };
}

/** The column itself; or, for a real operator on a complex column, its real and its imaginary parts. */
function partsFor({ isComplex }: { isComplex: boolean }, x: Block): Block[] {
  const { parts, real, realBytes } = factsOf(x.dtype);
  if (isComplex || parts === 1) return [x];
  return [0, realBytes].map((offset) => new Block(real, x.address + offset, x.rows, 1, 2, 0));
}

/** Such an operator would otherwise pass for a matrix of zeros. */
function checkWritten(returned: unknown, out: NDArray, name: string): void {
  if (typeof (returned as PromiseLike<unknown> | undefined)?.then === 'function')
    throw new ArgumentError(`Expected ${name} to finish before it returns, but it returned a promise.`);
  const other = returned instanceof NDArray ? returned.data : returned;
  const isList = Array.isArray(other) || other instanceof Float64Array || other instanceof Float32Array;
  if (isList && other !== out.data && !out.data.some(Boolean) && other.some(Boolean))
    throw new ArgumentError(`Expected ${name} to write its result to out, but it only returned one.`);
}

function calling({ name, dtype, operator }: Callback, method: 'apply' | 'applyAdjoint'): Apply {
  const label = `${name}.${method}(x, out)`;
  let arrays: NDArray<DType, 1>[] | undefined;
  return (y, x) => {
    if (typeof operator[method] !== 'function')
      throw unexpected(`${name}.${method}`, 'a function', operator[method]);
    arrays ??= [x, y].map(({ rows }) => allocateArray(dtype, [rows]));
    const [input, out] = arrays;
    const targets = partsFor(factsOf(dtype), y);
    for (const [k, source] of partsFor(factsOf(dtype), x).entries()) {
      storeEntries(arrayLayout(asArray(input, `x of ${label}`)), source);
      out.data.fill(0);
      const returned = operator[method](input, out);
      const result = arrayLayout(asArray(out, `out of ${label}`));
      checkWritten(returned, out, label);
      loadEntries(targets[k], result);
      if (!Number.isFinite(norm(out, 'max')) && isFiniteBlock(x))
        checkFinite(result, 'out', 1, `It was written by ${label}, for a finite x.`);
    }
  };
}

/** One product with a fixed vector tells the operator's size. */
export function loadCallback(callback: Callback, dtype: DType): Operator {
  const [apply, applyAdjoint] = [calling(callback, 'apply'), calling(callback, 'applyAdjoint')];
  const shift = withScratch(() => {
    const [y, x] = callback.shape.map((length) => allocateBlock(dtype, length, 1));
    fillPseudoRandom(x, 1 / 2);
    apply(y, x);
    return shiftFor(dtype, largestIn(y));
  });
  const shifted =
    (product: Apply): Apply =>
    (y, x) => {
      product(y, x);
      shiftBlock(y, shift);
    };
  return { apply: shifted(apply), applyAdjoint: shifted(applyAdjoint), shift };
}
