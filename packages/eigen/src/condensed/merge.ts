/**
 * The step that joins two solved halves in divide and conquer (Gu and Eisenstat, 1995, in two papers). In the bases of
 * the halves' vectors, what remains is
 *
 *   for eigenvalues        diag(d) + z·zᵀ/‖z‖
 *   for singular values    diag(d), with row `head` replaced by zᵀ, where d[head] is 0
 *
 * The second, times its transpose, is diag(d²) + z·zᵀ. So one secular equation serves both.
 */

import { ConvergenceError } from '@lin/core';
import { exponentOf, timesPowerOfTwo } from '@lin/core/internal';
import {
  allocateBlock,
  allocateReals,
  type Block,
  copyBlock,
  fillBlock,
  multiplyAdd,
  realsOf,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { inParallel, withScratch } from '@lin/runtime/internal';
import { secularKernels } from '../generated/secular.ts';
import { SPECTRAL_BLOCKS } from './blocks.ts';
import { BOTTOM, type Coupling, deflate, TOP } from './deflate.ts';

export interface Halves {
  /** d on entry, and the values of the whole on return, both in no order. */
  readonly values: Block;
  readonly z: number[];
  /** The vectors of the first half lie in this many first rows and columns, and those of the second in the rest. */
  readonly split: number;
  /** Eigenvectors, or right singular vectors. */
  readonly right: Block;
  /** For singular values only. The column `head` may have entries in both halves; `left` may have no rows. */
  readonly singular?: { readonly head: number; readonly left: Block };
}

interface Roots {
  readonly origins: Block;
  readonly offsets: Block;
  readonly isSquared: boolean;
}

/** About the floating-point operations that one pole adds to the search for one root. */
const COST_PER_TERM = 60;

/** Deflation may change the matrix by this share of its norm. */
const TOLERANCE = 2 * Number.EPSILON;

const gather = (values: number[], indices: number[]) =>
  tabulateReals('float64', indices.length, (k) => values[indices[k]]);

function findRoots(d: Block, weights: Block, isSquared: boolean): Roots {
  const n = d.rows;
  const roots = { origins: allocateReals('float64', n), offsets: allocateReals('float64', n), isSquared };
  inParallel(n, 1, COST_PER_TERM * n * n, (from, to) =>
    secularKernels('float64').findRoots(roots, d, weights, from, to),
  );
  const failed = realsOf(roots.offsets).indexOf(0);
  if (failed >= 0)
    throw new ConvergenceError(
      `Root ${failed} of a secular equation was not found.`,
      secularKernels('float64').mostSteps,
    );
  return roots;
}

/** The head has to stay, as the pole at 0, unless it is alone. Its z, and the next pole, are kept clear of 0. */
function withHead({ d, z }: Coupling, kept: number[], head: number, tolerance: number): number[] {
  if (kept.length === 0 && z[head] === 0) return kept;
  if (Math.abs(z[head]) < tolerance) z[head] = tolerance;
  if (kept.length > 0) d[kept[0]] = Math.max(d[kept[0]], tolerance / 2);
  return [head, ...kept];
}

/** The columns of the halves' vectors, rearranged so that the products skip their blocks of zeros. */
interface Arrangement {
  /** The coupled columns: those with a top only, those with both parts, and those with a bottom only. */
  readonly coupled: number[];
  /** The first `tops` of them have a top, and the last `bottoms` a bottom. */
  readonly tops: number;
  readonly bottoms: number;
  /** Deflated columns that make way for the new vectors, which come first. */
  readonly moves: (readonly [from: number, to: number])[];
}

function arrange(kept: number[], supports: number[]): Arrangement {
  const [top, both, bottom] = [TOP, TOP | BOTTOM, BOTTOM].map((support) =>
    kept.filter((j) => supports[j] === support),
  );
  const isKept = supports.map(() => false);
  for (const j of kept) isKept[j] = true;
  const vacated = kept.filter((j) => j >= kept.length);
  const moves: Arrangement['moves'] = [];
  for (let j = 0; j < kept.length; j++) if (!isKept[j]) moves.push([j, vacated[moves.length]]);
  return {
    coupled: top.concat(both, bottom),
    tops: top.length + both.length,
    bottoms: both.length + bottom.length,
    moves,
  };
}

/** Multiplies the coupled columns of a basis by the vectors that `form` writes, a strip of them at a time. */
function updateBasis(
  basis: Block,
  split: number,
  { coupled, tops, bottoms, moves }: Arrangement,
  form: (vectors: Block, first: number) => void,
): void {
  const count = coupled.length;
  const old = allocateBlock('float64', basis.rows, count);
  for (let k = 0; k < count; k++) copyBlock(old.column(k), basis.column(coupled[k]));
  for (const [from, to] of moves) copyBlock(basis.column(to), basis.column(from));
  const [top, bottom] = [
    old.part(0, 0, split, tops),
    old.part(split, count - bottoms, old.rows - split, bottoms),
  ];
  const width = Math.ceil(count / Math.ceil(count / SPECTRAL_BLOCKS.strip));
  const strip = allocateBlock('float64', count, width);
  for (let first = 0; first < count; first += width) {
    const target = basis.columnRange(first, Math.min(first + width, count));
    const vectors = strip.columnRange(0, target.columns);
    form(vectors, first);
    fillBlock(target, 0);
    multiplyAdd(target.rowRange(0, split), top, vectors.rowRange(0, tops), 1);
    multiplyAdd(target.rowRange(split), bottom, vectors.rowRange(count - bottoms), 1);
  }
}

const normOf = (z: number[]) => Math.sqrt(z.reduce((sum, entry) => sum + entry * entry, 0));

/** Solves for the columns that stay coupled, and leaves the new values in `coupling.d`. */
function solveCoupled(
  { split, right, singular }: Halves,
  { d, z, supports }: Coupling,
  kept: number[],
  norm: number,
) {
  const { fitToRoots, formVectors } = secularKernels('float64');
  const sorted = gather(d, kept);
  const weights = tabulateReals(
    'float64',
    kept.length,
    (k) => (z[kept[k]] * z[kept[k]]) / (singular ? 1 : norm),
  );
  const roots = findRoots(sorted, weights, singular !== undefined);
  const arrangement = arrange(kept, supports);
  const [poles, fitted] = [gather(d, arrangement.coupled), gather(z, arrangement.coupled)];
  fitToRoots(fitted, poles, roots, sorted, weights);
  const update = (basis: Block, head: number) =>
    withScratch(() =>
      updateBasis(basis, split, arrangement, (vectors, first) =>
        formVectors(vectors, fitted, poles, roots, first, head),
      ),
    );
  update(right, -1);
  if (singular && singular.left.rows > 0) update(singular.left, arrangement.coupled.indexOf(singular.head));
  for (const [from, to] of arrangement.moves) d[to] = d[from];
  const [origins, offsets] = [realsOf(roots.origins), realsOf(roots.offsets)];
  for (let j = 0; j < kept.length; j++)
    d[j] = singular ? Math.sqrt(origins[j] * origins[j] + offsets[j]) : origins[j] + offsets[j];
}

/** Replaces the values and vectors of the halves with those of the whole. */
export function merge(halves: Halves): void {
  const { values, split, right, singular } = halves;
  const largestOf = (entries: number[]) =>
    entries.reduce((peak, entry) => Math.max(peak, Math.abs(entry)), 0);
  const given = valuesOf(values);
  const peak = Math.max(largestOf(given), largestOf(halves.z));
  if (peak === 0) return;
  // A part of a graded matrix can be tiny. At unit size, nothing that survives deflation underflows.
  const exponent = exponentOf(peak);
  const [d, z] = [given, halves.z].map((entries) =>
    entries.map((entry) => timesPowerOfTwo(entry, -exponent)),
  );
  const supports = d.map((_, j) => (j === singular?.head ? TOP | BOTTOM : j < split ? TOP : BOTTOM));
  const coupling = { d, z, supports };
  const norm = normOf(z);
  const tolerance = TOLERANCE * Math.max(largestOf(d), norm);
  withScratch(() => {
    const candidates = d.map((_, j) => j).filter((j) => j !== singular?.head);
    const others = deflate(coupling, candidates, singular ? [right, singular.left] : [right], tolerance);
    const kept = singular ? withHead(coupling, others, singular.head, tolerance) : others;
    if (kept.length > 0) solveCoupled(halves, coupling, kept, norm);
  });
  realsOf(values).set(d.map((value) => timesPowerOfTwo(value, exponent)));
}
