/** Laplacians of grids, and checks of what is computed from them that use none of lin's arithmetic. */
import type { SparseMatrix } from '@lin/core';
// As a namespace, since a baseline may have no sparse matrices.
import * as core from '@lin/core';

/** The five- or seven-point Laplacian, numbered line after line. */
export function laplacian(side: number, axes: number): SparseMatrix {
  const n = side ** axes;
  const [rows, columns] = [new Int32Array((axes + 1) * n), new Int32Array((axes + 1) * n)];
  let count = 0;
  for (let j = 0; j < n; j++) {
    for (let stride = 0; stride < n; stride = stride * side || 1) {
      if (stride > 0 && Math.floor(j / stride) % side === side - 1) continue;
      rows[count] = j + stride;
      columns[count++] = j;
    }
  }
  const values = new Float64Array(count).map((_, k) => (rows[k] === columns[k] ? 2 * axes : -1));
  const lists = { rows: rows.subarray(0, count), columns: columns.subarray(0, count), values };
  return core.sparse(core.sparse({ shape: [n, n], ...lists, symmetry: 'symmetric' }), { symmetry: 'none' });
}

function productOf({ columnStarts, rows, values }: SparseMatrix, x: ArrayLike<number>): Float64Array {
  const y = new Float64Array(x.length);
  for (let j = 0; j < x.length; j++)
    for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) y[rows[p]] += values[p] * x[j];
  return y;
}

const sumOfSquares = (x: Float64Array) => x.reduce((sum, entry) => sum + entry * entry, 0);

export function checkResidual(
  A: SparseMatrix,
  x: ArrayLike<number>,
  b: Float64Array,
  tolerance: number,
): void {
  const residual = Math.sqrt(sumOfSquares(productOf(A, x).map((entry, i) => entry - b[i])) / sumOfSquares(b));
  if (!(residual <= 1.01 * tolerance)) throw new Error(`The residual is ${residual}.`);
}

/** The eigenvalues of a square grid's Laplacian, ascending. */
function spectrumOf(side: number): Float64Array {
  const line = (k: number) => 4 * Math.sin((Math.PI * (k + 1)) / (2 * side + 2)) ** 2;
  return new Float64Array(side * side).map((_, k) => line(k % side) + line(Math.floor(k / side))).sort();
}

export function checkLowestValues(side: number, count: number, values: ArrayLike<number>): void {
  const wanted = spectrumOf(side).subarray(0, count);
  if (!wanted.every((value, k) => Math.abs(values[k] - value) <= 1e-13))
    throw new Error('An eigenvalue is wrong.');
}

/** The entries of the square, in any order: their squares sum to the fourth powers of the eigenvalues. */
export function checkSquareOfGrid(side: number, values: Float64Array): void {
  const ratio = sumOfSquares(values) / sumOfSquares(spectrumOf(side).map((value) => value * value));
  if (!(Math.abs(ratio - 1) <= 1e-10)) throw new Error(`The square's norm is off by a factor of ${ratio}.`);
}
