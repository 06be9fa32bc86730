export { nullSpace, rank, type ToleranceOptions } from './rank.ts';
export { type SvdOptions, type SvdResult, svd } from './svd.ts';
