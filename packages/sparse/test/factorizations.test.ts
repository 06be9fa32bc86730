import { readFileSync } from 'node:fs';
import { ArgumentError, CapacityError, sparse } from '@lin/core';
import { readMatrixMarket } from '@lin/io';
import { refine } from '@lin/refine';
import { sparseCholesky, sparseLU } from '@lin/sparse';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { dataPath } from '../../../test/support/data.ts';
import { forwardErrorOf, knownSolution } from '../../../test/support/exact.ts';
import { randomArray, seeded } from '../../../test/support/random.ts';
import {
  backwardErrorOf,
  entriesOf,
  fromEntries,
  GRAPHS,
  laplacian,
  matrixOn,
} from '../../../test/support/sparse.ts';
import { LUAnalysis } from '../src/lu/analysis.ts';

function errorOf(factors, A, dtype = 'float64') {
  const b = randomArray(dtype, [A.shape[0]]);
  return backwardErrorOf(A, factors.solve(b), b);
}

const changed = (A, change) =>
  fromEntries(
    A.dtype,
    A.shape[0],
    entriesOf(A).map(([i, j, value]) => [i, j, change(i, j, value)]),
  );

describe.each([
  ['little', () => matrixOn('float64', 60, GRAPHS.ring(60), 'definite')],
  ['much', () => laplacian(9, 3)],
])('with %s fill', (_, make) => {
  const A = make();
  const n = A.shape[0];
  const without = (isDropped) =>
    fromEntries(
      'float64',
      n,
      entriesOf(A).filter(([i, j]) => !isDropped(i, j)),
    );

  test('an empty or zero line is named in the numbering of the caller', () => {
    for (const [line, isIn] of [
      ['row', (i) => i === 17],
      ['column', (_, j) => j === 17],
    ]) {
      for (const singular of [without(isIn), changed(A, (i, j, value) => (isIn(i, j) ? 0 : value))]) {
        const error = thrownBy(() => sparseLU(singular));
        expect(error).toMatchObject({ name: 'SingularMatrixError', pivot: 17 });
        expect(error.message).toContain(`${line} 17 `);
      }
    }
  });

  test('of two columns that are alike and alone in their rows, one is named', () => {
    const pair = [5, 40];
    const rest = entriesOf(without((i, j) => pair.includes(i) || pair.includes(j)));
    const ones = pair.flatMap((i) => pair.map((j) => [i, j, 1]));
    expect(pair).toContain(thrownBy(() => sparseLU(fromEntries('float64', n, [...rest, ...ones]))).pivot);
  });

  test('a pivot that is not positive is named in the numbering of the caller', () => {
    const error = thrownBy(() =>
      sparseCholesky(changed(A, (i, j, value) => (i === 23 && j === 23 ? -1 : value))),
    );
    expect(error).toMatchObject({ name: 'NotPositiveDefiniteError', pivot: 23 });
    expect(error.message).toContain('sparseLDL()');
  });

  test('refactor pivots afresh when the old pivots vanish, and leaves the first factors usable', () => {
    const first = sparseLU(A);
    const next = seeded(3);
    for (const diagonal of [1e-9, 1e-300]) {
      const B = changed(A, (i, j) => (i === j && i % 4 === 0 ? diagonal : 2 + next()));
      const second = first.refactor(B);
      expect(errorOf(second, B)).toBeLessThan(50);
      expect(errorOf(second.refactor(A), A)).toBeLessThan(50);
    }
    expect(errorOf(first, A)).toBeLessThan(5);
  });

  test.each([sparseLU, sparseCholesky])(
    '%o keeps nothing of the caller, and refactors its pattern only',
    (factor) => {
      const own = sparse(A, { symmetry: factor === sparseLU ? 'none' : 'symmetric' });
      const factors = factor(own);
      own.rows.fill(0);
      own.values.fill(Number.NaN);
      expect(errorOf(factors, A, 'complex128')).toBeLessThan(5);
      const single = fromEntries('float32', n, entriesOf(A));
      expect(factors.refactor(single).dtype).toBe('float32');
      expect(errorOf(factors.refactor(single), single, 'float32')).toBeLessThan(5);
      expect(() => factors.refactor(without((i, j) => i === 3 && j === 3))).toThrow(
        /pattern.*column 3 differs/,
      );
      expect(() => factors.refactor([[1]])).toThrow(ArgumentError);
      const poisoned = changed(A, (i, j, value) => (i === 9 && j === 9 ? Number.NaN : value));
      expect(thrownBy(() => factors.refactor(poisoned))).toMatchObject({
        name: 'NonFiniteError',
        position: [9, 9],
      });
    },
  );
});

test('a matrix of order 0 has empty solutions and a determinant of 1', () => {
  for (const factor of [sparseLU, sparseCholesky]) {
    const factors = factor(fromEntries('float64', 0, []));
    expect([factors.solve([]).shape, factors.determinant(), factors.rcond(), factors.nonzeros]).toEqual([
      [0],
      1,
      1,
      0,
    ]);
  }
});

test('Cholesky reads either triangle, excuses rounding, and refuses a clear asymmetry', () => {
  const A = matrixOn('complex128', 30, GRAPHS.random(30, 1), 'definite');
  const off = (factor) => changed(A, (i, j, value) => (i < j ? value.map((part) => part * factor) : value));
  const forms = [
    [sparse(A, { symmetry: 'hermitian' })],
    [sparse(A, { triangle: 'upper' })],
    [off(1 + 1e-15)],
    [off(3), { triangle: 'lower' }],
  ];
  for (const [form, options] of forms) expect(errorOf(sparseCholesky(form, options), A)).toBeLessThan(5);
  expect(() => sparseCholesky(off(1.001))).toThrow(/Hermitian, but A\[\d+, \d+\] does not mirror/);
});

test('an arrow with a tiny diagonal does not fill in', () => {
  const n = 5000;
  const entries = GRAPHS.arrow(n).flatMap(([k]) => [
    [k, 0, 1],
    [0, k, 1 + k / n],
    [k, k, 1e-6],
  ]);
  const A = fromEntries('float64', n, entries);
  const factors = sparseLU(A);
  expect(factors.nonzeros).toBeLessThan(10 * n);
  expect(errorOf(factors, A)).toBeLessThan(5);
});

test('a saddle point with dense constraints, whose pivots fronts would all delay, stays sparse', () => {
  const n = 3000;
  const entries = Array.from({ length: n }, (_, k) => [
    [k, k, 1e-8],
    [k, n, 1],
    [n, k, 1],
  ]).flat();
  for (let k = n + 1; k < 2 * n; k += 2) entries.push([k, k + 1, 1], [k + 1, k, 1]);
  const A = fromEntries('float64', 2 * n + 1, entries);
  const factors = sparseLU(A);
  expect(factors.nonzeros).toBeLessThan(20 * n);
  expect(errorOf(factors, A)).toBeLessThan(5);
});

test('growth that threshold pivoting would allow is met by partial pivoting', () => {
  // Stored zeros fill the pattern, so that the order is the given one. Each diagonal entry passes the threshold, and
  // pivoting on it multiplies the last column by 20: by 10²⁴ in all, which would leave no digit.
  const n = 20;
  const entryAt = (i, j) => (j === n - 1 || i === j + 1 ? 1 : i === j ? 0.05 : 0);
  const indices = [...Array(n).keys()];
  const A = fromEntries(
    'float64',
    n,
    indices.flatMap((i) => indices.map((j) => [i, j, entryAt(i, j)])),
  );
  const inOrder = Int32Array.from(indices);
  expect(new LUAnalysis(A, 'float64').plan).toMatchObject({
    prefersDiagonal: true,
    rowOrder: inOrder,
    columnOrder: inOrder,
  });
  expect(errorOf(sparseLU(A), A)).toBeLessThan(5);
});

test('factors that cannot fit are refused before any arithmetic', () => {
  // The graph of k → 2k, 37k and k + 1 modulo a prime has no small separator.
  const n = 150_001;
  const columns = Int32Array.from({ length: 4 * n }, (_, p) => p >> 2);
  const rows = columns.map((k, p) => [k, 2 * k, 37 * k, k + 1][p % 4] % n);
  const [high, low] = [Math.max, Math.min].map((pick) => rows.map((i, p) => pick(i, columns[p])));
  const A = sparse({
    shape: [n, n],
    rows: high,
    columns: low,
    values: new Float64Array(8 * n).fill(Number.NaN),
    dtype: 'complex128',
    symmetry: 'hermitian',
  });
  expect(() => sparseCholesky(A)).toThrow(CapacityError);
});

test.each([
  ['transpose', sparseLU],
  ['none', sparseCholesky],
])('refine takes a sparse matrix, and single-precision factors: %s', (trans, factor) => {
  const A = changed(laplacian(12, 2), (i, j, value) => (factor === sparseLU && i < j ? -0.5 : value));
  const { exact, b } = knownSolution(trans === 'none' ? A.toDense() : A.toDense().transpose());
  const factors = factor(fromEntries('float32', 144, entriesOf(A)));
  const { x, forwardError } = refine(A, factors, b, factors.solve(b, { trans }), {
    trans,
    precision: 'extra',
  });
  expect(forwardErrorOf(x, exact)).toBeLessThanOrEqual(forwardError[0]);
  expect(forwardError[0]).toBeLessThan(1e-15);
});

/** From the SuiteSparse Matrix Collection, with the entries of SuperLU's factors. */
test.for([
  ['494_bus', 2719],
  ['Pd', 14_427],
  ['adder_dcop_05', 22_414],
  ['bayer10', 284_485],
  ['hangGlider_2', 58_590],
  ['olm500', 3486],
  ['pts5ldd03', 2123],
  ['west0479', 5777],
  ['young1c', 28_455],
])('%s has a backward error near eps, and no great fill', ([name, entries], context) => {
  const A = readMatrixMarket(readFileSync(dataPath(context, 'matrices', `${name}.mtx`)), { sparse: true });
  const factors = sparseLU(A);
  expect(errorOf(factors, A)).toBeLessThan(5);
  expect(factors.nonzeros).toBeLessThan(1.25 * entries);
});
