import type { DTypeOf } from '@lin/core';
import { checkOptions } from '@lin/core/internal';
import type { SvdResult } from '@lin/eigen';
import { decomposeSingular, normalizePhases } from '@lin/eigen/internal';
import { allocateBlock, arrayOf, axpy, type Block, columnNorms, valuesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { asArgument, loadOperator, type OperatorInput } from '../operator/argument.ts';
import type { Apply } from '../operator/operator.ts';
import { combineColumns, Lanczos } from './lanczos.ts';
import { checkCount, checkTolerance } from './options.ts';
import { backwardErrorLimit } from './pairs.ts';
import { unscaledValues } from './values.ts';

export interface SvdsOptions {
  /** How many values; 6 unless given. */
  count?: number;
  /** The residual that is accepted, relative to the largest value: 1e-12, or 4e-6 in single precision, unless given. */
  tolerance?: number;
}

/**
 * For an A with n columns and no fewer rows, and scratch with the shape of U. The eigenvectors of Aᴴ·A give a
 * space for V. The values come from A times that space, so the small ones are not lost by squaring.
 */
function largestTriplets(apply: Apply, applyAdjoint: Apply, image: Block, n: number, tolerance: number) {
  const { dtype, columns: count } = image;
  const between = image.column(0);
  const lanczos = new Lanczos(dtype, n, count, {
    apply(y, x) {
      apply(between, x);
      applyAdjoint(y, between);
    },
    score: (square) => square,
    // The residual of a triplet is that of its square, divided by its value.
    accuracy: (square, peak) =>
      tolerance * Math.sqrt(peak) * Math.sqrt(Math.abs(square) + tolerance * tolerance * peak),
  });
  lanczos.converge();
  const v = lanczos.vectors;
  for (let j = 0; j < count; j++) apply(image.column(j), v.column(j));
  const small = decomposeSingular(image, 'thin', 'thin');
  combineColumns(v, small.v as Block);
  const [u, values, r] = [small.u as Block, valuesOf(small.values), allocateBlock(dtype, n, 1)];
  const limit = backwardErrorLimit(r, tolerance) * values[0];
  for (let j = 0; j < count; j++) {
    applyAdjoint(r, u.column(j));
    axpy(r, v.column(j), -values[j]);
    if (values[j] > limit && !(columnNorms(r)[0] <= limit))
      throw lanczos.failure('a true residual is large. Check that applyAdjoint is the adjoint of apply.');
  }
  return { u, values, v };
}

/**
 * The largest singular values of a large matrix, in descending order, with their vectors: A·V = U·diag(values).
 * An operator needs `applyAdjoint`.
 * @example const { u, values, v } = svds(A, { count: 10 });
 */
export function svds<A extends OperatorInput>(A: A, options?: SvdsOptions): SvdResult<DTypeOf<A>>;
export function svds(input: OperatorInput, options: SvdsOptions = {}): SvdResult {
  checkOptions(options, ['count', 'tolerance']);
  const A = asArgument(input, 'A');
  const { dtype } = A;
  const [rows, columns] = A.shape;
  const count = checkCount(options.count, Math.min(rows, columns));
  const tolerance = checkTolerance(options.tolerance, dtype);
  return withScratch(() => {
    const { apply, applyAdjoint, shift } = loadOperator(A, dtype);
    const isTall = rows >= columns;
    const [forward, backward] = isTall ? [apply, applyAdjoint] : [applyAdjoint, apply];
    const [image, n] = [allocateBlock(dtype, Math.max(rows, columns), count), Math.min(rows, columns)];
    const tall =
      count > 0
        ? largestTriplets(forward, backward, image, n, tolerance)
        : { u: image, values: [], v: allocateBlock(dtype, n, 0) };
    const [u, v] = isTall ? [tall.u, tall.v] : [tall.v, tall.u];
    normalizePhases(v, u);
    return { u: arrayOf(u), values: unscaledValues(tall.values, -shift, dtype), v: arrayOf(v) } as SvdResult;
  });
}
