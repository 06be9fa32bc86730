/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { asDamping, asNonNegatives } from './arguments.ts';
export { Expert, type FactoredSystem } from './expert/expert.ts';
export { Judge, magnificationOf, type Provenance, safeRcond, type Verdict } from './expert/judge.ts';
export { unscaled } from './expert/unscale.ts';
export { compressedOperatorOf, sparseRowWidthOf } from './refinement/compressed.ts';
export { type Operator, operatorOf, rowWidthOf } from './refinement/operator.ts';
export { checkPrecision, refineInPlace } from './refinement/refinement.ts';
export { Residuals } from './refinement/residual.ts';
