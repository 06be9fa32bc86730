/**
 * Principal components: five measurements of each of 200 animals turn out to vary in only two ways, by size and by
 * build. The SVD of the centred table finds them. A covariance matrix would square the condition number.
 */
import { svd } from '@lin/eigen';
import { multiply } from '@lin/product';

const NAMES = ['length', 'height', 'girth', 'neck', 'tail'];
const TYPICAL = [120, 70, 90, 40, 30]; // cm
export const SIZE = [0.6, 0.4, 0.6, 0.2, 0.2];
export const BUILD = [-0.4, -0.3, 0.7, 0.1, -0.4];

const animals = Array.from({ length: 200 }, (_, k) => {
  const [size, build] = [20 * Math.sin(k), 6 * Math.cos(2.3 * k)];
  // The tape measure reads to the nearest centimetre.
  return TYPICAL.map((typical, j) => Math.round(typical + size * SIZE[j] + build * BUILD[j]));
});

const means = NAMES.map((_, j) => animals.reduce((sum, row) => sum + row[j], 0) / animals.length);
const centred = animals.map((row) => row.map((entry, j) => entry - means[j]));

export const { values, v: components } = svd(centred);
export const variances = values.toArray().map((value) => value ** 2 / (animals.length - 1));
/** Each animal's place along each component. */
export const scores = multiply(centred, components);

const total = variances.reduce((sum, variance) => sum + variance);
const cells = (entries: string[]) => entries.map((entry) => entry.padStart(8)).join('');
console.log(cells(['variance', ...NAMES]));
for (const [k, variance] of variances.entries()) {
  const weights = components.column(k).toArray();
  console.log(
    cells([`${((100 * variance) / total).toFixed(1)}%`, ...weights.map((weight) => weight.toFixed(2))]),
  );
}
