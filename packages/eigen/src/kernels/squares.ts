import { columnMajorBlock, int, kernel, loop, real, realArray, sweep } from '@lin/codegen';

/** Writes |scale·aᵢⱼ|² to a real column-major matrix. */
export const writeSquares = kernel(
  { a: columnMajorBlock, scale: real, squares: realArray, stride: int },
  ({ a, scale, squares, stride }) => {
    loop(a.columns, (j) => {
      const [from, to] = [a.column(j), squares.from(j.times(stride))];
      sweep(a.rows, (i) => to.set(i, from.at(i).times(scale).absSquared()));
    });
  },
);
