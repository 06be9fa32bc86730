/** The sums of a short FIR filter. */
import { type Int, int, kernel, loop, realArray, sweep, target, unrolled, variable } from '@lin/codegen';

export const dtypes = ['float64'];

/** Vectors of sums that share each tap. They are enough to hide the latency of an addition, and fit in the registers. */
const SUMS = 8;

/** y[k] += Σ taps[j] · x[k + j]. Every entry adds its terms in the order of j, wherever in a vector it falls. */
export const addCorrelation = kernel(
  { count: int, length: int, taps: realArray, x: realArray, y: realArray },
  ({ count, length, taps, x, y }) => {
    function addVectors(k: Int, vectors: number): void {
      const { lanes } = k;
      const index = (vector: number) => k.plus(vector * lanes).wide(lanes);
      const sums = unrolled(vectors, (vector) => variable(y.at(index(vector))));
      loop(length, (j) => {
        const [tap, samples] = [taps.broadcast(j, lanes), x.from(j)];
        for (const [vector, sum] of sums.entries())
          sum.value = sum.value.plus(tap.times(samples.at(index(vector))));
      });
      for (const [vector, sum] of sums.entries()) y.set(index(vector), sum.value);
    }
    const step = SUMS * target().lanes;
    const whole = count.minus(count.remainder(step));
    loop({ to: whole, step }, (k) => addVectors(k.wide(), SUMS));
    sweep({ from: whole, to: count }, (k) => addVectors(k, 1));
  },
);
