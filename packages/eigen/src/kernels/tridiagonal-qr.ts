/** Implicit QR with Wilkinson's shift, for a real symmetric tridiagonal matrix. */
import { columnMajorBlock, exit, kernel, loop, Real, realColumn, select, variable, when } from '@lin/codegen';
import { CHASE, chasingRotation, iterate, rotateColumns, strided } from './shared/implicit-qr.ts';

export const dtypes = ['float64'];

/** The tangent, at most 1 in size, of the rotation that takes [a b; b c] to diag(a − t·b, c + t·b). */
function tangentOf(a: Real, b: Real, c: Real): Real {
  const half = c.minus(a).times(1 / 2);
  const radius = half.times(half).plus(b.times(b)).sqrt();
  return b.over(select(half.lessThan(0), half.minus(radius), half.plus(radius)));
}

const chase = kernel(CHASE, ({ step, order, right: vectors, ...block }) => {
  const [d, e] = [strided(block.d, step), strided(block.e, step)];
  const last = order.minus(1);
  const [above, link, corner] = [d.at(last.minus(1)), e.at(last.minus(1)), d.at(last)];
  const tangent = tangentOf(above, link, corner);
  const shift = corner.plus(tangent.times(link));
  when(order.equals(2), () => {
    d.set(0, above.minus(tangent.times(link)));
    d.set(1, shift);
    e.set(0, 0);
    rotateColumns(vectors, 0, 1, chasingRotation(Real.of(1), tangent.negated()));
    exit();
  });
  const [cosine, sine] = [variable(Real.of(1)), variable(Real.of(1))];
  const [diagonal, pivot] = [variable(d.at(0)), variable(d.at(0).minus(shift))];
  loop(last, (k) => {
    const [bulge, offDiagonal] = [sine.value.times(e.at(k)), cosine.value.times(e.at(k))];
    const { c, s, r } = chasingRotation(pivot.value, bulge);
    when(k.isSet(), () => e.set(k.minus(1), r));
    const below = d.at(k.plus(1));
    const turn = below.minus(diagonal.value).times(s).plus(offDiagonal.plus(offDiagonal).times(c));
    d.set(k, diagonal.value.plus(s.times(turn)));
    diagonal.value = below.minus(s.times(turn));
    pivot.value = c.times(turn).minus(offDiagonal);
    [cosine.value, sine.value] = [c, s];
    rotateColumns(vectors, k, k.plus(1), { c, s });
  });
  d.set(last, diagonal.value);
  e.set(last.minus(1), pivot.value);
});

/**
 * Replaces d, which is not empty, with the eigenvalues in no order, and multiplies `vectors` by the eigenvectors.
 * They may have no rows. Returns 0, or the number of sweeps after which it gave up.
 */
export const diagonalize = kernel(
  { d: realColumn, e: realColumn, vectors: columnMajorBlock },
  ({ d, e, vectors }) => {
    iterate({ d: d.entries, e: e.entries, order: d.length, left: vectors, right: vectors }, chase);
    return 0;
  },
);
