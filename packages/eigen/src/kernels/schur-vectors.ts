/** Eigenvectors of a Schur form, by back substitution. */
import type { Matrix, NumArray } from '@lin/codegen';
import {
  columnMajorBlock,
  type Int,
  kernel,
  largest,
  loopWhile,
  Num,
  type Real,
  sweep,
  unrolled,
  variable,
  when,
} from '@lin/codegen';
import { byOrder, orderOfBlock, pairValueAt, pairVectorAt, shiftedBlock } from './general/blocks.ts';
import { epsilon, rangeToThe } from './general/scalars.ts';

/** A vector in one column, or a complex one whose parts lie in two real columns. */
function vectorIn([first, second]: NumArray[], length: Int) {
  const at = (i: Int) => (second ? new Num(first.at(i).re, second.at(i).re) : first.at(i));
  const set = (i: Int, value: Num) => {
    first.set(i, value);
    second?.set(i, value.im ?? 0);
  };
  const scale = (factor: Real) => sweep(length, (i) => set(i, at(i).times(factor)));
  return { at, set, scale };
}

/**
 * Solves (T − λ·I)·x = 0 for the block at (k, k). The entries of T are of moderate size, the pivots have a floor, and
 * the whole vector is scaled down before an unknown would grow past a ceiling. So no step can overflow.
 */
function substitute(t: Matrix, vectors: Matrix, k: Int, order: 1 | 2): void {
  const length = k.plus(order);
  const x = vectorIn(
    unrolled(order, (j) => vectors.column(k.plus(j))),
    length,
  );
  const value = order === 1 ? t.at(k, k) : pairValueAt(t, k);
  const least = value
    .abs1()
    .times(epsilon())
    .max(rangeToThe(-1 / 2));

  const takeOut = (first: Int, unknowns: Num[]) => {
    const columns = unknowns.map((_, j) => t.column(first.plus(j)));
    for (const [j, unknown] of unknowns.entries()) x.set(first.plus(j), unknown);
    sweep(first, (i) =>
      x.set(
        i,
        unknowns.reduce((rest, unknown, j) => rest.minusProduct(columns[j].at(i), unknown), x.at(i)),
      ),
    );
  };
  const solveFor = (first: Int, count: 1 | 2) => () => {
    const { pivot, solve } = shiftedBlock(t, first, count, value, least);
    const sides = () => unrolled(count, (j) => x.at(first.plus(j)));
    const size = sides()
      .map((side) => side.abs1())
      .reduce((a, b) => a.max(b));
    when(size.greaterThan(pivot.times(rangeToThe(1 / 8))), () =>
      x.scale(size.unitScale().over(pivot.unitScale())),
    );
    takeOut(first, solve(sides()));
  };

  takeOut(k, order === 1 ? [Num.of(1)] : pairVectorAt(t, k, value));
  const rest = variable(k);
  loopWhile(
    () => rest.value.greaterThan(0),
    () => {
      const end = rest.value;
      const count = orderOfBlock(t, end.minus(1), end.minus(2));
      byOrder(count, solveFor(end.minus(1), 1), solveFor(end.minus(2), 2));
      rest.value = end.minus(count);
    },
  );
  x.scale(largest(length, (i) => x.at(i).abs1()).unitScale());
}

const lastVector = kernel({ t: columnMajorBlock, x: columnMajorBlock }, ({ t, x }) => {
  const last = t.rows.minus(1);
  const order = orderOfBlock(t, last, last.minus(1));
  byOrder(
    order,
    () => substitute(t, x, last, 1),
    () => substitute(t, x, last.minus(1), 2),
  );
  return order;
});

/**
 * Writes the right eigenvectors of T into an X of zeros, each with its largest entry near 1. The two columns of a real
 * block of order 2 get the real and imaginary parts of the vector for its first eigenvalue.
 */
export const substituteVectors = kernel({ t: columnMajorBlock, x: columnMajorBlock }, ({ t, x }) => {
  const rest = variable(t.rows);
  loopWhile(
    () => rest.value.greaterThan(0),
    () => {
      rest.value = rest.value.minus(lastVector({ t: t.part(0, 0, rest.value, rest.value), x }));
    },
  );
});
