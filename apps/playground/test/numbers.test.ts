import { band, matrix, sparse } from '@lin/core';
import { expect, test } from 'vitest';
import { patternOf } from '../src/solver/pattern.ts';
import { numeralOf, trustedDigits } from '../src/ui/digits.ts';

test.each([
  [1, 2e-8, 7],
  [1e-3, 2e-8, 4],
  [0, 1e-16, 0],
  [0, 0, 16],
  [1, 1e-30, 16],
  [1, Number.POSITIVE_INFINITY, 0],
  [1, Number.NaN, 0],
])('%d with an error of %d has %d digits', (value, error, digits) => {
  expect(trustedDigits(value, error, 16)).toBe(digits);
});

test.each([
  [1234.567, 0.5, '123|4.567|'],
  [1234.567, 0.05, '1234|.567|'],
  [1234.567, 5000, '|1234.567|'],
  [0.01203456, 1e-5, '0.0120|3456|'],
  [1.234567e-9, 1e-12, '1.23|4567|e-9'],
  [0, 0, '0.000000||'],
])('%d with an error of %d is cut as %s', (value, error, expected) => {
  expect(Object.values(numeralOf(value, error, 7)).join('|')).toBe(expected);
});

test('a symmetric band has the pattern of the full matrix', () => {
  const A = band({
    diagonals: [
      [100, 100, 10],
      [1, 0, 0],
    ],
    lower: 1,
    upper: 0,
    symmetry: 'symmetric',
  });
  expect([...patternOf(A).shades]).toEqual([1, 0.25, 0, 0.25, 1, 0, 0, 0, 0.625]);
  expect(patternOf(A)).toEqual(patternOf(matrix(A)));
  expect(patternOf(A)).toEqual(patternOf(sparse(A)));
});
