import { filled } from './random.ts';

/** A backward stable method stays a hundred times below this at the orders used here. */
const LARGEST_ERROR = 1e-10;

function checkError(name: string, error: number): void {
  if (!(error <= LARGEST_ERROR)) throw new Error(`The error in ${name} is ${error}.`);
}

/** A random real matrix of order n, row-major, with no structure. */
export class Nonsymmetric {
  constructor(readonly n: number) {}

  entries(): Float64Array {
    return filled(new Float64Array(this.n * this.n), 21);
  }

  /** M·x for a row-major M of this order. */
  private times(matrix: ArrayLike<number>, x: Float64Array): Float64Array {
    return x.map((_, i) => x.reduce((sum, entry, j) => sum + matrix[i * this.n + j] * entry, 0));
  }

  /** Both are complex and interleaved, and the vectors are the columns of a row-major matrix. */
  checkEigenpairs(values: ArrayLike<number>, vectors: ArrayLike<number>): void {
    const { n } = this;
    const a = this.entries();
    let trace = 0;
    for (let j = 0; j < n; j++) {
      const [x, y] = [0, 1].map((part) =>
        Float64Array.from({ length: n }, (_, i) => vectors[2 * (i * n + j) + part]),
      );
      const [re, im] = [values[2 * j], values[2 * j + 1]];
      const real = this.times(a, x).map((entry, i) => entry - re * x[i] + im * y[i]);
      const imaginary = this.times(a, y).map((entry, i) => entry - re * y[i] - im * x[i]);
      checkError(`vector ${j}`, Math.hypot(...real, ...imaginary) / Math.hypot(...x, ...y));
      trace += a[j * (n + 1)] - re;
    }
    checkError('the sum of the values', Math.abs(trace));
  }

  /** Compares the product with one vector to n short steps of Taylor's series. */
  checkExponential(exponential: ArrayLike<number>): void {
    const { n } = this;
    const [a, start] = [this.entries(), filled(new Float64Array(n), 22)];
    let x = start;
    for (let step = 0; step < n; step++) {
      const before = x;
      for (let k = 16; k > 0; k--) x = this.times(a, x).map((entry, i) => before[i] + entry / (n * k));
    }
    const errors = this.times(exponential, start).map((entry, i) => entry - x[i]);
    checkError('the exponential', Math.hypot(...errors) / Math.hypot(...x));
  }
}
