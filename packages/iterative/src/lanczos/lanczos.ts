/**
 * Lanczos's method with full orthogonalization and thick restarts (Wu and Simon, 2000), in Ruhe's banded form.
 *
 *   | locked | expanded | pending |      the orthonormal columns of the basis
 *
 * The operator takes each expanded column into the span of all three, and H holds the lower triangle of its
 * components. The eigenpairs of H's leading square give the Ritz pairs, and its pending rows their residuals.
 *
 * A round starts from random vectors and ends by locking the pairs that have converged. The next is orthogonal to
 * those. So it finds further copies of a multiple value, and values that were lost in the rounding of larger ones.
 */

import { ConvergenceError, type DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { solveHermitianEigenproblem } from '@lin/eigen/internal';
import { fillPseudoRandom } from '@lin/factor/internal';
import {
  allocateBlock,
  type Block,
  columnNorms,
  copyBlock,
  copyOfBlock,
  fillBlock,
  makeDiagonalReal,
  multiplyAdd,
  scaleBlock,
  valuesOf,
} from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import type { Apply } from '../operator/operator.ts';
import { orthonormalize } from '../orthogonalize.ts';

/** An operator that is Hermitian in its metric, and which of its eigenvalues are wanted. */
export interface Transformation {
  readonly apply: Apply;
  readonly metric?: Apply;
  /**
   * Whether it solves with factors. It then takes several columns at once, and rounds start from its products,
   * as its errors are small only beside those.
   */
  readonly isInverse?: boolean;
  /** Those with the highest scores are wanted. */
  score(value: number): number;
  /** The residual at which a value has converged, given the largest modulus so far. */
  accuracy(value: number, peak: number): number;
}

export interface Round {
  /** How many pairs it locked. */
  readonly found: number;
  /** Whether, as far as the iteration can tell, no wanted value is missing. */
  readonly isConclusive: boolean;
}

/** Vectors that a round starts from. With two, a multiple value shows itself as one. */
const BLOCK = 2;
/** Beside the wanted vectors, the basis has as many again and 10 more, or this many. */
const LEAST_SPARE = 30;
/** Values within this many times their accuracy may be copies of one. */
const CLUSTER = 1000;
/** A round finds nothing once its best pair has a residual of this share of its distance from the wanted ones. */
const NEGLIGIBLE = 1e-7;
/** A purified vector is kept if its errors have grown to less than this many times its length. */
const MOST_MAGNIFIED = 16;
/** Rows of the basis that are combined at a time. */
const SLAB = 1024;

/** From the highest score down. */
interface RitzPairs {
  readonly values: number[];
  readonly residuals: number[];
  /** In terms of the expanded columns. */
  readonly vectors: Block;
  /** Their products' components along the pending columns. */
  readonly coupling: Block;
}

function productOf(a: Block, b: Block): Block {
  const c = allocateBlock(a.dtype, a.rows, b.columns);
  fillBlock(c, 0);
  multiplyAdd(c, a, b, 1);
  return c;
}

/** Replaces the first columns of V with V·Y. */
export function combineColumns(v: Block, y: Block): void {
  for (let i = 0; i < v.rows; i += SLAB) {
    const slab = v.rowRange(i, Math.min(i + SLAB, v.rows));
    withScratch(() => copyBlock(slab.columnRange(0, y.columns), productOf(slab, y)));
  }
}

/** A scratch copy of the listed columns. */
export function columnsOf(a: Block, list: readonly number[]): Block {
  const copy = allocateBlock(a.dtype, a.rows, list.length);
  for (const [k, j] of list.entries()) copyBlock(copy.column(k), a.column(j));
  return copy;
}

export class Lanczos {
  /** Those of the locked columns, in no order. */
  readonly values: number[] = [];
  /** The latest Ritz values that are not locked. */
  estimates: number[] = [];
  /** The largest modulus of a Ritz value so far. */
  peak = 0;
  private readonly capacity: number;
  private readonly basis: Block;
  private readonly h: Block;
  private expanded = 0;
  /** Expanded and pending. */
  private filled = 0;
  private seed = 0;
  private steps = 0;

  /** It takes scratch of the enclosing scope. `count` is from 1 to n. */
  constructor(
    dtype: DType,
    private readonly n: number,
    readonly count: number,
    private readonly transformation: Transformation,
  ) {
    this.capacity = Math.min(n, count + Math.max(count + 10, LEAST_SPARE));
    this.basis = allocateBlock(dtype, n, this.capacity + 1);
    this.h = allocateBlock(dtype, this.capacity, this.capacity);
  }

  get vectors(): Block {
    return this.basis.columnRange(0, this.values.length);
  }

  private get active(): Block {
    return this.basis.columnRange(this.values.length);
  }

  /** Iterates until a round ends, or else until the basis is full and has been restarted. */
  private advance(): Round | undefined {
    const { n, capacity } = this;
    const room = capacity - this.values.length;
    if (room === 0) return { found: 0, isConclusive: true };
    if (this.filled === 0) fillBlock(this.h, 0);
    while (this.filled < Math.min(room, this.expanded + BLOCK)) this.appendRandom();
    const isFull = () => (capacity < n ? this.filled : this.expanded) === room;
    for (;;) {
      // The Ritz pairs are worked out as often as that costs less than the steps between.
      for (let k = Math.ceil((this.expanded + 1) ** 2 / n); k > 0 && !isFull(); k--) this.step(room);
      const isLast = isFull();
      const round = withScratch(() => {
        const ritz = this.ritzPairs();
        const found = this.convergedIn(ritz);
        if (found !== undefined) return this.lock(ritz, found);
        if (isLast) this.restart(ritz, Math.floor((this.count + room) / 2) - BLOCK);
        return undefined;
      });
      if (round || isLast) return round;
    }
  }

  /** An error that says how far it came. */
  failure(fault: string): ConvergenceError {
    return new ConvergenceError(
      `Expected the Lanczos iteration to converge, but after ${this.steps} steps ${fault}`,
      this.steps,
    );
  }

  /** Orthonormalizes the column after the pending ones. Returns its norm and its components along the active ones. */
  private admit(recent = 0): [norm: number, components: Block] {
    const { basis, values, transformation } = this;
    const end = values.length + this.filled;
    const components = allocateBlock(basis.dtype, end, 1);
    const options = { metric: transformation.metric, recent };
    const norm = orthonormalize(basis.column(end), basis.columnRange(0, end), components, options);
    if (!Number.isFinite(norm)) throw this.failure(`a vector overflowed ${basis.dtype}.`);
    return [norm, components.rowRange(values.length)];
  }

  private appendRandom(): void {
    const { apply, isInverse } = this.transformation;
    const w = this.active.column(this.filled);
    withScratch(() => {
      fillPseudoRandom(w, 1, Math.imul(++this.seed, 0x9e3779b1));
      if (this.admit()[0] === 0) throw this.failure('no vector was left that is orthogonal to the others.');
      if (!isInverse) return;
      const random = copyOfBlock(w);
      apply(w, random);
      if (this.admit()[0] === 0) copyBlock(w, random);
    });
    this.filled++;
  }

  /** Expands the first pending column; or all of them, if that lets one pass over the factors serve. */
  private step(room: number): void {
    const { active, expanded, filled, transformation } = this;
    const width = transformation.isInverse && filled + BLOCK <= room ? BLOCK : 1;
    transformation.apply(
      active.columnRange(filled, filled + width),
      active.columnRange(expanded, expanded + width),
    );
    for (let k = 0; k < width; k++) this.takeProduct();
  }

  /** The product of the first pending column stands after the last. */
  private takeProduct(): void {
    const { h, expanded: j, filled } = this;
    this.steps++;
    const norm = withScratch(() => {
      const [rest, components] = this.admit(Math.min(filled, 2 * BLOCK));
      copyBlock(h.part(j, j, filled - j, 1), components.rowRange(j));
      return rest;
    });
    this.expanded++;
    if (this.values.length + filled === this.n) return;
    h.set(filled, j, norm);
    if (norm > 0) this.filled++;
    else this.appendRandom();
  }

  private ritzPairs(): RitzPairs {
    const { h, expanded, filled } = this;
    const { score } = this.transformation;
    const square = copyOfBlock(h.part(0, 0, expanded, expanded));
    makeDiagonalReal(square);
    const spectrum = solveHermitianEigenproblem(square, { vectors: true });
    const ascending = valuesOf(spectrum.values);
    const order = [...ascending.keys()].sort((i, j) => score(ascending[j]) - score(ascending[i]));
    const vectors = columnsOf(spectrum.vectors as Block, order);
    const coupling = productOf(h.part(expanded, 0, filled - expanded, expanded), vectors);
    this.estimates = order.map((k) => ascending[k]);
    this.peak = Math.max(this.peak, -ascending[0], ascending[expanded - 1]);
    return { values: this.estimates, residuals: columnNorms(coupling), vectors, coupling };
  }

  /** How many of the first pairs to lock, if the round can end. */
  private convergedIn({ values, residuals }: RitzPairs): number | undefined {
    const { count, peak } = this;
    const { score, accuracy } = this.transformation;
    const locked = this.values.map(score).sort((a, b) => b - a);
    const noise =
      factsOf(this.h.dtype).epsilon * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    for (const [k, value] of values.entries()) {
      if (k === count) return k;
      const tolerance = accuracy(value, peak);
      // Its lead over the locked value that it would displace.
      const lead = score(value) - (locked[count - 1 - k] ?? -Infinity);
      if (k > 0 && (lead <= tolerance || noise > tolerance)) return k;
      if (lead <= tolerance) return residuals[0] <= Math.max(tolerance, -NEGLIGIBLE * lead) ? 0 : undefined;
      if (residuals[k] > tolerance) return undefined;
    }
    return locked.length + values.length >= count ? values.length : undefined;
  }

  /** Goes on from the best Ritz vectors and the pending columns. */
  private restart({ values, vectors, coupling }: RitzPairs, kept: number): void {
    const { active, h, expanded, filled } = this;
    combineColumns(active.columnRange(0, expanded), vectors.columnRange(0, kept));
    for (let j = expanded; j < filled; j++) copyBlock(active.column(kept + j - expanded), active.column(j));
    fillBlock(h, 0);
    for (let j = 0; j < kept; j++) h.set(j, j, values[j]);
    copyBlock(h.part(kept, 0, filled - expanded, kept), coupling.columnRange(0, kept));
    this.expanded = kept;
    this.filled = kept + filled - expanded;
  }

  /** Ends the round. Of the old and the new pairs, the best `count` stay. */
  private lock(ritz: RitzPairs, found: number): Round {
    const { basis, values, count, peak } = this;
    const { score, accuracy } = this.transformation;
    const fresh = ritz.values.slice(0, found);
    const hasCopies = fresh.some(
      (value, k) => k > 0 && score(fresh[k - 1]) - score(value) <= CLUSTER * accuracy(value, peak),
    );
    const isConclusive = found === 0 || (values.length === 0 && found === count && !hasCopies);
    combineColumns(this.active.columnRange(0, this.expanded), ritz.vectors.columnRange(0, found));
    values.push(...fresh);
    while (values.length > count) {
      const worst = values.reduce((at, value, k) => (score(value) < score(values[at]) ? k : at), 0);
      copyBlock(basis.column(worst), basis.column(values.length - 1));
      values[worst] = values[values.length - 1];
      values.pop();
    }
    this.expanded = this.filled = 0;
    return { found, isConclusive };
  }

  /**
   * Applies an inverse to the locked vectors once more (Ericsson and Ruhe, 1980). That removes their errors along the
   * vectors of huge eigenvalues, which it cannot see but A magnifies. The errors that it enlarges are then taken out.
   */
  purify(): void {
    const { basis, values } = this;
    const { apply, metric, score } = this.transformation;
    withScratch(() => {
      const order = [...values.keys()].sort((i, j) => score(values[j]) - score(values[i]));
      const originals = columnsOf(basis, order);
      apply(this.vectors, originals);
      values.sort((a, b) => score(b) - score(a));
      const components = allocateBlock(basis.dtype, values.length, 1);
      for (const [j, value] of values.entries()) {
        const [w, before, h] = [basis.column(j), basis.columnRange(0, j), components.rowRange(0, j)];
        scaleBlock(w, 1 / value);
        const norm = orthonormalize(w, before, h, { metric });
        if (Math.abs(norm - 1) < 1 / 2 && columnNorms(h)[0] < MOST_MAGNIFIED) continue;
        // The product for one of the huge values is lost in rounding.
        copyBlock(w, originals.column(j));
        orthonormalize(w, before, h, { metric });
      }
    });
  }

  /**
   * Runs rounds until the wanted pairs are locked and `isComplete`, and returns true. After each restart it asks
   * `givesUp`, and returns false if so.
   */
  converge(
    isComplete = (round: Round) => round.isConclusive,
    givesUp = (_restarts: number) => false,
  ): boolean {
    for (let restarts = 1; restarts <= Math.max(1000, 10 * this.n); restarts++) {
      const round = this.advance();
      if (!round && givesUp(restarts)) return false;
      if (round && this.values.length === this.count && isComplete(round)) return true;
    }
    throw this.failure(`it has only ${this.values.length} of ${this.count} values. Try a larger tolerance.`);
  }
}
