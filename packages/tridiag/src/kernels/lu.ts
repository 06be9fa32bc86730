/** LU with partial pivoting of one tridiagonal matrix, a span of rows at a time. */

import {
  column,
  Int,
  indexOfSize,
  integers,
  kernel,
  loopDown,
  Num,
  type NumArray,
  Real,
  real,
  select,
  target,
  type Values,
  variable,
  when,
} from '@lin/codegen';
import { DIAGONALS, linesOf } from './shared/arguments.ts';
import type { PivotedTridiagonal, Sequence } from './shared/recurrences.ts';
import { exchanging, factorPivoted, substituteDown, substituteUp } from './shared/recurrences.ts';

const FACTORS = { ...DIAGONALS, pivots: integers };
const SYSTEM = { ...FACTORS, b: column };

const factorsOf = (values: Values<typeof FACTORS>) => ({ ...linesOf(values), pivots: values.pivots });
type Factors = ReturnType<typeof factorsOf>;

const narrowest = () => 16 / target().realBytes;

/**
 * A line with each number in all lanes of the narrowest vector. Exchanges are then selections, where scalars would
 * take a branch that no processor can predict.
 */
const spread = (line: NumArray): Sequence => ({
  at: (i) => line.broadcast(i, narrowest()),
  set: (i, value) =>
    line.set(
      i,
      value.map((part) => part.lane(0)),
    ),
});

const matrixOf = ({ lower, diagonal, upper, secondUpper, pivots }: Factors): PivotedTridiagonal => ({
  lower: spread(lower),
  diagonal: spread(diagonal),
  upper: spread(upper),
  secondUpper: spread(secondUpper),
  exchanged: {
    at: (i) => Real.of(pivots.at(i).minus(i), narrowest()).isPositive(),
    set: (i, mask) => pivots.set(i, mask ? select(mask.any(), i.plus(1), i) : i),
  },
});

function factorSpan(factors: Factors, b?: NumArray): Int {
  const { n, from, to, diagonal, pivots } = factors;
  factorPivoted([{ ...matrixOf(factors), b: b && spread(b) }], factors);
  when(to.equals(n), () => pivots.set(n.minus(1), n.minus(1)));
  const suspect = indexOfSize(diagonal, { from, to }, Real.of(0));
  return select(diagonal.at(suspect).isZero(), suspect, Int.of(-1));
}

/** Returns the first zero pivot of the span, or -1. */
export const factor = kernel(FACTORS, (values) => factorSpan(factorsOf(values)));

/** `factor` and `solveLower` at once. The second costs nothing, as it runs while the first waits to divide. */
export const factorWithSide = kernel(SYSTEM, (values) => factorSpan(factorsOf(values), values.b.entries));

/** b ← L⁻¹·b, with each exchange in its turn. Spans go first to last. */
export const solveLower = kernel(SYSTEM, (values) => {
  const factors = factorsOf(values);
  substituteDown([{ ...matrixOf(factors), b: spread(values.b.entries) }], factors);
});

/** Up to this order time does not matter, and each unknown is a correctly rounded quotient. */
const SHORT = 64;

/**
 * Each row waits for the last row's quotient, but a pivot's reciprocal can be worked out ahead. It is used only
 * where neither it nor the pivot's square can leave the range, and costs one more rounding.
 */
function divisionAhead(n: Int): (dividend: Num, pivot: Num) => Num {
  const limit = target().realBytes === 8 ? 2 ** 500 : 2 ** 60;
  const most = select(n.greaterThan(SHORT), Real.of(limit), Real.of(0));
  return (dividend, pivot) => {
    const [quotient, size] = [variable(dividend), pivot.abs1()];
    when(
      size.lessThan(most).and(size.greaterThan(1 / limit)),
      () => {
        quotient.value = dividend.times(
          pivot.im ? pivot.conj().times(Real.of(1).over(pivot.absSquared())) : Num.of(1).over(pivot),
        );
      },
      () => {
        quotient.value = dividend.over(pivot);
      },
    );
    return quotient.value;
  };
}

/** b ← U⁻¹·b. Spans go last to first. */
export const solveUpper = kernel(SYSTEM, (values) => {
  const factors = factorsOf(values);
  substituteUp([{ ...factors, b: values.b.entries }], factors, divisionAhead(factors.n));
});

/** Uᵀ is upper triangular too once its rows and columns are reversed, and the span counts rows in that order. */
export const solveUpperTransposed = kernel(
  { ...SYSTEM, sign: real },
  ({ b: { entries: b }, sign, ...values }) => {
    const factors = factorsOf(values);
    const reversed = (line: NumArray, missing: number): Sequence => {
      const end = line.from(factors.n.minus(1 + missing));
      return { at: (i) => end.at(i.negated()), set: (i, value) => end.set(i.negated(), value) };
    };
    const [diagonal, upper, secondUpper] = [factors.diagonal, factors.upper, factors.secondUpper]
      .map(reversed)
      .map((line) => ({ at: (i: Int) => line.at(i).conjBy(sign) }));
    substituteUp([{ diagonal, upper, secondUpper, b: reversed(b, 0) }], factors, divisionAhead(factors.n));
  },
);

/** The transposes of the steps of `solveLower`, last to first. */
export const solveLowerTransposed = kernel(
  { ...SYSTEM, sign: real },
  ({ b: { entries: side }, sign, ...values }) => {
    const factors = factorsOf(values);
    const [{ lower, exchanged }, b] = [matrixOf(factors), spread(side)];
    const steps = { from: factors.from, to: factors.to.min(factors.n.minus(1)) };
    const carried = variable(b.at(steps.to));
    loopDown(steps, (i) => {
      const below = carried.value;
      const here = b.at(i).minusProduct(lower.at(i).conjBy(sign), below);
      exchanging(exchanged.at(i), [here], [below], ([top], [bottom]) => {
        carried.value = top;
        b.set(i.plus(1), bottom);
      });
    });
    b.set(steps.from, carried.value);
  },
);
