import { cases, contendersOf } from '@lin/bench/browser';
import { answerWith } from '../ui/errand.ts';

export type Question = 'lineups' | readonly [caseIndex: number, contenderIndex: number];

export interface Lineup {
  readonly name: string;
  /** What the clock includes. */
  readonly description: string;
  readonly labels: readonly string[];
}

answerWith((question: Question): Lineup[] | number | Promise<number> => {
  if (question === 'lineups')
    return cases.map((each) => ({
      name: each.name,
      description: each.description,
      labels: contendersOf(each).map(({ label }) => label),
    }));
  const [caseIndex, contenderIndex] = question;
  return contendersOf(cases[caseIndex])[contenderIndex].measure();
});
