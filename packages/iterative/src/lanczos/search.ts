/**
 * Chooses the operator for Lanczos's method. Products with A find the ends of a spectrum, but slowly if the values
 * crowd there. The inverse of A − σ·B spreads out those near σ (Ericsson and Ruhe, 1980).
 */

import { CapacityError } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { isMatrix } from '../operator/argument.ts';
import type { Matrix } from '../operator/matrix.ts';
import { Lanczos, type Round, type Transformation } from './lanczos.ts';
import { massOf, type Pencil } from './pencil.ts';
import { type Shifted, Shifts } from './shifts.ts';

/** An end of the spectrum, or the number that the wanted values are nearest to. */
export type Target = End | number;
type End = 'smallest' | 'largest';

/** Restarts before a nearer shift is considered. Products get many, as they spare a factorization. */
const PATIENCE = { products: 40, inverse: 3 };
/** A new shift must be this many times nearer to repay its factors. One that was too near backs off by as much. */
const GAIN = 4;
/** Beyond this many times the size of the eigenvalues, a shift would round their digits away. */
const FAR = 16;
/** When inertia and a whole round disagree, the count is repeated with a margin this many times as wide. */
const WIDENING = { factor: 64, most: 64 ** 3 };

/** What grows away from the end. */
export const signOf = (end: End): number => (end === 'smallest' ? 1 : -1);

/** Without room for factors, an iteration goes on with what it has. */
function ifItFits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CapacityError) return undefined;
    throw error;
  }
}

class Search {
  private known: Shifts | undefined;

  constructor(
    private readonly pencil: Pencil,
    private readonly count: number,
    private readonly tolerance: number,
  ) {}

  /** Only for a matrix. */
  private get shifts(): Shifts {
    this.known ??= new Shifts(this.pencil.argument as Matrix, this.pencil);
    return this.known;
  }

  nearest(sigma: number): Lanczos {
    const shifted = (sigma <= 0 && this.shifts.definiteAt(sigma)) || this.shifts.factorAt(sigma);
    const end = this.endBeside(shifted);
    if (!end) return this.run(undefined, shifted, 0);
    return Math.abs(sigma) > FAR * this.shifts.scale ? this.atEnd(end) : this.run(end, shifted, 0);
  }

  atEnd(end: End): Lanczos {
    if (!isMatrix(this.pencil.argument)) return this.run(end, undefined, Infinity);
    if (end === 'largest') return this.run(end, undefined, PATIENCE.products);
    const shifted = ifItFits(() => this.belowSpectrum());
    return this.run(end, shifted, shifted ? 0 : Infinity);
  }

  /** Most matrices whose smallest values are asked for are definite, or singular with none below 0. */
  private belowSpectrum(): Shifted | undefined {
    const { shifts } = this;
    const { smallestNormal, largest } = factsOf(this.pencil.dtype);
    let shifted = shifts.definiteAt(0);
    const first = Math.max(shifts.scale / FAR, smallestNormal);
    for (let distance = first; !shifted && distance < Math.sqrt(largest); distance *= FAR)
      shifted = shifts.definiteAt(-distance);
    return shifted;
  }

  /** The end of the spectrum that a shift lies beyond, if any. */
  private endBeside({ below }: Shifted): End | undefined {
    if (below === 0) return 'smallest';
    return below === this.pencil.order ? 'largest' : undefined;
  }

  private products(end: End): Transformation {
    const { A, B } = this.pencil;
    return {
      apply(y, x) {
        A.apply(y, x);
        B?.solve(y);
      },
      metric: B?.apply,
      score: (value) => -signOf(end) * value,
      accuracy: (_, peak) => this.tolerance * peak,
    };
  }

  private inverse({ factors }: Shifted): Transformation {
    const [mass, resident] = [massOf(this.pencil), factors.resident(this.pencil.dtype)];
    return {
      apply(y, x) {
        mass(y, x);
        resident.solve(y);
      },
      metric: this.pencil.B?.apply,
      isInverse: true,
      score: Math.abs,
      accuracy: (value) => this.tolerance * Math.abs(value),
    };
  }

  /**
   * With the factors, or by products if there are none. At an end, it starts again whenever it finds a nearer shift.
   * @param patience Restarts before it first looks for one.
   */
  private run(end: End | undefined, shifted: Shifted | undefined, patience: number): Lanczos {
    const mark = scratchMark();
    const transformation = shifted ? this.inverse(shifted) : this.products(end as End);
    const lanczos = new Lanczos(this.pencil.dtype, this.pencil.order, this.count, transformation);
    let nearer: Shifted | undefined;
    let due = Math.max(patience, PATIENCE.inverse);
    const givesUp = (restarts: number) => {
      if (!end || restarts < due) return false;
      due *= GAIN;
      nearer = ifItFits(() => this.nearerShift(end, lanczos, shifted));
      return nearer !== undefined;
    };
    if (lanczos.converge(shifted && this.checkByInertia(lanczos, shifted), givesUp)) {
      if (shifted && this.shifts.hasOutliers) lanczos.purify();
      return lanczos;
    }
    freeScratchTo(mark);
    return this.run(end, nearer, 0);
  }

  /** One as far beyond the end as the wanted values are spread, by their present estimates. */
  private nearerShift(end: End, lanczos: Lanczos, present: Shifted | undefined): Shifted | undefined {
    const sign = signOf(end);
    const estimates = [...lanczos.values, ...lanczos.estimates]
      .map((value) => (present ? present.shift + 1 / value : value))
      .sort((a, b) => sign * (a - b));
    const [outermost] = estimates;
    const spread = Math.abs(estimates[this.count] - outermost);
    const most = present ? Math.abs(outermost - present.shift) / GAIN : FAR * lanczos.peak;
    const least = Math.max(spread, GAIN * this.shifts.resolutionAt(outermost));
    for (let distance = least; distance < most; distance *= GAIN) {
      const sigma = outermost - sign * distance;
      const shifted = end === 'smallest' ? this.shifts.definiteAt(sigma) : this.shifts.factorAt(sigma);
      if (shifted && this.endBeside(shifted) === end) return shifted;
    }
    return undefined;
  }

  /** Counts the eigenvalues that are clearly nearer to the shift than the last one found, and compares. */
  private checkByInertia(lanczos: Lanczos, { shift, below }: Shifted): (round: Round) => boolean {
    const { shifts, pencil } = this;
    let widening = 1;
    return (round) => {
      if (round.found === 0) widening *= WIDENING.factor;
      if (widening > WIDENING.most)
        throw lanczos.failure('it has not found every value that inertia counts.');
      const distances = lanczos.values.map((value) => 1 / Math.abs(value)).sort((a, b) => b - a);
      const accuracy = this.tolerance * distances[0] + shifts.resolutionAt(Math.abs(shift) + distances[0]);
      const margin = 8 * widening * accuracy;
      // The count is taken where no value is near enough to fall on the wrong side.
      const radius = distances.reduce(
        (edge, distance) => (distance > edge - margin ? distance - margin : edge),
        distances[0],
      );
      if (this.count === pencil.order) return true;
      // It says nothing of the values beyond the radius. Unless they are copies of one, the iteration must vouch for them.
      if (radius <= 0) return round.isConclusive;
      if (distances[0] - radius > margin + accuracy && !round.isConclusive) return false;
      const inside = ifItFits(
        () =>
          (below === pencil.order ? below : shifts.countBelow(shift + radius)) -
          (below === 0 ? below : shifts.countBelow(shift - radius)),
      );
      return inside === undefined
        ? round.isConclusive
        : inside === distances.filter((distance) => distance < radius).length;
    };
  }
}

/** The finished iteration, in scratch of the enclosing scope. A target that is a number needs a matrix. */
export function search(pencil: Pencil, target: Target, count: number, tolerance: number): Lanczos {
  const state = new Search(pencil, count, tolerance);
  return typeof target === 'number' ? state.nearest(target) : state.atEnd(target);
}
