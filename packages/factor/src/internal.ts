/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { boundOfCholesky, boundOfLU, boundOfTriangle, type InverseBound } from './condition/comparison.ts';
export { halfwayScale, reciprocalCondition } from './condition/condition.ts';
export { classicEstimator, type Estimator, robustEstimator } from './condition/estimate.ts';
export { largestInU, largestModulus, matrixNorm, type ScaledNorm } from './condition/norm.ts';
export { fillPseudoRandom } from './condition/pseudo-random.ts';
export { checkLoadedSparse, type Elimination, factorSparse, type SparseMethod } from './driver/compressed.ts';
export { loadForDecomposing, scaleForDecomposing } from './driver/decomposition.ts';
export {
  checkFactors,
  checkLoadedMatrix,
  type FactoredMatrix,
  type FactorOptions,
  factorMatrix,
  growthOf,
  measureU,
  overflowError,
} from './driver/factor.ts';
export { checkedInverse, checkRepresentable } from './driver/inverse.ts';
export { loadForFactoring, PreparedMatrix } from './driver/matrix.ts';
export { arithmeticDType, PreparedSides, prepareSides } from './driver/sides.ts';
export {
  checkSolvable,
  Factorization,
  type FactorizationSolveOptions,
  InvertibleFactorization,
  type Solution,
} from './kept/factorization.ts';
export { checkLUOptions, factorAndKeep, keepWithGrowth, type LUOptions } from './kept/keep.ts';
export { KeptFactors } from './kept/kept-factors.ts';
export { determinantOfCholesky, determinantOfLU, determinantOfTriangle } from './method/determinants.ts';
export {
  allocateFactors,
  factorAndSolve,
  firstZeroOnDiagonal,
  fullRectangle,
  fullTriangle,
  PlacedFactors,
} from './method/factors.ts';
export {
  type Factors,
  type Inverse,
  type Method,
  type MethodName,
  NO_FAILURE,
  type Solver,
} from './method/method.ts';
export { determinantOf, ScaledProduct } from './method/scaled-product.ts';
export {
  compressedNorm,
  denseRowScales,
  ScalableCompressed,
  symmetricWeights,
} from './scaling/compressed.ts';
export {
  columnScales,
  diagonalScales,
  equilibrate,
  rowScales,
  scaleLines,
} from './scaling/equilibrate.ts';
export { ScalableBand } from './scaling/scalable.ts';
export {
  isScaled,
  largestScaled,
  NO_SCALING,
  type Scaling,
  scalingFor,
} from './scaling/scaling.ts';
