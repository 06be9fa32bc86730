/** What the files in `cases/` are made of. */

/** One way to do a job. It is measured in a process of its own, so no case depends on what ran before it. */
export interface Contender {
  readonly label: string;
  /** The cost in the unit of its case. It throws if the result is wrong. */
  measure(): number | Promise<number>;
}

/** The ratio is the cost of the best peer over ours, so more is better in every row. */
export interface Comparison {
  readonly peers: readonly Contender[];
  /** The least ratio that we accept. */
  readonly target?: number;
}

export type Unit = 'seconds' | 'bytes';

export interface Case {
  readonly name: string;
  /** The default is seconds. */
  readonly unit?: Unit;
  /** Whether the cost is free of noise, so that any rise over the baseline's is a miss. */
  readonly isExact?: boolean;
  /** The least ratio to the baseline, for a job that is meant to have become quicker. */
  readonly baselineTarget?: number;
  /** It may use only public entries, so that it can run on a baseline too. */
  readonly ours: Contender;
  readonly against: readonly Comparison[];
}

export const versus = (peers: Contender | readonly Contender[], target?: number): Comparison => ({
  peers: [peers].flat(),
  target,
});

/** A fixed cost that ours should not pass. */
export const atMost = (cost: number): Comparison => versus({ label: 'the limit', measure: () => cost }, 1);

/** Ours first. An index into this list names a contender to the process that measures it. */
export const contendersOf = ({ ours, against }: Case): Contender[] => [
  ...new Set([ours, ...against.flatMap(({ peers }) => peers)]),
];

/** A peer or a back end that this machine lacks. Its rows are skipped, not failed. */
export class Unavailable extends Error {}
