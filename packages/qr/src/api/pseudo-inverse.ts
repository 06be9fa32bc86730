import type { DTypeOf, MatrixInput, NDArray } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import {
  asLayout,
  checkOptions,
  checkWorkingMemory,
  explicit,
  factsOf,
  NO_OPTIONS,
} from '@lin/core/internal';
import { checkLoadedMatrix, checkRepresentable, loadForFactoring, matrixNorm } from '@lin/factor/internal';
import {
  allocateBlock,
  applyQ,
  arrayOf,
  type Block,
  copyBlock,
  fillBlock,
  isFiniteBlock,
} from '@lin/kernels/internal';
import { freeScratchTo, scratchMark, withScratch } from '@lin/runtime/internal';
import { qrMethod } from '../factorization/method.ts';
import { invertReduced, invertWide } from '../least-squares/pseudo-inverse.ts';
import { scaleExtremeColumns } from '../least-squares/scaling/shifts.ts';
import { checkTolerance, type RankOptions } from './tolerance.ts';

function pseudoInverseOf(layout: Layout, tolerance: number | undefined): Block {
  const { dtype, rows: m, columns: n } = layout;
  const mark = scratchMark();
  const wide = invertWide(layout, m, tolerance);
  if (wide) return wide.entries;
  freeScratchTo(mark);
  const factors = loadForFactoring(qrMethod, layout, dtype);
  const { entries, scalars: tau } = factors;
  checkLoadedMatrix(matrixNorm(factors, 'one'), layout);
  const inversion = {
    rows: m,
    shifts: scaleExtremeColumns(entries),
    count: Math.min(m, n),
    tolerance,
    layout,
  };
  if (m < n) return invertReduced(entries, inversion).entries;
  // A⁺ = R⁺·Qᴴ is the adjoint of Q·R⁺ᴴ.
  qrMethod.factor(factors);
  const inverse = invertReduced(entries.rowRange(0, n), inversion).entries;
  const adjoint = allocateBlock(dtype, m, n);
  fillBlock(adjoint, 0);
  copyBlock(adjoint.rowRange(0, n), inverse.adjoint());
  applyQ(entries, tau, adjoint, 'none');
  return adjoint.adjoint();
}

/**
 * The Moore-Penrose pseudoinverse A⁺ of a matrix of any shape and rank. A⁺·b is the x of `leastSquares(A, b)`, which is
 * the quicker and more accurate way to it.
 * @throws NonFiniteError if A holds NaN or an infinity, or if A⁺ overflows.
 * @example
 * pseudoInverse([[1, 2], [2, 4]]).toArray(); // [[0.04, 0.08], [0.08, 0.16]]
 */
export function pseudoInverse<A extends MatrixInput>(A: A, options?: RankOptions): NDArray<DTypeOf<A>, 2>;
export function pseudoInverse(A: MatrixInput, options: RankOptions = NO_OPTIONS): NDArray {
  checkOptions(options, ['tolerance']);
  const tolerance = checkTolerance(options);
  const layout = explicit(asLayout(A, 'A'));
  const { dtype, rows, columns } = layout;
  checkWorkingMemory(2 * (rows * columns + Math.min(rows, columns) ** 2) * factsOf(dtype).bytes);
  return withScratch(() => {
    const inverse = pseudoInverseOf(layout, tolerance);
    const result = arrayOf(inverse);
    if (!isFiniteBlock(inverse.rowStride === 1 ? inverse : inverse.transposed()))
      checkRepresentable(result, 'A⁺', `The pseudoinverse is too large for ${dtype}, so scale A up.`);
    return result;
  });
}
