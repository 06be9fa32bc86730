import { eig } from '@lin/eigen';
import { useThreads } from '@lin/kernels';
import { expect, onTestFinished, test } from 'vitest';
import { randomMatrix } from '../../../../test/support/random.ts';

test('threads that share the sweeps do not change a bit', async () => {
  const A = randomMatrix('complex64', 170);
  const bytesOf = ({ vectors }) => Buffer.from(vectors.data.buffer);
  const alone = bytesOf(eig(A));
  onTestFinished(async () => void (await useThreads(1)));
  await useThreads(3);
  expect(bytesOf(eig(A)).equals(alone)).toBe(true);
});
