/**
 * For the other `@lin` packages. Nothing here is covered by the compatibility promise.
 *
 * The routines work in place on column-major blocks in the heap, of any size from 0, and check nothing. `tau` is a
 * contiguous column whose length is the number of reflectors. Storage and signs are LAPACK's:
 *
 * | LAPACK       | here                                                                                      |
 * | ------------ | ----------------------------------------------------------------------------------------- |
 * | geqrf        | `factorQR(a, tau)`                                                                        |
 * | geqp3        | `factorPivotedQR(a, tau, pivots, leading)`; jpvt − 1 is `permutationOf(pivots.view(), n)` |
 * | gels         | `solveFullRank(a, b, trans)`; a zero matrix fails at pivot 0                              |
 * | gelsy        | `solveAnyRank(a, b, pivots, rcond, leading)`                                              |
 *
 * LQ is QR of the adjoint. Load Aᴴ, factor it and store its adjoint: that is gelqf's result, with the same tau, and
 * gelqf's Q is the adjoint of this Q. Likewise gels with m < n loads Aᴴ and takes the other trans.
 */
export { solveAnyRank } from './factorization/complete-orthogonal.ts';
export { copyOfR, factorQR } from './factorization/factor.ts';
export { solveFullRank } from './factorization/full-rank.ts';
export { factorPivotedQR } from './factorization/pivoted.ts';
