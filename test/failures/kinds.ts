/**
 * The columns of the table: every kind of failure, with its right result under each contract.
 * A kind has `problems(entry, dtype)`, which is empty where it does not apply, and `check(entry, problem)`.
 */
import assert from 'node:assert/strict';
import { ArgumentError, LinError, ndarray } from '@lin/core';
import { columnsOf, entryOf, product, scaledResidual } from '../support/oracle.ts';
import { epsilonOf, isDouble } from '../support/random.ts';
import { indicesOf, numbersOf, placer, stridesOf, UNWRITTEN } from './memory.ts';
import { arraysThatLoseWrites } from './neighbour.ts';
import { fits, isSecondHalf, problemsOf, soundProblemsFor } from './problems.ts';

export const KINDS = [];

// Failures in the numbers.

const RANGES = {
  double: {
    largest: Number.MAX_VALUE,
    huge: 1e308,
    large: 1e200,
    subnormal: 2 ** -1040,
    least: 2 ** -1074,
    tiny: 1e-310,
  },
  single: {
    largest: 2 ** 128 - 2 ** 104,
    huge: 2e38,
    large: 1e30,
    subnormal: 2 ** -135,
    least: 2 ** -149,
    tiny: 1e-40,
  },
};

function outcomeOf(entry, problem) {
  const place = placer();
  const call = entry.prepare(problem, place);
  try {
    return entry.read(call(), problem);
  } catch (error) {
    if (!(error instanceof LinError) || error instanceof ArgumentError || entry.contract === 'lapack')
      throw error;
    const written = entry.output
      ? numbersOf(place.placed.get('out')).filter((part) => part !== UNWRITTEN)
      : [];
    assert.deepEqual(written, [], 'out was written by a call that threw');
    return { error };
  }
}

/** The other systems of a batch are I·x = 0. */
function expectUndisturbed({ x, inverse, determinant, info, rcond }, { n }) {
  assert.deepEqual(
    [info ?? 0, rcond ?? 1, determinant?.re ?? determinant ?? 1],
    [0, 1, 1],
    'another system failed',
  );
  const wrong = x
    ? numbersOf(x).some((part) => part !== 0)
    : inverse && Math.hypot(...numbersOf(inverse)) ** 2 - n;
  assert(Math.abs(wrong ?? 0) < 1e-6, 'another system has a wrong result');
}

/**
 * @param systems Gives systems as `problemsOf` takes them, from the range of a dtype. A system may say that it is
 *   `indefinite`, or `graded`: well-conditioned only once rescaled.
 * @param applies Narrows the general rules below.
 * @param right Checks an outcome; one function, or one for each contract that the kind applies to.
 */
function numerical(name, { systems, applies = (_entry, _problem) => true, right, breaksDefinite = false }) {
  const known = new Map();
  const checkFor = ({ contract }) => contract && (typeof right === 'function' ? right : right[contract]);
  KINDS.push({
    name,
    problems(entry, dtype) {
      const range = { ...RANGES[isDouble(dtype) ? 'double' : 'single'], eps: epsilonOf(dtype) };
      if (!known.has(dtype))
        known.set(
          dtype,
          systems(range).flatMap((system) => problemsOf(dtype, system)),
        );
      return known.get(dtype).filter(
        (problem) =>
          checkFor(entry) &&
          fits(entry, problem) &&
          applies(entry, problem) &&
          // To save time, the upper half of a mirrored matrix is read in double precision only.
          (isDouble(dtype) || !isSecondHalf(problem)) &&
          // A definite solver meets an indefinite matrix only where that is the failure.
          (breaksDefinite || !(problem.indefinite && isDefinite(entry))) &&
          // To a method that reveals rank, a graded matrix is singular by design.
          !(problem.graded && entry.revealsRank),
      );
    },
    check(entry, problem) {
      const outcome = outcomeOf(entry, problem);
      checkFor(entry)(outcome, problem, entry);
      for (const other of outcome.others ?? []) expectUndisturbed(other, problem);
    },
  });
}

const isDefinite = (entry) => entry.takes.structure === 'definite';
const giving =
  (...wanted) =>
  (entry) =>
    wanted.some((what) => entry.gives.includes(what));
const times = (scale, entries) => entries.map((entry) => scale * entry);
const repeated = (n, entry) => Array(n).fill(entry);
const diagonal = (n, entry) => Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? entry : 0));
const resultOf = ({ x, inverse }) => numbersOf(x ?? inverse);
const told = ({ error, info, rcond, x, inverse }) =>
  error
    ? `${error.name}: ${error.message}`
    : `info ${info}, rcond ${rcond}, result ${(x ?? inverse) && resultOf({ x, inverse }).slice(0, 8)}`;

function expectError(outcome, fields) {
  assert(outcome.error, `expected ${fields.name}, but got ${told(outcome)}`);
  assert.deepEqual(Object.fromEntries(Object.keys(fields).map((key) => [key, outcome.error[key]])), fields);
}

function expectFailedSystem(outcome, isRightInfo, { n }) {
  assert(isRightInfo(outcome.info), `wrong info: ${told(outcome)}`);
  assert(resultOf(outcome).every(Number.isNaN), `expected all NaN, but got ${told(outcome)}`);
  if (outcome.info <= n) assert.equal(outcome.rcond ?? 0, 0);
}

/** Each entry is within `tolerance` of its own size, or of the largest entry's if it should be 0. */
function expectSolution(x, { x: wanted, n, dtype, columns = 1, tolerance = 8 * epsilonOf(dtype) }) {
  assert.deepEqual([x.shape[0], columnsOf(x)], [n, columns]);
  const pairs = wanted.map((entry) => (Array.isArray(entry) ? entry : [entry, 0]));
  const sizes = pairs.map(([re, im]) => Math.max(Math.abs(re), Math.abs(im)));
  for (const [i, pair] of pairs.entries()) {
    for (let j = 0; j < columns; j++) {
      const found = entryOf(x, i, j);
      const isClose = found.every(
        (part, k) => Math.abs(part - pair[k]) <= tolerance * (sizes[i] || Math.max(...sizes)),
      );
      if (!isClose) assert.fail(`x[${i}] is (${found}), not (${pair})`);
    }
  }
}

/** No complaint, and whatever the entry point gives is right. Only a judge that does not rescale may warn. */
function solved(outcome, problem, entry) {
  const { error, info = 0, x, inverse, rcond, illConditioned = false, singular = false } = outcome;
  if (error) throw error;
  const warns = problem.graded && entry.judges && !entry.rescales;
  assert.deepEqual(
    { info, illConditioned, singular },
    { info: warns ? problem.n + 1 : 0, illConditioned: false, singular: false },
  );
  if (entry.gives.includes('x')) expectSolution(x, problem);
  if (entry.gives.includes('inverse')) expectSolution(product(inverse, problem.b), problem);
  if (!entry.gives.includes('rcond')) return;
  assert(rcond > 0 && rcond <= 1 + 1e-6, `rcond is ${rcond}`);
  if (problem.rcond && !outcome.equilibrated)
    assert(Math.abs(rcond / problem.rcond - 1) < 1e-5, `rcond is ${rcond}, not ${problem.rcond}`);
}

const answers = giving('x', 'inverse', 'rcond');

numerical('a singular matrix', {
  systems: () => [
    { A: [1, 2, 2, 4], b: [1, 1], pivot: 1 },
    { A: [0, 0, 0, 0], b: [1, 1], pivot: 0 },
    { A: [1, 2, 0, 0], b: [1, 1], pivot: 1 },
    { A: [1, 0, 2, 0], b: [1, 1], pivot: 1 },
  ],
  // Where factors are taken, there are none to pass on.
  applies: (entry) => !entry.takesFactors && !entry.takesSingular,
  right: {
    throws(outcome, { pivot }, entry) {
      if (entry.revealsRank && entry.gives.includes('rcond')) return assert.equal(outcome.rcond, 0);
      const isCholesky = isDefinite(entry) && !entry.revealsRank;
      const name = isCholesky ? 'NotPositiveDefiniteError' : 'SingularMatrixError';
      expectError(outcome, entry.reorders ? { name } : { name, pivot });
    },
    analysis: ({ singular, rcond }) => assert.deepEqual({ singular, rcond }, { singular: true, rcond: 0 }),
    batch(outcome, problem, entry) {
      if (!entry.gives.includes('determinant'))
        return expectFailedSystem(outcome, (info) => info === problem.pivot + 1, problem);
      const { re = outcome.determinant, im = 0 } = outcome.determinant;
      assert.equal(Math.hypot(re, im), 0);
    },
    lapack({ info, rcond = 0 }, { n, pivot, half }, entry) {
      // From the upper half, Bunch-Kaufman starts at the last column. An estimator alone has no pivot to report.
      const position = entry.reverses && half === 'upper' ? n - pivot : pivot + 1;
      assert.deepEqual({ info, rcond }, { info: entry.gives.join() === 'rcond' ? 0 : position, rcond: 0 });
    },
  },
});

numerical('a matrix that is singular to working precision', {
  systems: ({ eps }) => [
    { A: [1, 1, 1, 1 + eps], b: [1, 1] },
    { A: [1, 2, 3, 4, 5, 6, 7, 8, 9], b: [1, 0, 0] },
  ],
  // The others are documented not to look at the condition.
  applies: (entry) => entry.judges || entry.gives.includes('rcond'),
  right(outcome, { dtype }, entry) {
    const { error, info, rcond, illConditioned, singular } = outcome;
    if (error) return assert.match(error.name, /^(IllConditioned|SingularMatrix|NotPositiveDefinite)Error$/);
    assert(rcond < epsilonOf(dtype), `a bare answer: ${told(outcome)}`);
    if (entry.judges) assert(illConditioned || singular || info > 0, `not flagged: ${told(outcome)}`);
  },
});

numerical('small entries', {
  systems: () => [
    { A: times(1e-20, [2, 1, 1, 2]), b: times(1e-20, [3, 3]), x: [1, 1], rcond: 1 / 3 },
    { A: times(1e-20, [2, 1, 0, 2]), b: times(1e-20, [3, 2]), x: [1, 1] },
    { A: [1, 0, 0, 1e-30], b: [1, 1e-30], x: [1, 1], rcond: 1e-30, graded: true },
  ],
  applies: answers,
  right: solved,
});

numerical('bad scaling', {
  systems: () => [
    { A: [2 ** 81, 1, 1, 2 ** -79], b: [3 * 2 ** 40, 3 * 2 ** -40], x: [2 ** -40, 2 ** 40], graded: true },
    { A: [2 ** 81, 1, 0, 2 ** -79], b: [3 * 2 ** 40, 2 ** -39], x: [2 ** -40, 2 ** 40], graded: true },
  ],
  // Without rescaling, rcond is below the range of single precision. To least squares, small rows count for little.
  applies: (entry, { dtype }) =>
    answers(entry) &&
    !entry.takesSingular &&
    (isDouble(dtype) || entry.rescales || !entry.gives.includes('rcond')),
  right(outcome, problem, entry) {
    if (entry.isNormwise) return assert(scaledResidual(problem.A, outcome.x, problem.b) < 2, told(outcome));
    solved(outcome, problem, entry);
    if (entry.gives.includes('equilibrated')) assert.equal(outcome.equilibrated, true);
  },
});

const NOT_FINITE = [Number.NaN, Infinity];

function expectPivotsInRange({ pivots = [] }, { n }) {
  assert(
    [...pivots].every((pivot) => Math.abs(pivot) >= 1 && Math.abs(pivot) <= n),
    `pivots are ${pivots}`,
  );
}

const refusedFor = (argument) => (outcome) => expectError(outcome, { name: 'NonFiniteError', argument });

numerical('NaN or an infinity in A', {
  systems: () =>
    NOT_FINITE.flatMap((bad) =>
      [
        [4, 1, 0, 1, 4, bad, 0, bad, 4],
        [bad, 0, 0, 0, 4, 0, 0, 0, 4],
      ].map((A) => ({ A, b: [1, 1, 1], bad })),
    ),
  applies: (entry) => !entry.gives.includes('determinant'),
  right: {
    throws: refusedFor('A'),
    analysis: refusedFor('A'),
    iterates: refusedFor('A'),
    batch: (outcome, problem) =>
      expectFailedSystem(outcome, (info) => info >= 1 && info <= problem.n, problem),
    lapack(outcome, problem, entry) {
      expectPivotsInRange(outcome, problem);
      assert(!(outcome.rcond > 0), `a plausible rcond: ${told(outcome)}`);
      if (entry.judges) assert(outcome.info > 0, `not flagged: ${told(outcome)}`);
      // Dividing by an infinity leaves no trace, but NaN must.
      if (Number.isNaN(problem.bad) && giving('x', 'inverse')(entry))
        assert(outcome.info > 0 || resultOf(outcome).some(Number.isNaN), `NaN vanished: ${told(outcome)}`);
    },
  },
});

const expectTrace = (outcome) =>
  assert(!resultOf(outcome).every(Number.isFinite), `a plausible result: ${told(outcome)}`);
const failsAfterFactoring = (outcome, problem) =>
  expectFailedSystem(outcome, (info) => info === problem.n + 1, problem);

numerical('NaN or an infinity in b', {
  systems: () => [
    { A: [2, 1, 1, 2], b: [1, Number.NaN] },
    { A: [2, 0, 0, 2], b: [-Infinity, 1] },
    { A: [2, 1, 0, 2], b: [Number.NaN, 1] },
  ],
  applies: giving('x'),
  right: { throws: refusedFor('b'), batch: failsAfterFactoring, lapack: expectTrace },
});

numerical('a NaN pivot in a definite factorization', {
  systems: () => [{ A: [4, 1, 0, 1, 4, 1, 0, 1, Number.NaN], b: [1, 1, 1] }],
  applies: (entry) => isDefinite(entry) && !entry.takesFactors,
  right: {
    throws: (outcome) => expectError(outcome, { name: 'NonFiniteError', argument: 'A', position: [2, 2] }),
    batch: (outcome, problem) => expectFailedSystem(outcome, (info) => info === 3, problem),
    lapack: ({ info }) => assert.equal(info, 3),
  },
});

numerical('subnormal pivots', {
  systems: ({ subnormal: s, least }) =>
    [
      { A: [2, 1, 1, 2], b: [3, 3] },
      { A: [2, 1, 0, 2], b: [3, 2] },
      { A: [2, 0, 0, 2], b: [2, 2] },
      { A: [0, 1, 1, 1, 0, 1, 1, 1, 0], b: [2, 2, 2], indefinite: true },
      // The tolerance is four units in the last place of s.
    ].map(({ A, b, ...rest }) => ({
      ...rest,
      A: times(s, A),
      b: times(s, b),
      x: repeated(b.length, 1),
      tolerance: 4 * (least / s),
    })),
  applies: giving('x'),
  right: solved,
});

numerical('a complex pivot whose square is out of range', {
  systems: ({ large }) =>
    [large, 1 / large].map((s) => ({ A: [[s, s]], b: [2 * s], x: [[1, -1]], rcond: 1 })),
  applies: answers,
  right: solved,
});

numerical('the largest number', {
  systems: ({ largest }) => [{ A: [largest], b: [largest], x: [1], rcond: 1 }],
  applies: giving('x', 'rcond'),
  right: solved,
});

numerical('order 1', {
  systems: () =>
    [{}, { lower: 1, upper: 1 }, { upper: 2 }].map((widths) => ({
      A: [4],
      b: [10],
      x: [2.5],
      rcond: 1,
      ...widths,
    })),
  applies: answers,
  right: solved,
});

numerical('order 0', {
  systems: () => [undefined, 2].map((columns) => ({ A: [], b: [], x: [], rcond: 1, columns })),
  applies: (entry) => !entry.gives.includes('determinant') && entry.contract !== 'iterates',
  right: solved,
});

numerical('no right-hand sides', {
  systems: () => [[2, 1, 1, 2], diagonal(2, 2)].map((A) => ({ A, b: [0, 0], x: [0, 0], columns: 0 })),
  applies: giving('x'),
  right: solved,
});

const ZERO_FIRST = [{ A: [0, 1, 0, 1, 0, 1, 0, 1, 1], b: [2, 4, 5], x: [1, 2, 3], indefinite: true }];

numerical('a zero where the first pivot would be', {
  systems: () => ZERO_FIRST,
  applies: answers,
  right: solved,
});

numerical('an indefinite matrix', {
  systems: () => ZERO_FIRST,
  applies: (entry) => isDefinite(entry) && !entry.takesFactors,
  breaksDefinite: true,
  right: {
    throws(outcome, _, entry) {
      // Complete pivoting does not start at the first entry.
      expectError(outcome, { name: 'NotPositiveDefiniteError', ...(!entry.revealsRank && { pivot: 0 }) });
      assert.match(outcome.error.message, /(ldl|bandLU|tridiagonalLU|sparseLDL)\(\)/);
    },
    batch: (outcome, problem) => expectFailedSystem(outcome, (info) => info === 1, problem),
    lapack: ({ info }) => assert.equal(info, 1),
  },
});

numerical('a complex symmetric matrix', {
  systems: () => [{ A: [2, [0, 1], [0, 1], 2], b: [1, [0, 3]], x: [1, [0, 1]], rcond: 5 / 9 }],
  applies: answers,
  right: solved,
});

numerical('a result that overflows', {
  systems: ({ tiny }) => [
    { A: [tiny, 0, 0, 1], b: [1, 1], graded: true },
    { A: [tiny, 0, 0, tiny], b: [1, 1] },
  ],
  applies: giving('x', 'inverse'),
  right: {
    throws: (outcome) => expectError(outcome, { name: 'NonFiniteError' }),
    batch: failsAfterFactoring,
    lapack: expectTrace,
  },
});

numerical('factors that overflow', {
  systems: ({ huge: h, eps }) =>
    [
      { A: [h, h, -h, h], b: times(1e-8, [h, h]) },
      { A: [h, h, h, -h], b: times(1e-8, [h, -h]), indefinite: true },
    ].map((system) => ({ ...system, x: [0, 1e-8], tolerance: 32 * eps })),
  // LAPACK's plain routines have no way to report it.
  applies: (entry) => giving('x', 'inverse')(entry) && (entry.contract !== 'lapack' || entry.judges),
  right({ error, info, x, inverse }, problem) {
    if (!error && !(info > 0)) expectSolution(x ?? product(inverse, problem.b), problem);
  },
});

numerical('a quotient near the largest number', {
  systems({ huge: h }) {
    const q = h / 1.9;
    const divisions = [
      [1.9, h, q],
      [1.9, [h, -h], [q, -q]],
      [[0, 1.9], h, [0, -q]],
      [[1.9, 1.9], h, [q / 2, -q / 2]],
    ];
    // Longer systems, and more right-hand sides, go through other kernels.
    const sizes = [{ n: 1 }, { n: 10, columns: 5 }];
    return [
      ...divisions.flatMap(([a, b, x]) =>
        sizes.map(({ n, columns }) => ({ A: diagonal(n, a), b: repeated(n, b), x: repeated(n, x), columns })),
      ),
      // A pivot of order 2 for Bunch-Kaufman, and an exchange for LU.
      { A: [0, 1.9, 1.9, 0], b: [h, h], x: [q, q], indefinite: true },
    ];
  },
  applies: giving('x'),
  right: solved,
});

// Failures in the memory.

/** To save time, a size may run `only` in an entry point's first dtype, its last, or both. */
const [FIRST, LAST] = [0, -1];

function ofMemory(name, { sizes, applies = (_entry) => true, bothHalves = false, check }) {
  const problems = (entry, dtype) =>
    sizes
      .filter(({ only }) => applies(entry) && (!only || only.some((k) => entry.dtypes.at(k) === dtype)))
      .flatMap((size) => soundProblemsFor(entry, dtype, size))
      .filter((problem) => bothHalves || !isSecondHalf(problem));
  KINDS.push({ name, problems, check });
}

/** What the call did, unless it threw an `ArgumentError`. */
function insteadOfRefusing(call) {
  try {
    call();
    return 'the call returned';
  } catch (error) {
    return error instanceof ArgumentError ? undefined : `it threw ${error.name}`;
  }
}

function resizable(data, length = undefined) {
  const buffer = new ArrayBuffer(data.byteLength, { maxByteLength: data.byteLength });
  const copy = new data.constructor(buffer, 0, length);
  copy.set(data);
  return copy;
}

const cutTo = (data, length) => data.buffer.resize(length * data.BYTES_PER_ELEMENT);

/** Each array in turn is made by `hold`, and damaged by `lose` once its views, matrices and plans exist. */
function lostMemory(name, { sizes, isSeen, hold, lose }) {
  ofMemory(name, {
    sizes,
    applies: (entry) => !entry.hasNoBuffer,
    check(entry, problem) {
      // This call also leaves entries of the same shape behind, for a faulty one to pick up.
      const sound = placer();
      entry.prepare(problem, sound)();
      assert(sound.placed.size > 0, 'the entry point placed no array');
      const faults = [];
      for (const target of sound.placed.keys()) {
        let damage = null;
        const store = (key, data, entries) => {
          if (key !== target || entries.length === 0) return data;
          const held = hold(data);
          damage = () =>
            lose(
              held,
              entries.reduce((a, b) => Math.max(a, b)),
            );
          return held;
        };
        const call = entry.prepare(problem, placer({ store }));
        if (!damage) continue;
        if (isSeen) call();
        damage();
        const instead = insteadOfRefusing(call);
        if (instead) faults.push(`for ${target}, ${instead}`);
      }
      assert(faults.length === 0, `expected ArgumentError, but ${faults.join('; ')}`);
    },
  });
}

const SMALL = [{ n: 4, only: [FIRST] }];

lostMemory('a buffer that shrinks by one entry', {
  sizes: [
    { n: 4, only: [FIRST, LAST] },
    { n: 18, columns: 3, only: [FIRST] },
  ],
  isSeen: false,
  hold: resizable,
  lose: cutTo,
});
lostMemory('a buffer that shrinks by half after a call', {
  sizes: [{ n: 4, only: [FIRST, LAST] }],
  isSeen: true,
  hold: resizable,
  lose: (data, last) => cutTo(data, Math.floor((last + 1) / 2)),
});
lostMemory('a fixed-length array that goes out of bounds after a call', {
  sizes: SMALL,
  isSeen: true,
  hold: (data) => resizable(data, data.length),
  lose: (data) => cutTo(data, data.length - 1),
});
lostMemory('a buffer that is detached after a call', {
  sizes: SMALL,
  isSeen: true,
  hold: (data) => data.slice(),
  lose: ({ buffer }) => structuredClone(buffer, { transfer: [buffer] }),
});

/** By `output`. With no padding, LAPACK's gaps are the other triangle and the corners of a band. */
const VIEW_LAYOUTS = [{ padding: 1 }, { order: 'column-major', padding: 3 }, { step: 2 }];
const GAPPED = { out: VIEW_LAYOUTS, split: VIEW_LAYOUTS, 'in place': [{ padding: 0 }, { padding: 1 }] };

ofMemory('another thread that writes between the entries', {
  sizes: [
    { n: 3, count: 130, only: [FIRST, LAST] },
    { n: 8, columns: 4, only: [FIRST] },
    { n: 40, columns: 9, only: [FIRST, LAST] },
    { n: 200, columns: 2, count: 3, only: [FIRST] },
  ],
  // A bare typed array has no gaps.
  applies: ({ output }) => output in GAPPED,
  bothHalves: true,
  check(entry, problem) {
    for (const layout of GAPPED[entry.output]) {
      const losers = arraysThatLoseWrites((store) => entry.prepare(problem, placer({ layout, store })));
      assert(losers.length === 0, `writes were lost in ${losers}, laid out as ${JSON.stringify(layout)}`);
    }
  },
});

/** More elements than any view below spans. */
const APART = 2000;
const OUTPUTS = { out: ['out'], split: ['out.re', 'out.im'] };

/**
 * @param names The arrays to move, into one buffer.
 * @param layout Gives the strides and offset of the kth of them.
 */
function sharing(name, { outputs, names = undefined, layout, isAccepted }) {
  ofMemory(name, {
    sizes: [
      { n: 2, columns: 3 },
      { n: 12, columns: 7 },
    ],
    applies: (entry) => outputs.includes(entry.output),
    check(entry, problem) {
      const buffer = new ArrayBuffer(2 * APART * 16);
      const moved = names ?? OUTPUTS[entry.output];
      function replace(key, array) {
        if (!moved.includes(key)) return undefined;
        const { dtype, shape } = array;
        // Each view has a typed array of its own, so only the buffer shows what they share.
        const view = ndarray(new array.data.constructor(buffer), {
          dtype,
          shape,
          ...layout(shape, moved.indexOf(key)),
        });
        if (key === 'b') for (const [k, at] of indicesOf(view).entries()) view.data[at] = array.data[k];
        return view;
      }
      const place = placer({ replace });
      const call = entry.prepare(problem, place);
      if (!isAccepted) {
        const instead = insteadOfRefusing(call);
        assert(!instead, `expected ArgumentError, but ${instead}`);
        return assert(
          Buffer.alloc(buffer.byteLength).equals(Buffer.from(buffer)),
          'out was written before it was refused',
        );
      }
      const plain = placer();
      entry.prepare(problem, plain)();
      call();
      for (const key of OUTPUTS[entry.output]) {
        const [found, wanted] = [place, plain].map(({ placed }) => numbersOf(placed.get(key)));
        const tolerance = 16 * epsilonOf(problem.dtype) * Math.max(...wanted.map(Math.abs));
        assert(
          found.every((part, k) => Math.abs(part - wanted[k]) <= tolerance),
          `${key} is ${found}, not ${wanted}`,
        );
      }
    },
  });
}

/** Strides whose lines reach into each other but share no entry, such as [3, 2] for the shape [2, 3]. */
function interlocking(shape) {
  const [rows, columns] = shape.slice(-2);
  return [...shape.slice(0, -2).map(() => rows * (rows + columns)), rows + 1, rows];
}

sharing('an out with a stride of 0', {
  outputs: ['out', 'split'],
  layout: (shape, k) => ({ strides: stridesOf(shape).with(0, 0), offset: k * APART }),
  isAccepted: false,
});
sharing('an out whose lines overlap', {
  outputs: ['out', 'split'],
  layout: (shape, k) => ({ strides: stridesOf(shape).with(-2, shape.at(-1) - 1), offset: k * APART }),
  isAccepted: false,
});
sharing('an out whose lines interlock without overlap', {
  outputs: ['out', 'split'],
  layout: (shape, k) => ({ strides: interlocking(shape), offset: k * APART }),
  isAccepted: true,
});
sharing('an out that overlaps the input', {
  outputs: ['out'],
  names: ['b', 'out'],
  layout: (_, k) => ({ offset: k }),
  isAccepted: true,
});
sharing('out.re and out.im in the same memory', {
  outputs: ['split'],
  layout: () => ({ offset: 0 }),
  isAccepted: false,
});
sharing('out.re and out.im one entry apart', {
  outputs: ['split'],
  layout: (_, k) => ({ offset: k }),
  isAccepted: false,
});
sharing('out.re and out.im interleaved without overlap', {
  outputs: ['split'],
  layout: (shape, k) => ({ strides: stridesOf(shape, { step: 2 }), offset: k }),
  isAccepted: true,
});
