/**
 * For the other `@lin` packages. Nothing here is covered by the compatibility promise.
 *
 * The routines work on column-major blocks in the heap, and check nothing: entries must be finite, though of any size,
 * and a Hermitian diagonal real. Call them inside `withScratch`, where they allocate their results. An iteration that
 * fails throws `ConvergenceError`.
 *
 * | LAPACK                  | here                                                                                    |
 * | ----------------------- | --------------------------------------------------------------------------------------- |
 * | syev, syevd, spev, sbev | `solveHermitianEigenproblem(a, { vectors })`, on the lower triangle                     |
 * | syevr                   | the same with `indices: [il − 1, iu]` or `interval: [vl, vu]`                           |
 * | stev                    | `solveTridiagonalEigenproblem(d, e, { vectors })`                                       |
 * | sygv                    | `solveDefinitePair(a, b, type, { vectors })`; a number is info − n − 1                  |
 * | gesvd, gesdd            | `decomposeSingular(a, left, right)`; job N is 'none', S and O are 'thin', A is 'full'   |
 * | gelss, gelsd            | `solveBySingularValues(a, b, rcond)`                                                    |
 */

export { SPECTRAL_BLOCKS } from './condensed/blocks.ts';
export * from './general/internal.ts';
export { normalizePhases } from './phases.ts';
export { decomposeSingular, type Extent } from './svd/decompose.ts';
export { solveBySingularValues } from './svd/least-squares.ts';
export { checkSingularFits } from './svd/load.ts';
export { type PairType, solveDefinitePair } from './symmetric/definite-pair.ts';
export { checkHermitianFits } from './symmetric/eigh.ts';
export { solveHermitianEigenproblem } from './symmetric/hermitian.ts';
export { type Spectrum, solveTridiagonalEigenproblem, type Wanted } from './symmetric/spectrum.ts';
