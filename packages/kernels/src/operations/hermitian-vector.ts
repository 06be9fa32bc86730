import { hermitianVectorKernels } from '../generated/hermitian-vector.ts';
import type { Block } from '../views/block.ts';

/** y += A·x for contiguous columns, and a Hermitian A given by the lower triangle of a column-major block. */
export const multiplyAddHermitianVector = (y: Block, a: Block, x: Block): void =>
  hermitianVectorKernels(a.dtype).multiplyAdd(y, a, x);
