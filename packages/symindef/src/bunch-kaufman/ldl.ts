import type { DType, DTypeOf, MatrixInput, NDArray, Triangle } from '@lin/core';
import { checkFlag, checkOptions, denseOf, type Patch, triangleOf } from '@lin/core/internal';
import { factorAndKeep, InvertibleFactorization } from '@lin/factor/internal';
import { permutationOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { exchangesOf, forEachBlock } from './format.ts';
import { checkHasInertia, type Inertia, inertiaOf } from './inertia.ts';
import { bunchKaufmanMethod } from './method.ts';
import { asIndefiniteLayout, type LDLSymmetry } from './symmetry.ts';
import { triangularFormOf } from './triangular-form.ts';

export interface LDLOptions {
  /** The only half of A that is read. Without it the lower half is used, and the upper must not clearly disagree. */
  triangle?: Triangle;
  /** Whether a complex A equals Aᵀ or Aᴴ. It is needed only if neither A's storage nor its entries tell. */
  symmetry?: LDLSymmetry;
  /** Returns the factors of a singular matrix instead of throwing. Its determinant and rcond are 0, and solving throws. */
  allowSingular?: boolean;
}

/** P·A·Pᵀ = L·D·Lᵀ for a symmetric matrix, and L·D·Lᴴ for a Hermitian one. */
export class LDL<D extends DType = DType> extends InvertibleFactorization<D> {
  /** The symmetry that A was taken to have. */
  get symmetry(): LDLSymmetry {
    return this.kept.layout.symmetry as LDLSymmetry;
  }

  /** L, with a unit diagonal. Each read makes a fresh array. */
  get lower(): NDArray<D, 2> {
    const { kept } = this;
    return withScratch(() => {
      const patches = [triangularFormOf(kept.resident(this.dtype)).lower.asPatch()];
      return denseOf(triangleOf({ ...kept.layout, patches }, 'lower', 'none', true)) as NDArray<D, 2>;
    });
  }

  /** D, with blocks of order 1 and 2 and the symmetry of A. Each read makes a fresh array. */
  get blockDiagonal(): NDArray<D, 2> {
    const { layout, pivots } = this.kept;
    const blocks: Patch[] = [];
    forEachBlock(pivots, (first, order) => {
      const end = first + order;
      blocks.push({ ...layout.patches[0], rowStart: first, rowEnd: end, columnStart: first, columnEnd: end });
    });
    return denseOf({ ...layout, patches: blocks }) as NDArray<D, 2>;
  }

  /** Entry (i, j) of the product of the factors is entry (`permutation[i]`, `permutation[j]`) of A. */
  get permutation(): Int32Array {
    return permutationOf(exchangesOf(this.kept.pivots), this.shape[0]);
  }

  /**
   * Counts the positive, negative and zero eigenvalues of a real symmetric or Hermitian matrix. Only an exactly
   * zero pivot counts as zero: an eigenvalue at the level of rounding may be counted with either sign.
   * @example ldl([[1, 2], [2, 1]]).inertia() // { positive: 1, negative: 1, zero: 0 }
   */
  inertia(): Inertia {
    checkHasInertia(this.kept.layout);
    return withScratch(() => inertiaOf(this.kept.resident(this.dtype)));
  }
}

/**
 * Bunch-Kaufman factorization of a real symmetric, complex symmetric or Hermitian matrix in any storage.
 * The matrix need not be definite.
 * @throws SingularMatrixError if a pivot is exactly zero.
 * @example
 * const factors = ldl([[0, 1], [1, 0]]);
 * factors.solve([2, 3]).toArray(); // [3, 2]
 */
export function ldl<A extends MatrixInput>(A: A, options: LDLOptions = {}): LDL<DTypeOf<A>> {
  checkOptions(options, ['triangle', 'symmetry', 'allowSingular']);
  const allowFailure = checkFlag('allowSingular', options.allowSingular ?? false);
  const layout = asIndefiniteLayout(A, options.symmetry, options.triangle);
  return new LDL(factorAndKeep(bunchKaufmanMethod, layout, { allowFailure }));
}
