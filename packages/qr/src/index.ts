export { type LeastSquaresOptions, leastSquares } from './api/least-squares.ts';
export { pseudoInverse } from './api/pseudo-inverse.ts';
export { type QR, type QROptions, qr } from './api/qr.ts';
export type { LeastSquaresSolution } from './api/solution.ts';
export type { RankOptions } from './api/tolerance.ts';
