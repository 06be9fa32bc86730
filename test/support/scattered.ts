import { seeded, tabulate } from './random.ts';

/** A full array in which about a third of the entries are small whole numbers, so that sums and products are exact. */
export function scattered(dtype, shape, seed) {
  const next = seeded(seed);
  return tabulate(dtype, shape, () => (next() < 0.3 ? 0 : [Math.round(4 * next()), Math.round(4 * next())]));
}
