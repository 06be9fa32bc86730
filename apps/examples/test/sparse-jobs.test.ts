import { expect, test, vi } from 'vitest';

vi.spyOn(console, 'log').mockImplementation(() => {});

test('the slender truss vibrates as a beam does', async () => {
  const { bridge, supported, hanging } = await import('../src/truss-modes.ts');
  const { bays, bay, depth, area, modulus, density } = bridge;
  const stiffness = (modulus * area * depth ** 2) / 2;
  const mass = (density * area * (2 * bay + depth + Math.hypot(bay, depth))) / bay;
  /** Euler and Bernoulli's frequency, from a root of the supports' equation. */
  const hertzOf = (root) => ((root / (bays * bay)) ** 2 * Math.sqrt(stiffness / mass)) / (2 * Math.PI);
  expect(supported[0] / hertzOf(Math.PI)).toBeCloseTo(1, 2);
  expect(supported[1] / hertzOf(2 * Math.PI)).toBeCloseTo(1, 1);
  expect(Math.max(...hanging.slice(0, 3))).toBeLessThan(1e-4);
  expect(hanging[3] / hertzOf(4.73004)).toBeCloseTo(1, 1);
});

test('the pose graph converges to the misfit that its noise explains', async () => {
  const { misfit, redundancy, before, after } = await import('../src/pose-graph.ts');
  expect(misfit[4] / misfit[3]).toBeCloseTo(1, 6);
  // It is distributed as χ², whose variance is twice its mean.
  expect(Math.abs(misfit[4] - redundancy)).toBeLessThan(3 * Math.sqrt(2 * redundancy));
  expect(after).toBeLessThan(before / 2);
});
