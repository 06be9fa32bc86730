/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */

export { BANDED_BLOCKS, multiplyAddBanded } from './operations/band-product.ts';
export {
  conjugateBlock,
  copyBlock,
  copyInto,
  copyOfBlock,
  fillBlock,
  filledReals,
  makeDiagonalReal,
  setIdentity,
} from './operations/copy.ts';
export { multiplyAddHermitianVector } from './operations/hermitian-vector.ts';
export {
  applyPanel,
  applyQ,
  applyQFromRight,
  factorPanel,
  formQ,
  makeReflector,
  REFLECTOR_BLOCKS,
  repaysProducts,
  type UnitaryTransposition,
} from './operations/householder.ts';
export { multiplyAdd, multiplyAddLower, PRODUCT_BLOCKS } from './operations/multiply.ts';
export { columnNorms, columnNormsInto } from './operations/norms.ts';
export {
  largestExponentIn,
  type RowShifts,
  safeRange,
  scaleIntoRange,
  shiftBlock,
  shiftColumn,
  shiftIntoRange,
} from './operations/range.ts';
export { applyRotation, makeRotation } from './operations/rotation.ts';
export { scaleBlock, scaleColumns, scaleRows } from './operations/scale.ts';
export { multiplyAddSparse } from './operations/sparse-product.ts';
export { swapRows } from './operations/swap-rows.ts';
export { type Diagonal, halfOf, solveTriangular, TRIANGULAR_BLOCKS } from './operations/triangular.ts';
export { invertLower } from './operations/triangular-inverse.ts';
export { axpy, dot, isFiniteBlock, largestIn } from './operations/vector.ts';
export { arrayOf, loadBlock, loadEntries, loadMatrix, MatrixLoad, storeEntries } from './transfer/load.ts';
export { planMatrixTransfer, planViewTransfer } from './transfer/plan.ts';
export {
  type Arrangement,
  allocateBanded,
  asBanded,
  type Banded,
  bandedAt,
  outlineOf,
  type Placement,
  piecesOf,
  placementOf,
} from './views/banded.ts';
export { allocateBlock, Block } from './views/block.ts';
export {
  type Compressed,
  compressedPiecesOf,
  loadCompressed,
} from './views/compressed.ts';
export { allocateIntegers, filledIntegers, Integers, loadIntegers, permutationOf } from './views/integers.ts';
export { allocateReals, realsOf, tabulateReals, valuesOf } from './views/reals.ts';
