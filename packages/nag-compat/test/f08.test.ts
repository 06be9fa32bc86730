/** The mathematics is judged by LAPACK's own test programs. These tests are for what they leave out, such as the styles. */
import { zeros } from '@lin/core';
import * as nag from '@lin/nag-compat';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { applying, difference, entryOf, identity, maxNorm, product } from '../../../test/support/oracle.ts';
import { randomArray, tabulate } from '../../../test/support/random.ts';
import { call } from './support/rectangles.ts';
import { STYLES } from './support/styles.ts';

const adjoint = (a) => applying(a, 'adjoint');
const cropped = (a, rows, columns, isKept = (_i, _j) => true) =>
  tabulate(a.dtype, [rows, columns], (i, j) =>
    i < a.shape[0] && j < a.shape[1] && isKept(i, j) ? entryOf(a, i, j) : 0,
  );
const expectNear = (found, wanted) => expect(maxNorm(difference(found, wanted))).toBeLessThan(1e-13);

const CASES = STYLES.flatMap((style) => [
  [style, 'd', 'float64', 'or', 'T'],
  [style, 'z', 'complex128', 'un', 'C'],
]);

describe.each(CASES)('%s, %s', (style, prefix, dtype, or, T) => {
  const run = (name, values) => call(style, prefix + name, values);
  const factored = (name, A, more = {}) => {
    const [m, n] = A.shape;
    return run(name, { m, n, a: A, tau: zeros([Math.min(m, n)], { dtype }), ...more });
  };

  test.each([
    ['qr', 7, 4],
    ['qr', 3, 5],
    ['lq', 4, 7],
    ['lq', 5, 3],
  ])('%s of %i by %i rebuilds A, and its reflectors multiply as Q does', (kind, m, n) => {
    const A = randomArray(dtype, [m, n]);
    const [k, order] = [Math.min(m, n), kind === 'qr' ? m : n];
    const { a, tau } = factored(`ge${kind}f`, A);
    const Q = run(`${or}g${kind}`, { m: order, n: order, k, a: cropped(a, order, order), tau }).a;
    expectNear(product(adjoint(Q), Q), identity(order));
    expectNear(
      kind === 'qr'
        ? product(
            Q,
            cropped(a, m, n, (i, j) => i <= j),
          )
        : product(
            cropped(a, m, n, (i, j) => i >= j),
            Q,
          ),
      A,
    );

    const reflectors = kind === 'qr' ? cropped(a, m, k) : cropped(a, k, n);
    for (const [trans, op] of [
      ['N', Q],
      [T, adjoint(Q)],
    ]) {
      const times = (side, c) =>
        run(`${or}m${kind}`, { side, trans, m: c.shape[0], n: c.shape[1], k, a: reflectors, tau, c }).c;
      const C = randomArray(dtype, [order, 2], 5);
      expectNear(times('L', C), product(op, C));
      expectNear(times('R', adjoint(C)), product(adjoint(C), op));
    }
  });

  test('geqp3 puts the marked columns first, and the others by their norms', () => {
    const A = tabulate(dtype, [5, 4], (i, j) => (i === j ? [1, 5, 2, 9][j] : 0));
    const { a, jpvt } = factored('geqp3', A, { jpvt: Int32Array.of(0, 0, -7, 0) });
    expect([...jpvt]).toEqual([3, 4, 2, 1]);
    expect([0, 1, 2, 3].map((j) => Math.abs(entryOf(a, j, j)[0]))).toEqual([2, 9, 5, 1]);
  });

  test.each([
    [6, 3],
    [3, 6],
  ])('gels solves with a %i by %i matrix and with its adjoint', (m, n) => {
    const A = randomArray(dtype, [m, n]);
    for (const [trans, op] of [
      ['N', A],
      [T, adjoint(A)],
    ]) {
      // A solution in the row space is the one of least norm.
      const X = product(adjoint(op), randomArray(dtype, [op.shape[0], 2], 3), dtype);
      const { b, info } = run('gels', {
        trans,
        m,
        n,
        nrhs: 2,
        a: A,
        b: cropped(product(op, X, dtype), 6, 2),
      });
      expect(info).toBe(0);
      expectNear(b, cropped(X, 6, 2));
    }
  });

  const system = (rows, b) => ({
    trans: 'N',
    m: rows.length,
    n: rows[0].length,
    nrhs: 1,
    a: tabulate(dtype, [rows.length, rows[0].length], (i, j) => rows[i][j]),
    b: tabulate(dtype, [b.length, 1], (i) => b[i]),
  });

  test('gelsy gives the rank and the solution of least norm', () => {
    const given = system(
      [
        [1, 2, 3],
        [2, 4, 6],
        [3, 6, 10],
      ],
      [6, 12, 19],
    );
    const { b, rank } = run('gelsy', { ...given, jpvt: new Int32Array(3), rcond: 1e-10 });
    expect(rank).toBe(2);
    expectNear(
      b,
      tabulate(dtype, [3], (i) => [0.6, 1.2, 1][i]),
    );
  });

  test('gels reports a zero on the diagonal and keeps b, but solves with a zero matrix', () => {
    const deficient = system(
      [
        [1, 0],
        [1, 0],
        [1, 0],
      ],
      [1, 2, 3],
    );
    expect(run('gels', deficient)).toMatchObject({ info: 2, b: deficient.b });
    expect(
      run(
        'gels',
        system(
          [
            [0, 0],
            [0, 0],
            [0, 0],
          ],
          [1, 2, 3],
        ),
      ),
    ).toMatchObject({ info: 0, b: zeros([3, 1], { dtype }) });
  });
});

test('the C style names a deficient rank and a size that conflicts with another', () => {
  const fail = new nag.NagError();
  nag.f08aac(
    nag.Nag_RowMajor,
    nag.Nag_NoTrans,
    2,
    2,
    1,
    Float64Array.of(1, 0, 1, 0),
    2,
    new Float64Array(2),
    1,
    fail,
  );
  expect(fail.code).toBe(nag.NE_SINGULAR);
  nag.f08afc(nag.Nag_RowMajor, 2, 3, 1, new Float64Array(6), 3, new Float64Array(1), fail);
  expect(fail).toMatchObject({
    code: nag.NE_INT_2,
    message: 'f08afc: Expected n to be at most m = 2, but got 3.',
  });
});

test('b must have room for the solution', () => {
  const error = thrownBy(() =>
    nag.dgels('N', 1, 3, 1, Float64Array.of(1, 2, 3), 1, new Float64Array(1), 3, null, 9),
  );
  expect(error).toMatchObject({ info: -7, message: expect.stringContaining('b to be of length at least 3') });
});

test('with no equations the solution is zero', () => {
  const b = Float64Array.of(7, 7);
  expect(nag.dgelsy(0, 2, 1, new Float64Array(0), 1, b, 2, new Int32Array(2), 0, null, 1)).toEqual({
    rank: 0,
    info: 0,
  });
  expect([...b]).toEqual([0, 0]);
});

test('with no unknowns gelsy leaves b alone', () => {
  const b = Float64Array.of(7, 8);
  const result = nag.dgelsy(2, 0, 1, new Float64Array(0), 2, b, 2, new Int32Array(0), 0, null, 1);
  expect([result, [...b]]).toEqual([{ rank: 0, info: 0 }, [7, 8]]);
});

test('an lwork that single precision cannot hold is rounded up', () => {
  const [n, work] = [2 ** 24 + 1, new Float32Array(1)];
  nag.sgeqrf(1, n, null, 1, null, work, -1);
  expect(work[0]).toBeGreaterThanOrEqual(n);
});

test.each([Number.NaN, Infinity])('%d in A leaves a trace, and pivots that are a permutation', (bad) => {
  const a = tabulate('float64', [6, 4], (i, j) => (i === 2 && j === 1 ? bad : Math.sin(i * j + i)));
  const given = { trans: 'N', m: 6, n: 4, nrhs: 1, a, b: randomArray('float64', [6, 1]), rcond: 1e-12 };
  const pivoted = { ...given, jpvt: new Int32Array(4), tau: zeros([4]) };
  expect([...call('fortran', 'dgeqp3', pivoted).jpvt].sort()).toEqual([1, 2, 3, 4]);
  for (const name of ['dgels', 'dgelsy'])
    expect(call('fortran', name, pivoted).b.data.some(Number.isNaN), name).toBe(true);
});
