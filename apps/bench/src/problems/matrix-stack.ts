import { noise } from './random.ts';

/** In units of eps·order. */
const TOLERANCE = 50;

/** Row-major matrices of one order, one after another, with entries in [−1, 1). */
export class MatrixStack {
  constructor(
    readonly count: number,
    readonly order: number,
    private readonly isSymmetric: boolean,
  ) {}

  data(): Float64Array {
    const { count, order: n } = this;
    return new Float64Array(count * n * n).map((_, at) =>
      this.entry(Math.floor(at / (n * n)), Math.floor(at / n) % n, at % n),
    );
  }

  /** The squares of a matrix's eigenvalues or singular values add up to those of its entries. */
  checkValues(values: ArrayLike<number>): void {
    const n = this.order;
    for (let k = 0; k < this.count; k++) {
      let gap = 0;
      for (let i = 0; i < n; i++) gap += values[k * n + i] ** 2 - this.sum((j) => this.entry(k, i, j) ** 2);
      this.expectZero(gap / n, k);
    }
  }

  /** A = U·diag(values)·Vᵀ, with orthonormal U and V. */
  checkFactors(u: ArrayLike<number>, values: ArrayLike<number>, v: ArrayLike<number>): void {
    const n = this.order;
    for (let k = 0; k < this.count; k++) {
      for (let at = 0; at < n * n; at++) {
        const [i, j] = [Math.floor(at / n), at % n];
        const [rowI, rowJ] = [(k * n + i) * n, (k * n + j) * n];
        this.expectZero(
          this.sum((p) => u[rowI + p] * values[k * n + p] * v[rowJ + p]) - this.entry(k, i, j),
          k,
        );
        for (const q of [u, v])
          this.expectZero(this.sum((p) => q[rowI + p] * q[rowJ + p]) - Number(i === j), k);
      }
    }
  }

  private entry(k: number, i: number, j: number): number {
    return this.isSymmetric && i < j ? noise(j, i, k) : noise(i, j, k);
  }

  private sum(term: (index: number) => number): number {
    let total = 0;
    for (let index = 0; index < this.order; index++) total += term(index);
    return total;
  }

  private expectZero(error: number, k: number): void {
    if (!(Math.abs(error) < TOLERANCE * this.order * Number.EPSILON))
      throw new Error(`The decomposition of matrix ${k} is off by ${error}.`);
  }
}
