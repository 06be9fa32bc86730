import { columnMajorBlock, kernel, loop, Real, realColumn, sum, sweep, variable } from '@lin/codegen';

/**
 * For an upper triangle R, its inverse, and D = diag(norms): writes the 2-norms of the rows of D·R⁻¹, and returns the
 * condition number of R·D⁻¹ in the 1-norm.
 */
export const measureInverse = kernel(
  { r: columnMajorBlock, inverse: columnMajorBlock, norms: realColumn, rowNorms: realColumn },
  ({ r, inverse, norms: { entries: norms }, rowNorms: { entries: rowNorms } }) => {
    const [ofTriangle, ofInverse] = [variable(Real.of(0)), variable(Real.of(0))];
    loop(r.columns, (j) => {
      const [column, inverseColumn] = [r.column(j), inverse.column(j)];
      rowNorms.set(j, 0);
      const inverseSum = sum(j.plus(1), (i) => {
        const square = inverseColumn.at(i).times(norms.at(i)).absSquared();
        rowNorms.set(i, rowNorms.at(i).plus(square));
        return square.sqrt();
      });
      ofInverse.value = ofInverse.value.max(inverseSum);
      ofTriangle.value = ofTriangle.value.max(sum(j.plus(1), (i) => column.at(i).abs()).over(norms.at(j)));
    });
    sweep(r.columns, (i) => rowNorms.set(i, rowNorms.at(i).sqrt()));
    return ofTriangle.value.times(ofInverse.value);
  },
);
