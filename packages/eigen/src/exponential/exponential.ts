/** e^A = (e^(A/2ˢ))^(2ˢ): scale, approximate, and square (Al-Mohy and Higham, 2009). */
import { exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { type Block, shiftBlock } from '@lin/kernels/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { chooseApproximation } from './degree.ts';
import { padeApproximant } from './pade.ts';
import { EvenPowers, logNormOf, productOf } from './powers.ts';
import { exponentialCorner, type Pair, timesExp } from './scalar.ts';

/** Approximates the exponential of A/2^squarings, and overwrites A. */
function approximate(a: Block): { x: Block; squarings: number } {
  const mark = scratchMark();
  const powers = new EvenPowers(a);
  const { degree, squarings } = chooseApproximation(powers);
  if (Number.isFinite(squarings)) {
    powers.halve(squarings);
    return { x: padeApproximant(powers, degree), squarings };
  }
  // A power overflowed. With this norm, none up to the tenth can.
  freeScratchTo(mark);
  const halvings = Math.ceil(logNormOf(a) - exponentOf(factsOf(a.dtype).largest) / 12);
  shiftBlock(a, -halvings);
  const rest = approximate(a);
  return { x: rest.x, squarings: rest.squarings + halvings };
}

/** For an upper triangular A: a function that writes the two leading diagonals of the exponential of A/2^halvings. */
function leadingDiagonalsOf(a: Block): (x: Block, halvings: number) => void {
  const diagonals = [0, 1].map((j) => Array.from({ length: a.rows - j }, (_, i) => a.get(i, i + j)));
  return (x, halvings) => {
    const [main, upper] = diagonals.map((entries) =>
      entries.map(([re, im]): Pair => [timesPowerOfTwo(re, -halvings), timesPowerOfTwo(im, -halvings)]),
    );
    for (const [i, entry] of main.entries()) x.set(i, i, ...timesExp([1, 0], entry));
    for (const [i, entry] of upper.entries())
      x.set(i, i + 1, ...exponentialCorner(main[i], entry, main[i + 1]));
  };
}

/**
 * The exponential of a finite, column-major A, which it overwrites, in scratch of the enclosing scope. If it overflows,
 * an entry is not finite. For an upper triangular A, each squaring starts from diagonals that have no error yet.
 */
export function exponentialOf(a: Block, isTriangular: boolean): Block {
  const correct = isTriangular ? leadingDiagonalsOf(a) : undefined;
  let { x, squarings } = approximate(a);
  correct?.(x, squarings);
  for (let spare = a; squarings-- > 0; ) {
    [x, spare] = [productOf(x, x, spare), x];
    correct?.(x, squarings);
  }
  return x;
}
