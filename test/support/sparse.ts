/** Seeded sparse matrices, and a measure of their solutions that shares no code with the solvers. */
import { sparse } from '@lin/core';
import { entryOf } from './oracle.ts';
import { epsilonOf, isComplex, seeded, tabulate } from './random.ts';

const range = (n) => Array.from({ length: n }, (_, k) => k);

function drawer(seed) {
  const next = seeded(seed);
  return (n) => Math.floor(((next() + 1) / 2) * n);
}

export function shuffled(n, seed = 1) {
  const [order, below] = [range(n), drawer(seed)];
  for (let k = n - 1; k > 0; k--) {
    const other = below(k + 1);
    [order[k], order[other]] = [order[other], order[k]];
  }
  return order;
}

export function gridEdges(side, axes) {
  const strides = range(axes).map((axis) => side ** axis);
  return range(side ** axes).flatMap((k) =>
    strides.filter((stride) => Math.floor(k / stride) % side > 0).map((stride) => [k, k - stride]),
  );
}

function randomEdges(n, count, seed) {
  const below = drawer(seed);
  return range(count)
    .map(() => [below(n), below(n)])
    .filter(([i, j]) => i !== j);
}

/** Each gives the edges of a graph with at most n nodes. */
export const GRAPHS = {
  random: (n, seed) => randomEdges(n, 2 * n, seed),
  crowded: (n, seed) => randomEdges(n, 8 * n, seed),
  disconnected: (n, seed) => randomEdges(n, 6 * n, seed).filter(([i, j]) => i % 3 === j % 3),
  arrow: (n) =>
    range(n)
      .slice(1)
      .map((k) => [k, 0]),
  ring: (n) => range(n > 2 ? n : 0).map((k) => [k, (k + 1) % n]),
  mesh: (n) => gridEdges(Math.floor(Math.cbrt(n)), 3),
};

/** From a list of [i, j, value], where a value is a number or [re, im]. */
export const fromEntries = (dtype, n, entries) =>
  sparse({
    shape: [n, n],
    rows: Int32Array.from(entries, ([i]) => i),
    columns: Int32Array.from(entries, ([, j]) => j),
    values: tabulate(dtype, [entries.length], (k) => entries[k][2]),
  });

/** The stored entries, as `fromEntries` takes them. */
export const entriesOf = ({ dtype, shape, columnStarts, rows, values }) =>
  range(shape[1]).flatMap((j) =>
    range(columnStarts[j + 1] - columnStarts[j]).map((k) => {
      const p = columnStarts[j] + k;
      return [rows[p], j, isComplex(dtype) ? [values[2 * p], values[2 * p + 1]] : values[p]];
    }),
  );

/**
 * A matrix on a graph, in a shuffled numbering, with both triangles stored.
 * - 'definite': Hermitian and diagonally dominant.
 * - 'indefinite': Hermitian, with a diagonal of either sign that is often tiny.
 * - 'general': random values in a symmetric pattern.
 * - 'saddle': 'definite', bordered by a third as many constraints with a zero diagonal.
 * - 'unsymmetric': one entry for each edge, and the rows in an order of their own.
 */
export function matrixOn(dtype, n, edges, kind, seed = 1) {
  const next = seeded(seed);
  const draw = () => [next(), isComplex(dtype) ? next() : 0];
  const isHermitian = ['definite', 'indefinite', 'saddle'].includes(kind);
  const degrees = Array(n).fill(1);
  const entries = [];
  const addPair = (i, j, [re, im]) =>
    entries.push([i, j, [re, im]], [j, i, isHermitian ? [re, -im] : draw()]);
  for (const [i, j] of edges) {
    if (kind === 'unsymmetric') entries.push([i, j, draw()]);
    else addPair(i, j, draw());
    degrees[i] += 1.5;
    degrees[j] += 1.5;
  }
  if (kind === 'indefinite') for (let k = 0; k < n; k++) degrees[k] = next() * (next() < 0 ? 1 : 1e-3);
  for (let k = 0; k < n; k++) entries.push([k, k, isHermitian ? degrees[k] : [next() < 0 ? -1 : 1, next()]]);
  const constraints = kind === 'saddle' ? Math.floor(n / 3) : 0;
  for (let k = 0; k < constraints; k++) {
    addPair(n + k, 3 * k, [2, 0]);
    addPair(n + k, 3 * k + 1, draw());
  }
  const columns = shuffled(n + constraints, seed);
  const rows = kind === 'unsymmetric' ? shuffled(n, seed + 1) : columns;
  return fromEntries(
    dtype,
    n + constraints,
    entries.map(([i, j, value]) => [rows[i], columns[j], value]),
  );
}

/** The Laplacian of a grid plus `shift` on the diagonal, in a shuffled numbering. With `isFree` its rows sum to `shift`. */
export function laplacian(side, axes, { shift = 0, isFree = false } = {}) {
  const n = side ** axes;
  const label = shuffled(n);
  const entries = range(n).map((k) => [k, k, isFree ? shift : 2 * axes + shift]);
  for (const [i, j] of gridEdges(side, axes)) {
    entries.push([label[i], label[j], -1], [label[j], label[i], -1]);
    if (isFree) entries.push([label[i], label[i], 1], [label[j], label[j], 1]);
  }
  return fromEntries('float64', n, entries);
}

/** A real matrix with a last row and column of ones, and 0 where they meet. */
export function bordered(A) {
  const n = A.shape[0];
  const border = range(n).flatMap((k) => [
    [k, n, 1],
    [n, k, 1],
  ]);
  return fromEntries(A.dtype, n + 1, [...entriesOf(A), ...border]);
}

/** The largest ‖b − op(A)·x‖∞ / (‖A‖∞·‖x‖∞ + ‖b‖∞) over the columns, in units of the eps of x. */
export function backwardErrorOf(A, x, b, trans = 'none') {
  const { columnStarts, rows, values } = sparse(A, { symmetry: 'none' });
  const n = A.shape[0];
  const largest = (pairs) => pairs.reduce((peak, [re, im]) => Math.max(peak, Math.hypot(re, im)), 0);
  const errors = range(b.shape[1] ?? 1).map((k) => {
    const [unknowns, r] = [x, b].map((side) => range(n).map((i) => [...entryOf(side, i, k)]));
    const [size, sums] = [largest(r), range(n).map(() => [0, 0])];
    for (let column = 0; column < n; column++) {
      for (let p = columnStarts[column]; p < columnStarts[column + 1]; p++) {
        const [i, j] = trans === 'none' ? [rows[p], column] : [column, rows[p]];
        const re = values[isComplex(A.dtype) ? 2 * p : p];
        const im = isComplex(A.dtype) ? values[2 * p + 1] * (trans === 'adjoint' ? -1 : 1) : 0;
        r[i][0] -= re * unknowns[j][0] - im * unknowns[j][1];
        r[i][1] -= re * unknowns[j][1] + im * unknowns[j][0];
        sums[i][0] += Math.hypot(re, im);
      }
    }
    return largest(r) === 0 ? 0 : largest(r) / (largest(sums) * largest(unknowns) + size);
  });
  return Math.max(...errors) / epsilonOf(x.dtype);
}
