import type { ArrayInput, DataOf, DType, DTypeOf, NDArray, Promote, RealOf, Triangle } from '@lin/core';
import type { StridedArray } from '@lin/core/internal';

export interface BatchOptions {
  /** Takes the matrices as symmetric or Hermitian positive definite, and reads only one half of each. */
  positiveDefinite?: boolean;
  /** The half that is read with `positiveDefinite`: 'lower', unless a tridiagonal batch has only `upper`. */
  triangle?: Triangle;
  /** Also gives 1 / (‖A‖₁·‖A⁻¹‖₁) for each system. A solution loses about −log₁₀(rcond) digits. */
  rcond?: boolean;
}

export interface BatchOutOptions<D extends DType = DType> {
  /** Receives the result, and is returned. Any strided view of its shape and dtype will do, the input included. */
  out?: NDArray<D> | StridedArray;
}

export interface SolveBatchOptions<D extends DType = DType> extends BatchOptions, BatchOutOptions<D> {
  /** Also gives the smallest relative change to the entries of A and b that makes each x exact. */
  backwardError?: boolean;
}

export interface Verdicts {
  /**
   * One per system: 0 if all went well; the failing pivot counted from 1, if the matrix is singular, not finite or
   * not positive definite; or n + 1 if only the solution is not finite. The solution of a failed system is all NaN.
   */
  info: Int32Array;
}

/** A figure per system, present if the option of the same name is. */
export type Figure<Name extends string, D extends DType, Options> =
  Options extends Record<Name, true> ? Record<Name, DataOf<D>> : Partial<Record<Name, DataOf<D>>>;

export type BatchSolution<
  D extends DType = DType,
  Rank extends number = number,
  Options = object,
> = Verdicts & {
  /** Shaped like b. */
  x: NDArray<D, Rank>;
} & Figure<'rcond', D, Options> &
  Figure<'backwardError', D, Options>;

export type BatchInverse<D extends DType = DType, Options = object> = Verdicts & {
  inverse: NDArray<D, 3>;
} & Figure<'rcond', D, Options>;

/** Row k of each array is a diagonal of system k. With `positiveDefinite`, one side is enough. */
export interface TridiagonalBatch<Diagonal = ArrayInput, Lower = ArrayInput, Upper = ArrayInput> {
  /** Of shape [m, n − 1], entries (i + 1, i). */
  lower?: Lower;
  /** [m, n] */
  diagonal: Diagonal;
  /** Of shape [m, n − 1], entries (i, i + 1). */
  upper?: Upper;
}

export type DTypeOfDiagonals<Diagonal, Lower, Upper> = Promote<
  DTypeOf<Diagonal>,
  Promote<DTypeOf<Lower>, DTypeOf<Upper>>
>;

type Out<D extends DType> = NDArray<D> | StridedArray;

export interface EighBatchOptions<D extends DType = DType> {
  /** `false` gives the values alone. */
  vectors?: boolean;
  /** The one half to read. Without it the lower one is read, and a matrix fails if its upper one clearly disagrees. */
  triangle?: Triangle;
  /** Strided views to receive any of the results. `vectors` may be A. */
  out?: { values?: Out<RealOf<D>>; vectors?: Out<D> };
}

export interface SvdBatchOptions<D extends DType = DType> {
  /** `false` gives the values alone. */
  vectors?: boolean;
  /** Strided views to receive any of the results. One that has the shape of A may be A. */
  out?: { u?: Out<D>; values?: Out<RealOf<D>>; v?: Out<D> };
}

interface BatchValues<D extends DType> {
  /** Row k belongs to matrix k. */
  values: NDArray<RealOf<D>, 2>;
  /**
   * One per matrix: 0 if all went well, 1 if it is not finite, 2 if it is not Hermitian, 3 if the iteration did not
   * converge, or 4 if a value overflows. The results of a failed matrix are all NaN.
   */
  info: Int32Array;
}

/** Present unless the option `vectors` is false. */
type Vectors<D extends DType, Options> = Options extends { vectors: false }
  ? undefined
  : 'vectors' extends keyof Options
    ? Options extends { vectors: true }
      ? NDArray<D, 3>
      : NDArray<D, 3> | undefined
    : NDArray<D, 3>;

export type BatchEigh<D extends DType = DType, Options = object> = BatchValues<D> & {
  vectors: Vectors<D, Options>;
};

export type BatchSvd<D extends DType = DType, Options = object> = BatchValues<D> & {
  u: Vectors<D, Options>;
  v: Vectors<D, Options>;
};
