/** Householder reflectors that multiply rows, from the right. */
import { array, columnMajorBlock, flag, kernel, loop, select } from '@lin/codegen';
import { reflectRows } from './shared/reflectors.ts';

/** C ← C·Q or C·Qᴴ, with a reflector in each column of A. */
export const applyReflectors = kernel(
  { a: columnMajorBlock, tau: array, c: columnMajorBlock, isAdjoint: flag },
  ({ a, tau, c, isAdjoint }) => {
    loop(a.columns, (step) => {
      const k = select(isAdjoint, a.columns.minus(1).minus(step), step);
      reflectRows({ v: a.from(k, k), tau: tau.from(k), c: c.part(0, k), isAdjoint });
    });
  },
);
