import { matrix, sparse } from '@lin/core';
import { leastSquares, pseudoInverse, qr } from '@lin/qr';
import { solve } from '@lin/solve';
import { sparseLeastSquares } from '@lin/sparse';
import { expect, test } from 'vitest';
import { thrownBy } from '../../../test/support/cases.ts';
import { forwardErrorOf } from '../../../test/support/exact.ts';
import { entryOf, product } from '../../../test/support/oracle.ts';
import {
  DTYPES,
  epsilonOf,
  isComplex,
  isDouble,
  randomArray,
  seeded,
  tabulate,
} from '../../../test/support/random.ts';
import { exactLeastSquares, trueError } from '../../../test/support/rational.ts';
import { GRAPHS, gridEdges } from '../../../test/support/sparse.ts';

/** `LIN_SYSTEMS=5000` makes it a long run. */
const COUNT = Number(process.env.LIN_SYSTEMS ?? 200);

/** One row for each edge and for each anchored node. `draw` gives the two entries of an edge. */
function onEdges(dtype, n, edges, anchors, draw = () => [1, -1]) {
  const rows = [...edges.flatMap((_, k) => [k, k]), ...anchors.map((_, k) => edges.length + k)];
  const values = [...edges.flatMap(draw), ...anchors.map(() => 1)];
  return sparse({
    shape: [edges.length + anchors.length, n],
    rows,
    columns: [...edges.flat(), ...anchors],
    values: tabulate(dtype, [values.length], (k) => values[k]),
  });
}

test.each(DTYPES)('it agrees with the dense function on random patterns in %s', (dtype) => {
  const next = seeded(5);
  const entry = () => [next(), isComplex(dtype) ? next() : 0];
  for (const [name, edgesOf] of Object.entries(GRAPHS)) {
    const n = 40;
    const A = onEdges(dtype, n, edgesOf(n, 1), [...Array(n).keys()], () => [entry(), entry()]);
    const b = randomArray('complex64', [A.shape[0], 2]);
    const weights = Array.from({ length: A.shape[0] }, (_, i) => (i === 3 ? 0 : 2 + next()));
    for (const options of [{}, { weights, damping: 0.7 }]) {
      const [found, dense] = [sparseLeastSquares(A, b, options), leastSquares(matrix(A), b, options)];
      expect([found.x.dtype, found.x.shape]).toEqual([dense.x.dtype, dense.x.shape]);
      expect(forwardErrorOf(found.x, dense.x), name).toBeLessThan(100 * epsilonOf(dtype));
      expect(Math.max(...found.forwardError), name).toBeLessThan(1e4 * epsilonOf(dtype));
      for (const [j, norm] of dense.residualNorm.entries())
        expect(Math.abs(found.residualNorm[j] - norm), name).toBeLessThan(
          100 * epsilonOf(dtype) * (1 + norm),
        );
      expect(Math.abs(Math.log(found.rcond / dense.rcond)), name).toBeLessThan(Math.log(n));
    }
  }
});

/** A small problem with two nearly parallel columns, in units and with weights from all over the range. */
function hardProblem(seed) {
  const dtype = DTYPES[[0, 0, 1, 0, 2, 3][seed % 6]];
  const next = seeded(Math.imul(seed + 1, 0x9e3779b1));
  const below = (bound) => Math.floor(((next() + 1) / 2) * bound);
  const power = (spread) => 2 ** Math.round(spread * next());
  const entry = () => [next(), isComplex(dtype) ? next() : 0];
  const n = 2 + below(3);
  const m = n + below(5);
  const gap = epsilonOf(dtype) ** (below(100) / 100);
  const range = isDouble(dtype) ? 450 : 50;
  const [unit, spread] = [power([0, range][below(2)]), [0, 8, range][below(3)]];
  const units = Array.from({ length: n }, () => unit * power(spread));
  const rows = Array.from({ length: m }, (_, i) => {
    const row = units.map((_, j) => (i !== j && below(4) === 0 ? [0, 0] : entry()));
    return row.with(
      1,
      row[0].map((part, k) => part + gap * row[1][k]),
    );
  });
  const A = tabulate(dtype, [m, n], (i, j) => rows[i][j].map((part) => part * units[j]));
  const fitting = product(
    A,
    tabulate(dtype, [n], (j) => unit / units[j]),
    dtype,
  );
  const noise = unit * [0, 1e-6, 1][below(3)];
  const b = tabulate(dtype, [m], (i) => entryOf(fitting, i, 0).map((part) => part + noise * next()));
  const stiffness = [0, 3, 100][below(3)];
  const weights = stiffness ? rows.map(() => (2 + next()) * power(stiffness)) : undefined;
  return { A, b, gap, options: { weights, damping: below(4) === 0 ? unit * power(20) : 0 } };
}

test(
  `${COUNT} hard problems are bounded truly, and refused only near a deficient rank`,
  () => {
    const faults = [];
    for (let seed = 0; seed < COUNT; seed++) {
      const { A, b, gap, options } = hardProblem(seed);
      const exact = exactLeastSquares(A, b, options);
      const eps = epsilonOf(A.dtype);
      try {
        const { x, forwardError, rcond } = sparseLeastSquares(sparse(A), b, options);
        const error = trueError(x, exact);
        if (!(error <= forwardError[0]))
          faults.push(`${seed}: an error of ${error} is bounded by ${forwardError}`);
        if (rcond > 1e-12 && !(error < 8 * eps))
          faults.push(`${seed}: an error of ${error} at rcond ${rcond}`);
      } catch (error) {
        if (error.name !== 'SingularMatrixError' || gap > 1e4 * eps)
          faults.push(`${seed}, gap ${gap}: ${error.message}`);
      }
    }
    expect(faults).toEqual([]);
  },
  60_000 + 100 * COUNT,
);

test.each([
  ['a heavily damped unknown is the largest in its units', [477, 535, 837, 1191, 1279, 3646]],
  ['plain refinement converges slowly', [294, 685, 1192, 1275, 1399]],
  ['the weights alone make it ill-conditioned', [45, 48, 1350]],
])('every digit is found where %s', (_, seeds) => {
  for (const seed of seeds) {
    const { A, b, options } = hardProblem(seed);
    const { x, forwardError } = sparseLeastSquares(sparse(A), b, options);
    const error = trueError(x, exactLeastSquares(A, b, options));
    expect(error, `${seed}`).toBeLessThan(8 * Number.EPSILON);
    expect(error, `${seed}`).toBeLessThanOrEqual(forwardError[0]);
  }
});

test.each(DTYPES)('a weight of any size pins a point in %s', (dtype) => {
  const A = tabulate(dtype, [3, 2], (i, j) => Number(i === 0 || i === j + 1));
  for (const entries of [
    [3, 1, 2],
    [3, 2, 3],
  ]) {
    const b = tabulate(dtype, [3], (i) => entries[i]);
    for (const weight of [1e8, 1e12, 1e16, 1e20, 1e28, 1e30, 1e32, 1e300]) {
      const options = { weights: [weight, 1, 1] };
      const { x, forwardError } = sparseLeastSquares(sparse(A), b, options);
      expect(trueError(x, exactLeastSquares(A, b, options)), `${weight}`).toBeLessThanOrEqual(
        forwardError[0],
      );
      expect(forwardError[0], `${weight}`).toBeLessThan(8 * epsilonOf(dtype));
    }
  }
});

test("Läuchli's matrix, whose normal equations are singular, is solved to the last digits", () => {
  const n = 30;
  const A = tabulate('float64', [n + 1, n], (i, j) => (i === 0 ? 1 : i === j + 1 ? 1e-10 : 0));
  const exact = tabulate('float64', [n], () => 1);
  const { x, rcond } = sparseLeastSquares(A, product(A, exact, 'float64'));
  expect(forwardErrorOf(x, exact)).toBeLessThan(1e-14);
  expect(rcond / (1e-10 / Math.sqrt(n))).toBeCloseTo(1, 1);
});

test('a weight above 0 does not change the rank', () => {
  const { x, forwardError, residualNorm } = sparseLeastSquares(
    [
      [1, 1],
      [1, 0],
      [0, 1],
    ],
    [3, 2, 3],
    { weights: [1e40, 1, 1] },
  );
  expect(
    forwardErrorOf(
      x,
      tabulate('float64', [2], (j) => j + 1),
    ),
  ).toBeLessThanOrEqual(forwardError[0]);
  expect(forwardError[0]).toBeLessThan(1e-13);
  expect(residualNorm[0]).toBeCloseTo(Math.SQRT2, 13);
});

test('each unknown can have its own damping, and a wide matrix then has an answer', () => {
  const [A, b, damping] = [
    [
      [1, 2, 3],
      [0, 1, 1],
    ],
    [1, 2],
    [0, 0.5, 2],
  ];
  const stacked = leastSquares([...A, [0, 0.5, 0], [0, 0, 2]], [...b, 0, 0]);
  const { x, residualNorm } = sparseLeastSquares(A, b, { damping });
  expect(forwardErrorOf(x, stacked.x)).toBeLessThan(1e-14);
  const [, y, z] = x.toArray();
  expect(residualNorm[0]).toBeCloseTo(Math.abs(y + z - 2), 14);
  expect(() => sparseLeastSquares(A, b)).toThrow(/column \d is a combination.*pass damping/);
});

test('a graph with a floating part is refused by a column of that part, until it is anchored or damped', () => {
  const n = 900;
  const edges = [...gridEdges(30, 2), ...gridEdges(20, 2).map((edge) => edge.map((node) => node + n))];
  const [floating, anchored] = [[0], [0, n]].map((anchors) => onEdges('float64', n + 400, edges, anchors));
  const b = randomArray('float64', [floating.shape[0]]);
  const error = thrownBy(() => sparseLeastSquares(floating, b));
  expect(error.name).toBe('SingularMatrixError');
  expect(error.pivot).toBeGreaterThanOrEqual(n);
  expect(error.message).toMatch(new RegExp(`column ${error.pivot} .*damping`));
  expect(sparseLeastSquares(floating, b, { damping: 1e-2 }).forwardError[0]).toBeLessThan(1e-8);
  const exact = tabulate('float64', [n + 400], (j) => j % 7);
  const differences = [...edges.map(([i, j]) => (i % 7) - (j % 7)), 0, n % 7];
  const { x, forwardError } = sparseLeastSquares(anchored, differences);
  expect(forwardErrorOf(x, exact)).toBeLessThanOrEqual(forwardError[0]);
  expect(forwardError[0]).toBeLessThan(1e-10);
});

test('of integer columns with one dependence, one that takes part is always named', () => {
  const next = seeded(9);
  for (let trial = 0; trial < 150; trial++) {
    const rows = Array.from({ length: 9 }, () => Array.from({ length: 4 }, () => Math.round(9 * next())));
    const A = rows.map((row) => [...row, row[1] - 3 * row[3]]);
    expect([1, 3, 4]).toContain(thrownBy(() => sparseLeastSquares(A, rows.map(next))).pivot);
  }
});

test('empty shapes, empty columns and bad options', () => {
  const empty = (shape) => sparse({ shape, rows: [], columns: [], values: [] });
  expect(sparseLeastSquares(empty([2, 0]), [3, 4])).toMatchObject({
    x: { shape: [0] },
    residualNorm: [5],
    forwardError: [0],
  });
  expect(sparseLeastSquares(empty([0, 2]), [], { damping: 1 }).x.data.map(Math.abs)).toEqual(
    Float64Array.of(0, 0),
  );
  const A = [
    [1, 0],
    [1, 1],
    [1, 0],
  ];
  expect(sparseLeastSquares(A, [0, 0, 0])).toMatchObject({ residualNorm: [0], forwardError: [0] });
  for (const [options, message] of [
    [{ weights: [1, 0, 1] }, 'column 1 is in no equation'],
    [{ weights: [1, 1] }, 'shape [3]'],
    [{ weights: [1, -1, 1] }, 'weights[1]'],
    [{ damping: [1, Number.NaN] }, 'damping[1] holds NaN'],
    [{ damping: -1 }, 'damping'],
    [{ tolerance: 0 }, 'tolerance'],
  ])
    expect(() => sparseLeastSquares(A, [1, 2, 3], options)).toThrow(message);
});

test.each([
  ['leastSquares', (A) => leastSquares(A, [1, 2])],
  ['solve', (A) => solve(A, [1, 2])],
  ['qr', qr],
  ['pseudoInverse', pseudoInverse],
])('%s refuses a tall sparse matrix, and names the function that takes it', (_, call) => {
  expect(() => call(sparse([[1], [2]]))).toThrow('sparseLeastSquares()');
});

test('a pivot that rounding cancels exactly is not taken for a deficient rank', () => {
  // With these seeds, the first factorization of the nearly parallel columns ends in an exact zero.
  for (const seed of [22, 23, 50]) {
    const next = seeded(seed);
    const A = Array.from({ length: 400 }, next).map((t) => [t, 3 * t + 1e-11 * next()]);
    const firstColumn = A.map(([t]) => t);
    const [u, v] = sparseLeastSquares(A, firstColumn).x.toArray();
    expect(Math.hypot(u - 1, v)).toBeLessThan(1e-15);
  }
});
