import type { Complex, SparseMatrix } from '@lin/core';
import type { Layout, Transposition } from '@lin/core/internal';
import { transposed } from '@lin/core/internal';
import { loadCompressed, multiplyAddSparse } from '@lin/kernels/internal';
import { isZero, Operands, type Sites } from './operands.ts';

/** C ← alpha·S·B + beta·C for any sparse S of one shape, or with S on the right, B·S, which is (Sᵀ·Bᵀ)ᵀ. */
export class SparseProduct {
  private readonly operands: Operands;
  private readonly trans: Transposition;

  constructor(c: Layout, b: Layout, side: 'left' | 'right') {
    this.trans = side === 'left' ? 'none' : 'transpose';
    this.operands =
      side === 'left' ? new Operands(c, b, false) : new Operands(transposed(c), transposed(b), false);
  }

  /** S takes more scratch of the enclosing scope. */
  run(c: Sites, s: SparseMatrix, b: Sites, alpha: Complex, beta: Complex): void {
    const { operands } = this;
    operands.loadC(c, beta);
    if (!isZero(alpha)) {
      const factor = operands.loadB(b, alpha);
      multiplyAddSparse(operands.c, loadCompressed(s, operands.c.dtype), operands.b, factor, this.trans);
    }
    operands.storeC(c);
  }
}
