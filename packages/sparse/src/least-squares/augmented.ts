/**
 * A least-squares problem as Björck's augmented system (BIT 7, 1967). With Ã = R·A·C, it is
 *
 *   | 0   Ãᴴ  |   | y |   |  0  |
 *   | Ã   α·V | · | s | = | R·b |        x = C·y,   V = R²·W⁻¹,   α·V·s = R·(b − A·x)
 *
 * R and C are powers of two, so the system holds the data without rounding. Damping adds one row to A for each damped
 * unknown. For α near the least singular value of Ã the system is as well conditioned as Ã, where the normal equations
 * would square the condition number.
 */

import type { DType, SparseMatrix } from '@lin/core';
import {
  collect,
  compress,
  type EntryVisitor,
  exponentOf,
  factsOf,
  forEachSparseEntry,
  timesPowerOfTwo,
} from '@lin/core/internal';

export interface Problem {
  readonly A: SparseMatrix;
  /** One for each row, and one for each column. */
  readonly weights: Float64Array;
  readonly damping: Float64Array;
}

/** Each cap on the weights is at most 4^−CAP_STEP times the one before. */
const CAP_STEP = 6;

/** 1/x − fl(1/x), by Dekker's exact product, for an x near 1. */
function errorOfReciprocal(x: number): number {
  const y = 1 / x;
  const highHalfOf = (z: number) => (2 ** 27 + 1) * z - ((2 ** 27 + 1) * z - z);
  const [xHigh, yHigh] = [highHalfOf(x), highHalfOf(y)];
  const [xLow, yLow] = [x - xHigh, y - yHigh];
  return (1 - xHigh * yHigh - xHigh * yLow - xLow * yHigh - xLow * yLow) / x;
}

export class AugmentedSystem {
  readonly unknowns: number;
  /** The lower triangle, with zeros stored on the whole diagonal. */
  readonly matrix: SparseMatrix;
  /** The diagonals of R for the rows of A, and of C. A row of weight 0 has a scale of 0. */
  readonly rowScales: Float64Array;
  readonly columnScales: Float64Array;
  /** The diagonal of V, up to a common factor, as the sum of these two. */
  readonly variances: Float64Array;
  readonly varianceErrors: Float64Array;
  /** A column of Ã that is all zeros, or −1. */
  readonly emptyColumn: number;
  /** The cap to try if Ã is ill-conditioned with this one, unless the weights left in R are too alike to be why. */
  readonly lowerCap: number | undefined;
  /** The weighted residual of row i of A is α·s[i]·residualScales[i]·2^residualShift. */
  readonly residualScales: Float64Array;
  readonly residualShift: number;

  /**
   * @param givenCap Weights up to 4 to this power go into R, which keeps V near I and is the cheapest to factor. The excess
   * of a heavier row goes into V, where it cannot make Ã look deficient by swamping the other rows.
   */
  constructor({ A, weights, damping }: Problem, dtype: DType, givenCap = Infinity) {
    const [m, n] = A.shape;
    const damped = [...damping.keys()].filter((j) => damping[j] > 0);
    const rows = m + damped.length;
    const weightOf = (i: number) => (i < m ? weights[i] : 1);

    // A weight is 4^exponent times a number from 1 up to 4. That of a row which is left out is −Infinity.
    const exponents = new Float64Array(rows).map((_, i) => Math.floor(exponentOf(weightOf(i)) / 2));
    const largestUpTo = (limit: number) =>
      exponents.reduce(
        (peak, exponent) => (exponent > peak && exponent <= limit ? exponent : peak),
        -Infinity,
      );
    const cap = largestUpTo(givenCap);
    const rowShifts = exponents.map((exponent) => Math.min(0, exponent - cap));
    const forEachEntry = (visit: EntryVisitor) => {
      forEachSparseEntry(
        A,
        (i, j, re, im) => weights[i] > 0 && (re !== 0 || im !== 0) && visit(i, j, re, im),
      );
      for (const [k, j] of damped.entries()) visit(m + k, j, damping[j], 0);
    };
    const columnShifts = shiftsToUnitColumns(n, rowShifts, forEachEntry);

    this.unknowns = n;
    const lowerCap = largestUpTo(cap - CAP_STEP);
    this.lowerCap = lowerCap > -Infinity ? lowerCap : undefined;
    this.emptyColumn = columnShifts.indexOf(Infinity);
    const triplets = collect({ dtype, shape: [n + rows, n + rows] }, (visit) => {
      for (let k = 0; k < n + rows; k++) visit(k, k, 0, 0);
      forEachEntry((i, j, re, im) => {
        const shift = rowShifts[i] + columnShifts[j];
        visit(n + i, j, timesPowerOfTwo(re, shift), timesPowerOfTwo(im, shift));
      });
    });
    this.matrix = compress(triplets, 'hermitian');

    // A column of subnormal numbers needs a scale beyond the range, so R takes a part of it.
    const moved = columnShifts.reduce(
      (peak, shift) => Math.max(peak, shift - exponentOf(factsOf(dtype).largest)),
      0,
    );
    this.rowScales = weights.map((weight, i) => (weight > 0 ? timesPowerOfTwo(1, rowShifts[i] + moved) : 0));
    this.columnScales = columnShifts.map((shift) => timesPowerOfTwo(1, shift - moved));

    const rests = exponents.map((exponent, i) => timesPowerOfTwo(weightOf(i), -2 * exponent) || 1);
    const shiftInV = (i: number) => Math.min(0, cap - exponents[i]);
    this.variances = rests.map((rest, i) => timesPowerOfTwo(1 / rest, 2 * shiftInV(i)));
    this.varianceErrors = rests.map((rest, i) =>
      rest === 1 ? 0 : timesPowerOfTwo(errorOfReciprocal(rest), 2 * shiftInV(i)),
    );
    this.residualScales = weights.map((_, i) => timesPowerOfTwo(1 / Math.sqrt(rests[i]), shiftInV(i)));
    this.residualShift = cap - moved;
  }
}

/** The exponents that bring the norm of each column to between 1 and 2, after those of the rows. Infinity for zeros. */
function shiftsToUnitColumns(
  n: number,
  rowShifts: Float64Array,
  forEachEntry: (visit: EntryVisitor) => void,
): Float64Array {
  const peaks = new Float64Array(n).fill(-Infinity);
  forEachEntry((i, j, re, im) => {
    peaks[j] = Math.max(peaks[j], exponentOf(Math.max(Math.abs(re), Math.abs(im))) + rowShifts[i]);
  });
  const squares = new Float64Array(n);
  forEachEntry((i, j, re, im) => {
    const [x, y] = [
      timesPowerOfTwo(re, rowShifts[i] - peaks[j]),
      timesPowerOfTwo(im, rowShifts[i] - peaks[j]),
    ];
    squares[j] += x * x + y * y;
  });
  return peaks.map((peak, j) => -peak - Math.floor(exponentOf(squares[j]) / 2));
}
