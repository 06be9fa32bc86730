import { columnMajorBlock, int, kernel, loop, real, realArray, sweep } from '@lin/codegen';

/** Writes each |scale·aᵢⱼ| to a real column-major matrix. */
export const writeModuli = kernel(
  { a: columnMajorBlock, scale: real, moduli: realArray, stride: int },
  ({ a, scale, moduli, stride }) => {
    loop(a.columns, (j) => {
      const [from, to] = [a.column(j), moduli.from(j.times(stride))];
      sweep(a.rows, (i) => to.set(i, from.at(i).times(scale).abs()));
    });
  },
);
