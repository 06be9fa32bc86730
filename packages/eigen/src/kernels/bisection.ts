/** Eigenvalues of a real symmetric tridiagonal matrix by counting: one to a lane. Its entries are at most about 1. */
import {
  constant,
  Int,
  int,
  kernel,
  loop,
  Real,
  real,
  realColumn,
  record,
  select,
  type Target,
  unrolled,
  type Values,
  variable,
} from '@lin/codegen';

export const dtypes = ['float64'];

/** A smaller pivot is taken as minus this, so that the next one is finite. */
const LEAST_PIVOT = 2 ** -1000;

/** They narrow the whole spectrum to a fraction of its rounding error. */
const HALVINGS = 62;

/** Independent vectors, which hide the latency of a division. */
const VECTORS = 4;

const TRIDIAGONAL = { d: realColumn, e: realColumn };

/** How many eigenvalues are at most x: by Sylvester's law, the pivots of T − x·I that are not positive. */
function countsUpTo({ d, e }: Values<typeof TRIDIAGONAL>, points: Real[]): Real[] {
  const { lanes } = points[0];
  const pivots = points.map(() => variable(Real.of(1, lanes)));
  const counts = points.map(() => variable(Real.of(0, lanes)));
  const eliminate = (diagonal: Real, square: Real) => {
    for (const [k, x] of points.entries()) {
      const pivot = diagonal.minus(x).minus(square.over(pivots[k].value));
      const isCounted = pivot.lessThan(LEAST_PIVOT);
      pivots[k].value = select(isCounted, pivot.min(-LEAST_PIVOT), pivot);
      counts[k].value = counts[k].value.plus(select(isCounted, Real.of(1), Real.of(0)));
    }
  };
  eliminate(d.entries.at(0), Real.of(0));
  loop(e.length, (i) => {
    const link = e.entries.broadcast(i, lanes);
    eliminate(d.entries.broadcast(i.plus(1), lanes), link.times(link));
  });
  return counts.map((count) => count.value);
}

export const countUpTo = kernel({ t: record(TRIDIAGONAL), x: real }, ({ t, x }) =>
  countsUpTo(t, [x])[0].toInt(),
);

const groupOf = ({ lanes }: Target) => VECTORS * lanes;

/** Eigenvalues that are found together. */
export const groupSize = constant(groupOf);

/** Writes a group of eigenvalues, from number `first` in ascending order. All lie strictly within ±radius. */
export const bisect = kernel(
  { values: realColumn, t: record(TRIDIAGONAL), first: int, radius: real },
  ({ values, t, first, radius }, { lanes }) => {
    const indices = unrolled(VECTORS, (k) =>
      Real.join(unrolled(lanes, (lane) => Real.of(first.plus(k * lanes + lane)))),
    );
    const lows = indices.map(() => variable(Real.of(radius.negated(), lanes)));
    const highs = indices.map(() => variable(Real.of(radius, lanes)));
    loop(HALVINGS, () => {
      const middles = lows.map((low, k) => low.value.plus(highs[k].value).times(1 / 2));
      for (const [k, count] of countsUpTo(t, middles).entries()) {
        const isAbove = count.greaterThan(indices[k]);
        lows[k].value = select(isAbove, lows[k].value, middles[k]);
        highs[k].value = select(isAbove, middles[k], highs[k].value);
      }
    });
    for (const [k, high] of highs.entries()) values.entries.set(Int.of(k * lanes).wide(), high.value);
  },
);
