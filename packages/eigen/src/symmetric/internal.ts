/**
 * Hermitian eigenproblems on column-major blocks in the heap, of any order from 0. They check nothing: entries must be
 * finite, though of any size, and a Hermitian diagonal real. Call them inside `withScratch`. Each allocates its
 * `Spectrum` there, since an interval does not tell beforehand how many values it holds.
 *
 * | LAPACK                  | here                                                                   |
 * | ----------------------- | ---------------------------------------------------------------------- |
 * | syev, syevd, spev, sbev | `solveHermitianEigenproblem(a, { vectors })`, on the lower triangle    |
 * | syevr                   | the same with `indices: [il − 1, iu]` or `interval: [vl, vu]`          |
 * | stev                    | `solveTridiagonalEigenproblem(d, e, { vectors })`                      |
 * | sygv                    | `solveDefinitePair(a, b, type, { vectors })`; a number is info − n − 1 |
 *
 * An iteration that fails throws `ConvergenceError`.
 */
export { checkDecompositionFits } from '../capacity.ts';
export { SPECTRAL_BLOCKS } from '../condensed/blocks.ts';
export { normalizePhases } from '../phases.ts';
export { type PairType, solveDefinitePair } from './definite-pair.ts';
export { solveHermitianEigenproblem } from './hermitian.ts';
export { type Spectrum, solveTridiagonalEigenproblem, type Wanted } from './spectrum.ts';
