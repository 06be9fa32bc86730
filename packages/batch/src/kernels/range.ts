/** The steps before and after a decomposition: checking each matrix, scaling it into range, and scaling its values back. */
import { intArray, kernel, loop, not, real, realArray, variable } from '@lin/codegen';
import { NOT_FINITE, NOT_HERMITIAN } from './shared/constants.ts';
import { report } from './shared/failures.ts';
import { eachTile, matrices, tiles } from './shared/tiles.ts';

/**
 * Fails each matrix that differs from its adjoint by more than `tolerance` times its largest entry. An upper triangle
 * that holds only zeros and NaN is taken as unused.
 */
export const judgeSymmetry = kernel(
  { matrices, tolerance: real, info: intArray },
  ({ matrices, tolerance, info }) =>
    eachTile(matrices, (tile) => {
      const a = tile.matrix(matrices);
      const [lower, upper, gap, imaginary, trace] = [0, 0, 0, 0, 0].map((zero) =>
        variable(tile.constant(zero)),
      );
      loop(matrices.n, (i) => {
        const { re, im } = a.at(i, i);
        lower.value = lower.value.max(re.abs());
        if (im) imaginary.value = imaginary.value.max(im.abs());
        loop(i, (j) => {
          const [below, above] = [a.at(i, j), a.at(j, i)];
          lower.value = lower.value.max(below.largestPart());
          upper.value = upper.value.max(above.largestPart());
          gap.value = gap.value.max(below.minus(above.conj()).largestPart());
          for (const part of above.parts) trace.value = trace.value.plus(part.times(0));
        });
      });
      const [isUsed, limit] = [upper.value.isPositive(), lower.value.times(tolerance)];
      report(tile, info, isUsed.and(not(trace.value.equals(0))), NOT_FINITE);
      report(
        tile,
        info,
        isUsed.and(limit.lessThan(gap.value)).or(limit.lessThan(imaginary.value)),
        NOT_HERMITIAN,
      );
    }),
);

/**
 * Multiplies each matrix by the power of two, written to `scales`, that brings its largest entry near 1, and then by
 * `peak`. A `sign` of −1 conjugates it too. A matrix that is not finite fails.
 */
export const scaleToPeak = kernel(
  { tiles, peak: real, sign: real, scales: realArray, info: intArray },
  ({ tiles, peak, sign, scales, info }) =>
    eachTile(tiles, (tile) => {
      const slots = tile.slots(tiles.address, tiles.size);
      const [largest, trace] = [variable(tile.constant(0)), variable(tile.constant(0))];
      loop(tiles.size, (k) => {
        const entry = slots.at(k);
        largest.value = largest.value.max(entry.largestPart());
        for (const part of entry.parts) trace.value = trace.value.plus(part.times(0));
      });
      report(tile, info, not(trace.value.equals(0)), NOT_FINITE);
      const scale = largest.value.unitScale();
      loop(tiles.size, (k) => slots.set(k, slots.at(k).times(scale).times(peak).conjBy(sign)));
      scales.set(tile.systems, scale);
    }),
);

/** Undoes `scaleToPeak` in tiles of values, given the reciprocal of its `peak`. Adding 0 turns −0 into 0. */
export const scaleBack = kernel(
  { tiles, reciprocal: real, scales: realArray },
  ({ tiles, reciprocal, scales }) =>
    eachTile(tiles, (tile) => {
      const [slots, scale] = [tile.slots(tiles.address, tiles.size), scales.at(tile.systems)];
      loop(tiles.size, (k) => slots.set(k, slots.at(k).re.times(reciprocal).over(scale).plus(0)));
    }),
);
