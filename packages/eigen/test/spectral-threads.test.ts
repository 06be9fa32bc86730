import { tridiagonal } from '@lin/core';
import { eigh, svd } from '@lin/eigen';
import { useThreads } from '@lin/kernels';
import { afterAll, expect, test } from 'vitest';
import { randomArray, randomMatrix } from '../../../test/support/random.ts';

afterAll(() => useThreads(1));

test('eigh and svd give the same bits on any number of threads', async () => {
  const A = randomMatrix('float64', 220, { symmetry: 'hermitian' });
  const [diagonal, links] = [1000, 999].map((n) => randomArray('float64', [n], n));
  const T = tridiagonal({ lower: links, diagonal, upper: links });
  const bytes = () =>
    [eigh(A), svd(A), svd(A, { vectors: false }), eigh(T, { indices: [0, 40] })]
      .flatMap(Object.values)
      .map(({ data }) => Buffer.from(data.buffer));
  const alone = bytes();
  await useThreads(3);
  expect(bytes().filter((shared, k) => !shared.equals(alone[k])).length).toBe(0);
});
