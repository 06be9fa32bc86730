import {
  add,
  band,
  blocks,
  complex,
  matrix,
  type NDArray,
  norm,
  type SparseMatrix,
  select,
  sparse,
  vector,
  zeros,
} from '@lin/core';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { applying, difference, entryOf, maxNorm } from '../../../test/support/oracle.ts';
import { DTYPES, randomMatrix, restrided, tabulate } from '../../../test/support/random.ts';
import { scattered } from '../../../test/support/scattered.ts';

/** Reading a sparse result back also checks its indices. */
const expectSame = (found, wanted) => {
  expect(found.shape).toEqual(wanted.shape);
  expect(maxNorm(difference(matrix(found), wanted))).toBe(0);
};

const A = matrix([
  [1, 2, 3],
  [4, 5, 6],
]);

describe.each(DTYPES)('%s', (dtype) => {
  const matrices = [
    sparse(scattered(dtype, [7, 7], 1)),
    sparse(scattered(dtype, [7, 7], 2)),
    ...(['symmetric', 'hermitian'] as const).map((symmetry) =>
      sparse(randomMatrix(dtype, 7, { symmetry, lower: 2, upper: 2, integers: 4 }), { symmetry }),
    ),
  ];
  const others = [
    [3, 9],
    [9, 3],
    [0, 4],
  ].map((shape) => sparse(scattered(dtype, shape, 3)));

  test('a transpose is a copy, and is not conjugated', () => {
    for (const S of [...matrices, ...others]) {
      const T = S.transpose();
      expectSame(T, applying(S.toDense(), 'transpose'));
      expect([T.symmetry, T.values === S.values, T.rows === S.rows]).toEqual([S.symmetry, false, false]);
    }
  });

  test('select takes indices in any order, with repeats', () => {
    const lists = [[5, 0, 5, 2], [1, 2, 6], []];
    for (const S of matrices) {
      const full = S.toDense();
      for (const rows of lists) {
        for (const columns of lists) {
          const wanted = tabulate(dtype, [rows.length, columns.length], (i, j) =>
            entryOf(full, rows[i], columns[j]),
          );
          expectSame(select(S, rows, columns), wanted);
          expectSame(select(restrided(full, [-1, 9]), Int32Array.from(rows), columns), wanted);
          expect(select(S, rows, columns).symmetry).toBe(rows === columns ? S.symmetry : 'none');
        }
      }
      expectSame(select(S, null, null), full);
    }
  });

  test('add agrees in every pair of storages, with real and complex scalars', () => {
    for (const S of matrices) {
      for (const T of matrices) {
        for (const im of [0, 3]) {
          const [a, b] = [S.toDense(), T.toDense()];
          const wanted = tabulate('complex128', [7, 7], (i, j) => {
            const [x, y] = [entryOf(a, i, j), entryOf(b, i, j)];
            return [2 * x[0] - y[0] - im * y[1], 2 * x[1] - y[1] + im * y[0]];
          });
          const options = { alpha: 2, beta: im ? complex(-1, im) : -1 };
          for (const sum of [
            add(S, T, options),
            add(a, T, options),
            add(band(S), restrided(b, [1, -8]), options),
          ])
            expectSame(sum, wanted);
        }
      }
      expect(add(S, S).symmetry).toBe(S.symmetry);
    }
  });

  test('blocks places each block, and is sparse if any is', () => {
    const [P, C] = [matrices[3], scattered(dtype, [2, 7], 4)];
    const full = P.toDense();
    const wanted = tabulate(dtype, [9, 9], (i, j) =>
      i < 7 ? (j < 7 ? entryOf(full, i, j) : entryOf(C, j - 7, i)) : j < 7 ? entryOf(C, i - 7, j) : 0,
    );
    for (const corner of [P, full, band(P)]) {
      const joined = blocks([
        [corner, C.transpose()],
        [C, null],
      ]);
      expectSame(joined, wanted);
      expect(['storage' in joined, joined.dtype]).toEqual([corner === P, dtype]);
    }
  });
});

test('subarray and diagonal are views', () => {
  const B = matrix(A);
  B.subarray([1, 2], [1, 3]).set(0, 1, 9);
  B.diagonal().set(1, 7);
  expect(B.toArray()).toEqual([
    [1, 2, 3],
    [4, 7, 9],
  ]);
  expect(A.transpose().subarray([1, 3]).diagonal().toArray()).toEqual([2, 6]);
  expect(A.subarray(null, [3, 3]).shape).toEqual([2, 0]);
});

test('matrix takes rows that are views', () => {
  expect(matrix([...A].reverse()).toArray()).toEqual([
    [4, 5, 6],
    [1, 2, 3],
  ]);
  expect(matrix([[complex(0, 1), 0], A.column(0)]).get(1, 1)).toEqual(complex(4));
  expect(matrix([...matrix(A, { dtype: 'float32' })]).dtype).toBe('float32');
});

test('vectors are selected from, added, joined as columns and measured', () => {
  expect(select([7, 8, 9], [2, 0]).toArray()).toEqual([9, 7]);
  expect(add([1, Number.NaN], [3, 4], { alpha: 0 }).toArray()).toEqual([3, 4]);
  expect(
    blocks([[A, [7, 8]]])
      .row(1)
      .toArray(),
  ).toEqual([4, 5, 6, 8]);
  expect([norm([3, 4], 2), norm([[3], [4]], 2)]).toEqual([5, 5]);
});

test('add writes to an out that overlaps its terms, or whose pattern covers theirs', () => {
  const B = matrix([
    [1, 2],
    [3, 4],
  ]);
  add(B, B.transpose(), { out: B });
  expect(B.toArray()).toEqual([
    [2, 5],
    [5, 8],
  ]);
  const [S, T] = [
    sparse([
      [1, 0],
      [2, 0],
    ]),
    sparse([
      [1, 0],
      [0, 3],
    ]),
  ];
  const out = add(S, T, { beta: -1 });
  expect([...out.values]).toEqual([0, 2, -3]);
  expect(add(T, T, { out })).toBe(out);
  expect([...out.values]).toEqual([2, 0, 6]);
  expect(() => add(S, T, { out: S })).toThrow('lacks (1, 1)');
  expect([...S.values]).toEqual([1, 2]);
});

test('a large sparse matrix is never expanded', () => {
  const n = 300_000;
  const S = sparse({ shape: [n, n], rows: [n - 1], columns: [0], values: [2] });
  const joined = blocks([
    [add(S, S.transpose()), null],
    [null, select(S, [n - 1], null)],
  ]);
  expect([joined.shape, joined.get(0, n - 1), joined.get(n, n)]).toEqual([[n + 1, 2 * n], 2, 2]);
});

test.each([
  [() => A.subarray([0, 3]), 'to to be an integer from 0 to 2'],
  [() => A.subarray([2, 1]), 'from 2 to 2'],
  [() => A.subarray(0 as never, 1 as never), '[from, to] or null'],
  [() => A.subarray(null, null, null), 'the number of ranges'],
  [() => vector([1]).diagonal(), 'a matrix for diagonal()'],
  [() => matrix([A.row(0), A.column(0)]), 'the length of rows[1] to be 3'],
  [() => select(A, [-1]), 'rows[0] to be an integer from 0 to 1'],
  [() => select([1, 2], [0], [0]), 'one list of indices'],
  [() => add(A, A.transpose()), 'the shape of A'],
  [() => add(sparse(A), sparse(A), { out: zeros([2, 3]) }), 'a sparse float64 matrix'],
  [() => blocks([[A, A.transpose()]]), 'blocks[0][1] to have 2 rows'],
  [() => blocks([[A, null]]), 'column 1 of the blocks'],
  [() => blocks([[A, A], [A]]), 'blocks[1] to be 2 blocks'],
  [() => norm(A, 2), 'svd(A)'],
  [() => sparse({ shape: [2, 2], rows: [1, 2], columns: [1, 2], values: [1, 1] }), 'count from 1'],
  [() => sparse({ shape: [2, 2], rowStarts: [1, 2, 3], columns: [1, 1], values: [1, 1] }), 'count from 1'],
  [() => sparse({ shape: [2, 2], rows: [2, 0], columns: [1, 1], values: [1, 1] }), /but got 2\.$/],
])('refusal %#', (call, message) => expect(call).toThrow(message));

test('the types follow the storage and the dtypes', () => {
  const [S, single] = [sparse(A), matrix(A, { dtype: 'float32' })];
  expectTypeOf(add(S, S, { beta: complex(0, 1) })).toEqualTypeOf<SparseMatrix<'complex128'>>();
  expectTypeOf(add(S, A)).toEqualTypeOf<NDArray<'float64', 2>>();
  expectTypeOf(select(S, [0], null)).toEqualTypeOf<SparseMatrix<'float64'>>();
  expectTypeOf(
    blocks([
      [single, S],
      [null, A],
    ]),
  ).toEqualTypeOf<SparseMatrix<'float64'>>();
  expectTypeOf(matrix([...single])).toEqualTypeOf<NDArray<'float32', 2>>();
});
