import { sparse } from '@lin/core';
import { lu } from '@lin/dense';
import { sparseCholesky, sparseLDL, sparseLU } from '@lin/sparse';
import { describe, expect, test } from 'vitest';
import { forwardErrorOf } from '../../../test/support/exact.ts';
import { DTYPES, epsilonOf, randomArray } from '../../../test/support/random.ts';
import { backwardErrorOf, GRAPHS, matrixOn } from '../../../test/support/sparse.ts';

const ORDERS = [1, 2, 3, 9, 40, 130];
const partsOf = (scalar) => [scalar.re ?? scalar, scalar.im ?? 0];

function expectAgreementWithDense(factors, A, index) {
  const n = A.shape[0];
  const dense = lu(A.toDense());
  const b = randomArray(A.dtype, [n, 2], n);
  const tolerance = (100 * epsilonOf(A.dtype)) / dense.rcond();
  for (const trans of ['none', 'transpose', 'adjoint'])
    expect(backwardErrorOf(A, factors.solve(b, { trans }), b, trans), `${index}, ${trans}`).toBeLessThan(50);
  if (tolerance > 0.1) return;
  expect(forwardErrorOf(factors.solve(b), dense.solve(b)), index).toBeLessThan(tolerance);
  expect(Math.abs(Math.log(factors.rcond() / dense.rcond())), index).toBeLessThan(Math.log(3));
  const [found, wanted] = [factors.logDeterminant(), dense.logDeterminant()];
  const [[re, im], [wantedRe, wantedIm]] = [partsOf(found.sign), partsOf(wanted.sign)];
  expect(Math.hypot(found.logAbs - wanted.logAbs, re - wantedRe, im - wantedIm), index).toBeLessThan(
    Math.min(0.5, n * tolerance),
  );
}

describe.each(DTYPES)('%s', (dtype) => {
  test.each([
    [sparseCholesky, 'definite'],
    [sparseLDL, 'indefinite'],
    [sparseLDL, 'saddle'],
    [sparseLU, 'general'],
    [sparseLU, 'saddle'],
    [sparseLU, 'unsymmetric'],
  ])('%o agrees with dense LU on %s matrices, and so does refactor', (factor, kind) => {
    for (const [name, edgesOf] of Object.entries(GRAPHS)) {
      for (const n of ORDERS) {
        const seed = n + DTYPES.indexOf(dtype);
        const A = matrixOn(dtype, n, edgesOf(n, seed), kind, seed);
        const factors = factor(A);
        expectAgreementWithDense(factors, A, `${name} ${n}`);
        if (n !== 40) continue;
        const changed = sparse(A);
        changed.values.set(A.values.map((part) => part * (1 + Math.abs(part) / 8)));
        expectAgreementWithDense(factors.refactor(changed), changed, `${name} ${n} refactored`);
      }
    }
  });

  test.each([
    [sparseCholesky, 'definite'],
    [sparseLDL, 'indefinite'],
    [sparseLDL, 'saddle'],
    [sparseLU, 'general'],
    [sparseLU, 'saddle'],
  ])('%o is stable on a %s mesh with fronts of many panels', (factor, kind) => {
    const A = matrixOn(dtype, 1000, GRAPHS.mesh(1000), kind);
    const b = randomArray(dtype, [A.shape[0]]);
    const factors = factor(A);
    for (const trans of ['none', 'adjoint'])
      expect(backwardErrorOf(A, factors.solve(b, { trans }), b, trans)).toBeLessThan(100);
  });
});
