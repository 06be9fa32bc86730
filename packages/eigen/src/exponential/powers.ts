import { log } from '@lin/core/internal';
import { classicEstimator, matrixNorm } from '@lin/factor/internal';
import {
  allocateBlock,
  asBanded,
  type Block,
  fillBlock,
  multiplyAdd,
  shiftBlock,
} from '@lin/kernels/internal';

/** C ← A·B, in fresh scratch unless C is given. */
export function productOf(a: Block, b: Block, c = allocateBlock(a.dtype, a.rows, b.columns)): Block {
  fillBlock(c, 0);
  multiplyAdd(c, a, b, 1);
  return c;
}

export const log2 = (x: number): number => log(x, 0) / Math.LN2;

/** log₂‖A‖₁, which is NaN if an entry is not finite. */
export function logNormOf(a: Block): number {
  const { value, unit } = matrixNorm(asBanded(a), 'one');
  return log2(value) + log2(unit);
}

/** The even powers of a matrix, each formed when it is first wanted, in scratch of the enclosing scope. */
export class EvenPowers {
  private readonly formed: Block[] = [];

  constructor(readonly a: Block) {}

  get(exponent: number): Block {
    const { a, formed } = this;
    formed[exponent] ??= exponent === 2 ? productOf(a, a) : productOf(this.get(exponent - 2), this.get(2));
    return formed[exponent];
  }

  /** log₂ of ‖Aᵏ‖₁^(1/k). For a matrix far from normal it is well below log₂‖A‖₁. */
  rate(exponent: number): number {
    return logNormOf(this.get(exponent)) / exponent;
  }

  /** An estimate of the rate for the sum of two exponents, which does not form their product. */
  estimatedRate(first: number, second: number): number {
    const { dtype, rows: order } = this.a;
    const [left, right] = [this.get(first), this.get(second)];
    const between = allocateBlock(dtype, order, 1);
    const [norm] = classicEstimator({
      dtype,
      order,
      scales: [1],
      apply: (x) => productOf(left, productOf(right, x, between), x),
      applyAdjoint: (x) => productOf(right.adjoint(), productOf(left.adjoint(), x, between), x),
    });
    return log2(norm) / (first + second);
  }

  /** Divides A by 2^count, and its powers to match. */
  halve(count: number): void {
    shiftBlock(this.a, -count);
    for (const [exponent, power] of this.formed.entries()) if (power) shiftBlock(power, -count * exponent);
  }
}
