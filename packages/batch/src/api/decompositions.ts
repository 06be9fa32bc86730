import { ArgumentError, type ArrayInput, type DType, type DTypeOf, type NDArray } from '@lin/core';
import {
  checkFlag,
  checkOptions,
  checkTriangle,
  factsOf,
  isMatrixInput,
  overlap,
  unexpected,
} from '@lin/core/internal';
import { eighMethod } from '../methods/eigh.ts';
import { svdMethod } from '../methods/svd.ts';
import { decomposeBatch } from '../steps/decompose.ts';
import { asBatch, asResult, asSquares, shieldedFrom, withColumns, wrongShape } from './arguments.ts';
import type { BatchEigh, BatchSvd, EighBatchOptions, SvdBatchOptions } from './types.ts';

/** The values, and then the vectors if they are wanted, each in its part of `out` or else in a new array. */
function resultsFor(
  { vectors = true, out = {} }: { vectors?: unknown; out?: unknown },
  dtype: DType,
  [count, length]: readonly number[],
  rowsOfVectors: Readonly<Record<string, number>>,
): NDArray[] {
  const names = ['values', ...(checkFlag('vectors', vectors) ? Object.keys(rowsOfVectors) : [])];
  const isRecord = typeof out === 'object' && out !== null && !isMatrixInput(out);
  if (!isRecord) throw unexpected('out', `an object with some of ${names.join(', ')}`, out);
  const given = out as Record<string, unknown>;
  checkOptions(given, names);
  const results = names.map((name) =>
    name === 'values'
      ? asResult(given[name], factsOf(dtype).real, [count, length], `out.${name}`)
      : asResult(given[name], dtype, [count, rowsOfVectors[name], length], `out.${name}`),
  );
  for (const [k, result] of results.entries()) {
    const other = results.findIndex((earlier, j) => j < k && overlap(earlier, result));
    if (other < 0) continue;
    throw new ArgumentError(
      `Expected out.${names[other]} and out.${names[k]} to be separate arrays, but they overlap.`,
    );
  }
  return results;
}

const shieldedFromAll = (results: readonly NDArray[], input: NDArray): NDArray =>
  results.reduce((view, result) => shieldedFrom(withColumns(result), view), input);

/**
 * The eigenvalues, ascending, and the vectors of m symmetric or Hermitian matrices of shape [m, n, n].
 * A matrix that fails does not throw: check `info`.
 * @example
 * const { values, vectors, info } = eighBatch([[[2, 1], [1, 2]], [[5, 0], [0, 4]]]);
 * values.toArray(); // [[1, 3], [4, 5]], and column j of vectors[k] belongs to values[k][j]
 */
export function eighBatch<A extends ArrayInput, const Options extends EighBatchOptions<DTypeOf<A>> = object>(
  A: A,
  options?: Options,
): BatchEigh<DTypeOf<A>, Options>;
export function eighBatch(A: unknown, options: EighBatchOptions = {}): object {
  checkOptions(options, ['vectors', 'triangle', 'out']);
  const triangle = options.triangle === undefined ? undefined : checkTriangle(options.triangle);
  const view = asSquares(A);
  const [count, n] = view.shape;
  const results = resultsFor(options, view.dtype, [count, n], { vectors: n });
  const method = eighMethod(view.dtype, n, triangle);
  const info = decomposeBatch(method, shieldedFromAll(results, view), results.map(withColumns));
  const [values, vectors] = results;
  return { values, vectors, info };
}

/**
 * The thin singular value decompositions A = U·diag(values)·Vᴴ of m matrices of shape [m, rows, columns], with
 * descending values. A matrix that fails does not throw: check `info`.
 * @example
 * const { u, values, v, info } = svdBatch([[[0, 3], [-4, 0]]]);
 * values.toArray(); // [[4, 3]]
 */
export function svdBatch<A extends ArrayInput, const Options extends SvdBatchOptions<DTypeOf<A>> = object>(
  A: A,
  options?: Options,
): BatchSvd<DTypeOf<A>, Options>;
export function svdBatch(A: unknown, options: SvdBatchOptions = {}): object {
  checkOptions(options, ['vectors', 'out']);
  const view = asBatch(A, 'A', [0, 0, 0]);
  if (view.rank !== 3) throw wrongShape('A', '[m, rows, columns]', view);
  const [count, rows, columns] = view.shape;
  const results = resultsFor(options, view.dtype, [count, Math.min(rows, columns)], { u: rows, v: columns });
  const method = svdMethod(view.dtype, rows, columns);
  const info = decomposeBatch(method, shieldedFromAll(results, view), results.map(withColumns));
  const [values, u, v] = results;
  return { u, values, v, info };
}
