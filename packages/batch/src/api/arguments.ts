/** Checks of the arguments, which leave every operand as a view of shape [systems, rows, columns]. */

import { ArgumentError, type DType, NDArray, type Triangle } from '@lin/core';
import {
  allocateArray,
  asArray,
  asWritable,
  checkFlag,
  checkOptions,
  checkTriangle,
  copyAs,
  describeShape,
  isMatrixInput,
  isSameList,
  isSameView,
  overlap,
  promote,
  unexpected,
} from '@lin/core/internal';
import { denseMethod } from '../methods/dense.ts';
import { tridiagonalMethod } from '../methods/tridiagonal.ts';
import type { Matrices, Part } from '../steps/matrices.ts';
import type { Sides } from '../steps/sides.ts';
import type { BatchOptions, TridiagonalBatch } from './types.ts';

export const checkWanted = (name: string, value: unknown): boolean => checkFlag(name, value ?? false);

/** The half that is read of positive definite matrices, or nothing for general ones. */
function definiteHalf({ positiveDefinite, triangle }: BatchOptions, usual: Triangle): Triangle | undefined {
  if (checkWanted('positiveDefinite', positiveDefinite)) return checkTriangle(triangle ?? usual);
  if (triangle === undefined) return undefined;
  throw new ArgumentError('Expected triangle only with { positiveDefinite: true }, as LU reads all of A.');
}

/** `[]` is the only way to write a batch of no systems as nested arrays, so it takes the shape `none`. */
export function asBatch(input: unknown, name: string, none: readonly number[]): NDArray {
  const array = asArray(input, name);
  return array.rank === 1 && array.size === 0 ? allocateArray(array.dtype, none) : array;
}

export const wrongShape = (name: string, expected: string, { shape }: NDArray) =>
  new ArgumentError(
    `Expected ${name} to have shape ${expected}, but its shape is ${describeShape(shape)}. The first axis counts the systems.`,
  );

export const withColumns = (view: NDArray): NDArray =>
  view.rank === 3
    ? view
    : new NDArray(view.dtype, view.data, [...view.shape, 1], [...view.strides, 1], view.offset);

export function asSquares(A: unknown): NDArray {
  const view = asBatch(A, 'A', [0, 0, 0]);
  if (view.rank === 3 && view.shape[1] === view.shape[2]) return view;
  throw wrongShape('A', '[m, n, n]', view);
}

export function asDenseMatrices(A: unknown, options: BatchOptions = {}): Matrices {
  const triangle = definiteHalf(options, 'lower');
  const view = asSquares(A);
  const [count, n] = view.shape;
  return { dtype: view.dtype, count, n, parts: [{ view }], triangle, methodFor: denseMethod(n, !!triangle) };
}

export function asTridiagonalMatrices(A: TridiagonalBatch, options: BatchOptions): Matrices {
  if (isMatrixInput(A)) throw unexpected('A', 'an object with the arrays lower, diagonal and upper', A);
  checkOptions(A, ['lower', 'diagonal', 'upper']);
  const triangle = definiteHalf(options, A.upper && !A.lower ? 'upper' : 'lower');
  const diagonal = asBatch(A.diagonal, 'diagonal', [0, 0]);
  if (diagonal.rank !== 2) throw wrongShape('diagonal', '[m, n]', diagonal);
  const [count, n] = diagonal.shape;
  const beside = Math.max(0, n - 1);
  const parts: Part[] = [{ view: withColumns(diagonal), below: 0 }];
  for (const name of triangle ? [triangle] : (['lower', 'upper'] as const)) {
    const side = asBatch(A[name], name, [0, beside]);
    if (!isSameList(side.shape, [count, beside])) {
      throw wrongShape(name, `[${count}, ${beside}] beside a diagonal of shape [${count}, ${n}]`, side);
    }
    parts.push({ view: withColumns(side), below: name === 'lower' ? 1 : -1 });
  }
  const dtype = parts.map(({ view }) => view.dtype).reduce(promote);
  return { dtype, count, n, parts, triangle, methodFor: tridiagonalMethod(n, !!triangle) };
}

export function asRightHandSides(input: unknown, count: number, n: number): NDArray {
  const b = asBatch(input, 'b', [0, n]);
  if (b.rank <= 3 && b.shape[0] === count && b.shape[1] === n) return b;
  throw wrongShape(
    'b',
    `[${count}, ${n}] or [${count}, ${n}, r] to match ${count} matrices of order ${n}`,
    b,
  );
}

export const asResult = (out: unknown, dtype: DType, shape: readonly number[], name = 'out'): NDArray =>
  out === undefined ? allocateArray(dtype, shape) : asWritable(out, name, { dtype, shape });

/** The input, or a copy of it if writing one system's result could change a system that has yet to be read. */
export function shieldedFrom(result: NDArray, input: NDArray): NDArray {
  return !isSameView(input, result) && overlap(input, result) ? copyAs(input, input.dtype) : input;
}

/** The right-hand sides and the result as the steps take them. */
export function asSides(b: NDArray | undefined, result: NDArray): Sides {
  const x = withColumns(result);
  return { b: b && shieldedFrom(x, withColumns(b)), x };
}
