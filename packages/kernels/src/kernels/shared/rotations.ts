/**
 * Plane rotations inside kernels. With a real c and c² + |s|² = 1:
 *
 *   [  c        s ] [ f ]   [ r ]
 *   [ −conj(s)  c ] [ g ] = [ 0 ]
 */
import { Num, type NumArray, type Range, Real, select, sweep } from '@lin/codegen';

export interface Rotation {
  readonly c: Real;
  readonly s: Num;
}

/** For entries of any size, lane by lane. c is not negative, so r has the phase of f (Bindel and others, 2002). */
export function rotationOf(f: Num, g: Num): Rotation & { readonly r: Num } {
  const scale = f.largestPart().max(g.largestPart()).unitScale();
  const [x, y] = [f.times(scale), g.times(scale)];
  const length = x.absSquared().plus(y.absSquared()).sqrt();
  // The phase has a scale of its own, as f may underflow beside g.
  const unit = f.times(f.largestPart().unitScale());
  const phase = select(f.isZero(), Num.of(1), unit.over(unit.absSquared().sqrt()));
  const isIdentity = g.isZero();
  return {
    c: select(isIdentity, Real.of(1), x.abs().over(length)),
    s: select(isIdentity, Num.of(0), phase.timesConj(y).over(length)),
    r: select(isIdentity, f, phase.times(length).over(scale)),
  };
}

export const rotated = ({ c, s }: Rotation, x: Num, y: Num): [Num, Num] => [
  x.times(c).plusProduct(y, s),
  y.times(c).minusProduct(x, s.conj()),
];

/** Rotates each pair (x[i], y[i]) of two contiguous lines. */
export function rotate(rotation: Rotation, x: NumArray, y: NumArray, range: Range): void {
  sweep(range, (i) => {
    const [first, second] = rotated(rotation, x.at(i), y.at(i));
    x.set(i, first);
    y.set(i, second);
  });
}
