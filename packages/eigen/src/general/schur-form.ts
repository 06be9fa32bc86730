import { scaleForDecomposing } from '@lin/factor/internal';
import { allocateBlock, asBanded, type Block } from '@lin/kernels/internal';
import { balance, isolateEigenvalues, unpermuteRows } from './balance.ts';
import { clearReflectors, formHessenbergQ, reduceToHessenberg } from './hessenberg.ts';
import { iterateToSchur } from './qr-iteration.ts';

/** 2^shift·A = D·Q·T·Qᴴ·D⁻¹, with Q unitary and T upper triangular, but for the blocks of a real matrix's pairs. */
export interface SchurForm {
  readonly t: Block;
  /** It has no rows if only the eigenvalues were wanted. Then only the diagonal blocks of T are right. */
  readonly q: Block;
  /** The diagonal of D, unless that is the identity. */
  readonly scales: Block | undefined;
  readonly shift: number;
}

/**
 * Overwrites a finite, square, column-major A with T. To be balanced, A must lie in the safe range. The rest
 * lies in scratch of the enclosing scope.
 * @throws ConvergenceError
 */
export function schurFormOf(
  a: Block,
  { isWhole, balances }: { isWhole: boolean; balances: boolean },
): SchurForm {
  const { dtype, rows: n } = a;
  const permutation = isolateEigenvalues(a);
  const scales = balances ? balance(a, permutation) : undefined;
  if (scales) unpermuteRows(scales, permutation);
  const shift = scaleForDecomposing(asBanded(a));

  const tau = reduceToHessenberg(a);
  const q = allocateBlock(dtype, isWhole ? n : 0, n);
  if (isWhole) {
    formHessenbergQ(a, tau, q);
    unpermuteRows(q, permutation);
  }
  clearReflectors(a);
  iterateToSchur(a, q, isWhole);
  return { t: a, q, scales, shift };
}
