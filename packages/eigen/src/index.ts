export { expm } from './exponential/expm.ts';
export * from './general/index.ts';
export { nullSpace, rank, type ToleranceOptions } from './svd/rank.ts';
export { type SvdOptions, type SvdResult, svd } from './svd/svd.ts';
export { type EighResult, eigh } from './symmetric/eigh.ts';
export type { EighOptions } from './symmetric/options.ts';
