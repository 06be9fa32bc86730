/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { determinantOfBlocks } from './bunch-kaufman/determinant.ts';
export { BUNCH_KAUFMAN_BLOCKS } from './bunch-kaufman/factor.ts';
export { type BlockDiagonal, firstZeroPivot } from './bunch-kaufman/format.ts';
export { checkHasInertia, type Inertia, inertiaOf } from './bunch-kaufman/inertia.ts';
export { bunchKaufmanMethod } from './bunch-kaufman/method.ts';
export { solveBlockDiagonal } from './bunch-kaufman/solve.ts';
export { sparseSymmetryOf } from './bunch-kaufman/symmetry.ts';
export { factorThresholdPanel } from './bunch-kaufman/threshold.ts';
