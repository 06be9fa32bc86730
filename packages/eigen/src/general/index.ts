export { type EigOptions, type EigResult, eig } from './eig.ts';
export { type SchurResult, schur } from './schur.ts';
