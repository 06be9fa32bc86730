import type { DType, ScalarOf } from '@lin/core';
import { hypot, log, scalarOf, timesPowerOfTwo } from '@lin/core/internal';
import type { Factors } from './method.ts';

const exponentOf = (re: number, im: number) => {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 1e-60 && size < 1e60 ? 0 : size > 0 && size < Infinity ? Math.round(Math.log2(size)) : 0;
};

/** A long product of complex numbers, held as (re + i·im)·2^exponent so that it neither overflows nor underflows. */
export class ScaledProduct {
  re = 1;
  im = 0;
  exponent = 0;

  static zero(): ScaledProduct {
    const product = new ScaledProduct();
    product.re = 0;
    return product;
  }

  multiplyBy(re: number, im: number): void {
    const given = exponentOf(re, im);
    const [a, b] = given === 0 ? [re, im] : [timesPowerOfTwo(re, -given), timesPowerOfTwo(im, -given)];
    const [x, y] = [this.re * a - this.im * b, this.re * b + this.im * a];
    const drift = exponentOf(x, y);
    [this.re, this.im] = drift === 0 ? [x, y] : [timesPowerOfTwo(x, -drift), timesPowerOfTwo(y, -drift)];
    this.exponent += given + drift;
  }

  /** Adding 0 turns −0 into 0. */
  value<D extends DType>(dtype: D): ScalarOf<D> {
    return scalarOf(
      dtype,
      timesPowerOfTwo(this.re, this.exponent) + 0,
      timesPowerOfTwo(this.im, this.exponent) + 0,
    );
  }

  /** The product as sign·exp(logAbs). The sign has modulus 1, or is 0 if the product is. */
  logarithm<D extends DType>(dtype: D): { sign: ScalarOf<D>; logAbs: number } {
    const modulus = hypot(this.re, this.im);
    const sign = scalarOf(dtype, this.re / (modulus || 1) + 0, this.im / (modulus || 1) + 0);
    return { sign, logAbs: log(modulus, this.exponent) };
  }
}

export function determinantOf(factors: Factors): ScaledProduct {
  const product = new ScaledProduct();
  factors.method.determinant(factors, (re, im) => product.multiplyBy(re, im));
  return product;
}
