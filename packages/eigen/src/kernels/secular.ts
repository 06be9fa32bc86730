/**
 * The secular equation 1 + Σ wᵢ/(pᵢ − x) = 0, with positive weights and distinct poles. For eigenvalues the poles are
 * some numbers dᵢ, and x is the eigenvalue; for singular values they are the dᵢ², and x is the value's square.
 *
 * A root is held as the d of its nearest pole, its origin, and its offset from that pole. So each pᵢ − x can be formed
 * to its own last digits, which the vectors need.
 */
import {
  add,
  columnMajorBlock,
  constant,
  exit,
  flag,
  int,
  kernel,
  loop,
  type Mask,
  not,
  Real,
  real,
  realColumn,
  record,
  reduce,
  select,
  sum,
  sweep,
  variable,
  when,
} from '@lin/codegen';

export const dtypes = ['float64'];

const EPSILON = 2 ** -52;

/** Steps for one root. It takes two or three; bisection alone would take about 70. */
const MOST_STEPS = 200;

export const mostSteps = constant(() => MOST_STEPS);

const ROOTS = record({ origins: realColumn, offsets: realColumn, isSquared: flag });

/** Gives p − p₀ from d, for the pole p₀ that belongs to `origin`. */
function distanceFrom(origin: Real, isSquared: Mask): (d: Real) => Real {
  const [slope, base] = [select(isSquared, Real.of(1), Real.of(0)), select(isSquared, origin, Real.of(1))];
  return (d) => d.minus(origin).times(d.times(slope).plus(base));
}

/** The root of c·x² − a·x + b that lies between the two poles of the model from which it comes. */
function innerRoot(a: Real, b: Real, c: Real): Real {
  const radical = a.times(a).minus(b.times(c).times(4)).abs().sqrt();
  const isPositive = a.isPositive();
  return select(isPositive, b.times(2), a.minus(radical)).over(
    select(isPositive, a.plus(radical), c.times(2)),
  );
}

/**
 * Refines an offset, which lies between 0 and gap/2, where `gap` leads from the origin to the pole on the root's other
 * side. Each step solves a model with those two poles that matches two derivatives, so it converges cubically (Gragg's
 * scheme; see Li, 1993). A step that leaves the bracket gives way to bisection. Returns 0 if it does not converge.
 */
const refineOffset = kernel(
  { d: realColumn, weights: realColumn, isSquared: flag, origin: real, gap: real, guess: real },
  ({ d, weights, isSquared, origin, gap, guess }) => {
    const distance = distanceFrom(origin, isSquared);
    const side = select(gap.isPositive(), Real.of(1), Real.of(-1));
    const [near, far] = [variable(Real.of(0)), variable(gap.abs().times(1 / 2))];
    const proposal = variable(guess);
    loop(MOST_STEPS, () => {
      const size = proposal.value.times(side);
      const middle = select(
        near.value.isPositive(),
        near.value.times(far.value).sqrt(),
        far.value.times(1 / 256),
      );
      const isInside = size.greaterThan(near.value).and(size.atMost(far.value));
      const offset = select(isInside, size, middle).times(side);
      const [total, magnitude, slope, curvature] = reduce(d.length, add, (i) => {
        const reciprocal = Real.of(1).over(distance(d.entries.at(i)).minus(offset));
        const term = weights.entries.at(i).times(reciprocal);
        const derivative = term.times(reciprocal);
        return [term, term.abs(), derivative, derivative.times(reciprocal)];
      });
      const value = total.plus(1);
      when(value.abs().atMost(magnitude.plus(1).times(EPSILON)), () => exit(offset));
      const isBeyond = value.times(side).isPositive();
      far.value = select(isBeyond, offset.abs(), far.value);
      near.value = select(isBeyond, near.value, offset.abs());
      when(far.value.minus(near.value).atMost(far.value.times(4 * EPSILON)), () => exit(offset));
      const [toOrigin, toOther] = [offset.negated(), gap.minus(offset)];
      const [both, product] = [toOrigin.plus(toOther), toOrigin.times(toOther)];
      const step = innerRoot(
        both.times(value).minus(product.times(slope)),
        product.times(value),
        value.minus(both.times(slope)).plus(product.times(curvature)),
      );
      proposal.value = offset.plus(step);
      // The model's error is the cube of this ratio, which is below the rounding errors of another evaluation.
      when(step.abs().atMost(offset.abs().times(2 ** -19)), () => exit(proposal.value));
    });
    return Real.of(0);
  },
);

/** Finds root j, which lies above pole j, for j in [from, to). d ascends. An offset of 0 marks a failure. */
export const findRoots = kernel(
  { roots: ROOTS, d: realColumn, weights: realColumn, from: int, to: int },
  ({ roots: { origins, offsets, isSquared }, d, weights, from, to }) => {
    const last = d.length.minus(1);
    const reach = sum(d.length, (i) => weights.entries.at(i));
    loop({ from, to }, (j) => {
      // The last root is within `reach` of its pole. A pole of no weight, far beyond, makes it like the others.
      const [isLast, next] = [j.equals(last), j.plus(1).min(last)];
      const distance = distanceFrom(d.entries.at(j), isSquared);
      const gap = select(isLast, reach.times(4), distance(d.entries.at(next)));
      const [below, above] = [weights.entries.at(j), select(isLast, Real.of(0), weights.entries.at(next))];
      const half = gap.times(1 / 2);
      const midway = sum(d.length, (i) =>
        weights.entries.at(i).over(distance(d.entries.at(i)).minus(half)),
      ).plus(1);
      const isLow = not(midway.lessThan(0));
      const [origin, signedGap] = [d.entries.at(select(isLow, j, next)), select(isLow, gap, gap.negated())];
      // The first guess keeps the two nearest poles, and takes the other terms as constant.
      const rest = midway.plus(below.minus(above).over(half));
      const guess = innerRoot(
        rest.times(signedGap).plus(below).plus(above),
        select(isLow, below, above).times(signedGap),
        rest,
      );
      origins.entries.set(j, origin);
      offsets.entries.set(j, refineOffset({ d, weights, isSquared, origin, gap: signedGap, guess }));
    });
  },
);

/**
 * Gives each zᵢ the size for which the computed roots are exact, by Löwner's formula. That makes the vectors orthogonal
 * (Gu and Eisenstat, 1995). `sorted` is d as the roots were found; here d and z may be in any order.
 * `products` is workspace.
 */
export const fitToRoots = kernel(
  { z: realColumn, d: realColumn, roots: ROOTS, sorted: realColumn, products: realColumn },
  ({ z, d, roots: { origins, offsets, isSquared }, sorted, products: { entries: products } }) => {
    sweep(d.length, (i) => products.set(i, 1));
    loop(d.length, (j) => {
      const [fromOrigin, fromPole] = [origins, sorted].map(({ entries }) =>
        distanceFrom(entries.at(j), isSquared),
      );
      const offset = offsets.entries.at(j);
      sweep(d.length, (i) => {
        const [toRoot, toPole] = [fromOrigin(d.entries.at(i)).minus(offset), fromPole(d.entries.at(i))];
        products.set(i, products.at(i).times(toRoot.over(select(toPole.equals(0), Real.of(-1), toPole))));
      });
    });
    sweep(d.length, (i) => {
      const size = products.at(i).sqrt();
      z.entries.set(i, select(z.entries.at(i).lessThan(0), size.negated(), size));
    });
  },
);

/**
 * Fills the columns of `vectors` with the unit vectors of the roots from `first` on. Eigenvectors and right singular
 * vectors, with entries zᵢ/(pᵢ − x), take a `head` of −1. Left singular vectors have dᵢ times those, but −1 in row `head`.
 */
export const formVectors = kernel(
  { vectors: columnMajorBlock, z: realColumn, d: realColumn, roots: ROOTS, first: int, head: int },
  ({ vectors, z, d, roots: { origins, offsets, isSquared }, first, head }) => {
    const isLeft = head.atLeast(0);
    const [slope, base] = [select(isLeft, Real.of(1), Real.of(0)), select(isLeft, Real.of(0), Real.of(1))];
    loop(vectors.columns, (j) => {
      const x = vectors.column(j).reals;
      const distance = distanceFrom(origins.entries.at(first.plus(j)), isSquared);
      const offset = offsets.entries.at(first.plus(j));
      const squares = sum(d.length, (i) => {
        const pole = d.entries.at(i);
        const entry = z.entries.at(i).times(pole.times(slope).plus(base)).over(distance(pole).minus(offset));
        x.set(i, entry);
        return entry.times(entry);
      });
      when(isLeft, () => x.set(head, -1));
      const scale = Real.of(1).over(squares.plus(slope).sqrt());
      sweep(d.length, (i) => x.set(i, x.at(i).times(scale)));
    });
  },
);
