export { type AddOptions, add } from './algebra/add.ts';
export { blocks } from './algebra/blocks.ts';
export { select } from './algebra/select.ts';
export { identity, ndarray, type ViewOptions, zeros } from './array/create.ts';
export type { ArrayInput, DTypeOf, RankOf } from './array/input.ts';
export { NDArray } from './array/ndarray.ts';
export { ConvergenceError } from './convergence-error.ts';
export { array, matrix, vector } from './copies.ts';
export {
  type Complex,
  type ComplexDType,
  type ComplexOf,
  complex,
  type DataOf,
  type DType,
  type Promote,
  type RealDType,
  type RealOf,
  type ScalarOf,
} from './dtype.ts';
export {
  ArgumentError,
  CapacityError,
  LinError,
  NonFiniteError,
  NotPositiveDefiniteError,
  SingularMatrixError,
} from './errors.ts';
export { IllConditionedError } from './ill-conditioned-error.ts';
export type { Symmetry, Triangle } from './layout/layout.ts';
export type { NormKind } from './layout/norms.ts';
export { norm } from './norm.ts';
export { type SparseJSON, SparseMatrix } from './sparse/sparse-matrix.ts';
export { type BandMatrix, type BandOptions, type BandParts, band } from './storage/band.ts';
export type { HalfOptions, HalfParts } from './storage/half.ts';
export { type PackedMatrix, packed } from './storage/packed.ts';
export { type RFPMatrix, type RFPOptions, rfp } from './storage/rfp.ts';
export { type SparseOptions, type SparseParts, sparse } from './storage/sparse.ts';
export type { MatrixInput, StoredMatrix } from './storage/stored-matrix.ts';
export type { SymmetryOptions } from './storage/structure.ts';
export { type TriangleMatrix, type TriangleOptions, triangle } from './storage/triangle.ts';
export { type TridiagonalMatrix, type TridiagonalParts, tridiagonal } from './storage/tridiagonal.ts';
