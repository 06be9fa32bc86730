/** Complex scalars in kernels of any dtype: the eigenvalues of a real matrix are complex too. */
import { type IntLike, type Mask, Num, Real, type RealArray, select, target } from '@lin/codegen';

export const epsilon = (): number => (target().realBytes === 8 ? 2 ** -52 : 2 ** -23);

/** 2 to this fraction of the exponent at which numbers overflow. */
export const rangeToThe = (fraction: number): number =>
  2 ** (fraction * (target().realBytes === 8 ? 1024 : 128));

/** Like `select`, which would drop the imaginary parts in a real kernel. */
export const choose = (mask: Mask, a: Num, b: Num): Num =>
  new Num(select(mask, a.re, b.re), (a.im ?? b.im) && select(mask, a.im ?? Real.of(0), b.im ?? Real.of(0)));

/** Number k of an array of (re, im) pairs. */
export function complexAt(parts: RealArray, k: IntLike): Num {
  const pair = parts.from(k).from(k);
  return new Num(pair.at(0), pair.at(1));
}

export function setComplex(parts: RealArray, k: IntLike, { re, im }: Num): void {
  const pair = parts.from(k).from(k);
  pair.set(0, re);
  pair.set(1, im ?? 0);
}

/** One of the two square roots of a number of moderate size. */
export function squareRoot(z: Num): Num {
  if (!z.im) return new Num(z.re.max(0).sqrt(), z.re.negated().max(0).sqrt());
  const major = z.abs().plus(z.re.abs()).times(0.5).sqrt();
  const minor = select(major.equals(0), major, z.im.over(major.times(2)));
  return choose(z.re.lessThan(0), new Num(minor, major), new Num(major, minor));
}
