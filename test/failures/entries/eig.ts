import { eig, expm, schur } from '@lin/eigen';
import { driver, STORAGES } from '../entries.ts';

const CALLS = { eig: (A) => eig(A, { left: true, bounds: true }), schur, expm };

for (const [name, call] of Object.entries(CALLS)) {
  for (const storage of Object.keys(STORAGES).filter((storage) => storage !== 'sparse'))
    driver(`${name}, ${storage}`, { storage, gives: [], takesSingular: true }, (A) => call(A));
}
