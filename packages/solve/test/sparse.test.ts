import { readFileSync } from 'node:fs';
import { IllConditionedError, sparse } from '@lin/core';
import { readMatrixMarket } from '@lin/io';
import { analyze, determinant, inverse, logDeterminant, solve, solveWithBounds } from '@lin/solve';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { dataPath } from '../../../test/support/data.ts';
import { forwardErrorOf, knownSolution } from '../../../test/support/exact.ts';
import { identity } from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, randomArray, randomMatrix, seeded } from '../../../test/support/random.ts';
import {
  backwardErrorOf,
  bordered,
  entriesOf,
  fromEntries,
  GRAPHS,
  gridEdges,
  laplacian,
  matrixOn,
} from '../../../test/support/sparse.ts';

const N = 200;
const ring = (dtype, kind) => matrixOn(dtype, N, GRAPHS.ring(N), kind);
const mapped = (A, change) =>
  fromEntries(
    A.dtype,
    A.shape[0],
    entriesOf(A).map((entry) => change(...entry)),
  );
const narrow = (dtype, options) => sparse(randomMatrix(dtype, N, { dominant: true, ...options }));

describe.each(DTYPES)('%s', (dtype) => {
  const mirrored = dtype.startsWith('complex') ? 'hermitian' : 'symmetric';
  const negated = (i, j, value) => [i, j, i === 7 && j === 7 ? -9 : value];

  test.each([
    ['diagonal', 'diagonal', () => narrow(dtype, { lower: 0, upper: 0 })],
    ['triangular-band', 'triangular', () => narrow(dtype, { lower: 0, upper: 3 })],
    ['tridiagonal-ldl', 'tridiagonal', () => narrow(dtype, { lower: 1, upper: 1, symmetry: 'hermitian' })],
    ['band-lu', 'band', () => narrow(dtype, { lower: 2, upper: 3 })],
    ['lu', 'general', () => sparse(randomMatrix(dtype, 40))],
    ['sparse-triangular', 'triangular', () => sparse(ring(dtype, 'definite'), { triangle: 'upper' })],
    ['sparse-cholesky', 'positive-definite', () => ring(dtype, 'definite')],
    [
      'sparse-cholesky',
      'positive-definite',
      () => sparse(ring(dtype, 'definite'), { symmetry: 'hermitian' }),
    ],
    ['sparse-ldl', mirrored, () => mapped(ring(dtype, 'definite'), negated)],
    ['sparse-ldl', mirrored, () => ring(dtype, 'saddle')],
    ['sparse-lu', 'general', () => ring(dtype, 'unsymmetric')],
  ])('%s solves a %s matrix, and says what the dense methods say', (method, structure, make) => {
    const A = make();
    const b = randomArray('complex64', [A.shape[0], 2]);
    for (const trans of ['none', 'transpose', 'adjoint'])
      expect(backwardErrorOf(A, solve(A, b, { trans }), b, trans)).toBeLessThan(20);
    const [{ fill, ...found }, dense] = [analyze(A), analyze(A.toDense())];
    const { bandwidths, symmetry, positiveDefinite } = dense;
    expect(found).toMatchObject({
      method,
      structure,
      bandwidths,
      symmetry,
      positiveDefinite,
      singular: false,
    });
    expect(Math.abs(Math.log(found.unscaledRcond / dense.unscaledRcond))).toBeLessThan(Math.log(3));
    expect(fill.factors).toBeGreaterThanOrEqual(fill.matrix);
    expect(Math.abs(logDeterminant(A).logAbs - logDeterminant(A.toDense()).logAbs)).toBeLessThan(
      5 * N * epsilonOf(dtype),
    );
  });
});

test('a positive diagonal is tried by Cholesky, and then by LDL', () => {
  const A = laplacian(20, 2, { shift: -1.3 });
  expect(analyze(A)).toMatchObject({ method: 'sparse-ldl', structure: 'symmetric', positiveDefinite: false });
  expect(() => solve(A, randomArray('float64', [400]), { structure: 'positive-definite' })).toThrow(
    /not positive/,
  );
});

test('the fill of a ring is one entry in each column, and stored zeros count for nothing', () => {
  const A = ring('float64', 'definite');
  const padded = fromEntries('float64', N, [
    ...entriesOf(A),
    ...GRAPHS.random(N, 1).map(([i, j]) => [i, j, 0]),
  ]);
  for (const form of [A, padded]) expect(analyze(form).fill).toEqual({ matrix: 2 * N, factors: 3 * N - 3 });
  expect(analyze(A.toDense())).not.toHaveProperty('fill');
});

test('a stated structure reads one half, or is refused', () => {
  const A = ring('float64', 'definite');
  const b = randomArray('float64', [N]);
  const half = mapped(A, (i, j, value) => [i, j, i > j ? Number.NaN : value]);
  for (const [structure, method, whole] of [
    ['positive-definite', 'sparse-cholesky', A],
    ['symmetric', 'sparse-ldl', A],
    ['triangular', 'sparse-triangular', sparse(A, { triangle: 'upper' })],
  ]) {
    const result = solveWithBounds(half, b, { structure, triangle: 'upper' });
    expect(result.method).toBe(method);
    expect(backwardErrorOf(whole, result.x, b)).toBeLessThan(2);
  }
  expect(solveWithBounds(A, b, { structure: 'general' }).method).toBe('sparse-lu');
  expect(solveWithBounds(A, b, { structure: 'band' }).method).toBe('band-cholesky');
  for (const structure of ['diagonal', 'tridiagonal', 'triangular'])
    expect(() => solve(A, b, { structure })).toThrow(`to be ${structure}`);
});

test.each([8, N])(
  'at order %i, errors name the rows and entries of the caller, also for the transpose',
  (n) => {
    const A = matrixOn('float64', n, GRAPHS.ring(n), 'general');
    const b = randomArray('float64', [n]);
    const [i0, j0] = entriesOf(A).find(([i, j]) => i < j);
    const singular = mapped(A, (i, j, value) => [i, j, i === 3 ? 0 : value]);
    const poisoned = mapped(A, (i, j, value) => [i, j, i === i0 && j === j0 ? Infinity : value]);
    for (const trans of ['none', 'transpose']) {
      expect(() => solve(singular, b, { trans })).toThrow('row 3 ');
      expect(thrownBy(() => solve(poisoned, b, { trans }))).toMatchObject({
        name: 'NonFiniteError',
        position: [i0, j0],
      });
    }
    expect(analyze(singular)).toMatchObject({ singular: true, rcond: 0 });
    expect(determinant(singular)).toBe(0);
  },
);

test.each([20, 50])('a floating mesh of side %i is refused, even if its forces balance', (side) => {
  const next = seeded(side);
  const entries = gridEdges(side, 2).flatMap(([i, j]) => {
    const stiffness = Math.round(12 + 10 * next());
    return [
      [i, i, stiffness],
      [j, j, stiffness],
      [i, j, -stiffness],
      [j, i, -stiffness],
    ];
  });
  const label = (k) => (k * 7919) % side ** 2;
  const A = fromEntries(
    'float64',
    side ** 2,
    entries.map(([i, j, value]) => [label(i), label(j), value]),
  );
  const b = new Float64Array(side ** 2).fill(1, 0, 1).fill(-1, 1, 2);
  expect(['IllConditionedError', 'SingularMatrixError']).toContain(thrownBy(() => solve(A, b)).name);
  expect(analyze(A).illConditioned).toBe(true);
  if (side === 20) expect(determinant(A)).toBe(0);
});

test('rows and columns in any units are rescaled, and extra precision reaches the last digit', () => {
  const base = mapped(laplacian(15, 2), (i, j, value) => [i, j, i < j ? -2 : value]);
  const power = (k) => 2 ** (((k * 37) % 400) - 200);
  const A = mapped(base, (i, j, value) => [i, j, value * power(i)]);
  const { exact, b } = knownSolution(base.toDense());
  const result = solveWithBounds(
    A,
    b.data.map((entry, i) => entry * power(i)),
    { precision: 'extra' },
  );
  expect(result).toMatchObject({ method: 'sparse-lu', equilibrated: true, illConditioned: false });
  expect(forwardErrorOf(result.x, exact)).toBeLessThanOrEqual(result.forwardError[0]);
  expect(result.forwardError[0]).toBeLessThan(1e-15);
});

test('a nearly singular matrix throws, with the solution in the error', () => {
  const A = fromEntries('float64', N, [
    ...entriesOf(sparse(identity(N))),
    [0, N - 1, 1],
    [N - 1, 0, 1],
    [0, 0, 2 ** -52],
  ]);
  const error = thrownBy(() => solve(A, randomArray('float64', [N])));
  expect(error).toBeInstanceOf(IllConditionedError);
  expect(error.x.shape).toEqual([N]);
});

test('the inverse is full', () => {
  const A = ring('float64', 'unsymmetric');
  expect(forwardErrorOf(inverse(A), inverse(A.toDense()))).toBeLessThan(1e-14);
});

test('a closed spline that no band could hold is solved', () => {
  const n = 30_000;
  const entries = GRAPHS.ring(n).flatMap(([i, j]) => [
    [i, i, 4],
    [i, j, 1],
    [j, i, 1],
  ]);
  const x = solve(fromEntries('float64', n, entries), new Float64Array(n).fill(6));
  expect(x.data.every((entry) => Math.abs(entry - 1) < 1e-15)).toBe(true);
});

test.for([
  ['west0479', 7.03e-13],
  ['494_bus', 2.57e-7],
  ['hangGlider_2', 8.77e-12],
  ['adder_dcop_05', 2.59e-13],
])('%s is solved as a sparse matrix, with its exact rcond of %d', ([name, rcond], context) => {
  const A = readMatrixMarket(readFileSync(dataPath(context, 'matrices', `${name}.mtx`)), { sparse: true });
  const { unscaledRcond, method } = analyze(A);
  expect(method).toMatch(/^sparse-/);
  expect(unscaledRcond / rcond).toBeGreaterThan(0.99);
  expect(unscaledRcond / rcond).toBeLessThan(3);
  expect(solveWithBounds(A, randomArray('float64', [A.shape[0]])).backwardError[0]).toBeLessThan(1e-15);
});

test('a constraint on all the unknowns adds little fill, whether it borders the matrix or replaces an equation', () => {
  const [side, n] = [60, 3600];
  const free = laplacian(side, 2, { isFree: true });
  const replaced = fromEntries('float64', n, [
    ...entriesOf(free).filter(([i]) => i !== 7),
    ...Array.from({ length: n }, (_, j) => [7, j, 1]),
  ]);
  const plain = analyze(laplacian(side, 2)).fill.factors;
  for (const [A, method, most] of [
    [bordered(free), 'sparse-ldl', plain + 2 * n],
    [replaced, 'sparse-lu', 2 * plain + 2 * n],
  ]) {
    const report = analyze(A);
    expect(report).toMatchObject({ method, illConditioned: false });
    expect(report.fill.factors).toBeLessThan(most);
    const b = randomArray('float64', [A.shape[0]]);
    expect(backwardErrorOf(A, solve(A, b), b)).toBeLessThan(20);
  }
});

test('LU takes over where the delays of symmetric pivoting would fill the factors', () => {
  const n = 3000;
  const A = fromEntries(
    'float64',
    n,
    GRAPHS.arrow(n).flatMap(([k]) => [
      [k, 0, 1],
      [0, k, 1],
      [k, k, 1e-8],
    ]),
  );
  const { method, fill } = analyze(A);
  expect(method).toBe('sparse-lu');
  expect(fill.factors).toBeLessThan(10 * n);
});

test.each([
  ['cholesky', () => sparse(randomMatrix('float64', 12, { dominant: true, symmetry: 'hermitian' }))],
  ['band-cholesky', () => narrow('complex128', { lower: 2, upper: 2, symmetry: 'hermitian' })],
  ['sparse-cholesky', () => ring('float32', 'definite')],
])('a matrix that is symmetric up to rounding gets %s, and x is judged against all of it', (method, make) => {
  const symmetric = make();
  const offBy = (gap) =>
    mapped(symmetric, (i, j, value) => [
      i,
      j,
      i < j ? [value, 0].flat().map((part) => part * (1 + gap * epsilonOf(symmetric.dtype))) : value,
    ]);
  const A = offBy(20);
  const b = randomArray(A.dtype, [A.shape[0]]);
  expect(analyze(A)).toMatchObject({ method, symmetry: 'none', positiveDefinite: true });
  for (const trans of ['none', 'adjoint']) {
    const [found, dense] = [A, A.toDense()].map((form) =>
      solveWithBounds(form, b, { trans, precision: 'extra' }),
    );
    expect(forwardErrorOf(found.x, dense.x)).toBeLessThanOrEqual(epsilonOf(A.dtype));
    expect(backwardErrorOf(A, solve(A, b, { trans }), b, trans)).toBeLessThan(20);
  }
  expect(analyze(offBy(1e5)).method).toMatch(/lu$/);
});

test('the asymmetry of rounding is not ignored where it decides the solution', () => {
  const eps = Number.EPSILON;
  const A = fromEntries('float64', N, [
    ...entriesOf(sparse(identity(N))),
    [N - 1, 0, 1 - 2 ** 26 * eps],
    [0, N - 1, 1 - (2 ** 26 - 256) * eps],
  ]);
  const b = randomArray('float64', [N]);
  const [found, dense] = [A, A.toDense()].map((form) => solveWithBounds(form, b, { precision: 'extra' }));
  expect(found.method).toBe('sparse-cholesky');
  expect(forwardErrorOf(found.x, dense.x)).toBeLessThan(1e-14);
  expect(forwardErrorOf(solve(A, b), dense.x)).toBeLessThan(1e-14);
});

test('a nearly symmetric matrix that is indefinite gets LU', () => {
  const A = mapped(laplacian(20, 2, { shift: -1.3 }), (i, j, value) => [
    i,
    j,
    i < j ? value * (1 + 2 ** -51) : value,
  ]);
  expect(analyze(A)).toMatchObject({ method: 'sparse-lu', positiveDefinite: false });
});
