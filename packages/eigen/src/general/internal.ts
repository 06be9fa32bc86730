export { checkGeneralFits } from './eig.ts';
export { decomposeGeneral, type Eigensystem } from './eigensystem.ts';
export { partOf } from './parts.ts';
export type { Side } from './vectors.ts';
