/**
 * What the two Jacobi methods share. Both rotate pairs of columns until a Hermitian matrix is diagonal: A itself for
 * its eigenvalues, and Aᴴ·A, which is never formed, for its singular values (Hestenes). A lane that has converged gets
 * the identity exactly, so no result depends on the other lanes.
 */
import {
  array,
  flag,
  Int,
  type IntLike,
  int,
  intArray,
  loop,
  loopWhile,
  type Mask,
  Num,
  type NumArray,
  type Range,
  Real,
  record,
  select,
  target,
  unrolled,
  type Values,
  variable,
  when,
} from '@lin/codegen';
import { type Rotation, rotated } from '../../../../kernels/src/kernels/shared/rotations.ts';
import { NOT_CONVERGED, WORK_SLOTS } from './constants.ts';
import { report } from './failures.ts';
import { Tile, type TileMatrix } from './tiles.ts';

/** Tiles of a whole vector's width, with row-major matrices that have at least as many rows, n, as columns. */
export const JACOBI = {
  matrices: record({ count: int, address: array, n: int, columns: int }),
  wantsVectors: flag,
  info: intArray,
  /** Scratch for a group: an integer, and `WORK_SLOTS` slots, for each of its tiles. */
  iteration: record({ mostSweeps: int, groupSize: int, list: intArray, work: array }),
};

/** Either size may be known while the kernel is generated. */
export interface Shape {
  readonly rows: Int;
  readonly columns: Int;
}

export const epsilon = (): number => (target().realBytes === 8 ? 2 ** -52 : 2 ** -23);

/** A square below this has lost digits to underflow. */
export const leastSquare = (): number => (target().realBytes === 8 ? 2 ** -1022 : 2 ** -126) / epsilon();

/** Generates `body` for the squares from `order` down to 2, whose loops then unroll, and once for all other shapes. */
export function eachShape(
  { n: rows, columns }: { n: Int; columns: Int },
  order: number,
  body: (shape: Shape) => void,
): void {
  if (order === 1) body({ rows, columns });
  else
    when(
      rows.equals(order).and(columns.equals(order)),
      () => body({ rows: Int.of(order), columns: Int.of(order) }),
      () => eachShape({ n: rows, columns }, order - 1, body),
    );
}

/** A loop, which is unrolled if its bounds are known. */
export function each(start: IntLike, end: IntLike, body: (index: Int) => void): void {
  const [from, to] = [Int.of(start), Int.of(end)];
  if (from.variablePart || to.variablePart) loop({ from, to }, body);
  else for (let k = from.constantPart; k < to.constantPart; k++) body(Int.of(k));
}

export const eachWideTile = (range: Range, body: (tile: Tile) => void): void =>
  loop(range, (index) => body(new Tile(index, target().lanes)));

export const matrixAt = (tile: Tile, address: NumArray, rows: Int, columns: Int): TileMatrix =>
  tile.matrix({ address, size: rows.times(columns), rowStride: columns, columnStride: 1 });

export function setIdentity(a: TileMatrix, n: Int): void {
  each(0, n.times(n), (k) => a.slots.set(k, 0));
  each(0, n, (k) => a.diagonal.set(k, 1));
}

export function rotateColumns(rotation: Rotation, a: TileMatrix, rows: Int, p: Int, q: Int): void {
  each(0, rows, (i) => {
    const [x, y] = rotated(rotation, a.at(i, p), a.at(i, q));
    a.set(i, p, x);
    a.set(i, q, y);
  });
}

/** Of the Hermitian matrix: entry (p, p) less entry (q, q), entry (q, p), and the lanes where that is not negligible. */
export interface Pivot {
  readonly gap: Real;
  readonly coupling: Num;
  readonly isCoupled: Mask;
}

/** It adds `shift` to entry (p, p), and takes it from entry (q, q). */
export type JacobiRotation = Rotation & { readonly shift: Real };

/** The rotation by the smaller angle that zeros the coupling. */
function rotationFor(gap: Real, coupling: Num): JacobiRotation {
  const half = gap.times(0.5);
  const radius = half.times(half).plus(coupling.absSquared()).sqrt();
  const sum = half.plus(select(half.lessThan(0), radius.negated(), radius));
  const tangent = select(coupling.isZero(), Num.of(0), coupling.over(sum));
  const c = Real.of(1).over(tangent.absSquared().plus(1).sqrt());
  return { c, s: tangent.times(c), shift: tangent.timesConj(coupling).re };
}

export interface Method {
  pivot(tile: Tile, p: Int, q: Int): Pivot;
  rotate(tile: Tile, p: Int, q: Int, rotation: JacobiRotation): void;
}

/**
 * Rotates columns p and q in those tiles of a group that need it, and returns their number. They are first listed
 * without a branch, and their angles then found in a short loop, in which the roots and divisions of many overlap.
 */
function rotateGroup(
  { iteration: { list, work } }: Values<typeof JACOBI>,
  group: Range,
  p: Int,
  q: Int,
  method: Method,
): Int {
  const { lanes } = target();
  const slotsOf = (k: Int) => new Tile(k, lanes).slots(work, WORK_SLOTS);
  const count = variable(Int.of(0));
  loop(group, (index) => {
    const { gap, coupling, isCoupled } = method.pivot(new Tile(index, lanes), p, q);
    const slots = slotsOf(count.value);
    slots.set(0, gap);
    slots.set(1, select(isCoupled, coupling, Num.of(0)));
    list.set(count.value, index);
    count.value = count.value.plus(select(isCoupled.any(), Int.of(1), Int.of(0)));
  });
  loop(count.value, (k) => {
    const slots = slotsOf(k);
    const { c, s, shift } = rotationFor(slots.at(0).re, slots.at(1));
    for (const [slot, value] of [c, s, shift].entries()) slots.set(slot, value);
  });
  loop(count.value, (k) => {
    const [c, s, shift] = unrolled(WORK_SLOTS, (slot) => slotsOf(k).at(slot));
    method.rotate(new Tile(list.at(k), lanes), p, q, { c: c.re, s, shift: shift.re });
  });
  return count.value;
}

/** Sweeps over the pairs p < q < n, row by row, until a sweep finds nothing to do. */
export function iterate(given: Values<typeof JACOBI>, n: Int, method: Method): void {
  const [{ matrices, info }, { mostSweeps, groupSize }] = [given, given.iteration];
  const eachPair = (body: (p: Int, q: Int) => void) =>
    each(0, n, (p) => each(p.plus(1), n, (q) => body(p, q)));
  loop({ to: matrices.count, step: groupSize }, (from) => {
    const group = { from, to: from.plus(groupSize).min(matrices.count) };
    const [sweeps, rotations] = [variable(Int.of(0)), variable(Int.of(1))];
    loopWhile(
      () => rotations.value.isSet().and(sweeps.value.lessThan(mostSweeps)),
      () => {
        sweeps.value = sweeps.value.plus(1);
        rotations.value = Int.of(0);
        eachPair((p, q) => {
          rotations.value = rotations.value.plus(rotateGroup(given, group, p, q, method));
        });
      },
    );
    when(rotations.value.isSet(), () =>
      eachWideTile(group, (tile) => {
        const isCoupled = variable(tile.constant(0).isPositive());
        eachPair((p, q) => {
          isCoupled.value = isCoupled.value.or(method.pivot(tile, p, q).isCoupled);
        });
        report(tile, info, isCoupled.value, NOT_CONVERGED);
      }),
    );
  });
}

/** The n real values of each system in a tile. */
export function valuesAt(tile: Tile, address: NumArray, n: Int) {
  const reals = address.reals.from(tile.first.times(n));
  const index = (k: Int) => k.times(tile.lanes).wide(tile.lanes);
  return { at: (k: Int) => reals.at(index(k)), set: (k: Int, value: Real) => reals.set(index(k), value) };
}

export function exchangeColumns(isExchanged: Mask, a: TileMatrix, rows: Int, p: Int, q: Int): void {
  each(0, rows, (i) => {
    const [x, y] = [a.at(i, p), a.at(i, q)];
    a.set(i, p, select(isExchanged, y, x));
    a.set(i, q, select(isExchanged, x, y));
  });
}

/** A stable sort by exchanges of neighbours, which are the same steps in every lane. `follow` hears of each. */
export function sort(
  values: ReturnType<typeof valuesAt>,
  n: Int,
  direction: 'ascending' | 'descending',
  follow: (isExchanged: Mask, p: Int, q: Int) => void,
): void {
  each(1, n, (pass) =>
    each(0, n.minus(pass), (p) => {
      const q = p.plus(1);
      const [x, y] = [values.at(p), values.at(q)];
      const isExchanged = direction === 'ascending' ? y.lessThan(x) : x.lessThan(y);
      values.set(p, select(isExchanged, y, x));
      values.set(q, select(isExchanged, x, y));
      follow(isExchanged, p, q);
    }),
  );
}

/** Multiplies column j by a number, and turns −0 into 0. */
export function scaleColumn(a: TileMatrix, rows: Int, j: Int, factor: Num): void {
  each(0, rows, (i) =>
    a.set(
      i,
      j,
      a
        .at(i, j)
        .times(factor)
        .map((part) => part.plus(0)),
    ),
  );
}

/**
 * The rule of `eigh` and `svd`: makes the largest entry of a unit column real and positive, or the first of those
 * within √eps of the largest. Returns the factor that did so.
 */
export function fixPhase(tile: Tile, a: TileMatrix, rows: Int, j: Int): Num {
  const last = rows.minus(1);
  const [lead, place] = [variable(a.at(last, j)), variable(tile.constant(last))];
  const largest = variable(lead.value.absSquared());
  // Going upwards, an entry that ties with the largest so far is the first to tie, unless a larger one is to come.
  each(1, rows, (step) => {
    const i = last.minus(step);
    const [entry, square] = [a.at(i, j), a.at(i, j).absSquared()];
    const ties = square.atLeast(largest.value.times((1 - Math.sqrt(epsilon())) ** 2));
    largest.value = largest.value.max(square);
    lead.value = select(ties, entry, lead.value);
    place.value = select(ties, tile.constant(i), place.value);
  });
  const { isComplex } = target();
  const modulus = lead.value.absSquared().sqrt();
  const factor = isComplex
    ? lead.value.conj().over(modulus)
    : select(lead.value.re.lessThan(0), Num.of(-1), Num.of(1));
  scaleColumn(a, rows, j, factor);
  if (isComplex)
    each(0, rows, (i) =>
      a.set(i, j, select(place.value.equals(tile.constant(i)), Num.of(modulus), a.at(i, j))),
    );
  return factor;
}
