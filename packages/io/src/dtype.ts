/** Gives what was read the dtype that the caller asks for. */
import { type BandMatrix, band, type DType, NDArray, type SparseMatrix, sparse } from '@lin/core';
import { checkChoice, copyAs, DTYPES, factsOf, valuesOf } from '@lin/core/internal';
import { FormatError } from './errors.ts';

export const checkDType = (dtype: unknown): DType | undefined =>
  dtype === undefined ? undefined : checkChoice('dtype', dtype, DTYPES);

/** Rounding is what the caller asks for. Losing an imaginary part, or the whole of a number, is not. */
function checkFits(data: ArrayLike<number>, from: DType, to: DType): void {
  const dropsParts = factsOf(from).isComplex && !factsOf(to).isComplex;
  const isSingle = factsOf(to).real === 'float32';
  for (let k = 0; k < data.length; k++) {
    if (dropsParts && k % 2 === 1 && data[k] !== 0)
      throw new FormatError(
        `Expected real numbers for the dtype ${to}, but one has the imaginary part ${data[k]}.`,
      );
    if (isSingle && Number.isFinite(data[k]) && !Number.isFinite(Math.fround(data[k])))
      throw new FormatError(`Expected numbers that fit the dtype ${to}, but found ${data[k]}.`);
  }
}

type Values = NDArray | BandMatrix | SparseMatrix;

export function withDType(values: NDArray, dtype: DType | undefined): NDArray;
export function withDType(values: Values, dtype: DType | undefined): Values;
export function withDType(values: Values, dtype: DType | undefined): Values {
  if (dtype === undefined || dtype === values.dtype) return values;
  if (values instanceof NDArray) {
    checkFits(values.data, values.dtype, dtype);
    return copyAs(values, dtype);
  }
  if (values.storage === 'sparse') {
    const { shape, columnStarts, rows, symmetry } = values;
    return sparse({ shape, columnStarts, rows, symmetry, values: withDType(valuesOf(values), dtype) });
  }
  const { diagonals, lower, upper, shape, symmetry } = values;
  return band({ diagonals: withDType(diagonals, dtype), lower, upper, rows: shape[0], symmetry });
}
