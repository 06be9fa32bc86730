/** Substitution with block triangular factors. The entries of A above a diagonal block count as part of U. */

import {
  column,
  type Int,
  int,
  integers,
  kernel,
  loop,
  loopDown,
  type Num,
  type Range,
  real,
  variable,
} from '@lin/codegen';
import { columns, lowerOf, subtractEntries, upperOf } from './shared/columns.ts';

const SIGNATURE = { factors: columns, blockStarts: integers, blocks: int, x: column };

export const solveDirectly = kernel(SIGNATURE, ({ factors, blockStarts, blocks, x: { entries: x } }) => {
  loopDown(blocks, (b) => {
    const block = { from: blockStarts.at(b), to: blockStarts.at(b.plus(1)) };
    loop(block, (k) => subtractEntries(factors, lowerOf(factors, k), x.at(k), x));
    loopDown(block, (k) => {
      const known = x.at(k).over(factors.diagonal.at(k));
      x.set(k, known);
      subtractEntries(factors, upperOf(factors, k), known, x);
    });
  });
});

/** With a `sign` of −1 it is the adjoint. */
export const solveTransposed = kernel(
  { ...SIGNATURE, sign: real },
  ({ factors, blockStarts, blocks, x: { entries: x }, sign }) => {
    const remainder = (k: Int, range: Range): Num => {
      const rest = variable(x.at(k));
      loop(range, (q) => {
        rest.value = rest.value.minusProduct(factors.values.at(q).conjBy(sign), x.at(factors.rows.at(q)));
      });
      return rest.value;
    };
    loop(blocks, (b) => {
      const block = { from: blockStarts.at(b), to: blockStarts.at(b.plus(1)) };
      loop(block, (k) =>
        x.set(k, remainder(k, upperOf(factors, k)).over(factors.diagonal.at(k).conjBy(sign))),
      );
      loopDown(block, (k) => x.set(k, remainder(k, lowerOf(factors, k))));
    });
  },
);
