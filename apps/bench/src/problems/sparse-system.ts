/** Real sparse systems, with both triangles stored, and the check of their solutions. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SparseMatrix } from '@lin/core';
// As a namespace, since other groups load this file on baselines that have no sparse matrices.
import * as core from '@lin/core';
import { readMatrixMarket } from '@lin/io';
import { Unavailable } from '../case.ts';
import { filled, noise } from './random.ts';

/** The largest backward error that passes. Threshold pivoting loses a few digits. */
const TOLERANCE = 1e-12;

export interface SparseSystem {
  readonly name: string;
  readonly isDefinite: boolean;
  matrix(): SparseMatrix;
}

/** Adds a value to entry (i, j) and to its mirror image. */
type Tie = (i: number, j: number, value: number) => void;

/** A symmetric matrix in a shuffled numbering. */
function assembled(n: number, list: (tie: Tie) => void): SparseMatrix {
  const place = Int32Array.from({ length: n }, (_, k) => k).sort((i, j) => noise(i, 0, 0) - noise(j, 0, 0));
  const [rows, columns, values]: number[][] = [[], [], []];
  const add: Tie = (i, j, value) => {
    rows.push(place[i]);
    columns.push(place[j]);
    values.push(value);
  };
  list((i, j, value) => {
    add(i, j, value);
    if (i !== j) add(j, i, value);
  });
  return core.sparse({ shape: [n, n], rows, columns, values });
}

/** The five- or seven-point Laplacian. With free edges its rows sum to zero. */
function tieGrid(tie: Tie, side: number, axes: number, edges: 'fixed' | 'free'): void {
  const n = side ** axes;
  for (let k = 0; k < n; k++) {
    if (edges === 'fixed') tie(k, k, 2 * axes);
    for (let stride = 1; stride < n; stride *= side) {
      if (Math.floor(k / stride) % side === 0) continue;
      tie(k, k - stride, -1);
      if (edges === 'free') for (const end of [k, k - stride]) tie(end, end, 1);
    }
  }
}

export const grid = (side: number, axes: 2 | 3): SparseSystem => ({
  name: `grid ${side}^${axes}, shuffled`,
  isDefinite: true,
  matrix: () => assembled(side ** axes, (tie) => tieGrid(tie, side, axes, 'fixed')),
});

/** A plane grid with free edges, and the constraint that its unknowns have a given sum. */
export const borderedGrid = (side: number): SparseSystem => ({
  name: `grid ${side}^2, bordered`,
  isDefinite: false,
  matrix: () =>
    assembled(side ** 2 + 1, (tie) => {
      tieGrid(tie, side, 2, 'free');
      for (let k = 0; k < side ** 2; k++) tie(side ** 2, k, 1);
    }),
});

/** A plane grid with half as many constraints as nodes, each on three neighbours. */
export const kkt = (side: number): SparseSystem => ({
  name: `KKT of order ${1.5 * side ** 2}`,
  isDefinite: false,
  matrix() {
    const n = side ** 2;
    return assembled(1.5 * n, (tie) => {
      tieGrid(tie, side, 2, 'fixed');
      for (let k = 0; k < n / 2; k++) {
        tie(n + k, 2 * k + 1, 1);
        for (const node of [2 * k, 2 * k + side]) if (node < n) tie(n + k, node, noise(k, node, 0));
      }
    });
  },
});

/** A matrix of the SuiteSparse Matrix Collection. */
export const collected = (name: string): SparseSystem => ({
  name,
  isDefinite: false,
  matrix() {
    const path = join(process.env.LIN_DATA ?? '', 'matrices', `${name}.mtx`);
    if (!existsSync(path))
      throw new Unavailable(`it needs matrices/${name}.mtx in the folder that LIN_DATA names`);
    return core.sparse(readMatrixMarket(readFileSync(path, 'utf8'), { sparse: true }), { symmetry: 'none' });
  },
});

export const rightHandSideFor = (A: SparseMatrix): Float64Array => filled(new Float64Array(A.shape[0]), 1);

export function checkSparseSolution(A: SparseMatrix, x: ArrayLike<number>): void {
  const { columnStarts, rows, values } = A;
  const residual = rightHandSideFor(A);
  const magnitudes = residual.map(Math.abs);
  for (let j = 0; j < residual.length; j++) {
    for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) {
      residual[rows[p]] -= values[p] * x[j];
      magnitudes[rows[p]] += Math.abs(values[p] * x[j]);
    }
  }
  const largest = (data: Float64Array) => data.reduce((peak, entry) => Math.max(peak, Math.abs(entry)), 0);
  const error = largest(residual) / largest(magnitudes);
  if (!(error <= TOLERANCE)) throw new Error(`The backward error is ${error}.`);
}
