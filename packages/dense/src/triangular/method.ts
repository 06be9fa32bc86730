import { SingularMatrixError } from '@lin/core';
import type { Method } from '@lin/factor/internal';
import { determinantOfTriangle, firstZeroOnDiagonal, fullTriangle, NO_FAILURE } from '@lin/factor/internal';
import { type Diagonal, invertLower, solveTriangular } from '@lin/kernels/internal';

/**
 * A triangular matrix is its own factor: upper if it has diagonals above the main one, and otherwise lower.
 * A unit diagonal is never read.
 */
function methodFor(diagonal: Diagonal): Method {
  return {
    name: 'triangular',
    storage: (matrix) => ({ outline: fullTriangle(matrix), arrangement: 'full' }),
    factor: ({ entries }) => (diagonal === 'unit' ? NO_FAILURE : firstZeroOnDiagonal(entries)),
    solve({ entries, upper }, b, trans) {
      const isUpper = upper > 0 === (trans === 'none');
      solveTriangular(entries.applying(trans), isUpper ? 'upper' : 'lower', diagonal, b);
    },
    invert: ({ entries, upper }) => invertLower(upper > 0 ? entries.transposed() : entries, diagonal),
    determinant(factors, multiplyBy) {
      if (diagonal === 'stored') determinantOfTriangle(factors, multiplyBy);
    },
    failure: (pivot) => new SingularMatrixError(pivot),
  };
}

const STORED = /* @__PURE__ */ methodFor('stored');
const UNIT = /* @__PURE__ */ methodFor('unit');

export const triangularMethod = (diagonal: Diagonal): Method => (diagonal === 'unit' ? UNIT : STORED);
