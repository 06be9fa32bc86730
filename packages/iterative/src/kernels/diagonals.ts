import {
  array,
  column,
  Int,
  int,
  integers,
  kernel,
  loop,
  loopWhile,
  Real,
  sweep,
  unrolled,
  variable,
} from '@lin/codegen';

/** Rows of y that stay in the first-level cache while every diagonal is added to them. */
const STRIP = 1024;

/**
 * y[i] ← Σ values[start + i]·x[offset + i] for the rows [from, to). `terms` lists `count` triples: an offset, a start,
 * and the sign of the values' imaginary parts.
 */
export const multiply = kernel(
  { y: column, x: column, values: array, terms: integers, count: int, from: int, to: int },
  ({ y: { entries: y }, x, values, terms, count, from, to }) => {
    loop({ from, to, step: STRIP }, (first) => {
      const [strip, length] = [y.from(first), to.minus(first).min(STRIP)];
      sweep(length, (i) => strip.set(i, 0));
      const done = variable(Int.of(0));
      for (const size of [4, 2, 1]) {
        loopWhile(
          () => done.value.plus(size).atMost(count),
          () => {
            const group = unrolled(size, (k) => {
              const term = terms.from(done.value.plus(k).times(3));
              const [unknowns, diagonal] = [
                x.entries.from(first.plus(term.at(0))),
                values.from(first.plus(term.at(1))),
              ];
              return { unknowns, diagonal, sign: Real.of(term.at(2)) };
            });
            sweep(length, (i) =>
              strip.set(
                i,
                group.reduce(
                  (sum, { unknowns, diagonal, sign }) =>
                    sum.plusProduct(diagonal.at(i).conjBy(sign), unknowns.at(i)),
                  strip.at(i),
                ),
              ),
            );
            done.value = done.value.plus(size);
          },
        );
      }
    });
  },
);
