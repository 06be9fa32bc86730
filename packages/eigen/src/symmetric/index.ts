export { type EighResult, eigh } from './eigh.ts';
export type { EighOptions } from './options.ts';
