import type { Block } from '@lin/kernels/internal';

/** Threshold pivoting: any entry will do that reaches a share of the largest in its column, so sparsity can decide. */
export interface Pivoting {
  /** The share for a pivot that the order was made for, and for any other. */
  readonly diagonal: number;
  readonly threshold: number;
  /** A real column. Entries are compared after multiplying them by the weight of their row. */
  readonly weights: Block;
}
