/** The Schur form of a small Hessenberg matrix, and the steps from which that of a large one is made. */
export { readEigenvalues } from './general/blocks.ts';
export { applyChain, chaseBulge } from './general/bulges.ts';
export { exceptionalShifts, findSplit, iterateDoubleShift } from './general/double-shift.ts';
