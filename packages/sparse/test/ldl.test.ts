import { readFileSync } from 'node:fs';
import { sparse } from '@lin/core';
import { readMatrixMarket } from '@lin/io';
import { sparseCholesky, sparseLDL, sparseLU } from '@lin/sparse';
import { ldl } from '@lin/symindef';
import { expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { dataPath } from '../../../test/support/data.ts';
import { DTYPES, randomArray } from '../../../test/support/random.ts';
import {
  backwardErrorOf,
  bordered,
  entriesOf,
  fromEntries,
  GRAPHS,
  laplacian,
  matrixOn,
} from '../../../test/support/sparse.ts';

function errorOf(factors, A, trans = 'none') {
  const b = randomArray(A.dtype, [A.shape[0]]);
  return backwardErrorOf(A, factors.solve(b, { trans }), b, trans);
}

const mapped = (A, change) =>
  fromEntries(
    A.dtype,
    A.shape[0],
    entriesOf(A).map(([i, j, value]) => [i, j, change(i, j, value)]),
  );

test.each(DTYPES)('the inertia in %s is that of the dense factorization', (dtype) => {
  for (const [name, edgesOf] of Object.entries(GRAPHS)) {
    for (const kind of ['indefinite', 'saddle']) {
      const A = matrixOn(dtype, 70, edgesOf(70, 2), kind, 3);
      expect(sparseLDL(A).inertia(), `${name} ${kind}`).toEqual(ldl(A.toDense()).inertia());
    }
  }
});

test('refactoring shifts of a grid counts the eigenvalues below each', () => {
  const side = 30;
  const ofPath = Array.from({ length: side }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (side + 1)));
  const values = ofPath.flatMap((x) => ofPath.map((y) => x + y));
  const first = sparseLDL(laplacian(side, 2));
  for (const shift of [0.1, 1.7, 3.99, 4.2, 9]) {
    const negative = values.filter((value) => value < shift).length;
    const inertia = first.refactor(laplacian(side, 2, { shift: -shift })).inertia();
    expect(inertia).toEqual({ positive: side ** 2 - negative, negative, zero: 0 });
  }
  expect(first.nonzeros).toBe(sparseCholesky(laplacian(side, 2)).nonzeros);
});

test('a complex symmetric matrix is told from a Hermitian one, and a triangle is never guessed at', () => {
  const hermitian = matrixOn('complex128', 200, GRAPHS.crowded(200, 1), 'indefinite');
  const symmetric = mapped(hermitian, (i, j, [re, im]) => [re, i < j ? -im : im]);
  for (const trans of ['none', 'transpose', 'adjoint'])
    expect(errorOf(sparseLDL(symmetric), symmetric, trans)).toBeLessThan(50);
  expect(() => sparseLDL(symmetric).inertia()).toThrow('complex symmetric');
  for (const triangle of ['lower', 'upper']) {
    const half = sparse(hermitian, { triangle });
    expect(() => sparseLDL(half)).toThrow('told the symmetry');
    expect(errorOf(sparseLDL(half, { symmetry: 'hermitian' }), hermitian)).toBeLessThan(50);
  }
});

test('a column without a pivot is named in the numbering of the caller', () => {
  const A = mapped(laplacian(6, 3, { shift: -3.3 }), (i, j, value) => (i === 17 || j === 17 ? 0 : value));
  expect(thrownBy(() => sparseLDL(A))).toMatchObject({ name: 'SingularMatrixError', pivot: 17 });
});

test('a matrix of order 0 has no eigenvalues', () => {
  expect(sparseLDL(fromEntries('float64', 0, [])).inertia()).toEqual({ positive: 0, negative: 0, zero: 0 });
});

test('the units of the unknowns do not cause delays', () => {
  const A = matrixOn('float64', 1000, GRAPHS.mesh(1000), 'saddle');
  const unit = (k) => 2 ** (((k * 37) % 61) - 30);
  const scaled = mapped(A, (i, j, value) => value * unit(i) * unit(j));
  expect(sparseLDL(scaled).nonzeros).toBeLessThan(2 * sparseLDL(A).nonzeros);
  expect(sparseLDL(A).nonzeros).toBeLessThan(0.6 * sparseLU(A).nonzeros);
});

test('a border of ones adds about one entry to each column', () => {
  const A = bordered(laplacian(60, 2, { isFree: true }));
  const factors = sparseLDL(A);
  expect(factors.nonzeros).toBeLessThan(sparseCholesky(laplacian(60, 2)).nonzeros + 2 * 3600);
  expect(factors.inertia()).toEqual({ positive: 3600, negative: 1, zero: 0 });
  expect(errorOf(factors, A)).toBeLessThan(50);
});

test('delays far beyond the plan get the memory that they need', () => {
  const n = 700;
  const entries = GRAPHS.arrow(n).flatMap(([k]) => [
    [k, 0, 1],
    [0, k, 1],
    [k, k, 1e-6],
  ]);
  const A = fromEntries('float64', n, entries);
  const factors = sparseLDL(A);
  expect(factors.nonzeros).toBeGreaterThan((n * n) / 4);
  expect(errorOf(factors, A)).toBeLessThan(50);
});

test('hangGlider_2 has a backward error near eps, and about half the entries of LU', (context) => {
  const A = readMatrixMarket(readFileSync(dataPath(context, 'matrices', 'hangGlider_2.mtx')), {
    sparse: true,
  });
  const factors = sparseLDL(A);
  expect(errorOf(factors, A)).toBeLessThan(5);
  expect(factors.nonzeros).toBeLessThan(0.6 * sparseLU(A).nonzeros);
});

test('Cholesky of a spring chain without a support first suspects that it is singular', () => {
  const A = sparse([
    [0.1, -0.1, 0],
    [-0.1, 0.1 + 0.2, -0.2],
    [0, -0.2, 0.2],
  ]);
  const exact = sparse([
    [1, -1, 0],
    [-1, 5, -4],
    [0, -4, 4],
  ]);
  // Native code fuses products and sums, and so rounds the last pivot of A to just above 0.
  for (const chain of process.env.LIN_BACKEND === 'native' ? [exact] : [A, exact])
    expect(() => sparseCholesky(chain)).toThrow(/not positive\. A may be singular.*support.*sparseLDL/);
});
