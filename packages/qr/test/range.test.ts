/** Least squares over the whole exponent range. LIN_TRIALS sets how many problems of each dtype are drawn. */
import { NonFiniteError } from '@lin/core';
import { leastSquares } from '@lin/qr';
import { heapMemory } from '@lin/runtime/internal';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsilonOf, isDouble, randomArray, tabulate } from '../../../test/support/random.ts';
import { exactLeastSquares, exactRank, exceeds, trueError } from '../../../test/support/rational.ts';
import { drawScaledProblem } from './problems.ts';

const TRIALS = Number(process.env.LIN_TRIALS ?? 150);
/** Spared unknowns that depend on each other or carry the whole fit, and rows further apart than a reflector can hold. */
const HARD_SEEDS = [310, 576, 703, 1229, 1525, 4451];
const PRECISIONS = ['working', 'extra'];

/** What is wrong with the fit of a drawn problem, and its error if that can be known. */
function judge({ A, b, options, isPlain }, precision, rank, exact) {
  let fit = null;
  try {
    fit = leastSquares(A, b, { ...options, precision });
  } catch (error) {
    const isTrue =
      error instanceof NonFiniteError && exceeds(exact, isDouble(A.dtype) ? Number.MAX_VALUE : 2 ** 127);
    // At a lower rank the solution is another one.
    const isOfLowerRank = () => leastSquares(A, b.data.slice(0, A.shape[0]).fill(0), options).rank < rank;
    return { fault: isTrue || isOfLowerRank() ? undefined : `${error}` };
  }
  if (fit.rank > rank) return { fault: `rank ${fit.rank} above ${rank}` };
  if (fit.rank < rank) {
    const least = exactRank(A, b, { weights: options.weights });
    return { fault: isPlain && fit.rank < least ? `rank ${fit.rank} below ${least}` : undefined };
  }
  const [error, bound] = [trueError(fit.x, exact), fit.forwardError[0]];
  return { error, bound, fault: error <= bound ? undefined : `error ${error} above the bound ${bound}` };
}

test.each(DTYPES)(
  'no bound is below its error, no rank too low and no overflow false in %s',
  { timeout: 0 },
  (dtype) => {
    const [faults, results] = [[], []];
    for (const seed of new Set([...Array(TRIALS).keys(), ...HARD_SEEDS])) {
      const problem = drawScaledProblem(dtype, seed);
      const { A, b, options, label } = problem;
      const [rank, exact] = [exactRank(A, b, options), exactLeastSquares(A, b, options)];
      for (const precision of PRECISIONS) {
        const { fault, error, bound } = judge(problem, precision, rank, exact);
        if (fault) faults.push(`${label}, ${precision}: ${fault}`);
        if (bound !== undefined) results.push({ error, bound });
      }
    }
    const share = (holds) => results.filter(holds).length / results.length;
    const half = Math.sqrt(epsilonOf(dtype));
    expect(faults).toEqual([]);
    expect(results.length).toBeGreaterThan(TRIALS);
    expect(share(({ bound }) => bound < half)).toBeGreaterThan(0.75);
    expect(share(({ error }) => error < half)).toBeGreaterThan(0.85);
  },
);

describe.each(PRECISIONS)('in %s precision', (precision) => {
  const PINNED = [
    [
      [1, 1],
      [1, 0],
      [0, 1],
    ],
    [3, 1, 2],
  ];
  const inSingle = ([A, b]) => [tabulate('float32', [3, 2], (i, j) => A[i][j]), Float32Array.from(b)];

  test.each([
    [
      'an entry that underflows',
      [
        [1e-100, 1e150],
        [0, 1e150],
      ],
      [3e-200, 1e-200],
      {},
      [2e-100, 0],
    ],
    [
      'a tiny row of tiny weight',
      [
        [1, 0],
        [0, 1e-200],
      ],
      [1, 1e-200],
      { weights: [1, 1e-250] },
      [1, 1],
    ],
    ['a huge row of no weight', [[1e-300], [1e300]], [1e-300, 1], { weights: [1, 0] }, [1]],
    [
      'rows from both ends of the range',
      [
        [1e300, 0],
        [0, 1e-300],
      ],
      [1e300, 1e-300],
      {},
      [1, 1],
    ],
    ['a huge damping', [[1e300]], [1e300], { weights: [1e-20], damping: 1e300 }, [1e-20]],
    ['subnormal entries', [[1.5e-323, 5e-324]], [5e-324], { weights: [0.3] }, [0.3, 0.1]],
    ['a weight that pins a point', ...PINNED, { weights: [1e30, 1, 1] }, [1, 2]],
    ['a weight of 1e300', ...PINNED, { weights: [1e300, 1, 1] }, [1, 2]],
    ['a pinned point in single precision', ...inSingle(PINNED), { weights: [1e12, 1, 1] }, [1, 2]],
    [
      'a pinned point and damping',
      [
        [1, 1],
        [2, 2],
        [1, 1],
      ],
      [2, 0, 0],
      { weights: [1e40, 1, 1], damping: [1, 3] },
      [1.8, 0.2],
    ],
  ])('%s', (_, A, b, options, expected) => {
    const { x, rank, forwardError } = leastSquares(A, b, { ...options, precision });
    const eps = epsilonOf(x.dtype);
    expect(rank).toBe(Math.min(b.length, expected.length));
    for (const [j, value] of expected.entries())
      expect(Math.abs(x.get(j) - value)).toBeLessThanOrEqual(8 * eps * value);
    expect(forwardError[0]).toBeLessThan(Math.sqrt(eps));
  });

  test('a point that is pinned twice keeps the light rows, though without a bound', () => {
    const A = [
      [0.1, 0.7],
      [1, 0],
      [0.1, 0.7],
      [0, 1],
    ];
    const { x, rank, forwardError } = leastSquares(A, [1.5, 1, 1.5, 2], {
      weights: [1e60, 1, 3e60, 1],
      precision,
    });
    expect([rank, x.toArray(), forwardError]).toEqual([
      2,
      [expect.closeTo(1, 9), expect.closeTo(2, 9)],
      [Infinity],
    ]);
  });

  test('the standard errors of a pinned fit are those of the constrained one', () => {
    const fit = leastSquares(PINNED[0], [3, 1, 4], { weights: [1e40, 1, 1], precision });
    expect([fit.x.toArray(), fit.residualNorm, fit.standardErrors().toArray()]).toEqual(
      [[0, 3], [Math.SQRT2], [1, 1]].map((values) => values.map((value) => expect.closeTo(value, 13))),
    );
  });

  test.each([
    ['tall', 9, 4],
    ['wide', 3, 6],
  ])('each unknown of a %s problem takes its own damping, and 0 spares it', (_, m, n) => {
    const [A, b] = [randomArray('float64', [m, n]), randomArray('float64', [m], 2)];
    const options = {
      damping: Array.from({ length: n }, (_, j) => 0.7 * j),
      weights: Array.from({ length: m }, (_, i) => 0.3 + i),
    };
    const { x, forwardError } = leastSquares(A, b, { ...options, precision });
    expect(trueError(x, exactLeastSquares(A, b, options))).toBeLessThanOrEqual(forwardError[0]);
    expect(forwardError[0]).toBeLessThan(1e-12);
  });
});

test.each([
  ['one large column', 1.7e12, 1],
  ['one huge column', 1e200, 1],
  ['an unknown that is spared', 1, Array.from({ length: 20_000 }, (_, j) => Math.sign(j))],
])('a wide ridge problem with %s needs no square of its long side', (_, size, damping) => {
  const [A, b] = [randomArray('float64', [10, 20_000]), randomArray('float64', [10], 2)];
  for (let i = 0; i < 10; i++) A.data[20_000 * i] = size * (1 + i / 1e9);
  const { rank, forwardError } = leastSquares(A, b, { damping });
  expect([rank, forwardError[0] < 1e-10]).toEqual([20_000, true]);
  expect(heapMemory().buffer.byteLength).toBeLessThan(2 ** 26);
});
