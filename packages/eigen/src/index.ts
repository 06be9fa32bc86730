export * from './general/index.ts';
export * from './svd/index.ts';
export * from './symmetric/index.ts';
