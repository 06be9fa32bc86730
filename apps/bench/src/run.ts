/** Measures a case, and compares its contenders. */
import { type Case, type Comparison, type Contender, contendersOf, type Unit, versus } from './case.ts';
import type { Backend } from './contenders/backends.ts';
import { type Outcome, runContest } from './contest.ts';
import { median } from './median.ts';
import { inPackage } from './paths.ts';
import type { Selected } from './selection.ts';
import { labelled } from './timing.ts';
import type { Budget } from './turns.ts';

/** A ratio to the baseline above this is taken for noise. */
const LEAST_RATIO_TO_BASELINE = 0.95;
/** A time that falls short of the baseline's is measured again, up to this many rounds in all. */
const ROUNDS_TO_CONFIRM = 4;

export interface Settings {
  readonly backend: Backend;
  readonly budget: Budget;
  /** With more than one round, each contender keeps its lowest cost. */
  readonly rounds: number;
  readonly withPeers: boolean;
  /** The folder that `prepareBaseline` gave. */
  readonly baseline?: string;
}

export interface Row {
  readonly group: string;
  readonly name: string;
  readonly unit: Unit;
  readonly cost?: number;
  readonly peer: string;
  readonly peerCost?: number;
  readonly ratio?: number;
  readonly target?: number;
  /** A row without a target is only measured. */
  readonly verdict: 'met' | 'missed' | 'measured' | 'skipped' | 'failed';
  readonly reason?: string;
}

export function compare(
  ours: Contender,
  { peers, target }: Comparison,
  outcomeOf: (contender: Contender) => Outcome,
  pairedRatios: readonly number[] = [],
): Omit<Row, 'group' | 'name' | 'unit'> {
  const costOf = (contender: Contender) => outcomeOf(contender).cost ?? Number.POSITIVE_INFINITY;
  const best = peers.toSorted((a, b) => costOf(a) - costOf(b) || 0).at(0);
  const peer = `${best?.label ?? ''}${peers.length > 1 ? ` (best of ${peers.length})` : ''}`;
  const row = { cost: outcomeOf(ours).cost, peer, peerCost: best && outcomeOf(best).cost, target };
  for (const verdict of ['failed', 'skipped'] as const) {
    const culprit = [ours, ...peers].find((contender) => outcomeOf(contender).problem === verdict);
    if (culprit) return { ...row, verdict, reason: `${culprit.label}: ${outcomeOf(culprit).reason}` };
  }
  if (!best) return { ...row, verdict: 'measured' };
  // Both may make no garbage at all.
  const quotient = costOf(best) === costOf(ours) ? 1 : costOf(best) / costOf(ours);
  const ratio = pairedRatios.length > 0 ? median(pairedRatios) : quotient;
  if (target === undefined) return { ...row, ratio, verdict: 'measured' };
  return { ...row, ratio, verdict: ratio >= target ? 'met' : 'missed' };
}

/** Neighbouring turns meet nearly the same load, so their ratios tell small differences better than the lowest costs do. */
export const pairTurns = ({ turns: ours = [] }: Outcome, { turns: theirs = [] }: Outcome): number[] =>
  ours.slice(0, theirs.length).map((cost, k) => theirs[k] / cost);

/** A case with nothing to compare still has a row, for its own cost. */
export function comparisonsOf(each: Case, withPeers: boolean, baseline?: Contender): Comparison[] {
  const comparisons = withPeers ? [...each.against] : [];
  if (baseline)
    comparisons.push(versus(baseline, each.baselineTarget ?? (each.isExact ? 1 : LEAST_RATIO_TO_BASELINE)));
  return comparisons.length > 0 ? comparisons : [versus([])];
}

export async function runCase({ group, caseIndex, each }: Selected, settings: Settings): Promise<Row[]> {
  const { backend, budget, rounds, withPeers, baseline } = settings;
  const oursThere = baseline ? labelled('the baseline', each.ours) : undefined;
  const against = comparisonsOf(each, withPeers, oursThere);
  // The baseline's turns come right after ours.
  const contenders = contendersOf({ ...each, against: [versus(oursThere ?? []), ...against] });
  const unit = each.unit ?? 'seconds';
  const placeOf = (contender: Contender) =>
    baseline && contender === oursThere
      ? { home: baseline, contenderIndex: 0 }
      : { home: inPackage(''), contenderIndex: contendersOf(each).indexOf(contender) };

  const outcomes: Outcome[] = [];
  const pairedRatios: number[] = [];
  const isInDoubt = () => median(pairedRatios) < LEAST_RATIO_TO_BASELINE;
  for (let round = 0; round < rounds || (round < ROUNDS_TO_CONFIRM && isInDoubt()); round++) {
    const indices = [...contenders.keys()].filter((index) => !outcomes[index]?.problem);
    const requests = indices.map((index) => ({ group, caseIndex, backend, ...placeOf(contenders[index]) }));
    const measured = await runContest(requests, budget);
    if (baseline && unit === 'seconds' && indices[1] === 1)
      pairedRatios.push(...pairTurns(measured[0], measured[1]));
    for (const [k, index] of indices.entries()) {
      if (!(Number(outcomes[index]?.cost) < Number(measured[k].cost))) outcomes[index] = measured[k];
    }
  }
  return against.map((comparison) => ({
    group,
    name: each.name,
    unit,
    ...compare(
      each.ours,
      comparison,
      (contender) => outcomes[contenders.indexOf(contender)],
      comparison.peers[0] === oursThere ? pairedRatios : [],
    ),
  }));
}
