import { array, columnMajorBlock, int, kernel, loop } from '@lin/codegen';
import { makeReflector, reflect, reflectRows } from '../../../kernels/src/kernels/shared/reflectors.ts';

/** Reduces the columns of A from `first` on, a reflector at a time. Columns past the square are only reflected. */
export const reduceColumns = kernel({ a: columnMajorBlock, tau: array, first: int }, ({ a, tau, first }) => {
  const n = a.rows;
  const below = a.part(1, 0);
  loop({ from: first, to: n.minus(2) }, (k) => {
    const next = k.plus(1);
    const [v, length] = [below.from(k, k), n.minus(next)];
    makeReflector({ x: v, n: length, tau: tau.from(k) });
    reflectRows({ v, tau: tau.from(k), c: a.part(0, next, n, length), isAdjoint: false });
    reflect(below, tau, k, 1, below.part(0, next), true);
  });
});
