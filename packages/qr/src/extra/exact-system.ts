/** A problem in the heap without any rounding: rows take only the part of their weight that is a power of two. */

import {
  allocateBlock,
  asBanded,
  type Block,
  columnNorms,
  copyBlock,
  fillBlock,
  loadEntries,
  scaleColumns,
  scaleRows,
  tabulateReals,
} from '@lin/kernels/internal';
import { operatorOf } from '@lin/refine/internal';
import type { Problem } from '../least-squares/problem.ts';
import { inScaledUnits, setDamping } from '../reduction/reduced.ts';

export interface ExactSystem {
  /** [A b], with the columns of A multiplied by their scales. */
  readonly system: Block;
  /** What is left of the weight of row i. */
  readonly weightOf: ((i: number) => number) | undefined;
}

/** With `isDamped`, the equations damping·x = 0 come first. */
export function loadExactly(problem: Problem, scales: Block | undefined, isDamped: boolean): ExactSystem {
  const { layout, b, weights, damping } = problem;
  const { rows: m, columns: n } = layout;
  const above = isDamped ? n : 0;
  const system = allocateBlock(b.dtype, above + m, n + b.columns);
  const [equations, a] = [system.rowRange(above), system.part(above, 0, m, n)];
  fillBlock(system, 0);
  setDamping(system.part(0, 0, above, n), damping, scales);
  loadEntries(a, layout);
  copyBlock(equations.columnRange(n), b);
  scaleColumns(a, scales);
  if (!weights) return { system, weightOf: undefined };
  const rests = new Float64Array(above + m).fill(1);
  const powers = tabulateReals(b.dtype, m, (i) => {
    const [power, rest] = weights.exactly(i);
    rests[above + i] = rest;
    return power;
  });
  scaleRows(equations, powers);
  return { system, weightOf: (i) => rests[i] };
}

/** The weighted norms of b − A·x, whose entries are summed in twice the working precision. */
export function exactResidualNorms(problem: Problem, scales: Block | undefined, x: Block): number[] {
  const { system, weightOf } = loadExactly(problem, scales, false);
  const { dtype, rows } = system;
  const [a, residuals] = [operatorOf(asBanded(system.columnRange(0, x.rows))), system.columnRange(x.rows)];
  const [y, low] = [inScaledUnits(x, scales), allocateBlock(dtype, rows, 1)];
  for (let j = 0; j < x.columns; j++) {
    fillBlock(low, 0);
    a.subtractProductExtra(y.column(j), residuals.column(j), low);
  }
  scaleRows(residuals, weightOf && tabulateReals(dtype, rows, (i) => Math.sqrt(weightOf(i))));
  return columnNorms(residuals);
}
