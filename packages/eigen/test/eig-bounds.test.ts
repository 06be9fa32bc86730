/** The matrices are S·J·S⁻¹ in small integers, so their eigenvalues and eigenvectors are known exactly. */
import { norm } from '@lin/core';
import { eig } from '@lin/eigen';
import { expect, test } from 'vitest';
import { applying, entryOf, identity, product } from '../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, isComplex, isDouble, seeded, tabulate } from '../../../test/support/random.ts';
import { listOf } from './general-support.ts';

/** `grading` scales line k by 2^(grading·k). */
function similarTo(dtype, n, entry, seed, grading = 0) {
  const next = seeded(seed);
  const pick = () => Math.floor(((next() + 1) / 2) * n);
  const scaling = (sign) => tabulate('float64', [n, n], (i, j) => (i === j ? 2 ** (sign * grading * i) : 0));
  let [S, inverse] = [identity(n), identity(n)];
  for (let step = 0; step < 2 * n; step++) {
    const [p, q] = [pick(), pick()];
    const unit = isComplex(dtype) && step % 2 ? [0, 1] : [1, 0];
    const shear = (sign) =>
      tabulate('complex128', [n, n], (i, j) =>
        i === j ? 1 : i === p && j === q ? unit.map((x) => sign * x) : 0,
      );
    [S, inverse] = [product(shear(1), S), product(inverse, shear(-1))];
  }
  [S, inverse] = [product(scaling(1), S), product(inverse, scaling(-1))];
  const A = product(product(S, tabulate(dtype, [n, n], entry)), inverse, dtype);
  return { A, right: S, left: applying(inverse, 'adjoint') };
}

/** The sine of the angle between a vector and one of norm 1. */
function sineBetween(exact, x) {
  const [a, b] = [listOf(exact), listOf(x)];
  const length = Math.hypot(...a.flat());
  const [re, im] = entryOf(product(applying(exact, 'adjoint'), x), 0).map((part) => part / length / length);
  return Math.hypot(
    ...b.flatMap(([u, v], i) => [u - re * a[i][0] + im * a[i][1], v - re * a[i][1] - im * a[i][0]]),
  );
}

test.each(DTYPES)('the %s bounds hold for simple values, and are small', (dtype) => {
  for (let seed = 0; seed < 12; seed++) {
    const n = 3 + (seed % 5);
    const { A, right, left } = similarTo(
      dtype,
      n,
      (i, j) => (i === j ? i - 2 : 0),
      seed,
      seed % 3 === 0 ? 4 : 0,
    );
    const { values, vectors, leftVectors, valueError, vectorError } = eig(A, { left: true, bounds: true });
    for (const [k, [re, im]] of listOf(values).entries()) {
      expect(Math.hypot(re - (k - 2), im)).toBeLessThanOrEqual(valueError[k]);
      expect(sineBetween(right.column(k), vectors.column(k))).toBeLessThanOrEqual(vectorError[k]);
      expect(sineBetween(left.column(k), leftVectors.column(k))).toBeLessThanOrEqual(vectorError[k]);
      const firstOrder =
        epsilonOf(dtype) * norm(A, 'frobenius') * norm(right.column(k)) * norm(left.column(k));
      if (!isDouble(dtype)) continue;
      expect(valueError[k]).toBeLessThan(50 * firstOrder);
      expect(vectorError[k]).toBeLessThan(1e-3);
    }
  }
});

test.each(DTYPES)('the %s bounds hold for defective and repeated values', (dtype) => {
  for (let seed = 0; seed < 24; seed++) {
    // Blocks of this order for the value 1, and a simple value 9.
    const [size, blocks] = [1 + (seed % 4), 1 + (seed % 3)];
    const n = size * blocks + 1;
    const jordan = (i, j) => (i === j ? (i < n - 1 ? 1 : 9) : Number(j === i + 1 && j % size > 0));
    const { values, valueError, vectorError } = eig(similarTo(dtype, n, jordan, seed).A, { bounds: true });
    for (const [k, [re, im]] of listOf(values).entries())
      expect(Math.hypot(re - (k < n - 1 ? 1 : 9), im)).toBeLessThanOrEqual(valueError[k]);
    if (n > 2) expect(vectorError[0]).toBe(Math.PI / 2);
    if (!isDouble(dtype)) continue;
    expect(valueError[0]).toBeLessThan((1e7 * epsilonOf(dtype)) ** (1 / size));
    expect(valueError[n - 1]).toBeLessThan(1e-9);
  }
});

test.each([1, 1e300, 1e-300])('a triple value times %d has about five digits, and says so', (scale) => {
  const A = [
    [2, 1, 0],
    [0, 3, 1],
    [1, -1, 4],
  ].map((row) => row.map((entry) => entry * scale));
  const { values, valueError } = eig(A, { bounds: true });
  for (const [k, [re, im]] of listOf(values).entries()) {
    expect(Math.hypot(re - 3 * scale, im)).toBeLessThanOrEqual(valueError[k]);
    expect(valueError[k] / scale).toBeLessThan(1e-4);
  }
});

test('a Toeplitz matrix whose values are lost to rounding is not trusted', () => {
  const n = 40;
  const A = tabulate('float32', [n, n], (i, j) => (j === i + 1 ? 1 : i === j + 1 ? 1 / 16 : 0));
  const { values, valueError } = eig(A, { bounds: true });
  for (const [k, [re, im]] of listOf(values).entries())
    expect(Math.hypot(re + Math.cos(((k + 1) * Math.PI) / (n + 1)) / 2, im)).toBeLessThanOrEqual(
      valueError[k],
    );
});
