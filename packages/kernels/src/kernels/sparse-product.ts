import {
  columnMajorBlock,
  compressed,
  flag,
  ifThen,
  kernel,
  loop,
  Num,
  real,
  variable,
  when,
} from '@lin/codegen';

/**
 * C += alpha·A·B, a column at a time. If A `isMirrored`, its stored triangle is read once for both halves, and the
 * imaginary parts of the upper half take `mirrorSign`.
 */
export const multiplyAdd = kernel(
  {
    c: columnMajorBlock,
    a: compressed,
    b: columnMajorBlock,
    alpha: real,
    isMirrored: flag,
    mirrorSign: real,
  },
  ({ c, a, b, alpha, isMirrored, mirrorSign }) => {
    loop(c.columns, (k) => {
      const [x, y] = [b.column(k), c.column(k)];
      /** Column j is spread over y, or its inner product with x goes to y[j], or both. */
      const byColumns = (scatters: boolean, gathers: boolean) => () =>
        loop(a.order, (j) => {
          const [first, end] = [variable(a.columnStarts.at(j)), a.columnStarts.at(j.plus(1))];
          const weight = scatters ? x.at(j).times(alpha) : undefined;
          const total = variable(Num.of(0));
          if (scatters && gathers) {
            when(first.value.lessThan(end), () =>
              when(a.rows.at(first.value).equals(j), () => {
                total.value = a.values.at(first.value).conjBy(a.sign).times(x.at(j));
                first.value = first.value.plus(1);
              }),
            );
          }
          loop({ from: first.value, to: end }, (p) => {
            const [i, entry] = [a.rows.at(p), a.values.at(p)];
            if (gathers)
              total.value = total.value.plusProduct(entry.conjBy(scatters ? mirrorSign : a.sign), x.at(i));
            if (weight) y.set(i, y.at(i).plusProduct(entry.conjBy(a.sign), weight));
          });
          if (gathers) y.set(j, y.at(j).plusProduct(total.value, alpha));
        });
      ifThen(isMirrored, byColumns(true, true))
        .elseIf(() => a.isTransposed, byColumns(false, true))
        .else(byColumns(true, false));
    });
  },
);
