import { norm } from '@lin/core';
import { multiply } from '@lin/product';
import { expect, onTestFinished, test, vi } from 'vitest';

/** The lines that are printed until the test ends. */
function printed() {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log.mock.calls;
}

const near = (numbers, digits) => numbers.map((x) => expect.closeTo(x, digits));

test('two principal components span the ways in which the animals were made to vary', async () => {
  const lines = printed();
  const { SIZE, BUILD, components, variances, scores } = await import('../src/principal-components.ts');
  for (const direction of [SIZE, BUILD]) {
    const [first, second] = multiply(direction, components).toArray();
    expect(Math.hypot(first, second) / norm(direction)).toBeGreaterThan(0.9995);
  }
  // Rounding to whole numbers has a variance of 1/12.
  expect(variances.slice(2)).toEqual(near([1 / 12, 1 / 12, 1 / 12], 1));
  expect(norm(scores.column(0)) ** 2 / 199).toBeCloseTo(variances[0], 9);
  expect(lines[1][0]).toMatch(/^ +9\d\.\d%/);
});

test('the alignment recovers a motion, and never mirrors', async () => {
  const lines = printed();
  const { align, drawing } = await import('../src/rigid-alignment.ts');
  expect(lines.join('\n')).toMatch(/30\.0°.*\n.*250\.0, -40\.0, 10\.0 mm\n.*0\.0[23] mm/);
  // In a plane, the points leave the third axis to the handedness.
  for (const points of [drawing, drawing.slice(0, 4)]) {
    const { rotation, shift } = align(
      points,
      points.map(([x, y, z]) => [z + 1, -x + 2, -y + 3]),
    );
    expect(rotation.toArray().flat()).toEqual(near([0, 0, 1, -1, 0, 0, 0, -1, 0], 12));
    expect(shift.toArray()).toEqual(near([1, 2, 3], 10));
  }
  expect(
    align(
      drawing,
      drawing.map(([x, y, z]) => [x, y, -z]),
    ).misfit,
  ).toBeGreaterThan(10);
});
