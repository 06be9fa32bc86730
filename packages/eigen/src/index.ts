export { expm } from './exponential/expm.ts';
export * from './general/index.ts';
export * from './svd/index.ts';
export * from './symmetric/index.ts';
