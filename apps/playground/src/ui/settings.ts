import { element } from './dom.ts';
import { optionName, SETTING_NAMES, type Settings } from './reading.ts';

const countInput = () => Object.assign(element('input'), { type: 'number', min: '0', placeholder: 'auto' });

/** Controls that overrule how a text is read. They stay folded until a message points to one. */
export class SettingsPanel {
  private readonly summary = element('summary');
  private readonly panel = element('details', 'settings', this.summary);
  private readonly controls = {
    decimal: element('select', '', new Option('auto', ''), new Option('.'), new Option(',')),
    skipRows: countInput(),
    labelColumns: countInput(),
    dateOrder: element(
      'select',
      '',
      new Option('auto', ''),
      new Option('day-first'),
      new Option('month-first'),
    ),
  };
  private readonly options: (keyof Settings)[] = ['decimal', 'skipRows', 'labelColumns'];

  /** @param hasDates Whether the text goes to `readTable`. The other readers have no setting for dates. */
  constructor(place: HTMLElement, onChange: () => void, hasDates = false) {
    if (hasDates) this.options.push('dateOrder');
    const labels = this.options.map((option) =>
      element('label', 'toggle', SETTING_NAMES[option], this.controls[option]),
    );
    this.panel.append(element('div', 'controls', ...labels));
    for (const control of Object.values(this.controls)) control.autocomplete = 'off';
    this.panel.addEventListener('input', () => {
      this.summarize();
      onChange();
    });
    this.summarize();
    place.append(this.panel);
  }

  get(): Settings {
    const { decimal, skipRows, labelColumns, dateOrder } = this.controls;
    const countOf = (input: HTMLInputElement) =>
      input.value && input.validity.valid ? input.valueAsNumber : undefined;
    return {
      decimal: (decimal.value || undefined) as Settings['decimal'],
      skipRows: countOf(skipRows),
      labelColumns: countOf(labelColumns),
      ...(dateOrder.value && { dateOrder: dateOrder.value as Settings['dateOrder'] }),
    };
  }

  set(settings: Settings): void {
    for (const option of this.options) this.controls[option].value = `${settings[option] ?? ''}`;
    this.summarize();
  }

  reset(): void {
    this.set({});
    this.panel.open = false;
  }

  unfoldFor(messages: readonly string[]): void {
    this.panel.open ||= this.options.some((option) =>
      messages.some((text) => text.includes(optionName(option))),
    );
  }

  /** A setting changes the answer, so it is in sight even while the panel is folded. */
  private summarize(): void {
    const settings = this.get();
    const given = this.options
      .filter((option) => settings[option] !== undefined)
      .map((option) => `${SETTING_NAMES[option].toLowerCase()}: ${settings[option]}`);
    this.summary.textContent = `How to read it${given.length > 0 ? ` (${given.join('; ')})` : ''}`;
  }
}
