/**
 * Refinement of all eigenvalues and eigenvectors together (Ogita and Aishima, 2018 and 2019).
 *
 * With the residuals F = A·X − B·X·Λ from twice the working precision, G = Xᴴ·F and R = I − Xᴴ·B·X, a Newton step is
 * X ← X·(I + E), where eᵢⱼ = gᵢⱼ/(λⱼ − λᵢ) and E + Eᴴ = R. Values that are too close for that form a cluster. There E is
 * R/2, and the vectors are then rotated by those of the cluster's own small eigenproblem.
 */

import { ConvergenceError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { matrixNorm } from '@lin/factor/internal';
import {
  allocateBlock,
  asBanded,
  axpy,
  type Block,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  multiplyAdd,
  setIdentity,
  valuesOf,
} from '@lin/kernels/internal';
import { operatorOf } from '@lin/refine/internal';
import { withScratch } from '@lin/runtime/internal';
import { mirrorLower } from './definite-pair.ts';
import { asHermitian, solveHermitianEigenproblem } from './hermitian.ts';
import { type Pencil, solvePencil } from './pencil.ts';

const MOST_STEPS = 12;

/** The largest entry of E for which the first-order step is trusted. */
const LARGEST_CORRECTION = 2 ** -10;

/** In the units of the scaled pencil, and ascending but for rounding errors. */
export interface Refined {
  readonly values: number[];
  readonly vectors: Block;
  /** For each value, a bound on what the rounding of its vector does to it. No step can reduce that. */
  readonly noise: number[];
}

/** Returns G and R. */
function measure({ a, b }: Pencil, values: number[], x: Block): [Block, Block] {
  const { dtype, rows: n } = x;
  const [g, r] = [allocateBlock(dtype, n, n), allocateBlock(dtype, n, n)];
  withScratch(() => {
    // Products are subtracted, so these hold −F and −B·X.
    const [residuals, images] = [allocateBlock(dtype, n, n), allocateBlock(dtype, n, n)];
    const [image, low, factors] = [
      allocateBlock(dtype, n, 2),
      allocateBlock(dtype, n, 1),
      allocateBlock(dtype, 2, 1),
    ];
    const [timesA, timesB, timesImage] = [a, b, image].map(
      (matrix) => matrix && operatorOf(asBanded(matrix)),
    );
    fillBlock(residuals, 0);
    for (const [j, value] of values.entries()) {
      for (const block of [image, low]) fillBlock(block, 0);
      if (timesB) timesB.subtractProductExtra(x.column(j), image.column(0), image.column(1));
      else axpy(image.column(0), x.column(j), -1);
      copyBlock(images.column(j), image.column(0));
      fillBlock(factors, value);
      timesImage?.subtractProductExtra(factors, residuals.column(j), low);
      timesA?.subtractProductExtra(x.column(j), residuals.column(j), low);
    }
    fillBlock(g, 0);
    multiplyAdd(g, x.adjoint(), residuals, -1);
    setIdentity(r);
    multiplyAdd(r, x.adjoint(), images, 1);
  });
  return [g, r];
}

const sizeAt = (a: Block, i: number, j: number) => a.get(i, j).reduce((sum, part) => sum + Math.abs(part), 0);

/** Cuts the values into ranges [start, end), so that any two that are too close for a Newton step share one. */
function clustersOf(g: Block, estimates: number[], noise: number[]): [number, number][] {
  // Over a smaller gap, noise alone would make corrections whose squares spoil the orthogonality.
  const margin = 16 / Math.sqrt(factsOf(g.dtype).epsilon);
  const areClose = (i: number, j: number) =>
    Math.abs(estimates[j] - estimates[i]) <=
    Math.max(
      Math.max(sizeAt(g, i, j), sizeAt(g, j, i)) / LARGEST_CORRECTION,
      margin * Math.max(noise[i], noise[j]),
    );
  const clusters: [number, number][] = [];
  for (let i = 0, start = 0, last = 0; i < g.rows; i++) {
    last = Math.max(last, i);
    for (let j = g.rows - 1; j > last; j--) if (areClose(i, j)) last = j;
    if (last > i) continue;
    clusters.push([start, i + 1]);
    start = i + 1;
  }
  return clusters;
}

/** Turns R into E, and returns its largest entry. */
function toCorrection(r: Block, g: Block, estimates: number[], clusters: [number, number][]): number {
  let largest = 0;
  const set = (i: number, j: number, re: number, im: number) => {
    r.set(i, j, re, im);
    largest = Math.max(largest, Math.abs(re) + Math.abs(im));
  };
  for (const [start, end] of clusters) {
    for (let p = start; p < end; p++) {
      for (let q = start; q < end; q++) set(p, q, r.get(p, q)[0] / 2, r.get(p, q)[1] / 2);
      for (let q = end; q < r.rows; q++) {
        // The smaller value is the more delicate, so its vector gets the Newton step, and the other is kept orthogonal.
        const [i, j] = Math.abs(estimates[p]) < Math.abs(estimates[q]) ? [q, p] : [p, q];
        const [re, im] = g.get(i, j).map((part) => part / (estimates[j] - estimates[i]));
        const defect = r.get(i, j);
        set(i, j, re, im);
        set(j, i, defect[0] - re, im - defect[1]);
      }
    }
  }
  return largest;
}

/** Solves Xᴴ·(A − centre·B)·X for one cluster, which is the Hermitian part of G plus Λ − centre. Returns its values. */
function resolveCluster(g: Block, values: number[], x: Block): number[] {
  const centre = values.reduce((least, value) => (Math.abs(value) < Math.abs(least) ? value : least));
  const small = copyOfBlock(g.adjoint());
  axpy(small, g);
  for (const [k, value] of values.entries()) small.set(k, k, 2 * (g.get(k, k)[0] + (value - centre)));
  const { values: offsets, vectors: rotation } = solveHermitianEigenproblem(small, { vectors: true }, 1);
  const old = copyOfBlock(x);
  fillBlock(x, 0);
  if (rotation) multiplyAdd(x, old, rotation, 1);
  return valuesOf(offsets).map((offset) => centre + offset);
}

/** Improves X in place. Returns the new values, and the largest entry of E. */
function step(pencil: Pencil, { values, vectors: x, noise }: Refined): [number[], number] {
  const [g, r] = measure(pencil, values, x);
  const estimates = values.map((value, j) => value + g.get(j, j)[0]);
  const clusters = clustersOf(g, estimates, noise);
  const largest = toCorrection(r, g, estimates, clusters);
  // The correction is summed apart from X, so that X is rounded once.
  const change = allocateBlock(x.dtype, x.rows, x.columns);
  fillBlock(change, 0);
  multiplyAdd(change, x, r, 1);
  axpy(x, change);
  const improved = clusters.flatMap(([start, end]) => {
    if (end - start === 1) return estimates[start];
    const part = g.part(start, start, end - start, end - start);
    return withScratch(() => resolveCluster(part, values.slice(start, end), x.columnRange(start, end)));
  });
  return [factsOf(x.dtype).realBytes === 4 ? improved.map(Math.fround) : improved, largest];
}

/**
 * Solves a pencil and refines the answer. Its matrices are kept, and gain their upper triangles.
 * @throws ConvergenceError if B is so close to singular that the steps do not settle.
 */
export function solveAndRefine(pencil: Pencil): Refined {
  const { a, b } = pencil;
  const { epsilon } = factsOf(a.dtype);
  for (const matrix of [a, b]) if (matrix) mirrorLower(matrix);
  const [normA, normB] = [a, b].map((matrix) => (matrix ? matrixNorm(asHermitian(matrix), 'one').value : 1));
  const start = solvePencil({ a: copyOfBlock(a), b: b && copyOfBlock(b), shift: 0 }, { vectors: true });
  const vectors = start.vectors as Block;
  let values = valuesOf(start.values);
  for (let steps = 1; steps <= MOST_STEPS; steps++) {
    const old = values;
    const noise = columnNorms(vectors).map(
      (norm, j) => (4 + a.rows) * epsilon * epsilon * (normA + Math.abs(old[j]) * normB) * norm * norm,
    );
    const [improved, largest] = withScratch(() => step(pencil, { values: old, vectors, noise }));
    values = improved;
    const hasSettled = values.every(
      (value, j) => Math.abs(value - old[j]) <= epsilon * Math.abs(value) + noise[j],
    );
    if (steps > 1 && hasSettled && largest <= Math.sqrt(epsilon) / 4) return { values, vectors, noise };
  }
  throw new ConvergenceError(
    `The eigenvalues did not settle in ${MOST_STEPS} steps of refinement. Use { bounds: true } in working precision ` +
      'to see how well they are determined.',
    MOST_STEPS,
  );
}
