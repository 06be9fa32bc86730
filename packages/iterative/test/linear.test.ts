import {
  add,
  band,
  ConvergenceError,
  matrix,
  type NDArray,
  NonFiniteError,
  NotPositiveDefiniteError,
  packed,
  sparse,
  tridiagonal,
  vector,
  zeros,
} from '@lin/core';
import { lu } from '@lin/dense';
import { cg, gmres } from '@lin/iterative';
import { multiply } from '@lin/product';
import { qr } from '@lin/qr';
import { solve } from '@lin/solve';
import { sparseCholesky } from '@lin/sparse';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { difference, entryOf, maxNorm, product } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isDouble,
  randomArray,
  randomMatrix,
  tabulate,
} from '../../../test/support/random.ts';
import { backwardErrorOf, fromEntries, GRAPHS, laplacian, matrixOn } from '../../../test/support/sparse.ts';
import { operatorOf } from './support.ts';

const trueResidual = (A, x, b) =>
  Math.hypot(...difference(product(matrix(A), x), b).data) / Math.hypot(...b.data);

const ones = (n) => vector(new Float64Array(n).fill(1));

describe.each([cg, gmres])('%o', (method) => {
  test.each(DTYPES)('agrees with a dense solve on random patterns of %s', (dtype) => {
    const tolerance = 100 * epsilonOf(dtype);
    for (const [seed, edgesOf] of Object.values(GRAPHS).entries()) {
      const definite = matrixOn(dtype, 64, edgesOf(64, seed), 'definite', seed);
      const A =
        method === cg
          ? definite
          : add(definite, matrixOn(dtype, 64, edgesOf(64, seed), 'general'), { beta: 0.25 });
      const b = randomArray(dtype, [64], seed);
      const wanted = solve(A.toDense(), b);
      for (const preconditioner of [undefined, 'jacobi', 'incomplete'] as const) {
        const { x, residual } = method(A, b, { tolerance, preconditioner });
        expect([x.dtype, residual <= tolerance]).toEqual([dtype, true]);
        expect(Math.abs(trueResidual(A, x, b) - residual)).toBeLessThan(tolerance / 10);
        expect(maxNorm(difference(x, wanted))).toBeLessThan(100 * tolerance * maxNorm(wanted));
      }
    }
  });

  test.each(DTYPES)('takes every storage, an operator, and b of any dtype beside %s', (dtype) => {
    const A = randomMatrix(dtype, 20, { symmetry: 'hermitian', dominant: true, lower: 1, upper: 1 });
    const half = { symmetry: 'hermitian' } as const;
    for (const stored of [
      A,
      band(A),
      band(A, half),
      tridiagonal(A),
      packed(A, half),
      sparse(A, half),
      operatorOf(A),
    ]) {
      for (const b of DTYPES.map((other) => randomArray(other, [20]))) {
        const { x } = method(stored, b);
        expect(x.dtype).toBe(multiply(A, b).dtype);
        expect(trueResidual(A, x, b)).toBeLessThan(isDouble(dtype) ? 1.01e-8 : 1.01e-4);
      }
    }
  });

  test.each(DTYPES)('reaches the ends of the range of %s', (dtype) => {
    const far = isDouble(dtype) ? 1010 : 115;
    const [A, b] = [
      randomMatrix(dtype, 9, { symmetry: 'hermitian', dominant: true, integers: 4 }),
      randomArray(dtype, [9]),
    ];
    const times = (array, exponent) => add(array, array, { alpha: 2 ** exponent, beta: 0 });
    const wanted = solve(A, b);
    for (const [ofA, ofB] of [
      [far, far],
      [-far, -far],
      [0, far],
      [0, -far],
      [-far - 20, -30],
    ]) {
      for (const given of [times(A, ofA), operatorOf(times(A, ofA))].slice(0, ofA < -far ? 1 : 2)) {
        const { x } = method(given, times(b, ofB));
        expect(maxNorm(difference(times(x, ofA - ofB), wanted))).toBeLessThan(1e-3 * maxNorm(wanted));
      }
    }
    expect(() => method(times(A, -far), times(b, far))).toThrow(NonFiniteError);
    expect(() => method(times(A, far), times(b, -far))).toThrow('underflows');
  });

  const grid = laplacian(12, 2);
  const load = randomArray('float64', [144]);

  test('is quicker with each better preconditioner', () => {
    const single = sparseCholesky(matrix(grid, { dtype: 'float32' }));
    const inverse = { ...operatorOf(grid), apply: (x, out) => solve(grid, x, { out }) };
    const counts = [
      undefined,
      'incomplete' as const,
      single,
      qr(grid.toDense()),
      lu(grid.toDense()),
      inverse,
    ].map((preconditioner) => method(grid, load, { preconditioner }).iterations);
    expect(counts[1]).toBeLessThan(0.6 * counts[0]);
    expect(counts.slice(2)).toEqual([2, 1, 1, 1]);
  });

  test('finds that incomplete factors with no fill to drop are exact', () => {
    const n = 2000;
    const entries = Array.from({ length: n - 1 }, (_, k) => [
      [k, k, 2],
      [k, n - 1, 1],
      [n - 1, k, 1],
    ]).flat();
    const arrow = fromEntries('float64', n, [...entries, [n - 1, n - 1, n]]);
    expect(method(arrow, ones(n), { preconditioner: 'incomplete' }).iterations).toBe(1);
  });

  test('starts from a guess, reports its progress, and can be stopped', () => {
    const seen = [];
    const { x, iterations, residual } = method(grid, load, { onIteration: (...report) => seen.push(report) });
    expect(seen.map(([count]) => count)).toEqual(Array.from({ length: iterations }, (_, k) => k + 1));
    expect(seen.at(-1)[1] / residual).toBeCloseTo(1, 3);
    expect(method(grid, load, { start: x })).toEqual({ x, iterations: 0, residual });
    const stopped = method(grid, load, { onIteration: (count) => count < 5 });
    expect(stopped.iterations).toBe(5);
    expect(stopped.residual).toBeCloseTo(trueResidual(grid, stopped.x, load), 12);
    expect(method(grid, zeros([144, 1]), { start: x })).toEqual({
      x: zeros([144, 1]),
      iterations: 0,
      residual: 0,
    });
    expect(method([], []).x.size).toBe(0);
    expect(method([[4]], [1], { start: [1e308] }).x.get(0)).toBe(0.25);
  });

  test('hands over its last x at the limit, and where rounding stops it', () => {
    const error = thrownBy(() => method(grid, load, { maxIterations: 7 }));
    expect([error instanceof ConvergenceError, error.iterations]).toEqual([true, 7]);
    expect(error.residual).toBeCloseTo(trueResidual(grid, error.x, load), 12);
    const floor = thrownBy(() => method(grid, load, { tolerance: 1e-19 }));
    expect([floor.message, floor.residual < 1e-14]).toEqual([
      expect.stringContaining('Rounding in float64'),
      true,
    ]);
  });

  test('never claims to solve a singular system that has no solution, but solves one that has', () => {
    for (const [side, axes] of [
      [2, 1],
      [3, 1],
      [50, 1],
      [12, 2],
    ]) {
      const free = laplacian(side, axes, { isFree: true });
      const [n] = free.shape;
      for (const preconditioner of [undefined, 'jacobi', 'incomplete'] as const) {
        for (const b of [
          ones(n),
          tabulate('float64', [n], (i) => Number(i === 0)),
          randomArray('float64', [n]),
        ]) {
          const error = thrownBy(() => method(free, b, { preconditioner }));
          expect([error.name, error.x.data.every(Number.isFinite)]).toEqual(['ConvergenceError', true]);
        }
      }
      expect(method(free, multiply(free, randomArray('float64', [n]))).residual).toBeLessThanOrEqual(1e-8);
    }
  });

  test('survives an operator that grows the heap, changes its argument or throws', () => {
    const wanted = method(operatorOf(grid), load);
    let calls = 0;
    function apply(x, out) {
      if (++calls === 3) multiply(zeros([method === cg ? 2e6 : 4e6, 1]), [[1]]);
      method([[2]], [1]);
      multiply(grid, x, { out });
      x.data.fill(Number.NaN);
      if (calls === 1000) throw new RangeError('mine');
    }
    const operator = { ...operatorOf(grid), apply };
    expect(method(operator, load)).toEqual(wanted);
    calls = 995;
    expect(() => method(operator, load)).toThrow(RangeError);
    expect(method(operator, load)).toEqual(wanted);
  });

  const two = { shape: [2, 2], dtype: 'float64' };
  const I = [
    [1, 0],
    [0, 1],
  ];
  test.each([
    [[[1, 2]], [1], {}, 'A to be square'],
    [I, [1], {}, 'b to have shape [2]'],
    [I, I, {}, 'one right-hand side'],
    [
      [
        [1, 0],
        [0, Number.NaN],
      ],
      [1, 1],
      {},
      'A[1, 1] holds NaN',
    ],
    [sparse([[Infinity]]), [1], {}, 'A[0, 0] holds Infinity'],
    [I, [1, Infinity], {}, 'b[1] holds Infinity'],
    [I, [1, 1], { start: [Number.NaN, 0] }, 'start[0] holds NaN'],
    [I, [1, 1], { tol: 1 }, 'each option'],
    [I, [1, 1], { tolerance: -1 }, 'tolerance'],
    [I, [1, 1], { preconditioner: 'ilu' }, '"incomplete"'],
    [I, [1, 1], { preconditioner: I }, 'pass its factors'],
    [I, [1, 1], { preconditioner: lu([[1]]) }, 'shape [2, 2]'],
    [operatorOf(matrix(I)), [1, 1], { preconditioner: 'jacobi' }, 'needs its entries'],
    [(x) => x, [1, 1], {}, '{ shape, dtype, apply(x, out) }'],
    [{ ...two, apply: (x) => multiply(I, x) }, [1, 1], {}, 'only returned one'],
    [{ ...two, apply: async () => {} }, [1, 1], {}, 'a promise'],
    [{ ...two, apply: (_, out) => out.set(1, Number.NaN) }, [1, 1], {}, 'written by A.apply'],
    [
      { ...two, apply: (_, { data }) => structuredClone(data, { transfer: [data.buffer] }) },
      [1, 1],
      {},
      'detached',
    ],
  ])('refusal %#', (A, b, options, message) =>
    expect(() => method(A as never, b, options as never)).toThrow(message),
  );
});

test('cg names an indefinite matrix or preconditioner, and refuses one that is not symmetric', () => {
  const shifted = laplacian(12, 2, { shift: -1 });
  expect(() => cg(shifted, ones(144))).toThrow('A is not positive definite');
  expect(() =>
    cg(
      [
        [0, 1],
        [1, 0],
      ],
      [1, 0],
    ),
  ).toThrow(ConvergenceError);
  for (const preconditioner of ['jacobi', 'incomplete'] as const)
    expect(() =>
      cg(
        [
          [1, 0],
          [0, -1],
        ],
        [1, 1],
        { preconditioner },
      ),
    ).toThrow(NotPositiveDefiniteError);
  expect(() =>
    cg(
      [
        [1, 99],
        [99, 1],
      ],
      [1, 1],
      { preconditioner: 'incomplete' },
    ),
  ).toThrow(NotPositiveDefiniteError);
  expect(() => cg([[1]], [1], { preconditioner: lu([[-1]]) })).toThrow(
    'preconditioner is not positive definite',
  );
  for (const A of [
    [
      [2, 0],
      [1, 2],
    ],
    sparse([
      [2, 1],
      [0, 2],
    ]),
  ])
    expect(() => cg(A, [1, 1])).toThrow('does not mirror');
});

test('cg judges x against a matrix that is symmetric only up to rounding, as it was given', () => {
  const [A, b] = [
    sparse([
      [2, 1 + 1e-9],
      [1, 2],
    ]),
    vector([1, 2]),
  ];
  expect(trueResidual(A, cg(A, b, { tolerance: 1e-14 }).x, b)).toBeLessThan(1e-14);
});

test('incomplete Cholesky shifts the diagonal of Kershaw’s matrix, on which it breaks down', () => {
  const A = [
    [3, -2, 0, 2],
    [-2, 3, -2, 0],
    [0, -2, 3, -2],
    [2, 0, -2, 3],
  ];
  expect(cg(A, ones(4), { preconditioner: 'incomplete' }).iterations).toBeLessThanOrEqual(4);
});

test('incomplete LU takes a zero diagonal, and a full first column', () => {
  const saddle = matrixOn('complex128', 60, GRAPHS.random(60, 1), 'saddle');
  const b = randomArray('complex128', [80]);
  expect(
    trueResidual(saddle, gmres(saddle, b, { preconditioner: 'incomplete', restart: 80 }).x, b),
  ).toBeLessThan(1e-8);
  expect(() => gmres(saddle, b, { preconditioner: 'jacobi' })).toThrow('zero on the diagonal');
  // The only fill, in column 1, is negligible.
  const A = tabulate('float64', [99, 99], (i, j) => (i === j ? 4 : j === 0 || (j === 1 && i < 3) ? 1 : 0));
  for (let i = 3; i < 99; i++) A.set(i, 0, 1e-12);
  expect(gmres(A, ones(99), { preconditioner: 'incomplete' }).iterations).toBe(1);
});

test('gmres says when it stagnates, and a longer restart mends that', () => {
  const cycle = fromEntries(
    'float64',
    8,
    Array.from({ length: 8 }, (_, k) => [(k + 1) % 8, k, 1]),
  );
  const b = tabulate('float64', [8], (i) => Number(i === 0));
  expect(() => gmres(cycle, b, { restart: 4 })).toThrow('stopped falling');
  expect(gmres(cycle, b, { restart: 1e9 }).iterations).toBe(8);
});

test('the types follow the dtypes', () => {
  const { x } = cg(
    { shape: [1, 1], dtype: 'float32', apply: (x, out) => out.set(0, x.get(0)) },
    Float32Array.of(1),
  );
  expectTypeOf(x).toEqualTypeOf<NDArray<'float32', 1>>();
});

test.each(DTYPES)('a grid of %s, which is kept by diagonals, gives the products of its entries', (dtype) => {
  const n = 1200;
  const values = randomArray(dtype, [5, n]);
  const entries = [0, 1, 2, 30, 31].flatMap((below, d) =>
    Array.from({ length: n - below }, (_, j) => [j + below, j, below ? entryOf(values, d, j) : 16]),
  );
  const [lower, b] = [fromEntries(dtype, n, entries), randomArray(dtype, [n])];
  const hermitian = sparse(lower, { triangle: 'lower', symmetry: 'hermitian' });
  for (const [method, A] of [
    [gmres, lower.transpose()],
    [gmres, sparse(lower, { triangle: 'lower', symmetry: 'symmetric' })],
    [cg, hermitian],
    [cg, sparse(hermitian, { symmetry: 'none' })],
  ] as const) {
    const { x } = method(A, b, { tolerance: 10 * epsilonOf(dtype) });
    expect(backwardErrorOf(A, x, b)).toBeLessThan(40);
  }
});
