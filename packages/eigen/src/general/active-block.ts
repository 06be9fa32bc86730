import type { Block } from '@lin/kernels/internal';

/**
 * The rows and columns [start, end) of a Hessenberg H on which the QR iteration is working: the subdiagonal is zero at
 * both ends and nowhere between. Z takes each transformation from the right, and may have no rows.
 */
export interface ActiveBlock {
  readonly h: Block;
  readonly z: Block;
  readonly start: number;
  readonly end: number;
  /** Whether H is kept up to date outside the block, as the Schur form needs and the eigenvalues do not. */
  readonly isWhole: boolean;
}

/**
 * What a similarity Qᴴ·W·Q of the window [from, to) changes outside it: blocks to multiply by Q, and to multiply by Qᴴ
 * from the left. They are cut at the active block's edges, so its arithmetic is the same whether or not H is kept whole.
 */
export function outsideWindow(
  { h, z, start, end, isWhole }: ActiveBlock,
  from: number,
  to: number,
): { above: Block[]; beside: Block[] } {
  const [columns, rows] = [h.columnRange(from, to), h.rowRange(from, to)];
  const above = [
    columns.rowRange(start, from),
    columns.rowRange(0, isWhole ? start : 0),
    z.columnRange(from, to),
  ];
  const beside = [rows.columnRange(to, end), rows.columnRange(end, isWhole ? h.columns : end)];
  return { above: above.filter((part) => part.rows > 0), beside: beside.filter((part) => part.columns > 0) };
}
