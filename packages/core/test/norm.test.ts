import { band, complex, matrix, ndarray, norm, packed, rfp, triangle, tridiagonal } from '@lin/core';
import { DTYPES } from '@lin/core/internal';
import { expect, test } from 'vitest';
import { sample, TRIANGLES } from './support.ts';

const KINDS = ['one', 'infinity', 'frobenius', 'max'];
const norms = (A) => KINDS.map((kind) => norm(A, kind));

function byDefinition(A) {
  const sizes = A.toArray().map((row) => row.map((a) => Math.hypot(a.re ?? a, a.im ?? 0)));
  const sum = (list) => list.reduce((x, y) => x + y, 0);
  return [
    Math.max(...sizes[0].map((_, j) => sum(sizes.map((row) => row[j])))),
    Math.max(...sizes.map(sum)),
    Math.hypot(...sizes.flat()),
    Math.max(...sizes.flat()),
  ];
}

test('known values', () => {
  expect(
    norms([
      [1, -2, 2],
      [0, 4, 0],
    ]),
  ).toEqual([6, 5, 5, 4]);
  expect(norms([3, -4])).toEqual([7, 4, 5, 4]);
  expect([norm([3, -4]), norm([3, -4], 1), norm([3, -4], Infinity)]).toEqual([5, 7, 4]);
  expect(norms([])).toEqual([0, 0, 0, 0]);
  expect(norms([[], []])).toEqual([0, 0, 0, 0]);
  expect(norms(ndarray(Float64Array.of(3, NaN, -4), { shape: [2], strides: [-2], offset: 2 }))).toEqual([
    7, 4, 5, 4,
  ]);
});

test.each(DTYPES)('every storage of %s agrees with the definitions', (dtype) => {
  for (const n of [1, 2, 5, 6]) {
    const A = sample(n, { dtype });
    const structures = [{}, { unitDiagonal: true }, { symmetry: 'symmetric' }, { symmetry: 'hermitian' }];
    const halves = TRIANGLES.flatMap((side) =>
      structures.map((structure) => triangle(A, { triangle: side, ...structure })),
    );
    const narrow = sample(n, { dtype, lower: 1, upper: 1 });
    const converted = halves.flatMap((half) => [packed(half), rfp(half), band(half)]);
    for (const B of [A, A.transpose(), tridiagonal(narrow), band(narrow), ...halves, ...converted]) {
      const expected = byDefinition(B);
      for (const [k, value] of norms(B).entries()) expect(value / expected[k]).toBeCloseTo(1, 14);
    }
  }
});

test.each([2 ** 1020, 2 ** 520, 2 ** -520, 2 ** -1074])('nothing leaves the range at scale %d', (scale) => {
  expect(norm([3 * scale, 4 * scale])).toBe(5 * scale);
  expect(norms([complex(3 * scale, -4 * scale)])).toEqual(KINDS.map(() => 5 * scale));
});

test('long runs are read whole', () => {
  const ramp = Array.from({ length: 2500 }, (_, k) => complex(3 * k, 4 * k));
  const A = tridiagonal({ lower: ramp.slice(1), diagonal: ramp, symmetry: 'none' });
  expect([norm(ramp, 'one'), norm(A, 'one'), norm(A, 'infinity')]).toEqual([
    5 * 2499 * 1250,
    5 * 4997,
    5 * 4998,
  ]);
});

test('NaN wins over everything, wherever it is', () => {
  for (let k = 0; k < 8; k++) {
    for (const other of [1, Infinity]) {
      const A = matrix(
        [
          [other, other],
          [other, other],
        ],
        { dtype: 'complex128' },
      );
      A.data[k] = NaN;
      expect(norms(A)).toEqual([NaN, NaN, NaN, NaN]);
    }
  }
  expect(norms([1, -Infinity])).toEqual(KINDS.map(() => Infinity));
});

test('bad arguments', () => {
  expect(() => norm([[1]], 3)).toThrow('"frobenius"');
  expect(() => norm([[[1]]])).toThrow('a vector or a matrix');
});
