import { noise } from './random.ts';

/** NumPy's names: a symmetric matrix with and without its vectors, and the thin SVD. */
export type SpectralJob = 'eigh' | 'eigvalsh' | 'svd';

/** A backward stable method stays a hundred times below this at the sizes used here. */
const LARGEST_ERROR = 1e-11;

const dot = (x: ArrayLike<number>, y: ArrayLike<number>) =>
  Array.from(x).reduce((sum, entry, k) => sum + entry * y[k], 0);

/** M·x for a row-major M. */
function times(matrix: ArrayLike<number>, x: ArrayLike<number>): Float64Array {
  const product = new Float64Array(matrix.length / x.length);
  for (let k = 0; k < matrix.length; k++) product[Math.floor(k / x.length)] += matrix[k] * x[k % x.length];
  return product;
}

function checkSmall(what: string, error: number): void {
  if (!(Math.abs(error) <= LARGEST_ERROR)) throw new Error(`The relative error in ${what} is ${error}.`);
}

/** A random matrix to decompose, with no more columns than rows. Matrices are row-major. */
export class SpectralProblem {
  constructor(
    readonly job: SpectralJob,
    readonly rows: number,
    readonly columns = rows,
  ) {}

  matrix(): Float64Array {
    const { job, rows, columns } = this;
    return Float64Array.from({ length: rows * columns }, (_, k) => {
      const [i, j] = [Math.floor(k / columns), k % columns];
      return job === 'svd' || i >= j ? noise(i, j, 21) : noise(j, i, 21);
    });
  }

  /** Their squares must add up to those of the entries, and eigenvalues to the trace. */
  checkValues(values: ArrayLike<number>): void {
    const a = this.matrix();
    const squares = dot(a, a);
    checkSmall('the sum of squares', dot(values, values) / squares - 1);
    if (this.job === 'svd') return;
    const excess = Array.from(values).reduce((sum, value, k) => sum + value - a[k * (this.columns + 1)], 0);
    checkSmall('the trace', excess / Math.sqrt(squares));
  }

  /** A·V = U·diag(values) with orthonormal U and V, tried on one random combination of the columns. */
  checkVectors(u: ArrayLike<number>, values: ArrayLike<number>, v: ArrayLike<number>): void {
    this.checkValues(values);
    const x = Array.from(values, (_, k) => noise(k, 0, 22));
    const [found, wanted] = [
      times(this.matrix(), times(v, x)),
      times(
        u,
        x.map((entry, k) => entry * values[k]),
      ),
    ];
    const residual = found.map((entry, k) => entry - wanted[k]);
    checkSmall('the vectors', Math.sqrt(dot(residual, residual) / dot(wanted, wanted)));
    for (const image of [times(u, x), times(v, x)]) checkSmall('a length', dot(image, image) / dot(x, x) - 1);
  }
}
