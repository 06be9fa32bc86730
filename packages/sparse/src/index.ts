export { sparseCholesky } from './cholesky/sparse-cholesky.ts';
export { SparseFactorization } from './factors/factorization.ts';
export { type SparseLDL, sparseLDL } from './ldl/sparse-ldl.ts';
export {
  type SparseLeastSquaresOptions,
  type SparseLeastSquaresSolution,
  sparseLeastSquares,
} from './least-squares/sparse-least-squares.ts';
export { sparseLU } from './lu/sparse-lu.ts';
