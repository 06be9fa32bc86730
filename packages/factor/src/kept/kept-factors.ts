/** Factors kept in ordinary arrays, which the garbage collector owns, with a cached copy in the heap. */

import type { DataOf, DType } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import { allocateData, alteredPatch, patchOf } from '@lin/core/internal';
import type { Placement } from '@lin/kernels/internal';
import type { Direction } from '@lin/runtime/internal';
import { allocate, planRun, Resident, withScratch } from '@lin/runtime/internal';
import { reciprocalCondition } from '../condition/condition.ts';
import { robustEstimator } from '../condition/estimate.ts';
import type { ScaledNorm } from '../condition/norm.ts';
import type { FactoredMatrix } from '../driver/factor.ts';
import { bytesOfFactors, elementsOf, PlacedFactors } from '../method/factors.ts';
import type { FactorStorage, Factors, Solver } from '../method/method.ts';
import { NO_FAILURE } from '../method/method.ts';

/** The copy in the heap for one dtype, and its view at the latest address. */
interface Copy {
  readonly dtype: DType;
  readonly resident: Resident;
  factors?: PlacedFactors<Solver>;
}

export class KeptFactors {
  readonly method: Solver;
  /** The factors' entries. Its symmetry is that of the matrix, not of the factors. */
  readonly layout: Layout;
  readonly pivots: Int32Array;
  /** The 1-norm of the matrix, the first bad pivot and max |U|, as in a `FactoredMatrix`. */
  readonly norm: ScaledNorm;
  readonly failed: number;
  readonly maxAbsU: number;
  private readonly data: DataOf;
  private readonly storage: FactorStorage;
  private readonly placement: Placement;
  // Private names are beyond the reach of `Object.freeze`, so a frozen factorization works too.
  readonly #copies: Copy[] = [];
  #rcond: number | undefined;

  constructor({ factors, norm, failed, maxAbsU }: FactoredMatrix<Solver>) {
    const { method, storage, placement, dtype, lower, upper, symmetry } = factors;
    const { rows, columns } = storage.outline;
    this.method = method;
    this.storage = storage;
    this.placement = placement;
    this.norm = norm;
    this.failed = failed;
    this.maxAbsU = maxAbsU;
    this.data = allocateData(dtype, elementsOf(storage, placement));
    this.pivots = new Int32Array(factors.pivots.length);
    const strides = [placement.rowStride, placement.columnStride];
    const whole = patchOf({ dtype, data: this.data, offset: placement.offset, strides }, rows, columns);
    const patches = [alteredPatch(whole, { lower, upper })];
    this.layout = { rows, columns, lower, upper, symmetry, dtype, unitDiagonal: false, patches };
    this.move('store', factors);
  }

  /** The factors in the heap, in their own dtype or a wider one. Read-only; ask before allocating scratch. */
  resident(dtype: DType): Factors {
    const copies = this.#copies;
    let k = 0;
    while (k < copies.length && copies[k].dtype !== dtype) k++;
    const copy = k < copies.length ? copies[k] : this.addCopy(dtype);
    const address = copy.resident.address();
    if (copy.factors?.address !== address) copy.factors = this.at(address, dtype);
    return copy.factors;
  }

  /** The factors in scratch, to be overwritten. */
  copy(): Factors {
    const { dtype } = this.layout;
    return this.move('load', this.at(allocate(bytesOfFactors(this.storage, this.placement, dtype)), dtype));
  }

  rcond(): number {
    if (this.failed !== NO_FAILURE) return 0;
    this.#rcond ??= withScratch(() =>
      reciprocalCondition(robustEstimator, this.resident(this.layout.dtype), this.norm),
    );
    return this.#rcond;
  }

  private addCopy(dtype: DType): Copy {
    const bytes = bytesOfFactors(this.storage, this.placement, dtype);
    const copy = {
      dtype,
      resident: new Resident(bytes, (address) => this.move('load', this.at(address, dtype))),
      factors: undefined,
    };
    this.#copies.push(copy);
    return copy;
  }

  private at(address: number, dtype: DType): PlacedFactors<Solver> {
    return new PlacedFactors(this.method, this.storage, this.placement, dtype, address);
  }

  private move(direction: Direction, factors: PlacedFactors<Solver>): Factors {
    const { dtype, address, pivots } = factors;
    planRun(this.layout.dtype, dtype, address, elementsOf(this.storage, this.placement)).run(
      direction,
      this.data,
      0,
      0,
    );
    planRun('int32', 'int32', pivots.address, pivots.length).run(direction, this.pivots, 0, 0);
    return factors;
  }
}
