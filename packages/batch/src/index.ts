export { eighBatch, svdBatch } from './api/decompositions.ts';
export { determinantBatch, factorBatch, inverseBatch, solveBatch } from './api/dense.ts';
export type { BatchFactorization } from './api/factorization.ts';
export { factorTridiagonalBatch, solveTridiagonalBatch } from './api/tridiagonal.ts';
export type {
  BatchEigh,
  BatchInverse,
  BatchOptions,
  BatchOutOptions,
  BatchSolution,
  BatchSvd,
  EighBatchOptions,
  SolveBatchOptions,
  SvdBatchOptions,
  TridiagonalBatch,
} from './api/types.ts';
