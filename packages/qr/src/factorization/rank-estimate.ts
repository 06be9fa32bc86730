/**
 * Incremental condition estimation (Bischof, 1990). For a unit vector x, ‖xᴴ·R‖ lies between the least and the largest
 * singular value of R. As R gains a column, the best x of the form (s·x, c) follows from a problem of order 2.
 */

import { hypot } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';
import { allocateBlock, dot, scaleBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';

type Extreme = 'least' | 'largest';

/** A singular value of [[f, g], [0, h]], whose entries are not negative, and its left singular vector. */
function singularPair(
  f: number,
  g: number,
  h: number,
  which: Extreme,
): [value: number, s: number, c: number] {
  const largest = hypot(f / 2 + h / 2, g / 2) + hypot(f / 2 - h / 2, g / 2);
  const [a, b, d] = [f / largest, g / largest, h / largest];
  const [gap, coupling] = [(a * a + b * b - d * d) / 2, b * d];
  const radius = hypot(gap, coupling);
  const [x, y] = gap >= 0 ? [radius + gap || 1, coupling] : [coupling, radius - gap];
  const length = hypot(x, y);
  if (which === 'largest') return [largest, x / length, y / length];
  return [Math.min(f, h) * Math.max(a, d), -y / length, x / length];
}

/** The estimate of one singular value of the leading triangles of R, which has a real diagonal. */
class Estimate {
  private value: number;
  private readonly x: Block;

  constructor(
    private readonly r: Block,
    private readonly which: Extreme,
  ) {
    this.value = Math.abs(r.get(0, 0)[0]);
    this.x = allocateBlock(r.dtype, Math.min(r.rows, r.columns), 1);
    this.x.set(0, 0, 1);
  }

  /** Takes in column k, and returns the new estimate. */
  extend(k: number): number {
    const { r } = this;
    const x = this.x.rowRange(0, k);
    const [[re, im], [diagonal]] = [dot(x, r.part(0, k, k, 1)), r.get(k, k)];
    const size = hypot(re, im);
    const [value, s, c] = singularPair(this.value, size, Math.abs(diagonal), this.which);
    scaleBlock(x, size > 0 ? s * (re / size) : s, size > 0 ? s * (im / size) : 0);
    this.x.set(k, 0, diagonal < 0 ? -c : c);
    this.value = value;
    return value;
  }
}

/**
 * The order of the largest leading triangle of a pivoted R that is not singular, and whose least singular value is
 * estimated to be at least `tolerance` times its largest.
 */
export function estimateRank(r: Block, tolerance: number): number {
  const steps = Math.min(r.rows, r.columns);
  if (steps === 0 || r.isZeroAt(0, 0)) return 0;
  return withScratch(() => {
    const [least, largest] = [new Estimate(r, 'least'), new Estimate(r, 'largest')];
    for (let k = 1; k < steps; k++) {
      const value = least.extend(k);
      if (!(value > 0 && value >= tolerance * largest.extend(k))) return k;
    }
    return steps;
  });
}
