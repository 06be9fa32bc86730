/** Restarted GMRES (Saad and Schultz, 1986). It is preconditioned from the right, so it minimizes the true residual. */

import type { ArrayInput } from '@lin/core';
import { checkInteger, checkOptions, factsOf, hypot } from '@lin/core/internal';
import {
  allocateBlock,
  applyRotation,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  makeRotation,
  multiplyAdd,
  solveTriangular,
} from '@lin/kernels/internal';
import type { OperatorInput } from '../operator/argument.ts';
import { orthonormalize } from '../orthogonalize.ts';
import {
  type Cycle,
  ITERATIVE_OPTIONS,
  type IterativeOptions,
  type IterativeSolution,
  iterate,
  type SolutionFor,
} from './iterate.ts';

export interface GmresOptions extends IterativeOptions {
  /** How many vectors are kept before it starts afresh; 30 unless given. */
  restart?: number;
}

const OVERFLOW = 'Then a product overflowed: the preconditioner may be unstable.';

const entryOf = (column: Block, i: number) => column.rowRange(i, i + 1);
const rotate = (column: Block, i: number, rotations: Block) =>
  applyRotation(entryOf(column, i), entryOf(column, i + 1), rotations.column(i));

/**
 * Arnoldi's process gives A·V = V·H. Rotations turn the Hessenberg H into R as its columns arrive, and take the first
 * unit vector to g, whose last entry is then the residual.
 */
function runCycle({ apply, precondition, r, d, proceeds }: Cycle, restart: number): string | undefined {
  const { dtype, rows: n } = r;
  const most = Math.min(restart, n);
  const basis = allocateBlock(dtype, n, most + 1);
  const [R, g, rotations] = [
    allocateBlock(dtype, most + 1, most),
    allocateBlock(dtype, most + 1, 1),
    allocateBlock(dtype, 2, most),
  ];
  copyBlock(basis.column(0), r);
  fillBlock(g, 0);
  g.set(0, 0, 1);

  let size = 0;
  for (let goesOn = true; goesOn && size < most; size++) {
    const [v, w, h] = [basis.column(size), basis.column(size + 1), R.part(0, size, size + 2, 1)];
    precondition?.(r, v);
    apply(w, precondition ? r : v);
    const rest = orthonormalize(w, basis.columnRange(0, size + 1), h.rowRange(0, size + 1));
    if (!Number.isFinite(rest)) return OVERFLOW;
    h.set(size + 1, 0, rest);
    const [length] = columnNorms(h);
    for (let i = 0; i < size; i++) rotate(h, i, rotations);
    // A column that depends on the others, as for a singular A, would only put rounding errors into x.
    if (hypot(hypot(...h.get(size, 0)), rest) <= factsOf(dtype).epsilon * length) break;
    makeRotation(entryOf(h, size), entryOf(h, size + 1), rotations.column(size));
    rotate(g, size, rotations);
    goesOn = proceeds(hypot(...g.get(size + 1, 0)));
  }

  const y = g.rowRange(0, size);
  solveTriangular(R.part(0, 0, size, size), 'upper', 'stored', y);
  fillBlock(r, 0);
  multiplyAdd(precondition ? r : d, basis.columnRange(0, size), y, 1);
  precondition?.(d, r);
  return undefined;
}

/**
 * Solves A·x = b by restarted GMRES, for any square matrix or operator.
 * @throws ConvergenceError if the true residual does not reach the tolerance. It names the cause and carries the last x.
 * @example const { x, iterations, residual } = gmres(A, b, { preconditioner: 'incomplete', restart: 50 });
 */
export function gmres<A extends OperatorInput, B extends ArrayInput>(
  A: A,
  b: B,
  options?: GmresOptions,
): SolutionFor<A, B>;
export function gmres(A: OperatorInput, b: ArrayInput, options: GmresOptions = {}): IterativeSolution {
  checkOptions(options, [...ITERATIVE_OPTIONS, 'restart']);
  const restart = checkInteger('restart', options.restart ?? 30, 1);
  const advice = 'Try a preconditioner, a larger restart, or sparseLU().';
  return iterate(
    { name: 'gmres', isDefinite: false, advice, runCycle: (cycle) => runCycle(cycle, restart) },
    A,
    b,
    options,
  );
}
