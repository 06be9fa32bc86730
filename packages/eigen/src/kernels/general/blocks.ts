/**
 * The diagonal blocks of a Schur form. A real one keeps each pair of conjugate eigenvalues in a block of order 2, in
 * the standard form [[a, b], [c, a]] with b·c < 0. All other blocks have order 1.
 */
import type { Mask, Matrix } from '@lin/codegen';
import {
  columnMajorBlock,
  Int,
  int,
  kernel,
  largest,
  loop,
  loopWhile,
  Num,
  not,
  Real,
  realArray,
  select,
  target,
  variable,
  when,
} from '@lin/codegen';
import {
  type Rotation,
  rotate,
  rotated,
  rotationOf,
} from '../../../../kernels/src/kernels/shared/rotations.ts';
import { choose, setComplex, squareRoot } from './scalars.ts';

/** a, b, c and d of [[a, b], [c, d]], whose first entry is (k, k). */
export const entriesAt = (t: Matrix, k: Int): Num[] =>
  [k, k.plus(1)].flatMap((i) => [t.at(i, k), t.at(i, k.plus(1))]);

/** The largest |re| + |im| among the entries. */
export function largestOf(a: Matrix): Real {
  const peak = variable(Real.of(0));
  loop(a.columns, (j) => {
    peak.value = peak.value.max(largest(a.rows, (i) => a.at(i, j).abs1()));
  });
  return peak.value;
}

/** The order of the block that holds row k, given the row next to it in which the block would go on. */
export function orderOfBlock(t: Matrix, k: Int, neighbour: Int): Int {
  if (target().isComplex) return Int.of(1);
  const other = neighbour.max(0).min(t.rows.minus(1));
  return select(other.equals(k).or(t.at(k.max(other), k.min(other)).isZero()), Int.of(1), Int.of(2));
}

/** Calls the first body for a block of order 1, and the second for one of order 2. */
export function byOrder(order: Int, single: () => void, pair: () => void): void {
  if (target().isComplex) single();
  else when(order.equals(1), single, pair);
}

interface Eigenvalues {
  /** Farther from d than the other. Its eigenvector is (far − d, c). */
  readonly far: Num;
  readonly near: Num;
  /** far − d, without cancellation. */
  readonly offset: Num;
  /** Whether the block is real, and its eigenvalues are not. */
  readonly isPair: Mask;
}

/** Of [[a, b], [c, d]]: with p = (a − d)/2, they are d + p ± √(p² + b·c). */
export function eigenvaluesOf([a, b, c, d]: Num[]): Eigenvalues {
  const p = a.minus(d).times(0.5);
  const mean = b.abs1().sqrt().times(c.abs1().sqrt());
  const scale = p.abs1().max(mean).unitScale();
  const [scaledP, product] = [
    p.times(scale),
    choose(mean.equals(0), Num.of(0), b.times(scale).times(c.times(scale))),
  ];
  const discriminant = scaledP.times(scaledP).plus(product);
  const root = squareRoot(discriminant);
  const sum = scaledP.plus(choose(root.timesConj(scaledP).re.lessThan(0), root.negated(), root));
  const offset = sum.over(scale);
  const far = d.plus(offset);
  const isPair = target().isComplex ? Int.of(0).isSet() : discriminant.re.lessThan(0);
  // The two offsets from d multiply to −b·c.
  const quotient = product.over(target().isComplex ? sum : sum.re).over(scale);
  const near = choose(isPair, far.conj(), choose(sum.isZero(), d, d.minus(quotient)));
  return { far, near, offset, isPair };
}

/** The eigenvalue of a standard block of order 2 that has a positive imaginary part. */
export const pairValueAt = (t: Matrix, k: Int): Num => eigenvaluesOf(entriesAt(t, k)).far;

/** T ← G·T·Gᴴ and Z ← Z·Gᴴ, for a rotation G of the lines k and k + 1. */
function rotateBlock(rotation: Rotation, t: Matrix, z: Matrix, k: Int): void {
  const next = k.plus(1);
  loop({ from: k, to: t.columns }, (j) => {
    const [upper, lower] = rotated(rotation, t.at(k, j), t.at(next, j));
    t.set(k, j, upper);
    t.set(next, j, lower);
  });
  const conjugate = { c: rotation.c, s: rotation.s.conj() };
  rotate(conjugate, t.column(k), t.column(next), k.plus(2));
  rotate(conjugate, z.column(k), z.column(next), z.rows);
}

function setEntries(t: Matrix, k: Int, entries: Num[]): void {
  for (const [place, entry] of entries.entries()) t.set(k.plus(place >> 1), k.plus(place & 1), entry);
}

/** Makes the diagonal of a real block equal. A rotation turns (a − d, b + c) by twice its angle, and keeps b − c. */
function equalizeDiagonal(t: Matrix, z: Matrix, k: Int): void {
  const [a, b, c, d] = entriesAt(t, k);
  const doubled = rotationOf(b.plus(c), d.minus(a));
  const cosine = doubled.c.plus(1).times(0.5).sqrt();
  rotateBlock({ c: cosine, s: doubled.s.over(cosine.times(2)) }, t, z, k);
  const [mean, skew] = [a.plus(d).times(0.5), b.minus(c)];
  setEntries(t, k, [mean, doubled.r.plus(skew).times(0.5), doubled.r.minus(skew).times(0.5), mean]);
}

/** Brings the block of order 2 at (k, k) to the standard form, or splits it into two of order 1. */
export const standardize = kernel({ t: columnMajorBlock, z: columnMajorBlock, k: int }, ({ t, z, k }) => {
  if (!target().isComplex) {
    const entries = entriesAt(t, k);
    const isUnequal = not(entries[0].minus(entries[3]).isZero());
    when(eigenvaluesOf(entries).isPair.and(isUnequal), () => equalizeDiagonal(t, z, k));
  }
  // Rounding in that step can make a close pair real.
  const entries = entriesAt(t, k);
  const { far, near, offset, isPair } = eigenvaluesOf(entries);
  when(not(isPair.or(entries[2].isZero())), () => {
    rotateBlock(rotationOf(target().isComplex ? offset : new Num(offset.re), entries[2]), t, z, k);
    setEntries(t, k, [far, t.at(k, k.plus(1)), Num.of(Real.of(0)), near]);
  });
});

/** Writes the eigenvalues of a Schur form as (re, im). Of a pair, the one with a positive imaginary part is first. */
export const readEigenvalues = kernel({ t: columnMajorBlock, values: realArray }, ({ t, values }) => {
  const next = variable(Int.of(0));
  loopWhile(
    () => next.value.lessThan(t.rows),
    () => {
      const k = next.value;
      const order = orderOfBlock(t, k, k.plus(1));
      byOrder(
        order,
        () => setComplex(values, k, t.at(k, k)),
        () => {
          const value = pairValueAt(t, k);
          setComplex(values, k, value);
          setComplex(values, k.plus(1), value.conj());
        },
      );
      next.value = k.plus(order);
    },
  );
});

/** A solve with a block less a shift. No entry of the solution exceeds a few times the right-hand side over `pivot`. */
export interface ShiftedBlock {
  readonly pivot: Real;
  solve(sides: Num[]): Num[];
}

/**
 * Factors the standard block at (k, k), less shift·I, with complete pivoting. A pivot below `least` is raised to it,
 * which changes the block by no more than that.
 */
export function shiftedBlock(t: Matrix, k: Int, order: 1 | 2, shift: Num, least: Real): ShiftedBlock {
  const raised = (pivot: Num) => choose(pivot.abs1().lessThan(least), Num.of(least), pivot);
  const diagonal = t.at(k, k).minus(shift);
  if (order === 1) {
    const pivot = raised(diagonal);
    return { pivot: pivot.abs1(), solve: ([side]) => [side.over(pivot)] };
  }
  const [, b, c] = entriesAt(t, k);
  const swapsColumns = b.abs1().greaterThan(diagonal.abs1().max(c.abs1()));
  const swapsRows = not(swapsColumns).and(c.abs1().greaterThan(diagonal.abs1()));
  const swapped = (swaps: Mask, [x, y]: Num[]) => [choose(swaps, y, x), choose(swaps, x, y)];
  const [upper, lower] = [swapped(swapsColumns, [diagonal, b]), swapped(swapsColumns, [c, diagonal])];
  const [[corner, below], [beside, opposite]] = [0, 1].map((j) => swapped(swapsRows, [upper[j], lower[j]]));
  const first = raised(corner);
  const multiplier = below.over(first);
  const second = raised(opposite.minus(multiplier.times(beside)));
  return {
    pivot: first.abs1().min(second.abs1()),
    solve(sides) {
      const [top, bottom] = swapped(swapsRows, sides);
      const y = bottom.minus(multiplier.times(top)).over(second);
      return swapped(swapsColumns, [top.minus(beside.times(y)).over(first), y]);
    },
  };
}

/** The eigenvector of the standard block at (k, k) for its `value`. One entry is 1, and the other is no larger. */
export function pairVectorAt(t: Matrix, k: Int, value: Num): Num[] {
  const [, b, c] = entriesAt(t, k);
  const [one, imaginary] = [Num.of(1), new Num(Real.of(0), value.im)];
  const isWide = b.abs1().atLeast(c.abs1());
  const ratio = imaginary.over(select(isWide, b, c));
  return [choose(isWide, one, ratio), choose(isWide, ratio, one)];
}
