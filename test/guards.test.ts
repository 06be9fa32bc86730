/** Guards and fallbacks that ordinary problems do not reach. The failure table has those that all entries share. */
import { triangularBand } from '@lin/band';
import { factorBatch } from '@lin/batch';
import {
  add,
  band,
  blocks,
  CapacityError,
  LinError,
  matrix,
  ndarray,
  SingularMatrixError,
  sparse,
  zeros,
} from '@lin/core';
import { lu, solveMixed } from '@lin/dense';
import { read, readNpy, writeDelimited } from '@lin/io';
import { cg } from '@lin/iterative';
import { useThreads } from '@lin/kernels';
import { multiply } from '@lin/product';
import { leastSquares } from '@lin/qr';
import { regress } from '@lin/regression';
import { allocate, heapMemory, withScratch } from '@lin/runtime/internal';
import { solve, solveWithBounds } from '@lin/solve';
import { sparseCholesky, sparseLU } from '@lin/sparse';
import { afterEach, expect, test, vi } from 'vitest';
import { randomArray, randomMatrix } from './support/random.ts';
import { exactLeastSquares, trueError } from './support/rational.ts';

afterEach(() => {
  vi.restoreAllMocks();
});

const A = [
  [4, 1],
  [1, 3],
];
const LINE = { x: [1, 2, 3, 4], y: [1, 3, 2, 5] };
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
function npy(header) {
  const length = new Uint8Array(Uint32Array.of(header.length).buffer);
  return Uint8Array.from([
    ...bytesOf('\x93NUMPY\x02\x00'),
    ...length,
    ...bytesOf(header),
    ...Array(8).fill(0),
  ]);
}
const npyHeader = (shape) => `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape}), }`;

test.each([
  ['options that are no object', () => solve(A, [1, 2], 'general'), /the options to be an object/],
  ['strides of another rank', () => ndarray(new Float64Array(4), { shape: [2, 2], strides: [1] }), /strides/],
  ['the channels of a sound', () => solve(A, { getChannelData() {} }), /getChannelData\(0\)/],
  ['a promise', () => solve(A, Promise.resolve([1, 2])), /await b/],
  ['a sparse shape of one axis', () => sparse({ shape: [2], rows: [0], columns: [0], values: [1] }), /shape/],
  [
    'complex indices',
    () => sparse({ shape: [1, 1], rows: [{ re: 0, im: 1 }], columns: [0], values: [1] }),
    /rows to be integers/,
  ],
  [
    'an entry above the diagonal alone',
    () =>
      sparseCholesky(
        sparse([
          [4, 1, 1],
          [0, 4, 1],
          [0, 1, 4],
        ]),
      ),
    /symmetric/,
  ],
  ['blocks that are no rows', () => blocks(5), /rows of matrices/],
  ['a number as a block', () => blocks([[A, 0]]), /null for zeros/],
  ['a sum of unequal shapes', () => add(A, [[1, 2]]), /shape/],
  ['a cube as text', () => writeDelimited(zeros([2, 2, 2])), /Use \.npy/],
  ['bzip2', () => read(bytesOf('BZh91AY&SY\x00\x01')), /bzip2/],
  [
    'a short line of sizes',
    () => read('%%MatrixMarket matrix coordinate real general\n2 2\n'),
    /rows columns/,
  ],
  ['a huge header', () => readNpy(npy(npyHeader('1,').padEnd(2 ** 21))), /header of at most/],
  ['too many axes', () => readNpy(npy(npyHeader('1,'.repeat(40)))), /at most 32 axes/],
  ['an observer that is no function', () => cg(A, [1, 2], { onIteration: 1 }), /onIteration/],
  ['a complex start', () => cg(A, [1, 2], { start: [{ re: 0, im: 1 }, 0] }), /real start/],
  ['an operator with no shape', () => cg({ dtype: 'float64', apply() {} }, [1, 2]), /shape/],
  ['a level in percent', () => regress(LINE).confidenceIntervals(95), /between 0 and 1/],
  ['a column that is no list', () => regress({ ...LINE, z: 5 }), /a value for each row/],
  ['a record that is no object', () => regress([{ x: 1, y: 2 }, 5]), /data\[1\]/],
])('refuses %s', (_, call, message) => {
  expect(call).toThrow(LinError);
  expect(call).toThrow(message);
});

test('scratch outside a scope is a fault of the library', () => {
  expect(() => allocate(8)).toThrow(/only inside withScratch/);
});

test('a host that refuses memory gives a CapacityError, and later calls work', () => {
  const memory = heapMemory();
  const grow = vi.spyOn(memory, 'grow').mockImplementation(() => {
    throw new RangeError('out of memory');
  });
  expect(() => withScratch(() => allocate(memory.buffer.byteLength))).toThrow(CapacityError);
  grow.mockRestore();
  expect(solve(A, [6, 7]).toArray()).toEqual([1, 2]);
});

test('factorizations and sparse matrices describe themselves', () => {
  expect(`${lu(A)}`).toMatch(/lu factorization of float64 2.2/);
  expect(`${factorBatch([A, A])}`).toMatch(/batch factorization of float64/);
  expect(`${sparse(randomArray('float64', [9, 9]))}`).toMatch(/…/);
});

test('a bare out comes back as the same view in a loop', () => {
  const [factors, out] = [lu(A), new Float64Array(2)];
  factors.solve([1, 1], { out });
  expect(factors.solve([6, 7], { out })).toBe(factors.solve([4, 1], { out }));
});

test('a product over no terms is zero, also with a band', () => {
  const empty = band(zeros([0, 0]), { lower: 0, upper: 0 });
  expect(multiply(empty, zeros([0, 3])).shape).toEqual([0, 3]);
  expect(multiply(zeros([2, 0]), zeros([0, 2])).toArray()).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test('refactoring by columns chooses new pivots when an old one has become tiny', () => {
  const withCorner = (corner) =>
    sparse([
      [corner, 1, 0],
      [1, 1, 1],
      [0, 1, corner],
    ]);
  const x = sparseLU(withCorner(5))
    .refactor(
      sparse([
        [1e-18, 1, 0],
        [1, 1, 1],
        [0, 1, 3],
      ]),
    )
    .solve([2, 6, 11]);
  expect(x.toArray()).toEqual([1, 2, 3].map((value) => expect.closeTo(value, 14)));
  expect(() => sparseLU(withCorner(5)).refactor(withCorner(2))).toThrow(SingularMatrixError);
});

test('a residual that overflows single precision sends solveMixed to double', () => {
  const x = [1e30, -1e30];
  const scaled = matrix([
    [1e20, 1e20],
    [0, 1],
  ]);
  expect(solveMixed(scaled, [1e3, x[1]]).x.toArray()).toEqual(x);
});

test('a damping too small for the rank still decides which solution is the shortest', () => {
  const [dependent, b] = [
    matrix([
      [1, 2],
      [2, 4],
      [3, 6],
    ]),
    ndarray(Float64Array.of(1, 2, 4)),
  ];
  const options = { damping: [3e-30, 7e-30] };
  for (const precision of ['working', 'extra']) {
    const { x, rank, forwardError } = leastSquares(dependent, b, { ...options, precision });
    expect(rank).toBe(1);
    expect(trueError(x, exactLeastSquares(dependent, b, options))).toBeLessThanOrEqual(forwardError[0]);
    expect(forwardError[0]).toBeLessThan(1e-12);
  }
});

test('a sparse matrix that rounding has left unsymmetric gets bounds against its own entries', () => {
  const n = 300;
  const rounded = matrix(
    randomMatrix('float64', n, { lower: 1, upper: 1, symmetry: 'symmetric', dominant: true }),
  );
  rounded.data[n - 1] = 0.1;
  rounded.data[n * (n - 1)] = 0.1 + 2 ** -56;
  const b = randomArray('float64', [n]);
  const { x, forwardError } = solveWithBounds(sparse(rounded), b, { precision: 'extra' });
  expect(x.toArray()).toEqual(
    solve(rounded, b)
      .toArray()
      .map((value) => expect.closeTo(value, 14)),
  );
  expect(forwardError[0]).toBeLessThan(1e-15);
});

test.skipIf(process.env.LIN_BACKEND === 'no-wasm')(
  'threads share the right-hand sides of a triangular band',
  async () => {
    const n = 20_000;
    for (const lower of [2, 40]) {
      const diagonals = randomArray('float64', [lower + 1, n]);
      diagonals.data.fill(2 * lower, 0, n);
      const [T, B] = [
        triangularBand(band({ diagonals, lower, upper: 0 })),
        randomArray('float64', [n, 16], 2),
      ];
      const alone = T.solve(B);
      await useThreads(2);
      const shared = T.solve(B);
      await useThreads(1);
      expect(shared.data.every((value, k) => value === alone.data[k])).toBe(true);
    }
  },
);
