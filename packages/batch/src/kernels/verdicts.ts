/** Each system's `info`. The usual case, that nothing failed, is settled a vector at a time. */
import {
  exit,
  flag,
  Int,
  int,
  intArray,
  kernel,
  loop,
  loopDown,
  type Mask,
  Num,
  not,
  partCount,
  Real,
  select,
  variable,
  when,
} from '@lin/codegen';
import { atEitherWidth, eachTile, matrices, tiles } from './shared/tiles.ts';

const isInRange = (x: Real): Mask => x.abs().lessThan(Infinity);

/** Sets `info` to the first pivot that is zero or not finite, or if `isDefinite` not positive, counted from 1; else to 0. */
export const judgeFactors = kernel(
  { matrices, isDefinite: flag, info: intArray },
  ({ matrices, isDefinite, info }) => {
    function judge(sizeOf: (pivot: Num) => Real): void {
      const isGood = (pivot: Num): Mask =>
        pivot.parts.map(isInRange).reduce((a, b) => a.and(b), sizeOf(pivot).isPositive());
      eachTile(matrices, (tile) => {
        const { diagonal } = tile.matrix(matrices);
        const verdicts = info.from(tile.first);
        const areGood = variable(tile.constant(1).isPositive());
        loop(matrices.n, (k) => {
          areGood.value = areGood.value.and(isGood(diagonal.at(k)));
        });
        for (let lane = 0; lane < tile.lanes; lane++) verdicts.set(lane, 0);
        when(not(areGood.value).any(), () =>
          loopDown(matrices.n, (k) =>
            loop(tile.lanes, (lane) => {
              const parts = diagonal.reals(k).from(lane);
              const pivot = new Num(parts.at(0), partCount() === 2 ? parts.at(tile.lanes) : undefined);
              when(not(isGood(pivot)), () => verdicts.set(lane, k.plus(1)));
            }),
          ),
        );
      });
    }
    when(
      isDefinite,
      () => judge((pivot) => pivot.re),
      () => judge((pivot) => pivot.abs1()),
    );
  },
);

/** Sets `info` to `code` where only the solution is not finite, and fills the solution of each failed system with NaN. */
export const judgeSolutions = kernel(
  { solutions: tiles, code: int, info: intArray },
  ({ solutions, code, info }) => {
    const { count, width, address: x, size } = solutions;
    const realsPerTile = size.times(width).times(partCount());
    const failures = variable(Int.of(0));
    atEitherWidth(width, (lanes) => {
      const areFinite = variable(Real.of(1, lanes).isPositive());
      loop({ to: count.times(realsPerTile), step: lanes }, (k) => {
        areFinite.value = areFinite.value.and(isInRange(x.reals.at(k.wide(lanes))));
      });
      failures.value = select(not(areFinite.value).any(), Int.of(1), Int.of(0));
    });
    loop(count.times(width), (system) => {
      failures.value = failures.value.max(info.at(system));
    });
    when(failures.value.equals(0), () => exit());

    loop(count.times(width), (system) => {
      const own = { from: system.remainder(width), to: realsPerTile, step: width };
      const parts = x.reals.from(system.over(width).times(realsPerTile));
      loop(own, (k) =>
        when(not(isInRange(parts.at(k))).and(info.at(system).equals(0)), () => info.set(system, code)),
      );
      when(info.at(system).isSet(), () => loop(own, (k) => parts.set(k, Number.NaN)));
    });
  },
);
