import { add, blocks, matrix, select } from '@lin/core';
import { multiply } from '@lin/product';
import { entry, STORAGES } from '../entries.ts';

const OF_MATRICES = {
  add: (A) => add(A, A),
  blocks: (A) =>
    blocks([
      [A, null],
      [null, A],
    ]),
  select: (A) => select(A, [0], null),
  'sparse product': (A) => multiply(A, A, { sparse: true }),
};
for (const [name, call] of Object.entries(OF_MATRICES)) {
  for (const storage of ['full', 'band', 'packed']) {
    entry(`${name}, ${storage}`, { takes: STORAGES[storage].takes ?? {} }, (p, place) => {
      const A = STORAGES[storage].make(p, place);
      return () => call(A);
    });
  }
}
entry('add with out', { output: 'out' }, (p, place) => {
  const [b, out] = [place.view('b', p.b), place.out(p.dtype, p.b.shape)];
  return () => add(b, b, { out });
});
entry('matrix of rows', {}, (p, place) => {
  const rows = [...place.view('A', p.A)];
  return () => matrix(rows);
});
