/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { asScalar, type Scaled } from './algebra/scalar.ts';
export { forEachMatrixEntry } from './arguments/entries.ts';
export { asLayout, asSquareLayout, checkSquare, checkTriangle, isMatrixInput } from './arguments/matrix.ts';
export { asSparse, asSquareSparse } from './arguments/sparse.ts';
export { asSymmetricLayout, asSymmetricSparse } from './arguments/symmetric.ts';
export { asRightHandSides, checkTransposition, type Trans, type Transposition } from './arguments/system.ts';
export { asTriangularLayout, nonzeroTriangle, type TriangularOptions } from './arguments/triangular.ts';
export { allocateArray, copyAs } from './array/allocate.ts';
export { copyArray } from './array/copy.ts';
export { allocateData, allocateIndices } from './array/data.ts';
export { type StridedArray, writableViewOf } from './array/foreign.ts';
export { INSPECT } from './array/format.ts';
export {
  asDirectArray,
  type DirectArray,
  dataOf,
  dtypeOf,
  type Extent,
  Geometry,
  isData,
  isSameList,
  memoryOrder,
  offsetOf,
} from './array/geometry.ts';
export { asArray, asTemporary, isNDArray } from './array/input.ts';
export { asWritable, describeExtent } from './array/output.ts';
export { isSameView, OverlapTest, overlap } from './array/overlap.ts';
export { isContiguous, RANK_LIMIT, rowMajorStrides, sizeOf } from './array/shape.ts';
export { lengthOfData, typedArrayName } from './array/span.ts';
export {
  checkChoice,
  checkFlag,
  checkInteger,
  checkNonNegative,
  checkOptions,
  describeShape,
  describeValue,
  NO_OPTIONS,
  SHAPE_ADVICE,
  unexpected,
} from './checks.ts';
export { asFull } from './copies.ts';
export { DTYPES, factsOf, isComplex, promote, scalarOf } from './dtype.ts';
export { hypot, log } from './elementary.ts';
export { StructureError } from './errors.ts';
export { findAsymmetry, type Mirroring } from './layout/asymmetry.ts';
export { type Bandwidths, bandwidthsOf, entriesInBand, trimmed } from './layout/bandwidths.ts';
export { copyMatrix, copyStored, type EntryVisitor, forEachEntry, positionOf } from './layout/entries.ts';
export { diagonalOf, explicit } from './layout/explicit.ts';
export { checkFinite, finiteCheck } from './layout/finite.ts';
export { haveSameGeometry, NO_DATA, withoutData } from './layout/geometry.ts';
export {
  adjoint,
  alteredPatch,
  conjugated,
  expanded,
  type Layout,
  lowerForm,
  type Outline,
  type Patch,
  restricted,
  reversed,
  transposed,
  transposedPatch,
  triangleOf,
} from './layout/layout.ts';
export { normOf } from './layout/norms.ts';
export { firstRowOf, intersection, type Region, rowEndOf } from './layout/regions.ts';
export {
  arrayLayout,
  bandLayout,
  diagonalsLayout,
  fullLayout,
  packedLayout,
  patchOf,
  rfpLayout,
  rfpShape,
  type Strided,
} from './layout/schemes.ts';
export { ARRAY_LIMIT, checkWorkingMemory, WORKING_MEMORY_LIMIT } from './limits.ts';
export { exponentOf, timesPowerOfTwo } from './power-of-two.ts';
export { collect, compress, type Triplets } from './sparse/compress.ts';
export { forEachSparseEntry, forEachStoredEntry } from './sparse/entries.ts';
export { sparseNorm } from './sparse/norms.ts';
export { isSparse } from './sparse/recognize.ts';
export { valuesOf } from './sparse/sparse-matrix.ts';
export { bandedCopy, sparseBandwidths } from './sparse/to-layout.ts';
export { findSparseAsymmetry, sparseTriangle, withBothTriangles } from './sparse/triangles.ts';
export { sparseOf } from './storage/sparse.ts';
export { denseOf, isStoredMatrix, layoutOf } from './storage/stored-matrix.ts';
