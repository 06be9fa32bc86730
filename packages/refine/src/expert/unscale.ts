import { factsOf, hypot } from '@lin/core/internal';
import type { PreparedSides, Scaling } from '@lin/factor/internal';
import { largestIn } from '@lin/kernels/internal';
import type { Verdict } from './judge.ts';

/** Figures for the real parts of the columns and then for their imaginary parts, as one for each column. */
const joinParts = (values: number[], combine: (re: number, im: number) => number): number[] =>
  values.slice(values.length / 2).map((im, j) => combine(values[j], im));

/** Turns the solution in `sides` into the caller's unknowns, and gives the verdict for those. */
export function unscaled(sides: PreparedSides, scaling: Scaling, verdict: Verdict): Verdict {
  const { x, isSplit } = sides;
  const { smallestNormal, epsilon, parts } = factsOf(x.dtype);
  sides.unscale(scaling);
  const forwardError = verdict.forwardError.map((bound, j) => {
    // Complex entries were sized as |re| + |im|, up to √2 times their moduli. Unscaling rounds one that becomes subnormal.
    const total =
      bound === 0 ? 0 : bound * Math.sqrt(parts) + (parts * smallestNormal * epsilon) / largestIn(x, j);
    return Number.isNaN(total) ? Infinity : total;
  });
  if (!isSplit) return { ...verdict, forwardError };
  return {
    ...verdict,
    forwardError: joinParts(forwardError, hypot),
    backwardError: joinParts(verdict.backwardError, Math.max),
  };
}
