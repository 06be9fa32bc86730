/** Seeded systems of the kinds that fool condition estimates, in every structure and dtype. */
import { band, tridiagonal } from '@lin/core';
import { entryOf, product } from '../../../../test/support/oracle.ts';
import { DTYPES, epsilonOf, isComplex, isDouble, seeded, tabulate } from '../../../../test/support/random.ts';
import { fromEntries } from '../../../../test/support/sparse.ts';

const grid = (n, entry, m = n) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: m }, (_, j) => entry(i, j)));
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const plus = ([a, b], [c, d]) => [a + c, b + d];
const scaled = ([a, b], s) => [a * s, b * s];
const conj = ([a, b]) => [a, -b];
const ZERO = [0, 0];

/** X·diag(weights)·Yᴴ, or with `mirror` in place of conjugation. */
const outer = (X, Y, weights = [], mirror = conj) =>
  grid(X.length, (i, j) =>
    X[i].reduce((sum, x, k) => plus(sum, scaled(times(x, mirror(Y[j][k])), weights[k] ?? 1)), ZERO),
  );

/** Makes the upper triangle follow from the lower one exactly. */
const symmetrized = (A, mirror = conj) =>
  grid(A.length, (i, j) =>
    i > j ? A[i][j] : i < j ? mirror(A[j][i]) : scaled(plus(A[i][i], mirror(A[i][i])), 0.5),
  );

function diceFor(seed, dtype) {
  const next = seeded(Math.imul(seed, 0x9e3779b1));
  const uniform = (low, high) => low + ((high - low) * (next() + 1)) / 2;
  const integer = (low, high) => Math.floor(uniform(low, high + 1));
  const number = (draw) => [draw(), isComplex(dtype) ? draw() : 0];
  return {
    uniform,
    integer,
    pick: (choices) => choices[integer(0, choices.length - 1)],
    entry: () => number(next),
    whole: () => number(() => integer(-5, 5)),
    /** From far below eps to far above it, and most often near. */
    tiny: () =>
      epsilonOf(dtype) * 2 ** (next() < 0 ? uniform(-3, 10) : uniform(-12, isDouble(dtype) ? 35 : 16)),
    pair(n) {
      const i = integer(0, n - 1);
      return [i, (i + integer(1, n - 1)) % n];
    },
  };
}

/** Shifts the diagonal so that A·v nearly or exactly vanishes, for a v of ±1 and ±2. It keeps any band and symmetry. */
function nearlySingular(A, dice, isExact) {
  const v = A.map(() => dice.pick([1, -1, 2, -2]));
  return A.map((row, i) => {
    const sum = row.reduce((total, entry, j) => (i === j ? total : plus(total, scaled(entry, v[j]))), ZERO);
    return row.with(i, plus(scaled(sum, -1 / v[i]), [isExact ? 0 : dice.tiny(), 0]));
  });
}

const banded = (n, lower, upper, entry) =>
  grid(n, (i, j) => (i - j > lower || j - i > upper ? ZERO : entry()));

function graded(n, dice, isSymmetric, signs, mirror = conj) {
  const least = dice.tiny();
  const isOneSmall = dice.pick([true, false]);
  const weights = grid(
    1,
    (_, k) => dice.pick(signs) * (isOneSmall ? (k ? 1 : least) : least ** (k / (n - 1))),
    n,
  )[0];
  const X = grid(n, dice.entry);
  return isSymmetric
    ? symmetrized(outer(X, X, weights, mirror), mirror)
    : outer(X, grid(n, dice.entry), weights);
}

const KINDS = {
  'covariance with a repeated variable'(n, dice) {
    const X = grid(n, dice.pick([dice.whole, dice.entry]), n + 3);
    const [i, j] = dice.pair(n);
    const noise = dice.pick([0, 0, Math.sqrt(dice.tiny())]);
    X[i] = X[j].map((x) => plus(x, scaled(dice.entry(), noise)));
    return symmetrized(outer(X, X));
  },
  'diagonal with a nearly equal pair of rows'(n, dice) {
    const A = banded(n, 0, 0, () => [dice.uniform(0.5, 4), 0]);
    const [i, j] = dice.pair(n);
    A[j][j] = A[i][i];
    A[i][j] = A[j][i] = scaled(A[i][i], 1 - dice.tiny());
    return A;
  },
  'Wilkinson with nearly parallel columns'(_, dice) {
    const n = dice.integer(8, 14);
    const [ratio, period] = [dice.uniform(0.5, 1), dice.integer(2, 5)];
    const A = grid(n, (i, j) => [
      j < n - 2 ? Math.sign(j - i) * (j < i) + (i === j) : (1 - (i % period) / 7) * (j === n - 1 ? ratio : 1),
      0,
    ]);
    A[n - 1][n - 1][0] += dice.tiny();
    return A;
  },
  'collinear fit'(n, dice) {
    const X = grid(n, () => scaled(plus(dice.entry(), [dice.pick([0, 3]), 0]), 10), 3 * n);
    X[n - 1] = X[0].map((x, k) => plus(scaled(x, 1.8), scaled(X[n - 2][k], 3.3)));
    return symmetrized(outer(X, X));
  },
  'graded general': (n, dice) => graded(n, dice, false, [1]),
  'graded definite': (n, dice) => graded(n, dice, true, [1]),
  'graded indefinite': (n, dice) => graded(n, dice, true, [1, -1], dice.pick([conj, (z) => z])),
  'integers of deficient rank'(n, dice) {
    const X = grid(n, dice.whole, n - 1);
    return outer(X, dice.pick([X, grid(n, dice.whole, n - 1)]));
  },
  'nearly singular band'(n, dice) {
    const isExact = dice.pick([true, false, false]);
    const A = banded(n, dice.integer(1, 3), dice.integer(1, 2), isExact ? dice.whole : dice.entry);
    return nearlySingular(dice.pick([A, symmetrized(A, (z) => z)]), dice, isExact);
  },
  'nearly singular tridiagonal'(n, dice) {
    const A = banded(n, 1, 1, dice.entry);
    const chain = symmetrized(banded(n, 1, 1, () => [-dice.uniform(0.2, 1), 0]));
    const laplacian = chain.map((row, i) =>
      row.with(i, [dice.tiny() - (row[i - 1]?.[0] ?? 0) - (row[i + 1]?.[0] ?? 0), 0]),
    );
    return dice.pick([nearlySingular(A, dice, false), laplacian]);
  },
  triangular(n, dice) {
    const width = dice.pick([0, 1, 2, n]);
    const A = dice.pick([banded(n, width, 0, dice.entry), banded(n, 0, width, dice.entry)]);
    const small = dice.tiny() ** (dice.integer(1, 3) / n);
    return A.map((row, i) => row.with(i, scaled(row[i], small)));
  },
  random: (n, dice) => banded(n, dice.pick([1, 2, n]), dice.pick([1, 2, n]), dice.entry),
};

/** Other units for the equations and the unknowns. Alike on both sides, and in powers of two, they keep a symmetry. */
function inOtherUnits(A, dice, dtype) {
  const spread = dice.pick(isDouble(dtype) ? [4, 30, 100] : [3, 8, 16]);
  const units = () => A.map(() => 2 ** dice.integer(-spread, spread));
  const rows = units();
  const columns = dice.pick([rows, units()]);
  return grid(A.length, (i, j) => scaled(A[i][j], rows[i] * columns[j]));
}

function inSomeStorage(A, entries, dice) {
  const isTridiagonal = entries.every((row, i) =>
    row.every(([re, im], j) => Math.abs(i - j) < 2 || (!re && !im)),
  );
  return dice.pick([() => A, () => A, () => (isTridiagonal ? tridiagonal(A) : A), () => band(A)])();
}

/** `A` is in some storage, and `full` is the same matrix. */
export function systemFor(seed) {
  const dtype = DTYPES[[0, 0, 0, 1, 0, 2, 3][seed % 7]];
  const dice = diceFor(seed, dtype);
  const kind = Object.keys(KINDS)[seed % Object.keys(KINDS).length];
  // Past order 16 the norms are estimated.
  const order = dice.integer(0, isComplex(dtype) ? 15 : 4) === 0 ? dice.integer(17, 22) : dice.integer(3, 9);
  const plain = KINDS[kind](order, dice);
  const entries = dice.integer(0, 2) === 0 ? inOtherUnits(plain, dice, dtype) : plain;
  const n = entries.length;
  const full = tabulate(dtype, [n, n], (i, j) => entries[i][j]);
  const unit = dice.pick([0, n - 1]);
  const b = dice.pick([
    () => tabulate(dtype, [n], dice.entry),
    () => tabulate(dtype, [n], () => 1),
    () => tabulate(dtype, [n], (i) => Number(i === unit)),
    () => product(full, tabulate(dtype, [n], dice.whole), dtype),
  ])();
  return {
    name: `${kind}, ${dtype}, order ${n}, seed ${seed}`,
    A: inSomeStorage(full, entries, dice),
    full,
    b,
  };
}

/** Past order 1000 a sparse matrix is never expanded. */
const SCATTERED_ORDER = 1100;

/**
 * The same system scattered through a large sparse identity, where no band method is affordable. The other unknowns
 * are zero, and `gather` drops them.
 */
export function scattered({ name, full, b }) {
  const { dtype } = full;
  const [n] = full.shape;
  const places = Array.from({ length: n }, (_, i) => (577 * i) % SCATTERED_ORDER);
  const entries = grid(n, (i, j) => [places[i], places[j], entryOf(full, i, j)]).flat();
  for (let k = 0; k < SCATTERED_ORDER; k++) if (!places.includes(k)) entries.push([k, k, [1, 0]]);
  return {
    name: `${name}, scattered`,
    A: fromEntries(dtype, SCATTERED_ORDER, entries),
    b: tabulate(dtype, [SCATTERED_ORDER], (k) => (places.includes(k) ? entryOf(b, places.indexOf(k), 0) : 0)),
    gather: (x) => tabulate(dtype, [n], (i) => entryOf(x, places[i], 0)),
  };
}

/** How many unknowns y has below, and z too. */
const SURROUNDING = 60;

/**
 * A symmetric or Hermitian system inside fronts of more than one panel. Its unknowns are tied to others, which are tied
 * to each other and form a saddle point:
 *
 *   | A  0  Cᵀ |   | x |   | b   |
 *   | 0  0  I  | · | y | = | 0   |        so z = 0, A·x = b and y = −C·x
 *   | C  I  E  |   | z |   | 0   |
 *
 * Elimination does not know that, and mixes the rows of A with the rest. C is in the units of A's columns, and small
 * enough that y is no larger than x.
 */
export function insideFronts({ name, full, b }, seed) {
  const { dtype } = full;
  const [n] = full.shape;
  const dice = diceFor(seed, dtype);
  const places = Array.from({ length: n + 2 * SURROUNDING }, (_, i) => (577 * i) % SCATTERED_ORDER);
  const [y, z] = [places.slice(n), places.slice(n + SURROUNDING)];
  const entries = grid(n, (i, j) => [places[i], places[j], entryOf(full, i, j)]).flat();
  const tie = (i, j, value) => entries.push([i, j, [value, 0]], [j, i, [value, 0]]);
  const units = grid(1, (_, j) => Math.min(1, Math.sqrt(Math.hypot(...entryOf(full, j, j)))), n)[0];
  for (let k = 0; k < SURROUNDING; k++) {
    tie(z[k], y[k], 1);
    for (let j = 0; j < n; j++) tie(z[k], places[j], (units[j] * dice.uniform(-1, 1)) / n);
    for (let l = 0; l <= k; l++) tie(z[k], z[l], dice.uniform(-1, 1) / 4);
  }
  const used = new Set(places);
  for (let k = 0; k < SCATTERED_ORDER; k++) if (!used.has(k)) entries.push([k, k, [1, 0]]);
  const { b: padded, gather } = scattered({ name, full, b });
  return {
    name: `${name}, inside fronts`,
    A: fromEntries(dtype, SCATTERED_ORDER, entries),
    b: padded,
    gather,
  };
}

/** The first system from this seed on that is symmetric or Hermitian. */
export function mirroredSystemFor(seed) {
  for (let k = 0; ; k++) {
    const system = systemFor(seed + 1009 * k);
    const entries = grid(system.full.shape[0], (i, j) => entryOf(system.full, i, j));
    const has = (mirror) =>
      entries.every((row, i) =>
        row.every((entry, j) => mirror(entries[j][i]).every((part, p) => part === entry[p])),
      );
    if (has(conj) || has((entry) => entry)) return system;
  }
}
