/** The wanted part of a spectrum in extra precision. */

import { factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { allocateBlock, type Block, copyBlock, tabulateReals } from '@lin/kernels/internal';
import type { Accuracy } from './bounds.ts';
import type { Pencil } from './pencil.ts';
import { solveAndRefine } from './refine.ts';
import type { Wanted } from './spectrum.ts';

export interface RefinedSpectrum {
  readonly values: Block;
  readonly vectors: Block | undefined;
  readonly accuracy: Accuracy;
}

/** Like `solvePencil`. Refinement needs all the vectors, so the choice is made afterwards, by the refined values. */
export function solvePencilExtra(pencil: Pencil, wanted: Wanted): RefinedSpectrum {
  const { dtype, rows: n } = pencil.a;
  const refined = solveAndRefine(pencil);
  const unshifted = (value: number) => timesPowerOfTwo(value, -pencil.shift);
  const order = [...refined.values.keys()].sort((i, j) => refined.values[i] - refined.values[j]);
  const all = order.map((j) => unshifted(refined.values[j]));
  const [from, to] = wanted.interval?.map((end) => all.filter((value) => value <= end).length) ??
    wanted.indices ?? [0, n];
  const chosen = order.slice(from, to);
  const vectors = wanted.vectors ? allocateBlock(dtype, n, chosen.length) : undefined;
  if (vectors) for (const [k, j] of chosen.entries()) copyBlock(vectors.column(k), refined.vectors.column(j));
  const largestNoise = refined.noise.reduce((a, b) => Math.max(a, b), 0);
  return {
    values: tabulateReals(dtype, chosen.length, (k) => all[from + k]),
    vectors,
    accuracy: {
      errors: chosen.map((j) =>
        unshifted(factsOf(dtype).epsilon * Math.abs(refined.values[j]) + 2 * refined.noise[j]),
      ),
      // The residual of one vector along another has the rounding errors of both.
      residuals: chosen.map((j) => unshifted(2 * Math.sqrt(refined.noise[j]) * Math.sqrt(largestNoise))),
      before: all[from - 1],
      after: all[to],
    },
  };
}
