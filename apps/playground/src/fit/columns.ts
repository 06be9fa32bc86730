import { element, find } from '../ui/dom.ts';
import type { Columns } from './study.ts';

/** Of a wider table, only the first columns and those in use are offered. */
const MOST_OFFERED = 200;

type Offered = Columns['all'][number] & { readonly index: number };

/** Controls that show which columns a fit uses, and choose others. */
export class ColumnChooser {
  /** Absent until the visitor chooses. */
  chosen: Columns | undefined;
  private all: Columns['all'] = [];
  private readonly place = find('#model');
  private readonly response = find<HTMLSelectElement>('#response');
  private readonly predictors = find('#predictors div');
  private offered = '';

  constructor(onChange: () => void) {
    this.place.addEventListener('change', ({ target }) => {
      const response = this.response.value ? Number(this.response.value) : undefined;
      const predictors = this.boxes()
        .filter((box) => box.checked && box.value !== this.response.value)
        .map((box) => Number(box.value));
      // If the new response was the only predictor, the fit chooses others.
      const isChosen = target !== this.response || predictors.length > 0;
      this.chosen = { all: this.all, response, predictors: isChosen ? predictors : undefined };
      onChange();
    });
  }

  /** The columns and the choice go with their table. */
  reset(): void {
    this.chosen = undefined;
    this.show(undefined);
  }

  show(columns: Columns | undefined): void {
    this.place.hidden = !columns;
    if (!columns) return;
    this.all = columns.all;
    const { response, predictors = [] } = columns;
    const offered = columns.all
      .map((column, index) => ({ ...column, index }))
      .filter(({ index }) => index < MOST_OFFERED || index === response || predictors.includes(index));
    // Controls that are made anew lose the focus.
    if (JSON.stringify(offered) !== this.offered) this.offer(offered);
    this.response.value = `${response}`;
    for (const box of this.boxes()) {
      box.checked = predictors.includes(Number(box.value));
      box.disabled = Number(box.value) === response;
    }
  }

  private offer(columns: Offered[]): void {
    this.offered = JSON.stringify(columns);
    const responses = columns.filter(({ type }) => type === 'number' || type === 'boolean');
    this.response.replaceChildren(...responses.map(({ name, index }) => new Option(name, `${index}`)));
    const boxFor = (value: number) =>
      Object.assign(element('input'), { type: 'checkbox', autocomplete: 'off', value });
    this.predictors.replaceChildren(
      ...columns.map(({ name, index }) => element('label', 'toggle', boxFor(index), name)),
    );
  }

  private boxes(): HTMLInputElement[] {
    return [...this.predictors.querySelectorAll('input')];
  }
}
