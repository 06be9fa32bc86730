import { eighBatch, factorBatch, solveBatch, solveTridiagonalBatch, svdBatch } from '@lin/batch';
import { useThreads } from '@lin/kernels';
import { WorkerTeam } from '@lin/runtime/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { randomArray } from '../../../test/support/random.ts';

afterEach(() => useThreads(1));

const bytesOf = (...arrays) => Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer)));
const figures = { rcond: true, backwardError: true };

function dense(dtype, m, n) {
  const [A, b] = [randomArray(dtype, [m, n, n]), randomArray(dtype, [m, n], 2)];
  A.data[A.data.length - 1] = Number.NaN;
  return () => {
    const { x, info, rcond, backwardError } = solveBatch(A, b, figures);
    const factors = factorBatch(A);
    return bytesOf(x.data, info, rcond, backwardError, factors.solve(b).x.data, factors.determinant().data);
  };
}

function tridiagonal(dtype, m, n) {
  const [lower, diagonal, upper, b] = [n - 1, n, n - 1, n].map((length, k) =>
    randomArray(dtype, [m, length], k),
  );
  return () => {
    const { x, info, rcond, backwardError } = solveTridiagonalBatch({ lower, diagonal, upper }, b, figures);
    return bytesOf(x.data, info, rcond, backwardError);
  };
}

function decompositions(dtype, m, n) {
  const A = randomArray(dtype, [m, n, n]);
  A.data[A.data.length - 2] = Number.NaN;
  return () => {
    const [eigen, singular] = [eighBatch(A, { triangle: 'lower' }), svdBatch(A)];
    const arrays = [eigen.values, eigen.vectors, singular.u, singular.values, singular.v];
    return bytesOf(eigen.info, singular.info, ...arrays.map(({ data }) => data));
  };
}

test.each([
  [decompositions, 'float64', 10_001, 3],
  [decompositions, 'complex64', 701, 6],
  [dense, 'float64', 20_001, 4],
  [dense, 'complex64', 701, 9],
  [tridiagonal, 'float32', 1001, 40],
])('threads give the same bits: %#', async (prepare, ...sizes) => {
  const run = prepare(...sizes);
  const alone = run();
  await useThreads(3);
  const shared = vi.spyOn(WorkerTeam.prototype, 'run');
  expect(run().equals(alone)).toBe(true);
  expect(shared).toHaveBeenCalled();
  shared.mockRestore();
});
