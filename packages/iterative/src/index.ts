export { type EigshOptions, type EigshResult, eigsh } from './lanczos/eigsh.ts';
export { type SvdsOptions, svds } from './lanczos/svds.ts';
export { cg } from './linear/cg.ts';
export { type GmresOptions, gmres } from './linear/gmres.ts';
export type { IterativeOptions, IterativeSolution } from './linear/iterate.ts';
export type { LinearOperator } from './operator/operator.ts';
export type { Preconditioner } from './preconditioners/preconditioner.ts';
