/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export * from './general/internal.ts';
export * from './svd/internal.ts';
export * from './symmetric/internal.ts';
