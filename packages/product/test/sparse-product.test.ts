import { band, CapacityError, complex, type SparseMatrix, sparse, zeros } from '@lin/core';
import { multiply } from '@lin/product';
import { expect, expectTypeOf, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { difference, maxNorm, product } from '../../../test/support/oracle.ts';
import { DTYPES, randomMatrix, tabulate } from '../../../test/support/random.ts';
import { scattered } from '../../../test/support/scattered.ts';

test.each(DTYPES)('a sparse product of %s is exact on whole numbers', (dtype) => {
  for (const [m, k, n] of [
    [9, 14, 5],
    [1, 6, 30],
    [30, 30, 30],
    [300, 4, 70],
    [4, 0, 3],
    [0, 3, 2],
  ]) {
    for (const other of DTYPES) {
      const [A, B] = [scattered(dtype, [m, k], m), scattered(other, [k, n], n + 1)];
      const C = multiply(sparse(A), sparse(B), { sparse: true });
      expect([C.dtype, C.shape]).toEqual([multiply(A, B).dtype, [m, n]]);
      expect(maxNorm(difference(C.toDense(), product(A, B)))).toBe(0);
    }
  }
  const H = randomMatrix(dtype, 12, { symmetry: 'hermitian', lower: 2, upper: 2, integers: 4 });
  for (const other of [H, band(H)]) {
    const C = multiply(sparse(H, { symmetry: 'hermitian' }), other, { sparse: true, alpha: complex(1, 2) });
    expect(maxNorm(difference(C.toDense(), multiply(H, H, { alpha: complex(1, 2) })))).toBe(0);
  }
});

test('the pattern does not depend on the values', () => {
  const C = multiply(
    sparse([[1, 1]]),
    sparse([
      [1, 0],
      [-1, 0],
    ]),
    { sparse: true },
  );
  expectTypeOf(C).toEqualTypeOf<SparseMatrix<'float64'>>();
  expect([[...C.columnStarts], [...C.values]]).toEqual([[0, 1, 1], [0]]);
  expect([...multiply([[Number.NaN]], [[1]], { sparse: true, alpha: 0 }).values]).toEqual([0]);
});

test('a product that cannot fit is refused, and a full one names the option', () => {
  const n = 100_000;
  const rows = Int32Array.from({ length: n }, (_, k) => k);
  const S = sparse({ shape: [n, n], rows, columns: new Int32Array(n), values: new Float64Array(n).fill(1) });
  const error = thrownBy(() => multiply(S.transpose(), S));
  expect([error instanceof CapacityError, error.message]).toEqual([
    true,
    expect.stringContaining('{ sparse: true }'),
  ]);
  expect([...multiply(S.transpose(), S, { sparse: true }).values]).toEqual([n]);
  expect(() => multiply(S, S.transpose(), { sparse: true })).toThrow(CapacityError);
});

test('a sparse product takes no vector and no out', () => {
  expect(() => multiply([[1]], [1], { sparse: true })).toThrow('B to be a matrix');
  expect(() => multiply([[1]], [[1]], { sparse: true, out: zeros([1, 1]) } as never)).toThrow('no out');
});

test('a long column comes out sorted, with rows that differ in every byte', () => {
  const n = 2 ** 24 + 2 ** 20;
  const rows = Array.from({ length: 200 }, (_, k) => n - 1 - 89_003 * k);
  const A = sparse({
    shape: [n, 200],
    rows,
    columns: [...rows.keys()],
    values: Float32Array.from(rows.keys()),
  });
  const C = multiply(
    A,
    tabulate('float32', [200, 1], () => 1),
    { sparse: true },
  );
  expect([...C.rows]).toEqual(rows.toReversed());
  expect([...C.values]).toEqual([...rows.keys()].reverse());
});
