import { find, showMessage } from '../ui/dom.ts';
import { ask } from '../ui/errand.ts';
import { messageOf } from '../ui/text.ts';
import { Race } from './race.ts';
import type { Lineup, Question } from './worker.ts';

/** Each question gets a new worker, so that no time depends on what ran before it. */
const askWorker = <Answer>(question: Question, signal?: AbortSignal) =>
  ask<Answer>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), question, signal);

/** In seconds. A worker that the browser ends for want of memory never answers. */
const PATIENCE = 60;

/** Seconds, or the reason why there are none. */
async function timeOf(question: Question, stop: AbortSignal): Promise<number | string> {
  const turn = new AbortController();
  const timer = setTimeout(
    () => turn.abort(new Error(`It gave no answer in ${PATIENCE} seconds.`)),
    1000 * PATIENCE,
  );
  stop.addEventListener('abort', () => turn.abort());
  const result = await askWorker<number>(question, turn.signal).catch(messageOf);
  clearTimeout(timer);
  return result;
}

async function runAll(races: readonly Race[], signal: AbortSignal): Promise<void> {
  for (const race of races) race.clear();
  for (const [caseIndex, race] of races.entries()) {
    race.card.setAttribute('aria-busy', 'true');
    for (let k = 0; k < race.lineup.labels.length && !signal.aborted; k++) {
      const result = await timeOf([caseIndex, k], signal);
      if (!signal.aborted) race.add(result);
    }
    race.card.setAttribute('aria-busy', 'false');
  }
}

export async function startSpeed(): Promise<void> {
  const lineups = await askWorker<Lineup[]>('lineups').catch(messageOf);
  if (typeof lineups === 'string')
    return showMessage(find('#speed-error'), `The benchmark could not start: ${lineups}`);
  const races = lineups.map((lineup) => new Race(lineup));
  find('#races').append(...races.map(({ card }) => card));
  const button = find<HTMLButtonElement>('#run');
  button.disabled = false;
  let running: AbortController | undefined;
  button.addEventListener('click', async () => {
    if (running) return running.abort();
    running = new AbortController();
    button.textContent = 'Stop';
    await runAll(races, running.signal);
    running = undefined;
    button.textContent = 'Run again';
  });
}
