/**
 * Brings a problem into the heap, and a tall one down to a triangle in one pass over A. Each slab of rows is factored
 * by itself, and the triangles are stacked and factored again, as a tree (Demmel, Grigori, Hoemmen and Langou, 2012).
 * So Q is never kept, and rounding errors grow with the depth of the tree and not with the number of rows.
 */

import { checkFinite, factsOf, forEachEntry } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  scaleColumns,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import { checkCapacity, freeScratchTo, scratchMark } from '@lin/runtime/internal';
import type { Problem } from '../least-squares/problem.ts';
import { rangeFactor } from '../solvers/range.ts';
import { backwardErrorOf } from '../solvers/triangle.ts';
import { lowerOf, type Reduced, triangulate } from './reduced.ts';
import { prepareSlabs, SLABS, type Slabs } from './slabs.ts';

/** A lack of room for the steps that follow must show before the time goes into factoring. */
function checkRoomToSolve({ layout: { rows: m, columns: n }, b, damping }: Problem): void {
  const elements = m < n ? m * (n + m) : (damping > 0 ? 3 : 1) * n * n;
  checkCapacity(elements * factsOf(b.dtype).bytes);
}

class Reduction {
  residuals: readonly number[];
  private readonly slabs: Slabs;
  private readonly roots: Block | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly scales: Block | undefined,
  ) {
    const { layout, b, weights } = problem;
    this.slabs = prepareSlabs(layout, b);
    checkRoomToSolve(problem);
    this.roots = weights && tabulateReals(b.dtype, b.rows, (i) => weights.root(i));
    this.residuals = new Array<number>(b.columns).fill(0);
  }

  /** A block whose first n rows stand for the slabs from `first` up to `end`. */
  reduce(first = 0, end = this.slabs.count): Block {
    const { rows: m, columns: n } = this.problem.layout;
    const system = end - first === 1 ? this.load(first) : this.stack(first, end);
    if (m >= n) this.residuals = triangulate(system, n, this.residuals);
    return system;
  }

  private load(k: number): Block {
    const { layout, b } = this.problem;
    const { slabs, scales, roots } = this;
    const system = slabs.load(layout, b, k);
    scaleColumns(system.columnRange(0, layout.columns), scales);
    scaleRows(system, roots?.rowRange(k * slabs.height));
    return system;
  }

  private stack(first: number, end: number): Block {
    const { layout, b } = this.problem;
    const n = layout.columns;
    let span = 1;
    while (span * SLABS.leastAspect < end - first) span *= SLABS.leastAspect;
    const stacked = allocateBlock(b.dtype, n * Math.ceil((end - first) / span), n + b.columns);
    fillBlock(stacked, 0);
    const mark = scratchMark();
    for (let k = first, row = 0; k < end; k += span, row += n) {
      const part = this.reduce(k, Math.min(end, k + span));
      const rows = Math.min(n, part.rows);
      copyBlock(stacked.rowRange(row, row + rows), part.rowRange(0, rows), 0);
      freeScratchTo(mark);
    }
    return stacked;
  }
}

function reduceScaled(problem: Problem, scales: Block | undefined): Reduced {
  const { rows: m, columns: n } = problem.layout;
  const reduction = new Reduction(problem, scales);
  const system = reduction.reduce();
  const rows = Math.min(m, n);
  return {
    a: system.part(0, 0, rows, n),
    b: system.part(0, n, rows, system.columns - n),
    residuals: reduction.residuals,
    scales,
    backwardError: backwardErrorOf(system.dtype, problem.damping > 0 ? m + n : m, n),
  };
}

function rangeScales({ layout, b, weights, damping }: Problem): Block {
  const peaks = new Float64Array(layout.columns).fill(damping);
  forEachEntry(layout, (i, j, re, im) => {
    peaks[j] = Math.max(peaks[j], Math.max(Math.abs(re), Math.abs(im)) * (weights?.root(i) ?? 1));
  });
  return tabulateReals(b.dtype, layout.columns, (j) => rangeFactor(b.dtype, peaks[j]));
}

/**
 * Takes scratch of the enclosing scope. Scaling a column by a power of two changes no digit of the factors, so that is
 * left out, and the work is done again only if a column proves to lie near an end of the range.
 * @throws NonFiniteError if A holds NaN or an infinity.
 */
export function reduce(problem: Problem): Reduced {
  const mark = scratchMark();
  const reduced = reduceScaled(problem, undefined);
  const { a } = reduced;
  const isInRange = (norm: number) => rangeFactor(a.dtype, Math.max(norm, problem.damping)) === 1;
  if (columnNorms(a, lowerOf(a)).every(isInRange)) return reduced;
  checkFinite(problem.layout, 'A');
  freeScratchTo(mark);
  return reduceScaled(problem, rangeScales(problem));
}
