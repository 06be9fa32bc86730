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
  allocateIntegers,
  allocateReals,
  type Block,
  fillBlock,
  multiplyAdd,
  realsOf,
  tabulateReals,
  valuesOf,
} from '@lin/kernels/internal';
import { inParallel, withScratch } from '@lin/runtime/internal';
import { permutationsKernels } from '../generated/permutations.ts';
import { secularKernels } from '../generated/secular.ts';
import { topRowsOf } from './basis.ts';
import { SPECTRAL_BLOCKS } from './blocks.ts';
import { BOTTOM, type Coupling, deflate, TOP } from './deflate.ts';

export interface Halves {
  /** d on entry, and the values of the whole on return, both in no order. */
  readonly values: Block;
  /** It is used up. */
  readonly z: number[];
  /** The vectors of the first half are this many first columns. */
  readonly split: number;
  /** The basis of eigenvectors, or of right singular vectors. */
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

/** Beside a whole matrix of about 1, halves this small are left as they are. */
const NEGLIGIBLE = 1e-280;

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
  /** Deflated columns that make way for the new vectors, which come first; and where each goes. */
  readonly displaced: number[];
  readonly vacated: number[];
}

function arrange(kept: number[], supports: number[]): Arrangement {
  const [top, both, bottom, displaced, vacated]: number[][] = [[], [], [], [], []];
  const isKept = new Array<boolean>(supports.length).fill(false);
  for (const j of kept) {
    (supports[j] === TOP ? top : supports[j] === BOTTOM ? bottom : both).push(j);
    isKept[j] = true;
    if (j >= kept.length) vacated.push(j);
  }
  for (let j = 0; j < kept.length; j++) if (!isKept[j]) displaced.push(j);
  const [tops, bottoms] = [top.length + both.length, both.length + bottom.length];
  return { coupled: top.concat(both, bottom), tops, bottoms, displaced, vacated };
}

function copyColumns(to: Block, targets: number[], from: Block, sources: number[]): void {
  const count = sources.length;
  if (count === 0) return;
  const indices = allocateIntegers(2 * count);
  indices.view().set(targets.concat(sources));
  permutationsKernels('float64').copyColumns(to, indices, from, indices.slice(count), count);
}

/** Multiplies the coupled columns of a basis by the vectors that `form` writes, a strip of them at a time. */
function updateBasis(
  basis: Block,
  split: number,
  { coupled, tops, bottoms, displaced, vacated }: Arrangement,
  form: (vectors: Block, first: number) => void,
): void {
  const count = coupled.length;
  const old = allocateBlock('float64', basis.rows, count);
  copyColumns(
    old,
    coupled.map((_, k) => k),
    basis,
    coupled,
  );
  copyColumns(basis, vacated, basis, displaced);
  const rows = topRowsOf(basis, split);
  const [top, bottom] = [
    old.part(0, 0, rows, tops),
    old.part(rows, count - bottoms, old.rows - rows, bottoms),
  ];
  // A strip takes no more room than a few copies of the basis.
  const width = Math.ceil(count / Math.ceil(count / Math.min(SPECTRAL_BLOCKS.strip, 6 * basis.rows)));
  const strip = allocateBlock('float64', count, width);
  for (let first = 0; first < count; first += width) {
    const target = basis.columnRange(first, Math.min(first + width, count));
    const vectors = strip.columnRange(0, target.columns);
    form(vectors, first);
    fillBlock(target, 0);
    multiplyAdd(target.rowRange(0, rows), top, vectors.rowRange(0, tops), 1);
    multiplyAdd(target.rowRange(rows), bottom, vectors.rowRange(count - bottoms), 1);
  }
}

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
  for (const [k, from] of arrangement.displaced.entries()) d[arrangement.vacated[k]] = d[from];
  const [origins, offsets] = [realsOf(roots.origins), realsOf(roots.offsets)];
  for (let j = 0; j < kept.length; j++)
    d[j] = singular ? Math.sqrt(origins[j] * origins[j] + offsets[j]) : origins[j] + offsets[j];
}

/** Replaces the values and vectors of the halves with those of the whole. */
export function merge(halves: Halves): void {
  const { values, z, split, right, singular } = halves;
  const d = valuesOf(values);
  let peak = 0;
  for (let j = 0; j < d.length; j++) peak = Math.max(peak, Math.abs(d[j]), Math.abs(z[j]));
  if (peak < NEGLIGIBLE) return;
  // A part of a graded matrix can be tiny. At unit size, nothing that survives deflation underflows.
  const scale = timesPowerOfTwo(1, -exponentOf(peak));
  const supports: number[] = [];
  let squares = 0;
  for (let j = 0; j < d.length; j++) {
    d[j] *= scale;
    z[j] *= scale;
    squares += z[j] * z[j];
    supports.push(j === singular?.head ? TOP | BOTTOM : j < split ? TOP : BOTTOM);
  }
  const [coupling, norm] = [{ d, z, supports }, Math.sqrt(squares)];
  const tolerance = TOLERANCE * Math.max(peak * scale, norm);
  withScratch(() => {
    const others = deflate(coupling, singular?.head, singular ? [right, singular.left] : [right], tolerance);
    const kept = singular ? withHead(coupling, others, singular.head, tolerance) : others;
    if (kept.length > 0) solveCoupled(halves, coupling, kept, norm);
  });
  const results = realsOf(values);
  for (let j = 0; j < d.length; j++) results[j] = d[j] / scale;
}
