/**
 * The degree of the Padé approximant and the number of squarings, by Algorithm 5.1 of Al-Mohy and Higham (2009). It goes
 * by ‖Aᵏ‖^(1/k), as ‖A‖ would have a matrix far from normal scaled down until its diagonal is lost beside the identity.
 * Sizes are kept as logarithms to base 2.
 */
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { allocateBlock, type Block, filledReals, largestIn, scaleBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { moduliKernels } from '../generated/moduli.ts';
import { type EvenPowers, log2, logNormOf, productOf } from './powers.ts';

/** Up to these sizes of A, the backward error of each degree is below the unit roundoff of double precision. */
const REACH = {
  3: 0.01495585217958292,
  5: 0.253939833006323,
  7: 0.9504178996162932,
  9: 2.097847961257068,
  13: 4.25,
};

export type Degree = keyof typeof REACH;

export interface Approximation {
  readonly degree: Degree;
  readonly squarings: number;
}

/** log₂‖|A|ᵏ‖₁ for the matrix |A| of the moduli, by k products with a row of ones. */
function logNormOfModulusPower(a: Block, logNorm: number, exponent: number): number {
  const { dtype, rows: n } = a;
  return withScratch(() => {
    const moduli = allocateBlock(factsOf(dtype).real, n, n);
    const shift = Math.max(0, Math.floor(logNorm) - 1);
    moduliKernels(dtype).writeModuli(a, timesPowerOfTwo(1, -shift), moduli.address, moduli.columnStride);
    let [sums, next] = [filledReals(dtype, n, 1), filledReals(dtype, n, 0)];
    let total = 0;
    for (let k = 0; k < exponent; k++) {
      [sums, next] = [productOf(moduli.transposed(), sums, next), sums];
      const peak = largestIn(sums);
      if (peak < factsOf(dtype).smallestNormal) return -Infinity;
      scaleBlock(sums, timesPowerOfTwo(1, -exponentOf(peak)));
      total += shift + exponentOf(peak);
    }
    return total + log2(largestIn(sums));
  });
}

/**
 * The powers of A may be small only by cancellation, which rounding spoils. This is the least number of squarings, from
 * `least` on, at which the first term of the error series is negligible even with |A| in place of A.
 */
function squaringsForRounding(a: Block, logNorm: number, degree: Degree, least: number): number {
  // The term is (m!)²/((2m)!·(2m + 1)!)·A^(2m + 1).
  let coefficient = 1 / (2 * degree + 1);
  for (let k = degree + 1; k <= 2 * degree; k++) coefficient /= k * k;
  const excess = log2(coefficient / (factsOf(a.dtype).epsilon / 2));
  const neededFor = (logPower: number) => Math.ceil((excess + logPower - logNorm) / (2 * degree));
  if (logNorm === -Infinity || neededFor((2 * degree + 1) * logNorm) <= least) return least;
  return Math.max(least, neededFor(logNormOfModulusPower(a, logNorm, 2 * degree + 1)));
}

/** The cheapest approximation that is accurate. Its squarings are not finite if a power of A overflows. */
export function chooseApproximation(powers: EvenPowers): Approximation {
  const { a } = powers;
  const logNorm = logNormOf(a);
  const suffices = (degree: Degree, rate: number) =>
    rate <= log2(REACH[degree]) && squaringsForRounding(a, logNorm, degree, 0) === 0;

  // No higher even power has a rate above that of A², nor A⁸ one above that of A⁴.
  if (suffices(3, powers.rate(2))) return { degree: 3, squarings: 0 };
  const fourth = powers.rate(4);
  if (fourth <= log2(REACH[5]) && suffices(5, powers.estimatedRate(4, 2))) return { degree: 5, squarings: 0 };
  const [sixth, eighth] = [powers.rate(6), powers.estimatedRate(4, 4)];
  for (const degree of [7, 9] as const)
    if (suffices(degree, Math.max(sixth, eighth))) return { degree, squarings: 0 };

  const rate = Math.max(eighth, sixth > eighth ? Math.min(sixth, powers.estimatedRate(4, 6)) : sixth);
  const least = Math.max(0, Math.ceil(rate - log2(REACH[13])));
  return { degree: 13, squarings: squaringsForRounding(a, logNorm, 13, least) };
}
