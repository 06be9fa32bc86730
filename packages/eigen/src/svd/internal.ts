/**
 * The singular value decomposition of a column-major block in the heap, of any shape from 0 by 0. It checks nothing:
 * entries must be finite, though of any size. Call it inside `withScratch`, where it allocates its results.
 *
 * LAPACK's gesvd and gesdd are `decomposeSingular(a, left, right)`, with 'none' for the job N, 'thin' for S and O, and
 * 'full' for A. Their VT is `v.adjoint()`. gelss and gelsd are `solveBySingularValues(a, b, rcond)`.
 * An iteration that fails throws `ConvergenceError`.
 */
export { decomposeSingular, type Extent, type SingularTriplets } from './decompose.ts';
export { solveBySingularValues } from './least-squares.ts';
