/** The factors of a Bunch-Kaufman factorization as an argument of kernels. */
import {
  columnMajorBlock,
  type Int,
  type IntArray,
  integers,
  type Matrix,
  mapped,
  type Real,
  real,
  record,
  type Values,
} from '@lin/codegen';

/**
 * TypeScript passes a symmetry. The kernel sees what the imaginary part of an entry is multiplied by across the
 * diagonal: -1 for a Hermitian matrix and 1 for a symmetric one.
 */
const mirrorSign: typeof real = {
  ...real,
  typeName: 'string',
  unpack: (symmetry) => [`${symmetry} === 'hermitian' ? -1 : 1`],
};

/** `A` holds L and D in its lower triangle. */
export const factors = mapped(
  record({ entries: columnMajorBlock, pivots: integers, symmetry: mirrorSign }),
  ({ entries, pivots, symmetry }) => ({ A: entries, pivots, mirror: symmetry }),
  ({ A, pivots, mirror }: { A: Matrix; pivots: IntArray; mirror: Real }) => ({
    entries: A,
    pivots,
    symmetry: mirror,
  }),
);
export type Factors = Values<{ factors: typeof factors }>['factors'];

/** The rows and columns from `start` on. The values of the pivots are not shifted. */
export const trailing = ({ A, pivots, mirror }: Factors, start: Int): Factors => ({
  A: A.part(start, start),
  pivots: pivots.from(start),
  mirror,
});
