export { checkGeneralFits } from './eig.ts';
export { decomposeGeneral, type Eigensystem } from './eigensystem.ts';
export { HESSENBERG_BLOCKS } from './hessenberg.ts';
export { partOf } from './parts.ts';
export { QR_BLOCKS } from './qr-iteration.ts';
export { SWEEP_BLOCKS } from './sweep.ts';
export type { Side } from './vectors.ts';
