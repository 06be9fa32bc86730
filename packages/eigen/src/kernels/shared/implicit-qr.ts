/**
 * What the implicit QR iterations on a real tridiagonal and a real bidiagonal matrix share: finding the unreduced
 * blocks, choosing a direction, and the rotations that chase a bulge. Both matrices are a diagonal d and an
 * off-diagonal e, in double precision.
 */
import {
  type Arguments,
  columnMajorBlock,
  exit,
  Int,
  type IntLike,
  int,
  largest,
  loopWhile,
  Matrix,
  Num,
  not,
  Real,
  type RealArray,
  real,
  realArray,
  select,
  sweep,
  type Values,
  variable,
  when,
} from '@lin/codegen';
import { type Rotation, rotate, rotationOf } from '../../../../kernels/src/kernels/shared/rotations.ts';

export const EPSILON = 2 ** -52;

/** Beside a largest entry of 1, an entry this small counts as zero. So the squares of the others stay in range. */
const LEAST_ENTRY = 2 ** -400;

/** Sweeps of one block that aim for errors relative to its small entries, and not only to its largest. */
const CAREFUL_SWEEPS = 8;

/** Sweeps of one block before the iteration gives up. */
const MOST_SWEEPS = 60;

/**
 * An unreduced block, seen so that the bulge runs from its first row to its last: `step` is −1 if that is upward in
 * memory, and the columns of the vectors then run backwards too. Entries up to `floor` may be taken as zero.
 */
export const CHASE = {
  d: realArray,
  e: realArray,
  step: int,
  order: int,
  floor: real,
  left: columnMajorBlock,
  right: columnMajorBlock,
};
export type Chase = Values<typeof CHASE>;

/** The entries of an array at a stride. */
export const strided = (entries: RealArray, step: Int) => ({
  at: (k: IntLike) => entries.at(step.times(k)),
  set: (k: IntLike, value: Real | number) => entries.set(step.times(k), value),
});

export interface RealRotation {
  readonly c: Real;
  readonly s: Real;
  readonly r: Real;
}

/** The rotation that takes (f, g) to (r, 0), for entries that are not large. Each waits for the last, so it is brief. */
export function chasingRotation(f: Real, g: Real): RealRotation {
  const squares = f.times(f).plus(g.times(g));
  const length = squares.sqrt();
  const [c, s, r] = [variable(f.over(length)), variable(g.over(length)), variable(length)];
  when(squares.lessThan(2 ** -900), () => {
    const scaled = rotationOf(new Num(f), new Num(g));
    [c.value, s.value, r.value] = [scaled.c, scaled.s.re, scaled.r.re];
  });
  return { c: c.value, s: s.value, r: r.value };
}

export function rotateColumns(
  vectors: Matrix,
  j: IntLike,
  k: IntLike,
  { c, s }: Omit<RealRotation, 'r'>,
): void {
  const rotation: Rotation = { c, s: new Num(s) };
  rotate(rotation, vectors.column(j), vectors.column(k), vectors.rows);
}

/** The largest size among the entries from row `first` to row `last`. */
const peakOf = (d: RealArray, e: RealArray, first: Int, last: Int): Real =>
  largest({ from: first, to: last }, (i) => d.at(i).abs().max(e.at(i).abs())).max(d.at(last).abs());

/** The first row of the unreduced block that ends at `last`. The entry that bounds it becomes 0. */
function startOfBlock(d: RealArray, e: RealArray, last: Int, floor: Real): Int {
  const [first, top] = [variable(last), variable(Int.of(0))];
  loopWhile(
    () => first.value.greaterThan(top.value),
    () => {
      const k = first.value.minus(1);
      const negligible = d
        .at(k)
        .times(d.at(k.plus(1)))
        .abs()
        .times(EPSILON ** 2 / 4)
        .max(floor.times(floor));
      when(
        e.at(k).times(e.at(k)).atMost(negligible),
        () => {
          e.set(k, 0);
          top.value = first.value;
        },
        () => {
          first.value = k;
        },
      );
    },
  );
  return first.value;
}

/**
 * Sweeps with `chase` until e is zero, or else leaves the kernel with the number of sweeps that were in vain.
 * A graded block is chased towards its small end. Seen from below, it is transposed, so `left` and `right` trade places.
 */
export function iterate(
  { d, e, order, left, right }: Pick<Chase, 'd' | 'e' | 'order' | 'left' | 'right'>,
  chase: (block: Arguments<typeof CHASE>) => void,
): void {
  const last = variable(order.minus(1));
  const scale = peakOf(d, e, Int.of(0), last.value).unitScale();
  sweep(order, (i) => d.set(i, d.at(i).times(scale)));
  sweep(last.value, (i) => e.set(i, e.at(i).times(scale)));
  const [sweptFirst, sweptLast] = [variable(order), variable(order)];
  const [sweeps, step, floor] = [variable(Int.of(0)), variable(Int.of(1)), variable(Real.of(LEAST_ENTRY))];
  loopWhile(
    () => last.value.greaterThan(0),
    () => {
      const end = last.value;
      const first = startOfBlock(d, e, end, floor.value);
      when(not(first.equals(sweptFirst.value).and(end.equals(sweptLast.value))), () => {
        sweeps.value = Int.of(0);
        floor.value = Real.of(LEAST_ENTRY);
      });
      const chaseBlock = () => {
        when(end.lessThan(sweptFirst.value), () => {
          step.value = select(d.at(first).abs().lessThan(d.at(end).abs()), Int.of(-1), Int.of(1));
        });
        [sweptFirst.value, sweptLast.value] = [first, end];
        when(sweeps.value.equals(MOST_SWEEPS), () => exit(MOST_SWEEPS));
        sweeps.value = sweeps.value.plus(1);
        when(sweeps.value.greaterThan(CAREFUL_SWEEPS), () => {
          const excess = Real.of(sweeps.value.minus(CAREFUL_SWEEPS));
          floor.value = peakOf(d, e, first, end).times(EPSILON).times(excess).max(LEAST_ENTRY);
        });
        const common = { step: step.value, order: end.minus(first).plus(1), floor: floor.value };
        const from = (start: Int, vectors: Matrix) =>
          new Matrix(
            vectors.column(start),
            vectors.rows,
            common.order,
            1,
            common.step.times(vectors.columnStride),
          );
        const chaseFrom = (start: Int, link: Int, near: Matrix, far: Matrix) => () =>
          chase({
            ...common,
            d: d.from(start),
            e: e.from(link),
            left: from(start, near),
            right: from(start, far),
          });
        when(
          common.step.equals(1),
          chaseFrom(first, first, left, right),
          chaseFrom(end, end.minus(1), right, left),
        );
      };
      when(first.lessThan(end), chaseBlock, () => {
        last.value = end.minus(1);
      });
    },
  );
  sweep(order, (i) => d.set(i, d.at(i).over(scale)));
}
