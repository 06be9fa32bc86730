/** The vector steps of conjugate gradients. Their scalars are real, so they treat a complex column as its parts. */
import { column, type Int, kernel, partCount, Real, real, sweep, type Vector, variable } from '@lin/codegen';
import { accumulate } from '../../../kernels/src/kernels/shared/sums.ts';

function sumOverParts(x: Vector, term: (i: Int) => Real): Real {
  const total = variable(Real.of(0));
  accumulate([total], 0, x.length.times(partCount()), (i) => [term(i)]);
  return total.value;
}

/** r ← r − alpha·q. Returns ‖r‖². */
export const updateResidual = kernel({ r: column, q: column, alpha: real }, ({ r, q, alpha }) =>
  sumOverParts(r, (i) => {
    const entry = r.entries.reals.at(i).minus(q.entries.reals.at(i).times(alpha));
    r.entries.reals.set(i, entry);
    return entry.times(entry);
  }),
);

/** x ← x + alpha·p, and then p ← z + beta·p. */
export const advance = kernel(
  { x: column, p: column, z: column, alpha: real, beta: real },
  ({ x, p, z, alpha, beta }) => {
    const [solution, direction] = [x.entries.reals, p.entries.reals];
    sweep(x.length.times(partCount()), (i) => {
      const entry = direction.at(i);
      solution.set(i, solution.at(i).plus(entry.times(alpha)));
      direction.set(i, z.entries.reals.at(i).plus(entry.times(beta)));
    });
  },
);
