import { exponentOf, timesPowerOfTwo } from '@lin/core/internal';
import { EVEN_RATIO } from '../../factorization/sizes.ts';

const exponentOfRoot = (weight: number) => Math.ceil(exponentOf(weight) / 2);

/**
 * The weights of the rows. Each is split as 4^(unit + exponent)·rest, so that a row can take the root of the first
 * part without rounding, however large or small that is. Only the residual norm depends on the unit.
 */
export class Weights {
  readonly unit: number;
  /** How many are not 0. */
  readonly count: number;
  /** The least `exponentAt` among those. The largest is 0. */
  readonly leastExponent: number;
  /** Whether those differ at all, and whether some of their rows count for far less than others. */
  readonly areUneven: boolean;
  readonly areGraded: boolean;

  constructor(private readonly values: Float64Array) {
    let [least, largest, count] = [Infinity, 0, 0];
    for (let i = 0; i < values.length; i++) {
      if (values[i] === 0) continue;
      least = Math.min(least, values[i]);
      largest = Math.max(largest, values[i]);
      count++;
    }
    this.count = count;
    this.unit = count > 0 ? exponentOfRoot(largest) : 0;
    this.leastExponent = count > 0 ? exponentOfRoot(least) - this.unit : 0;
    this.areUneven = least < largest;
    this.areGraded = least < largest / EVEN_RATIO ** 2;
  }

  /** −Infinity for a weight of 0. */
  exponentAt(i: number): number {
    return exponentOfRoot(this.values[i]) - this.unit;
  }

  /** From ½ up to 2. */
  restAt(i: number): number {
    const weight = this.values[i];
    return weight === 0 ? 1 : timesPowerOfTwo(weight, -2 * exponentOfRoot(weight));
  }

  /** 1 for every row that counts. */
  levelled(): Weights {
    return new Weights(this.values.map((weight) => Math.sign(weight)));
  }

  /** The same order of rows, with the heavier ones lowered until no step between two exponents exceeds `gap`. */
  narrowed(gap: number): Weights {
    const levels = [...new Set(this.values.map(exponentOfRoot))]
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    const drops = new Map<number, number>();
    for (let k = 0, drop = 0; k < levels.length; k++) {
      drop += k > 0 ? Math.max(0, levels[k] - levels[k - 1] - gap) : 0;
      drops.set(levels[k], drop);
    }
    return new Weights(
      this.values.map((weight) => timesPowerOfTwo(weight, -2 * (drops.get(exponentOfRoot(weight)) ?? 0))),
    );
  }
}
