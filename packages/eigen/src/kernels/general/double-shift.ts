/** The QR iteration with one bulge at a time, which suits small matrices. */
import type { Matrix, RealArray } from '@lin/codegen';
import {
  array,
  columnMajorBlock,
  exit,
  flag,
  Int,
  ifThen,
  int,
  kernel,
  loopDown,
  loopWhile,
  Num,
  not,
  Real,
  real,
  realArray,
  select,
  target,
  variable,
  when,
} from '@lin/codegen';
import { eigenvaluesOf, entriesAt, largestOf, standardize } from './blocks.ts';
import { applyChain, chaseBulge } from './bulges.ts';
import { choose, epsilon, rangeToThe, setComplex } from './scalars.ts';

/** After this many steps without a deflation, the next one takes unusual shifts, of two kinds in turn. */
const STALL = 10;

/**
 * Finds the last negligible entry below the diagonal in the rows before `end`, sets it to zero and returns its row, or
 * else 0. It is negligible if it is within `tolerance`, or by the test of Ahues and Tisseur (1997): if it is small
 * beside its neighbours, and dropping it hardly moves the eigenvalue below it.
 */
export const findSplit = kernel(
  { h: columnMajorBlock, end: int, tolerance: real },
  ({ h, end, tolerance }) => {
    const floor = tolerance.max(rangeToThe(-3 / 4));
    loopDown({ from: 1, to: end }, (k) => {
      const [a, b, c, d] = entriesAt(h, k.minus(1));
      const below = c.abs1();
      const split = () => {
        h.set(k, k.minus(1), 0);
        exit(k);
      };
      when(below.atMost(floor), split);
      const neighbours = variable(a.abs1().plus(d.abs1()));
      when(neighbours.value.equals(0), () => {
        const subdiagonal = (i: Int) => h.at(i, i.minus(1)).abs1();
        neighbours.value = subdiagonal(k.minus(1).max(1)).plus(subdiagonal(k.plus(1).min(end.minus(1))));
      });
      when(below.atMost(neighbours.value.times(epsilon())), () => {
        const scale = neighbours.value.max(b.abs1()).unitScale();
        const allowed = d.abs1().times(a.minus(d).abs1().times(scale)).times(epsilon());
        when(below.times(b.abs1().times(scale)).atMost(allowed.max(floor)), split);
      });
    });
    return 0;
  },
);

/** Two shifts near the diagonal entry k ≥ 2 that have no simple relation to the matrix, and so break a cycle. */
export const exceptionalShifts = kernel(
  { h: columnMajorBlock, k: int, shifts: realArray },
  ({ h, k, shifts }) => {
    const radius = h
      .at(k, k.minus(1))
      .abs1()
      .plus(h.at(k.minus(1), k.minus(2)).abs1());
    const offset = new Num(radius.times(0.8), radius.times(0.6));
    setComplex(shifts, 0, h.at(k, k).plus(offset));
    setComplex(shifts, 1, h.at(k, k).plus(offset.conj()));
  },
);

/**
 * The eigenvalues of the last block of order 2. Two that are symmetric about the spectrum can stall the iteration, and
 * the one nearer to the last entry, taken twice, cannot. Complex matrices try both first, as that is quicker.
 */
function standardShifts(h: Matrix, steps: Int, shifts: RealArray): void {
  const { far, near, isPair } = eigenvaluesOf(entriesAt(h, h.rows.minus(2)));
  setComplex(shifts, 0, choose(target().isComplex ? steps.lessThan(STALL / 2) : isPair, far, near));
  setComplex(shifts, 1, near);
}

/**
 * The standard shifts can stay exactly between two close pairs of eigenvalues (Day, 1996), which distant shifts cannot
 * tell apart either. These leave the middle by about the pairs' distance, which is the entry that couples them.
 */
function displacedShifts(h: Matrix, shifts: RealArray): void {
  const k = h.rows.minus(2);
  const coupling = h.at(k, k.minus(1)).abs1();
  const shift = eigenvaluesOf(entriesAt(h, k)).near.plus(new Num(coupling.times(0.3), coupling.times(0.4)));
  setComplex(shifts, 0, shift);
  setComplex(shifts, 1, shift.conjIf(!target().isComplex));
}

/**
 * Overwrites a Hessenberg H with its Schur form Qᴴ·H·Q, and Z with Z·Q. Unless `isWhole`, only the diagonal blocks
 * are right. Returns 0, or the number of leading rows that were left when `mostSteps` steps in a row deflated nothing.
 */
export const iterateDoubleShift = kernel(
  {
    h: columnMajorBlock,
    z: columnMajorBlock,
    isWhole: flag,
    mostSteps: int,
    shifts: realArray,
    chain: array,
  },
  ({ h, z, isWhole, mostSteps, shifts, chain }) => {
    const [rest, steps, tolerance] = [variable(h.rows), variable(Int.of(0)), variable(Real.of(0))];

    const step = (start: Int, size: Int) => {
      when(steps.value.atLeast(mostSteps), () => exit(rest.value));
      steps.value = steps.value.plus(1);
      const active = h.part(start, start, size, select(isWhole, h.columns.minus(start), size));
      // A bulge can underflow on its way down a graded matrix. Any entry within the block's rounding may then go.
      when(steps.value.equals(3 * STALL), () => {
        tolerance.value = largestOf(active.part(0, 0, size, size)).times(epsilon());
      });
      const phase = steps.value.remainder(2 * STALL);
      ifThen(phase.equals(STALL), () => exceptionalShifts({ h: active, k: size.minus(1), shifts }))
        .elseIf(
          () => phase.equals(0),
          () => displacedShifts(active, shifts),
        )
        .else(() => standardShifts(active, steps.value, shifts));
      const reflectors = { from: 0, to: size.minus(1), chain };
      chaseBulge({ h: active, shifts, top: 0, ...reflectors });
      when(isWhole.and(start.isSet()), () => applyChain({ c: h.part(0, start, start, size), ...reflectors }));
      when(not(z.rows.equals(0)), () => applyChain({ c: z.part(0, start, z.rows, size), ...reflectors }));
    };

    loopWhile(
      () => rest.value.greaterThan(0),
      () => {
        const start = findSplit({ h, end: rest.value, tolerance: tolerance.value });
        const size = rest.value.minus(start);
        ifThen(size.greaterThan(2), () => step(start, size)).else(() => {
          when(size.equals(2), () => standardize({ t: h, z, k: start }));
          [rest.value, steps.value, tolerance.value] = [start, Int.of(0), Real.of(0)];
        });
      },
    );
    return 0;
  },
);
