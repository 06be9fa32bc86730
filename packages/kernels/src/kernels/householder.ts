/** Householder reflectors that multiply columns, from the left. */
import {
  array,
  block,
  columnMajorBlock,
  flag,
  type Int,
  int,
  kernel,
  loop,
  loopDown,
  select,
  target,
  when,
} from '@lin/codegen';
import { makeReflector, reflect, tileOf } from './shared/reflectors.ts';

export { makeReflector };

/** Makes `steps` reflectors from the first columns of A, and applies their adjoints to all of its columns. */
export const factorPanel = kernel({ a: columnMajorBlock, tau: array, steps: int }, ({ a, tau, steps }) => {
  const size = tileOf(target()).reflectors;
  loop({ to: steps, step: size }, (first) => {
    const end = first.plus(size).min(steps);
    const isWhole = end.equals(first.plus(size));
    const reach = select(isWhole, end, a.columns);
    loop({ from: first, to: end }, (k) => {
      makeReflector({ x: a.from(k, k), n: a.rows.minus(k), tau: tau.from(k) });
      reflect(a, tau, k, 1, a.part(0, k.plus(1), a.rows, reach.minus(k).minus(1)), true);
    });
    when(isWhole, () => reflect(a, tau, first, size, a.part(0, end), true));
  });
});

/** C ← Q·C or Qᴴ·C, with a reflector in each column of A. */
export const applyReflectors = kernel(
  { a: columnMajorBlock, tau: array, c: columnMajorBlock, isAdjoint: flag },
  ({ a, tau, c, isAdjoint }, target) => {
    const size = tileOf(target).reflectors;
    const grouped = a.columns.minus(a.columns.remainder(size));
    const groups = { to: grouped, step: size };
    const rest = { from: grouped, to: a.columns };
    const by = (count: number) => (k: Int) => reflect(a, tau, k, count, c, isAdjoint);
    when(
      isAdjoint,
      () => {
        loop(groups, by(size));
        loop(rest, by(1));
      },
      () => {
        loopDown(rest, by(1));
        loopDown(groups, by(size));
      },
    );
  },
);

/** Multiplies row i of a small block of any strides by entry i of a column, which may be conjugated. */
export const multiplyRows = kernel({ a: block, factors: block }, ({ a, factors }) => {
  loop(a.rows, (i) => {
    const factor = factors.at(i, 0).conjBy(factors.sign);
    loop(a.columns, (j) => a.set(i, j, a.at(i, j).times(factor)));
  });
});
