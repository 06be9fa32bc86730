/** The covariance σ²·(AᴴWA)⁻¹ = σ²·R⁻¹·R⁻ᴴ of a fit, with σ² estimated from its residuals. */

import { type DataOf, type DType, LinError, type NDArray } from '@lin/core';
import { allocateArray, copyAs, factsOf, fullLayout, timesPowerOfTwo } from '@lin/core/internal';
import { checkRepresentable } from '@lin/factor/internal';
import {
  allocateBlock,
  arrayOf,
  type Block,
  copyBlock,
  fillBlock,
  loadBlock,
  makeDiagonalReal,
  multiplyAddLower,
  scaleBlock,
  shiftColumn,
} from '@lin/kernels/internal';
import { heapReals, withScratch } from '@lin/runtime/internal';
import type { InverseFactor } from './fits/fit.ts';
import type { ScaledNumber } from './scaling/solution.ts';

/** What decides whether a fit has a covariance. */
export interface Model {
  /** The rows that have a weight. */
  readonly observations: number;
  readonly unknowns: number;
  readonly rank: number;
  readonly isDamped: boolean;
}

/** Why a fit has no covariance, if it has none. */
export function faultOf({ observations, unknowns, rank, isDamped }: Model): string | undefined {
  if (isDamped)
    return 'it is damped, which biases x by an amount that the data do not tell. Fit again without damping';
  if (observations <= unknowns) {
    return `it has ${observations} observations for ${unknowns} unknowns, so no residual is left to estimate their errors from`;
  }
  if (rank < unknowns) {
    return `A has rank ${rank} and ${unknowns} columns, so the data do not determine x. Leave out the columns that follow from others`;
  }
  return undefined;
}

export function noStatistics(caller: string, fault: string): LinError {
  return new LinError(`Expected a fit for which ${caller}() has a meaning, but ${fault}.`);
}

/** It owns ordinary memory only. */
export class Statistics {
  private readonly dtype: DType;
  /** R⁻¹ by columns, and the norms of its rows. */
  private readonly inverse: DataOf;
  private readonly stride: number;
  private readonly rowNorms: readonly number[];
  private readonly units: readonly number[];

  /** @param deviations σ for each right-hand side. */
  constructor(
    { entries, rowNorms, units }: InverseFactor,
    private readonly deviations: readonly ScaledNumber[],
  ) {
    const { dtype, address, columns, columnStride } = entries;
    const { realBytes, parts } = factsOf(dtype);
    this.dtype = dtype;
    this.inverse = heapReals(dtype).slice(
      address / realBytes,
      address / realBytes + columns * columnStride * parts,
    );
    this.stride = columnStride;
    this.rowNorms = rowNorms;
    this.units = units;
  }

  /** Shaped like x. */
  standardErrors({ shape }: NDArray): NDArray {
    const { rowNorms, units, deviations } = this;
    const errors = allocateArray(factsOf(this.dtype).real, shape.slice());
    for (const [i, norm] of rowNorms.entries()) {
      for (const [j, deviation] of deviations.entries())
        errors.data[i * deviations.length + j] = timesPowerOfTwo(
          norm * deviation.value,
          deviation.unit + units[i],
        );
    }
    return checked(errors, 'standardErrors()');
  }

  /** One matrix for a vector x, and otherwise one for each column. */
  covariance({ dtype, shape: [n, ...count] }: NDArray): NDArray {
    const all = allocateArray(this.dtype, [...count, n, n]);
    for (const [j, deviation] of this.deviations.entries()) {
      const { data } = checked(
        withScratch(() => arrayOf(this.covarianceFor(deviation))),
        'covariance()',
      );
      all.data.set(data, j * data.length);
    }
    return dtype === this.dtype ? all : copyAs(all, dtype);
  }

  private covarianceFor({ value, unit }: ScaledNumber): Block {
    const { dtype, inverse: data, stride, units } = this;
    const n = this.rowNorms.length;
    const root = loadBlock(fullLayout({ dtype, data, offset: 0, strides: [1, stride] }, n, n), dtype);
    scaleBlock(root, value);
    for (let j = 0; j < n; j++) shiftColumn(root, j, (i) => unit + units[i]);
    const covariance = allocateBlock(dtype, n, n);
    fillBlock(covariance, 0);
    multiplyAddLower(covariance, root, root.adjoint(), 1);
    copyBlock(root, covariance.adjoint());
    copyBlock(covariance, root, -1, n);
    makeDiagonalReal(covariance);
    return covariance;
  }
}

function checked(result: NDArray, name: string): NDArray {
  checkRepresentable(result, name, `It is too large for ${result.dtype}, so scale b down.`);
  return result;
}
