/** LAPACK's work arrays. The heap does their job, so they are only kept in their places. */
import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { workspace } from '../calling/parameters.ts';
import type { Call, Parameter, Size, Workspace } from '../calling/routine.ts';
import { NE_INT } from '../errors/codes.ts';
import { n } from './parameters.ts';

export type WorkList = (dtype: DType) => Parameter[];

const QUERY = -1;

export const workOnly = (dtype: DType): Workspace[] => [workspace('work', dtype)];

/** The second array of an estimate: `iwork` for a real matrix and `rwork` for a complex one. */
export const secondWork = (dtype: DType): Workspace =>
  factsOf(dtype).isComplex ? workspace('rwork', factsOf(dtype).real) : workspace('iwork', 'int32');

export const bothWorks = (dtype: DType): Workspace[] => [...workOnly(dtype), secondWork(dtype)];

/** Where a complex routine has no `rwork`. */
export const withoutRwork = (dtype: DType): Workspace[] =>
  factsOf(dtype).isComplex ? workOnly(dtype) : bothWorks(dtype);

/** The length as `work[0]` can hold it. Single precision must not round it down, to an `lwork` that is refused. */
const roundedUp = (length: number, dtype: Workspace['dtype']): number =>
  dtype !== 'int32' && factsOf(dtype).realBytes === 4 && Math.fround(length) < length
    ? length * (1 + 2 ** -23)
    : length;

/** The least length of a work array: a multiple of n, or any function of the sizes. */
export type Needed = number | ((call: Call) => number);

function leastFor(needed: Needed, call: Call): number {
  return Math.max(1, typeof needed === 'number' ? needed * call.get(n) : needed(call));
}

/**
 * Each work array and then its length, such as `iwork` and `liwork`. A length must be at least 1 and at least what is
 * needed, which is also the best length. If any of them is -1, the call is a query for all.
 */
export function sizedWorks(...works: readonly (readonly [Workspace, Needed])[]): Parameter[] {
  const isQuery = (call: Call) => lengths.some((length) => call.get(length) === QUERY);
  function refuse(k: number, got: unknown, call: Call): never {
    const expected = `an integer of at least ${leastFor(works[k][1], call)}, or -1 for a query`;
    return call.reject(lengths[k], { expected, got, code: NE_INT });
  }
  /** Only the last length can tell whether the call is a query, so it judges them all. */
  function judge(last: number, call: Call): void {
    const given = [...lengths.slice(0, -1).map((length) => call.get(length)), last];
    const short = given.findIndex((length, k) => length < leastFor(works[k][1], call));
    if (short >= 0 && !given.includes(QUERY)) refuse(short, given[short], call);
  }
  const lengths = works.map(
    ([{ name }], k): Size => ({
      kind: 'scalar',
      name: `l${name}`,
      type: 'number',
      absentFrom: ['c', 'toolbox'],
      accept(got, call) {
        if (typeof got !== 'number' || !Number.isInteger(got)) return refuse(k, got, call);
        if (k === works.length - 1) judge(got, call);
        return got;
      },
    }),
  );
  return works.flatMap(([work, needed], k) => [
    { ...work, optimalLength: (call: Call) => roundedUp(leastFor(needed, call), work.dtype), isQuery },
    lengths[k],
  ]);
}

/** `work` and `lwork`. */
export const sizedWork = (dtype: DType, needed: Needed): Parameter[] =>
  sizedWorks([workspace('work', dtype), needed]);
