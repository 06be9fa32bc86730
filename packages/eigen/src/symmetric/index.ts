export { type EighOptions, type EighResult, eigh } from './eigh.ts';
