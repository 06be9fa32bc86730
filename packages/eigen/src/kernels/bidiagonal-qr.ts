/** Implicit QR for a real upper bidiagonal matrix (Golub and Kahan, 1965; Demmel and Kahan, 1990). */
import {
  columnMajorBlock,
  kernel,
  loop,
  loopDown,
  Real,
  realColumn,
  select,
  sweep,
  variable,
  when,
} from '@lin/codegen';
import {
  CHASE,
  type Chase,
  chasingRotation,
  EPSILON,
  iterate,
  rotateColumns,
  strided,
} from './shared/implicit-qr.ts';

export const dtypes = ['float64'];

/** The smaller singular value of [f g; 0 h]. */
function smallerValueOf(f: Real, g: Real, h: Real): Real {
  const beside = (x: Real) => x.times(x).plus(g.times(g)).sqrt();
  const twiceLarger = beside(f.plus(h)).plus(beside(f.minus(h)));
  return f.times(h).abs().times(2).over(twiceLarger);
}

function chaseWithShift({ step, order, left, right, ...block }: Chase): void {
  const [d, e] = [strided(block.d, step), strided(block.e, step)];
  const last = order.minus(1);
  const shift = smallerValueOf(d.at(last.minus(1)), e.at(last.minus(1)), d.at(last));
  const [cosine, sine, diagonal] = [variable(Real.of(1)), variable(Real.of(1)), variable(d.at(0))];
  const pivot = variable(d.at(0).minus(shift).times(d.at(0).plus(shift)).over(d.at(0)));
  loop(last, (k) => {
    const [a, b, below] = [diagonal.value, cosine.value.times(e.at(k)), d.at(k.plus(1))];
    const columns = chasingRotation(pivot.value, sine.value.times(e.at(k)));
    when(k.isSet(), () => e.set(k.minus(1), columns.r));
    const [link, corner] = [columns.c.times(b).minus(columns.s.times(a)), columns.c.times(below)];
    const rows = chasingRotation(columns.c.times(a).plus(columns.s.times(b)), columns.s.times(below));
    d.set(k, rows.r);
    pivot.value = rows.c.times(link).plus(rows.s.times(corner));
    diagonal.value = rows.c.times(corner).minus(rows.s.times(link));
    [cosine.value, sine.value] = [rows.c, rows.s];
    rotateColumns(right, k, k.plus(1), columns);
    rotateColumns(left, k, k.plus(1), rows);
  });
  d.set(last, diagonal.value);
  e.set(last.minus(1), pivot.value);
}

/** Nothing is subtracted, so tiny values keep their digits, and a zero on the diagonal splits off in one sweep. */
function chaseWithoutShift({ step, order, left, right, ...block }: Chase): void {
  const [d, e] = [strided(block.d, step), strided(block.e, step)];
  const last = order.minus(1);
  const [columnCosine, cosine, sine] = [variable(Real.of(1)), variable(Real.of(1)), variable(Real.of(0))];
  loop(last, (k) => {
    const columns = chasingRotation(d.at(k).times(columnCosine.value), e.at(k));
    when(k.isSet(), () => e.set(k.minus(1), sine.value.times(columns.r)));
    const rows = chasingRotation(cosine.value.times(columns.r), d.at(k.plus(1)).times(columns.s));
    d.set(k, rows.r);
    [columnCosine.value, cosine.value, sine.value] = [columns.c, rows.c, rows.s];
    rotateColumns(right, k, k.plus(1), columns);
    rotateColumns(left, k, k.plus(1), rows);
  });
  const corner = d.at(last).times(columnCosine.value);
  d.set(last, corner.times(cosine.value));
  e.set(last.minus(1), corner.times(sine.value));
}

const chase = kernel(CHASE, (block) => {
  const d = strided(block.d, block.step);
  const [least, most] = [variable(d.at(0).abs()), variable(block.e.at(0).abs())];
  loop(block.order, (k) => {
    const size = d.at(k).abs();
    when(size.atMost(block.floor), () => d.set(k, 0));
    least.value = least.value.min(size);
    most.value = most.value.max(size);
  });
  when(
    least.value.atMost(most.value.times(EPSILON).max(block.floor)),
    () => chaseWithoutShift(block),
    () => chaseWithShift(block),
  );
});

/**
 * Replaces d, which is not empty, with the singular values in no order, and multiplies U and V by the singular
 * vectors. They may have no rows. If e is as long as d, the matrix has one more column than rows, and the last column
 * of V becomes its null vector. Returns 0, or the number of sweeps after which it gave up.
 */
export const diagonalize = kernel(
  { diagonal: realColumn, offDiagonal: realColumn, u: columnMajorBlock, v: columnMajorBlock },
  ({ diagonal: { entries: d, length: order }, offDiagonal: { entries: e, length }, u, v }) => {
    when(length.equals(order), () => {
      const bulge = variable(e.at(order.minus(1)));
      loopDown(order, (k) => {
        const { c, s, r } = chasingRotation(d.at(k), bulge.value);
        d.set(k, r);
        rotateColumns(v, k, order, { c, s });
        when(k.isSet(), () => {
          bulge.value = s.times(e.at(k.minus(1))).negated();
          e.set(k.minus(1), c.times(e.at(k.minus(1))));
        });
      });
    });
    iterate({ d, e, order, left: u, right: v }, chase);
    loop(order, (k) => {
      const [column, sign] = [v.column(k), select(d.at(k).lessThan(0), Real.of(-1), Real.of(1))];
      sweep(v.rows, (i) => column.set(i, column.at(i).times(sign)));
      d.set(k, d.at(k).abs());
    });
    return 0;
  },
);
