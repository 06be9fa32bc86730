import { add, blocks, matrix, select, vector } from '@lin/core';
import { cg, eigsh, gmres, svds } from '@lin/iterative';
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

// A residual is all that an iteration promises, so most of its numerical failures are in the package's own tests.
const ITERATES = { contract: 'iterates' };
for (const [method, takes] of [
  [cg, { structure: 'definite' }],
  [gmres, {}],
] as const) {
  for (const storage of ['full', 'band']) {
    entry(
      `${method.name}, ${storage}`,
      { ...ITERATES, takes: { ...STORAGES[storage].takes, ...takes } },
      (p, place) => {
        const A = STORAGES[storage].make(p, place);
        const [b, start] = ['b', 'start'].map((name) => place.view(name, vector(p.A.column(0))));
        return () => method(A, b, { start, preconditioner: 'incomplete' });
      },
    );
  }
}
entry('eigsh', { ...ITERATES, takes: { structure: 'definite' } }, (p, place) => {
  const [A, B] = ['A', 'B'].map((name) => place.view(name, p.A));
  return () => eigsh(A, { count: 1, B });
});
entry('svds', ITERATES, (p, place) => {
  const A = place.view('A', p.A);
  return () => svds(A, { count: 1 });
});
