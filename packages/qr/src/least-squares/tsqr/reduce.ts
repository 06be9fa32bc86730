/**
 * TSQR brings a tall problem down to a triangle in one pass over A. Each slab of rows is factored by itself, and the
 * triangles are stacked and factored again, as a tree (Demmel, Grigori, Hoemmen and Langou, 2012). So Q is never kept,
 * and rounding errors grow with the depth of the tree and not with the number of rows. A wide problem is only loaded.
 */

import { checkFinite, exponentOf, factsOf, hypot } from '@lin/core/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import { checkCapacity, freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { backwardErrorOf } from '../../factorization/r-factor.ts';
import type { Problem } from '../scaling/problem.ts';
import { isModerate } from '../scaling/shifts.ts';
import { hasModerateOptions, ScaledSystem, scaledByColumns } from '../scaling/system.ts';
import { lowerOf, type Reduced, triangulate } from './reduced.ts';
import { prepareSlabs, SLABS, type Slabs } from './slabs.ts';

/** A lack of memory for the steps that follow must show before the time goes into factoring. */
function checkMemoryToSolve({ layout: { rows: m, columns: n }, b, damping }: Problem): void {
  const elements = damping ? 3 * n * n : m < n ? m * (n + m) : n * n;
  checkCapacity(elements * factsOf(b.dtype).bytes);
}

class TSQR {
  residuals: readonly number[];
  private readonly slabs: Slabs;

  constructor(private readonly system: ScaledSystem) {
    const { layout, b } = system.problem;
    this.slabs = prepareSlabs(layout, b);
    checkMemoryToSolve(system.problem);
    this.residuals = new Array<number>(b.columns).fill(0);
  }

  /** A block whose first n rows stand for the slabs from `first` up to `end`. */
  reduce(first = 0, end = this.slabs.count): Block {
    const { rows: m, columns: n } = this.system.problem.layout;
    const rows = end - first === 1 ? this.load(first) : this.stack(first, end);
    if (m >= n) this.residuals = triangulate(rows, n, this.residuals);
    return rows;
  }

  private load(k: number): Block {
    const { layout, b, weights } = this.system.problem;
    const rows = this.slabs.load(layout, b, k);
    const first = k * this.slabs.height;
    this.system.scale(rows, first);
    scaleRows(
      rows,
      weights && tabulateReals(b.dtype, rows.rows, (i) => Math.sqrt(weights.restAt(first + i))),
    );
    return rows;
  }

  private stack(first: number, end: number): Block {
    const { layout, b } = this.system.problem;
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

function reduceScaled(system: ScaledSystem): Reduced {
  const { rows: m, columns: n } = system.problem.layout;
  const tsqr = new TSQR(system);
  const top = tsqr.reduce().rowRange(0, Math.min(m, n));
  return {
    a: top.columnRange(0, n),
    b: top.columnRange(n),
    residuals: tsqr.residuals,
    units: system.units,
    backwardError: backwardErrorOf(top.dtype, system.damping ? m + n : m, n),
  };
}

/** A weighted column that comes out as zero may have underflowed. */
function hasModerateColumns({ a, b, residuals }: Reduced, { problem, damping }: ScaledSystem): boolean {
  const passes = (norm: number) => isModerate(a.dtype, exponentOf(norm)) || (norm === 0 && !problem.weights);
  return (
    columnNorms(a, lowerOf(a)).every((norm, j) => passes(Math.max(norm, damping?.[j] ?? 0))) &&
    columnNorms(b).every((norm, k) => passes(hypot(norm, residuals[k])))
  );
}

/**
 * Takes scratch of the enclosing scope. Scaling a column by a power of two changes no digit of the factors, so that is
 * left out, and the work is done again only if a column proves to be very large or small.
 * @throws NonFiniteError if A holds NaN or an infinity.
 */
export function reduce(problem: Problem): { system: ScaledSystem; reduced: Reduced } {
  if (hasModerateOptions(problem)) {
    const mark = scratchMark();
    const system = new ScaledSystem(problem);
    const reduced = reduceScaled(system);
    if (hasModerateColumns(reduced, system)) return { system, reduced };
    freeScratchTo(mark);
  }
  checkFinite(problem.layout, 'A');
  const system = scaledByColumns(problem);
  return { system, reduced: reduceScaled(system) };
}
