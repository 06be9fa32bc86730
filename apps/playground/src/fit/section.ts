import { offerCode } from '../ui/code-panel.ts';
import { find } from '../ui/dom.ts';
import { offerExamples } from '../ui/examples.ts';
import { keepOverHistory } from '../ui/history.ts';
import { Output, type Result, TYPING_PAUSE } from '../ui/output.ts';
import { isBlank } from '../ui/reading.ts';
import { ScatterChart } from '../ui/scatter.ts';
import { Source } from '../ui/source.ts';
import { ColumnChooser } from './columns.ts';
import { FIT_EXAMPLES } from './examples.ts';
import type { Question, Study } from './study.ts';
import { show } from './view.ts';

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

export function startFit(): void {
  const [place, degree] = [find('#fit-output'), find<HTMLInputElement>('#degree')];
  const [draw, clear] = [find('#draw'), find('#clear')];
  const source = new Source(find('#points'), find('#fit'), (isNew) => {
    // The degree of the last data would bend these.
    if (isNew && !isDegreeChosen) degree.valueAsNumber = 1;
    if (isNew) columns.reset();
    isDegreeChosen &&= !isNew;
    onEdit();
  });
  const columns = new ColumnChooser(() => update());
  const chart = new ScatterChart(find('#fit-chart'));
  const showCode = offerCode(find('#fit'));
  const output = new Output<Question, Study>(place, startWorker, present);
  let isDrawing = false;
  /** Whether the visitor has set the degree since the data came. */
  let isDegreeChosen = false;
  /** Whether the chart shows lines of "x, y" that the page wrote, to which a drawing may add. */
  let isExtensible = false;

  function present(result: Result<Study>): void {
    const { columns: found, fit, picture } = result.answer ?? {};
    source.settings.unfoldFor(show(result));
    showCode(fit?.program);
    if (isDrawing) {
      chart.showCurve(picture?.curve);
      return;
    }
    // The controls stay while the worker is busy, so that several boxes can be ticked in a row.
    if (result.answer || result.failure) columns.show(found);
    chart.show(picture);
    find('#fit-caption').textContent = picture?.caption ?? '';
  }

  async function update(delay = 0): Promise<void> {
    const table = source.get();
    if (isBlank(table.contents)) return output.settle();
    if (!degree.validity.valid)
      return output.settle({ failure: `Expected a degree from ${degree.min} to ${degree.max}.` });
    return output.ask({ table, degree: degree.valueAsNumber, chosen: columns.chosen }, delay);
  }

  function onEdit(): void {
    unmarkExample();
    setDrawing(false);
    isExtensible = false;
    update(TYPING_PAUSE);
  }

  function setDrawing(isOn: boolean): void {
    isDrawing = isOn;
    draw.ariaPressed = `${isOn}`;
    clear.hidden = !isOn;
    chart.allowDrawing(isOn);
    find('#fit').classList.toggle('drawing', isOn);
    if (isOn) find('#fit-caption').textContent = 'Click or drag to add points.';
  }

  /** The source keeps what the visitor gave, and offers to bring it back. */
  function startBlankDrawing(): void {
    source.replace('');
    columns.reset();
    isExtensible = true;
    chart.show();
    setDrawing(true);
    output.settle();
  }

  degree.addEventListener('input', () => {
    isDegreeChosen = true;
    update();
  });
  draw.addEventListener('click', () => {
    if (isDrawing) {
      setDrawing(false);
      update();
    } else if (isExtensible && !columns.chosen) setDrawing(true);
    else {
      unmarkExample();
      startBlankDrawing();
    }
  });
  clear.addEventListener('click', () => {
    unmarkExample();
    startBlankDrawing();
  });
  chart.onDot((x, y) => {
    unmarkExample();
    source.replace(`${source.get().contents || 'x, y'}\n${x}, ${y}`);
    update(TYPING_PAUSE);
  });

  const unmarkExample = offerExamples(
    find('#fit-examples'),
    [place, find('#fit .warnings')],
    FIT_EXAMPLES,
    (example) => {
      degree.valueAsNumber = example.degree;
      isDegreeChosen = false;
      if (example.text === '') return startBlankDrawing();
      setDrawing(false);
      source.replace(example.text);
      columns.reset();
      isExtensible = !example.hasDates;
      return update();
    },
  );
  keepOverHistory(
    'lin-fit',
    () => ({ table: source.get(), degree: degree.value, chosen: columns.chosen }),
    (state) => {
      source.set(state.table);
      degree.value = state.degree;
      columns.reset();
      columns.chosen = state.chosen;
      onEdit();
    },
  );
}
