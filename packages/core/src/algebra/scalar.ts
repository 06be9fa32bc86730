import { unexpected } from '../checks.ts';
import { type Complex, type ComplexOf, type DType, isComplex } from '../dtype.ts';

/** The dtype of an array times a scalar. */
export type Scaled<D extends DType, Scalar> = Scalar extends Complex ? ComplexOf<D> : D;

export function asScalar(value: unknown, name: string): Complex {
  if (Number.isFinite(value)) return { re: value as number, im: 0 };
  if (isComplex(value) && Number.isFinite(value.re) && Number.isFinite(value.im)) return value;
  throw unexpected(name, 'a finite number or { re, im }', value);
}
