export { type SvdOptions, type SvdResult, svd } from './svd.ts';
