/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { sparseCholeskyMethod } from './cholesky/method.ts';
export type { SparseElimination } from './factors/solver.ts';
export { inertiaOfSparse, sparseLDLMethod } from './ldl/method.ts';
export { LUAnalysis } from './lu/analysis.ts';
export { findZeroLine, sparseLUMethod } from './lu/method.ts';
export { inversePermutation } from './ordering/graph.ts';
export type { AssemblyTree } from './symbolic/assembly-tree.ts';
export { analyzeForCholesky } from './symbolic/symmetric.ts';
