import {
  allocateBlock,
  applyPanel,
  type Block,
  copyBlock,
  factorPanel,
  fillBlock,
  REFLECTOR_BLOCKS,
  repaysProducts,
} from '@lin/kernels/internal';

/**
 * A = Q·R in place, for a column-major block of any shape. R lies on and above the diagonal, which is real, and the
 * reflectors of Q below it. It makes `tau.rows` of them, at most min(m, n). Columns past those are multiplied by Qᴴ, so
 * right-hand sides can ride along.
 */
export function factorQR(a: Block, tau: Block): void {
  if (!repaysProducts(a)) {
    factorPanel(a, tau);
    return;
  }
  for (let first = 0; first < tau.rows; first += REFLECTOR_BLOCKS.panel) {
    const end = Math.min(first + REFLECTOR_BLOCKS.panel, tau.rows);
    factorPanel(a.part(first, first, a.rows - first, end - first), tau.rowRange(first, end));
    applyPanel(a, tau, first, a.columnRange(end), 'adjoint');
  }
}

/** R with its zeros, in scratch, from the factors of a matrix. */
export function copyOfR(factors: Block): Block {
  const r = allocateBlock(factors.dtype, Math.min(factors.rows, factors.columns), factors.columns);
  fillBlock(r, 0);
  copyBlock(r, factors.rowRange(0, r.rows), 0);
  return r;
}
