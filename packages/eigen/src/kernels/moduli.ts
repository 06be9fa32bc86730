import { columnMajorBlock, flag, int, kernel, loop, real, realArray, sweep, when } from '@lin/codegen';

/** Writes each |scale·aᵢⱼ|, or its square, to a real column-major matrix. */
export const writeModuli = kernel(
  { a: columnMajorBlock, scale: real, isSquared: flag, moduli: realArray, stride: int },
  ({ a, scale, isSquared, moduli, stride }) => {
    loop(a.columns, (j) => {
      const [from, to] = [a.column(j), moduli.from(j.times(stride))];
      when(
        isSquared,
        () => sweep(a.rows, (i) => to.set(i, from.at(i).times(scale).absSquared())),
        () => sweep(a.rows, (i) => to.set(i, from.at(i).times(scale).abs())),
      );
    });
  },
);
