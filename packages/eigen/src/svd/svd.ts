import type { DType, DTypeOf, MatrixInput, NDArray, RealOf } from '@lin/core';
import { asLayout, checkFlag, checkOptions, explicit, NO_OPTIONS } from '@lin/core/internal';
import { loadForDecomposing } from '@lin/factor/internal';
import { arrayOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { normalizePhases } from '../phases.ts';
import { decomposeSingular } from './decompose.ts';

export interface SvdOptions {
  /** `false` skips U and V. */
  vectors?: boolean;
  /** Makes U and V square. */
  full?: boolean;
}

export interface SvdResult<D extends DType = DType> {
  u: NDArray<D, 2>;
  /** Real, in descending order. */
  values: NDArray<RealOf<D>, 1>;
  v: NDArray<D, 2>;
}

/** The singular value decomposition A = U·diag(values)·Vᴴ. */
export function svd<A extends MatrixInput>(A: A, options: SvdOptions = NO_OPTIONS): SvdResult<DTypeOf<A>> {
  checkOptions(options, ['vectors', 'full']);
  const shape = checkFlag('full', options.full ?? false) ? 'full' : 'thin';
  const extent = checkFlag('vectors', options.vectors ?? true) ? shape : 'none';
  const layout = explicit(asLayout(A, 'A'));
  return withScratch(() => {
    const { u, values, v } = decomposeSingular(
      loadForDecomposing(layout, layout.dtype).entries,
      extent,
      extent,
    );
    if (v) normalizePhases(v, u);
    return { u: u && arrayOf(u), values: arrayOf(values, [values.rows]), v: v && arrayOf(v) } as SvdResult<
      DTypeOf<A>
    >;
  });
}
