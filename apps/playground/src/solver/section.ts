import { offerCode } from '../ui/code-panel.ts';
import { find } from '../ui/dom.ts';
import { offerExamples } from '../ui/examples.ts';
import { keepOverHistory } from '../ui/history.ts';
import { Output, type Result, TYPING_PAUSE } from '../ui/output.ts';
import { isBlank } from '../ui/reading.ts';
import { Source } from '../ui/source.ts';
import { MATRIX_EXAMPLES } from './examples.ts';
import { offerSpectrum } from './spectrum/panel.ts';
import type { Question, Study } from './study.ts';
import { show } from './view.ts';

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

export function startSolver(): void {
  const [place, extra] = [find('#solve-output'), find<HTMLInputElement>('#extra')];
  // A file that is dropped anywhere in the section, except on b, is the matrix.
  const A = new Source(find('#matrix'), find('#solve'), (isNew) => {
    // A b that the visitor gave ahead of any matrix of their own is meant for this one.
    if (isNew && (hasOwnMatrix || !b.get().isOwn)) b.replace('');
    onEdit();
    updateSpectrum(TYPING_PAUSE);
  });
  const b = new Source(find('#sides'), find('#sides'), onEdit);
  const showCode = offerCode(find('#solve-code'));
  const output = new Output<Question, Study>(place, startWorker, present);
  const updateSpectrum = offerSpectrum(() => A.get());
  let hasOwnMatrix = false;

  function present(result: Result<Study>): void {
    const messages = show(result);
    showCode(result.answer?.solved?.program);
    for (const [name, source] of Object.entries({ A, b }))
      source.settings.unfoldFor(messages.filter((message) => message.startsWith(`${name}: `)));
  }

  async function update(delay = 0): Promise<void> {
    const question = { A: A.get(), b: b.get(), precision: extra.checked ? 'extra' : 'working' } as const;
    const isEmpty = isBlank(question.A.contents);
    hasOwnMatrix = question.A.isOwn && !isEmpty;
    find('#solve-prompt').hidden = !isEmpty;
    return isEmpty ? output.settle() : output.ask(question, delay);
  }

  function onEdit(): void {
    unmarkExample();
    update(TYPING_PAUSE);
  }

  extra.addEventListener('change', () => update());
  const unmarkExample = offerExamples(
    find('#matrix-examples'),
    [place, find('#solve .warnings')],
    MATRIX_EXAMPLES,
    ({ text, sides = '' }) => {
      A.replace(text());
      b.replace(sides);
      updateSpectrum();
      return update();
    },
  );
  keepOverHistory(
    'lin-solve',
    () => ({ A: A.get(), b: b.get(), isExtra: extra.checked }),
    (state) => {
      A.set(state.A);
      b.set(state.b);
      extra.checked = state.isExtra;
      onEdit();
      updateSpectrum();
    },
  );
}
