import { offerCode } from '../../ui/code-panel.ts';
import { element, find, showMessage } from '../../ui/dom.ts';
import { Output, type Result } from '../../ui/output.ts';
import { isBlank, type Supplied } from '../../ui/reading.ts';
import { ScatterChart } from '../../ui/scatter.ts';
import { listOf } from '../entries.ts';
import type { Question, Spectrum } from './values.ts';

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/**
 * A folded panel with the spectrum of A. That costs far more than a solve, so it has its own worker, which works only
 * while the panel is open. Returns the function to call when A has changed.
 */
export function offerSpectrum(matrix: () => Supplied): (delay?: number) => void {
  const [panel, place] = [find<HTMLDetailsElement>('#values'), find('#values-output')];
  const methods = find<HTMLSelectElement>('#values-method');
  const chart = new ScatterChart(find('#values-chart'));
  const showCode = offerCode(place);
  const output = new Output<Question, Spectrum>(place, startWorker, present);

  function present({ answer, failure }: Result<Spectrum>): void {
    showMessage(find('#values-error'), failure);
    showCode(answer?.program);
    find('#values-found').hidden = !answer;
    chart.show(answer?.picture);
    find('#values-caption').textContent = answer?.picture.caption ?? '';
    const title =
      answer?.method === methods.value
        ? methods.selectedOptions[0].text
        : 'Singular values, as A is not square';
    find('#values-list').replaceChildren(
      ...(answer ? listOf(element('span', '', title), answer.entries, answer.csv) : []),
    );
  }

  function update(delay = 0): void {
    const A = matrix();
    if (!panel.open || isBlank(A.contents)) output.settle();
    else output.ask({ A, method: methods.value as Question['method'] }, delay);
  }

  panel.addEventListener('toggle', () => update());
  methods.addEventListener('change', () => update());
  return update;
}
