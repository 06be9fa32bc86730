/** What the kernels of `eighBatch` and `svdBatch` share with the code that calls them. */

// The values of `info`.
export const NOT_FINITE = 1;
export const NOT_HERMITIAN = 2;
export const NOT_CONVERGED = 3;
export const OVERFLOWED = 4;

/** A Jacobi rotation waits in this many slots between being found and being applied. */
export const WORK_SLOTS = 3;
