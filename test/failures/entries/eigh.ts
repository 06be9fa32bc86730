import { identity } from '@lin/core';
import { eigh, nullSpace, rank, svd } from '@lin/eigen';
import { driver, HERMITIAN, STORAGES } from '../entries.ts';

const DECOMPOSES = { gives: [], takesSingular: true };

for (const [variant, more] of Object.entries({
  'all values': () => ({}),
  'values alone': () => ({ vectors: false, bounds: true }),
  'by index': ({ n }) => ({ indices: [0, Math.min(n, 1)] }),
  'by interval': () => ({ interval: [0, Infinity] }),
  'extra precision': () => ({ precision: 'extra' }),
  'with B': ({ n }) => ({ B: identity(n) }),
})) {
  driver(`eigh, ${variant}`, { ...DECOMPOSES, takes: HERMITIAN }, (A, _, options, p) =>
    eigh(A, { ...options, ...more(p) }),
  );
}

for (const storage of Object.keys(STORAGES).filter((name) => name !== 'sparse')) {
  driver(`eigh, ${storage}`, { ...DECOMPOSES, storage, takes: { structure: 'hermitian' } }, (A) => eigh(A));
  driver(`svd, ${storage}`, { ...DECOMPOSES, storage }, (A) => svd(A));
}
driver('svd, values alone', DECOMPOSES, (A) => svd(A, { vectors: false, bounds: true }));
driver('rank', DECOMPOSES, (A) => ({ rank: rank(A) }));
driver('nullSpace', DECOMPOSES, (A) => ({ basis: nullSpace(A) }));
