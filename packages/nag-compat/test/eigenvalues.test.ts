/** The mathematics is judged by LAPACK's own test programs. These tests are for what they leave out, such as the styles. */
import { zeros } from '@lin/core';
import * as nag from '@lin/nag-compat';
import { describe, expect, test } from 'vitest';
import { halfOf, thrownBy } from '../../../test/support/cases.ts';
import { applying, difference, entryOf, identity, maxNorm, product } from '../../../test/support/oracle.ts';
import { randomArray, randomMatrix, tabulate } from '../../../test/support/random.ts';
import { call } from './support/rectangles.ts';
import { encode, schemeOf } from './support/schemes.ts';
import { STYLES } from './support/styles.ts';

const adjoint = (a) => applying(a, 'adjoint');
const cropped = (a, rows, columns) => tabulate(a.dtype, [rows, columns], (i, j) => entryOf(a, i, j));
const diagonalOf = (values, count = values.shape[0]) =>
  tabulate('complex128', [count, count], (i, j) => (i === j ? entryOf(values, i) : 0));
const expectNear = (found, wanted) => expect(maxNorm(difference(found, wanted))).toBeLessThan(1e-12);

/** A·Z = B·Z·diag(w) and Zᴴ·B·Z = I. */
function expectPairs(A, w, Z, B = identity(A.shape[0])) {
  const count = Z.shape[1];
  expectNear(product(A, Z), product(product(B, Z), diagonalOf(w, count)));
  expectNear(product(adjoint(Z), product(B, Z)), identity(count));
}

const CASES = STYLES.flatMap((style) => [
  [style, 'd', 'float64', 'sy'],
  [style, 'z', 'complex128', 'he'],
]);

describe.each(CASES)('%s, %s', (style, prefix, dtype, sy) => {
  const n = 5;
  const run = (name, values) => call(style, prefix + name, values);
  const room = (...shape) => zeros(shape, { dtype });
  const A = randomMatrix(dtype, n, { symmetry: 'hermitian' });
  const given = { jobz: 'V', uplo: 'U', n, a: halfOf(A, 'upper', 9), w: zeros([n]) };

  test.each(['ev', 'evd'])('%s replaces A with its vectors', (ending) => {
    const { a, w, info } = run(sy + ending, given);
    expect(info).toBe(0);
    expectPairs(A, w, a);
    expectNear(run(sy + ending, { ...given, jobz: 'N' }).w, w);
  });

  test('evr finds the same values by their indices and by an interval', () => {
    const all = run(`${sy}ev`, given).w.toArray();
    const [vl, vu] = [(all[0] + all[1]) / 2, (all[2] + all[3]) / 2];
    for (const [range, columns] of [
      ['I', 2],
      ['V', n],
    ]) {
      const outputs = { z: room(n, columns), isuppz: new Int32Array(2 * Number(columns)) };
      const { m, w, z, isuppz } = run(`${sy}evr`, {
        ...given,
        ...outputs,
        range,
        vl,
        vu,
        il: 2,
        iu: 3,
        abstol: 0,
      });
      expect([m, ...isuppz.slice(0, 4)]).toEqual([2, 1, n, 1, n]);
      expect(w.get(0)).toBeCloseTo(all[1], 12);
      expectPairs(A, w, cropped(z, n, 2));
    }
  });

  test('gv leaves the factor of B, or names the minor that is not definite', () => {
    const B = randomMatrix(dtype, n, { symmetry: 'hermitian', dominant: true, seed: 2 });
    const { a, b, w } = run(`${sy}gv`, { ...given, itype: 1, b: halfOf(B, 'upper', 0) });
    expectPairs(A, w, a, B);
    expectNear(product(adjoint(b), b), B);
    const indefinite = tabulate(dtype, [n, n], (i, j) => (i === j ? 1.5 - i : 0));
    expect(run(`${sy}gv`, { ...given, itype: 1, b: indefinite })).toMatchObject({
      info: n + 3,
      a: given.a,
      b: indefinite,
    });
  });

  test.each([
    [5, 3],
    [3, 5],
  ])('gesvd and gesdd of %i by %i put the vectors where each job says', (m, n) => {
    const [A, k] = [randomArray(dtype, [m, n]), Math.min(m, n)];
    const given = { m, n, a: A, s: zeros([k]), u: room(m, m), vt: room(n, n) };
    for (const [name, jobs, left, right] of [
      ['gesvd', { jobu: 'A', jobvt: 'S' }, 'u', 'vt'],
      ['gesvd', { jobu: 'O', jobvt: 'A' }, 'a', 'vt'],
      ['gesvd', { jobu: 'S', jobvt: 'O' }, 'u', 'a'],
      ['gesdd', { jobz: 'A' }, 'u', 'vt'],
      ['gesdd', { jobz: 'S' }, 'u', 'vt'],
      ['gesdd', { jobz: 'O' }, m < n ? 'u' : 'a', m < n ? 'a' : 'vt'],
    ] as const) {
      const found = run(name, { ...given, ...jobs });
      expectNear(
        product(product(cropped(found[left], m, k), diagonalOf(found.s)), cropped(found[right], k, n)),
        A,
      );
    }
  });

  test('geev gives left and right vectors', () => {
    const A = randomArray(dtype, [n, n], 4);
    const outputs = { w: room(n), wr: room(n), wi: room(n), vl: room(n, n), vr: room(n, n) };
    const { w, wr, wi, vl, vr } = run('geev', { jobvl: 'V', jobvr: 'V', n, a: A, ...outputs });
    const values = diagonalOf(w ?? tabulate('complex128', [n], (i) => [wr.get(i), wi.get(i)]));
    const unpacked = (v) =>
      tabulate('complex128', [n, n], (i, j) => {
        if (w || wi.get(j) === 0) return entryOf(v, i, j);
        return wi.get(j) > 0 ? [v.get(i, j), v.get(i, j + 1)] : [v.get(i, j - 1), -v.get(i, j)];
      });
    expect(Math.max(...values.toArray().map((row, i) => row[i].im))).toBeGreaterThan(0);
    expectNear(product(A, unpacked(vr)), product(unpacked(vr), values));
    expectNear(product(adjoint(unpacked(vl)), A), product(values, adjoint(unpacked(vl))));
    expect(Math.min(maxNorm(vl), maxNorm(vr))).toBeGreaterThan(1 / n);
  });

  test.each(['gelss', 'gelsd'])('%s gives the rank, the solution of least norm and the residual', (name) => {
    const system = (entry) => ({
      m: 3,
      n: 2,
      nrhs: 1,
      a: tabulate(dtype, [3, 2], entry),
      b: tabulate(dtype, [3, 1], (i) => [1, 2, 6][i]),
      s: zeros([2]),
      rcond: 1e-10,
    });
    const deficient = run(
      name,
      system((_, j) => j + 1),
    );
    expect([deficient.rank, deficient.s.get(0)]).toEqual([1, expect.closeTo(Math.sqrt(15), 12)]);
    expectNear(
      cropped(deficient.b, 2, 1),
      tabulate(dtype, [2], (i) => [0.6, 1.2][i]),
    );
    // The line 0.5 + 2.5·t misses by 0.5, −1 and 0.5.
    const line = system((i, j) => (j === 0 ? 1 : i));
    const { a, b, s } = run(name, line);
    expectNear(
      cropped(b, 2, 1),
      tabulate(dtype, [2], (i) => [0.5, 2.5][i]),
    );
    expect(Math.hypot(...entryOf(b, 2))).toBeCloseTo(Math.sqrt(1.5), 12);
    const squares = tabulate('float64', [2], (i) => s.get(i) ** 2);
    if (name === 'gelss') expectPairs(product(adjoint(line.a), line.a), squares, adjoint(cropped(a, 2, 2)));
  });

  test.each([Number.NaN, Infinity])('%d in A is a failure, with NaN for the values', (bad) => {
    const a = tabulate(dtype, [n, n], (i, j) => (i === 1 && j === 3 ? bad : entryOf(A, i, j)));
    const square = room(n, n);
    const vectors = { vl: square, vr: square, u: square, vt: square };
    const values = {
      ...given,
      ...vectors,
      a,
      m: n,
      s: given.w,
      wr: given.w,
      wi: given.w,
      nrhs: n,
      rcond: 0,
      itype: 1,
    };
    const b = tabulate(dtype, [n, n], (i, j) => Number(i === j));
    for (const [name, more] of [
      [`${sy}ev`, {}],
      [`${sy}gv`, { b }],
      [`${sy}gv`, { a: b, b: a }],
      ['gesdd', { jobz: 'A' }],
      ['gelsd', { b }],
      ['geev', { jobvl: 'V', jobvr: 'N', w: room(n) }],
    ] as const) {
      const { info, w, s, wr } = run(name, { ...values, ...more });
      expect([info, (w ?? s ?? wr).data.every(Number.isNaN)], name).toEqual([1, true]);
    }
  });
});

test.each(['U', 'L'])('packed and band storage by rows, with uplo %s', (uplo) => {
  const [n, kd, dtype] = [5, 2, 'complex128'];
  const A = randomMatrix(dtype, n, { symmetry: 'hermitian', lower: kd, upper: kd });
  const entries = A.toArray().map((row) => row.map(({ re, im }) => [re, im]));
  const [ap, ab] = ['ap', 'ab'].map((name) =>
    encode(
      schemeOf('', name, () => false, { n, kd, uplo }, true, 0),
      entries,
      Float64Array,
      2,
    ),
  );
  const options = [nag.Nag_RowMajor, nag.Nag_DoBoth, uplo === 'U' ? nag.Nag_Upper : nag.Nag_Lower] as const;
  for (const decompose of [
    (w, z) => nag.nag_zhpev(...options, n, ap, w, z, n),
    (w, z) => nag.nag_zhbev(...options, n, kd, ab, kd + 1, w, z, n),
  ]) {
    const [w, z] = [zeros([n]), zeros([n, n], { dtype: 'complex128' })];
    decompose(w.data, z.data);
    expectPairs(A, w, z);
  }
});

test('the Toolbox infers the order from packed, band and tridiagonal storage', () => {
  const values = [1, 3].map((value) => expect.closeTo(value, 14));
  expect(nag.f08ga('N', 'U', 2, [2, 1, 2])[1].toArray()).toEqual(values);
  expect(
    nag
      .f08ha('N', 'L', 1, [
        [2, 2],
        [1, 0],
      ])[1]
      .toArray(),
  ).toEqual(values);
  expect(nag.f08ja('V', [2, 2], [1])[0].toArray()).toEqual(values);
});

test.each([Number.NaN, Infinity])('%d in one right-hand side leaves the others their digits', (bad) => {
  for (const solve of [nag.f08ka, nag.f08kc]) {
    const [, x, , rank] = solve(
      [[2], [0]],
      [
        [6e-20, bad],
        [0, 1],
      ],
      Number.NaN,
    );
    expect([rank, x.get(0, 0), Number.isFinite(x.get(0, 1))]).toEqual([1, 3e-20, false]);
  }
});

test('the Toolbox takes an lwork for gelsd', () => {
  expect(nag.f08kc([[2]], [[6]], -1, 'lwork', 800)[1].toArray()).toEqual([[3]]);
  expect(thrownBy(() => nag.f08kq([[2]], [[6]], -1, 'lwork', 0)).message).toContain('lwork to be an integer');
});

test('a query in any length asks for all three, and a short one is refused', () => {
  const [work, rwork, iwork] = [new Float64Array(2), new Float64Array(1), new Int32Array(1)];
  nag.zheevd('V', 'L', 4, null, 4, null, work, 0, rwork, 0, iwork, -1);
  expect([work[0], rwork[0], iwork[0]]).toEqual([24, 53, 23]);
  const error = thrownBy(() => nag.zheevd('V', 'L', 4, null, 4, null, work, 24, rwork, 52, iwork, 23));
  expect(error).toMatchObject({
    info: -10,
    message: expect.stringContaining('lrwork to be an integer of at least 53'),
  });
});

test('the C style names its failures', () => {
  const [fail, one] = [new nag.NagError(), (value) => Float64Array.of(value)];
  const options = [nag.Nag_EigVals, nag.Nag_Lower, 1] as const;
  nag.f08fac(nag.Nag_ColMajor, ...options, one(Number.NaN), 1, one(0), fail);
  expect(fail.code).toBe(nag.NE_CONVERGENCE);
  nag.f08sac(nag.Nag_ColMajor, 1, ...options, one(1), 1, one(-1), 1, one(0), fail);
  expect(fail).toMatchObject({ code: nag.NE_MAT_NOT_POS_DEF, errnum: 2 });
  nag.f08kbc(
    nag.Nag_ColMajor,
    nag.Nag_Overwrite,
    nag.Nag_OverwriteVT,
    1,
    1,
    one(1),
    1,
    one(0),
    null,
    1,
    null,
    1,
    null,
    fail,
  );
  expect(fail).toMatchObject({ code: nag.NE_BAD_PARAM, errnum: -2 });
});

test('a problem that cannot fit is refused before any work', () => {
  const n = 30_000;
  const [ab, w] = [new Float64Array(n), new Float64Array(n)];
  expect(thrownBy(() => nag.dsbev('N', 'L', n, 0, ab, 1, w, null, 1, null)).name).toBe('CapacityError');
  // Large arrays that are never touched take no memory.
  const order = 10_000;
  const [a, z] = [new Float64Array(order * order), new Float64Array(order * order)];
  for (const decompose of [
    () => nag.dgeev('N', 'V', order, a, order, w, ab, null, 1, z, order, null, 4 * order),
    () => nag.dgeev('N', 'V', 8000, a, 8000, w, ab, null, 1, z, 8000, null, 4 * order),
    () => nag.dgesdd('O', order, order, a, order, w, null, 1, z, order, null, 5 * order, null),
  ])
    expect(thrownBy(decompose).name).toBe('CapacityError');
});
