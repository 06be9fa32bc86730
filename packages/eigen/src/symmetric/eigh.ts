import type { DType, DTypeOf, MatrixInput, NDArray, RealOf, Triangle } from '@lin/core';
import { asSymmetricLayout, checkFlag, checkOptions, NO_OPTIONS } from '@lin/core/internal';
import { loadForDecomposing } from '@lin/factor/internal';
import { arrayOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { checkDecompositionFits } from '../capacity.ts';
import { normalizePhases } from '../phases.ts';
import { solveHermitianEigenproblem } from './hermitian.ts';

export interface EighOptions {
  /** The only half of A that is read. Without it the lower half is used, and the upper must not clearly disagree. */
  triangle?: Triangle;
  /** `false` skips the vectors. */
  vectors?: boolean;
}

export interface EighResult<D extends DType = DType> {
  /** Real, in ascending order. */
  values: NDArray<RealOf<D>, 1>;
  /** A column for each value. */
  vectors: NDArray<D, 2>;
}

/** Eigenvalues and eigenvectors of a symmetric or Hermitian matrix. */
export function eigh<A extends MatrixInput>(A: A, options: EighOptions = NO_OPTIONS): EighResult<DTypeOf<A>> {
  checkOptions(options, ['triangle', 'vectors']);
  const wanted = { vectors: checkFlag('vectors', options.vectors ?? true) };
  const layout = asSymmetricLayout(A, 'hermitian', options.triangle);
  checkDecompositionFits(layout.dtype, layout.rows, wanted.vectors ? 2 : 1, wanted.vectors ? 2 : 0);
  return withScratch(() => {
    const { values, vectors } = solveHermitianEigenproblem(
      loadForDecomposing(layout, layout.dtype).entries,
      wanted,
    );
    if (vectors) normalizePhases(vectors);
    return { values: arrayOf(values, [values.rows]), vectors: vectors && arrayOf(vectors) } as EighResult<
      DTypeOf<A>
    >;
  });
}
