import { createWindow, type WindowName } from '@lin/fft';
import { analyzeSignal, defaultFrameSize } from '@lin/fft/internal';
import { offerCode } from '../ui/code-panel.ts';
import { find, showMessage, showNotes } from '../ui/dom.ts';
import { offerExamples } from '../ui/examples.ts';
import { failureOf } from '../ui/failure.ts';
import { acceptFiles } from '../ui/files.ts';
import { keepOverHistory } from '../ui/history.ts';
import { SettingsPanel } from '../ui/settings.ts';
import { counted } from '../ui/text.ts';
import type { Point } from './chart.ts';
import { BLANK_PAGE, SIGNAL_EXAMPLES } from './examples.ts';
import { type Code, spectrumProgram } from './program.ts';
import { isSound, readSignalFile, type Signal, type SignalFile, signalIn, usualChannelOf } from './signal.ts';
import { type Picture, rangeAround, SpectrumView } from './view.ts';

const PEAKS_SHOWN = 4;
/** A drawing on more samples is offered as no program, which would have to list them all. */
const MOST_SAMPLES_LISTED = 4096;
/** Of a wider table, the last columns are offered. */
const MOST_CHANNELS_OFFERED = 1000;

function drawLine(samples: Float64Array, from: Point, to: Point): void {
  const span = to.index - from.index;
  for (let k = 0; k < Math.abs(span); k++)
    samples[from.index + k * Math.sign(span)] = from.value + ((to.value - from.value) * k) / Math.abs(span);
  samples[to.index] = to.value;
}

const listingOf = (samples: Float64Array): Code | undefined =>
  samples.length > MOST_SAMPLES_LISTED
    ? undefined
    : { imports: [], lines: [`const samples = Float64Array.from([${samples.join(', ')}]);`] };

export function startSpectrum(): void {
  const [windows, channels] = ['#window', '#channel'].map((id) => find<HTMLSelectElement>(id));
  const [decibels, welch, rateInput] = ['#decibels', '#welch', '#rate'].map((id) =>
    find<HTMLInputElement>(id),
  );
  const [draw, remove] = ['#draw-signal', '#remove-signal'].map((id) => find<HTMLButtonElement>(id));
  const view = new SpectrumView();
  const showCode = offerCode(find('#spectrum'));
  const settings = new SettingsPanel(find('#signal-settings'), open, true);
  /** The file that the settings are for, and what the latest reading of it gave. */
  let file: File | undefined;
  let contents: SignalFile | undefined;
  let readings = 0;
  /** A rate that the visitor typed outlasts another reading of the same file. */
  let isRateTyped = false;
  /** What is on screen. `range` is fixed while it is drawn on, so that the chart does not move under the pen. */
  let shown: (Signal & Pick<Picture, 'range'>) | undefined;

  /** Nothing of an earlier signal may pass for that of a file which is being read, or was refused. */
  function clear(): void {
    view.show();
    showCode();
    showMessage(find('#signal-error'));
  }

  function fail(error: unknown): void {
    clear();
    const message = failureOf(error);
    showMessage(find('#signal-error'), file ? `${file.name}: ${message}` : message);
    settings.unfoldFor([message]);
  }

  function update(): void {
    if (!shown) {
      clear();
      return;
    }
    const { samples, range, code } = shown;
    const rate = rateInput.value && rateInput.validity.valid ? rateInput.valueAsNumber : undefined;
    const name = windows.value as WindowName;
    const frameSize = welch.checked ? defaultFrameSize(samples.length) : undefined;
    const window = (n: number) => createWindow(name, n).data;
    try {
      const analysis = analyzeSignal(samples, { rate: rate ?? 1, window, frameSize, peaks: PEAKS_SHOWN });
      view.show({ samples, range, rate, analysis, frameSize, inDecibels: decibels.checked });
      showCode(code && spectrumProgram(code, { window: name, rate, frameSize, peaks: PEAKS_SHOWN }));
      showMessage(find('#signal-error'));
    } catch (error) {
      fail(error);
    }
  }

  function setDrawing(isOn: boolean): void {
    draw.ariaPressed = `${isOn}`;
    view.signalChart.allowDrawing(isOn);
  }

  function showName(): void {
    find('#signal-name').textContent = shown
      ? `${shown.name}, ${counted(shown.samples.length, 'sample')}`
      : '';
  }

  function load(signal: Signal | undefined): void {
    shown = signal && { ...signal, samples: signal.samples.slice(), range: rangeAround(signal.samples) };
    showName();
    setDrawing(signal === BLANK_PAGE);
    draw.disabled = !signal;
    showNotes(find('#signal-notes'), signal?.notes ?? []);
    settings.unfoldFor(signal?.notes ?? []);
    if (!isRateTyped) rateInput.value = `${signal?.rate ?? ''}`;
    update();
  }

  function refuse(error: unknown): void {
    load(undefined);
    fail(error);
  }

  function loadChannel(): void {
    try {
      if (contents) load(signalIn(contents, Number(channels.value)));
    } catch (error) {
      refuse(error);
    }
  }

  function offerChannels(read: SignalFile | undefined): void {
    const chosen = channels.selectedOptions[0]?.text;
    contents = read;
    const first = Math.max(0, (read?.channels.length ?? 0) - MOST_CHANNELS_OFFERED);
    const options = read?.channels.slice(first).map(({ name }, k) => new Option(name, `${first + k}`)) ?? [];
    channels.replaceChildren(...options);
    if (read)
      channels.value =
        options.find(({ text }) => text === chosen)?.value ?? `${Math.max(first, usualChannelOf(read))}`;
    find('#channel-choice').hidden = options.length < 2;
  }

  function choose(chosen: File | undefined): void {
    [file, isRateTyped] = [chosen, false];
    readings++;
    settings.reset();
    offerChannels(undefined);
    view.forgetViews();
    remove.hidden = !file;
    load(undefined);
    find('#signal-settings').hidden = !file || isSound(file);
  }

  async function open(): Promise<void> {
    if (!file) return;
    const reading = ++readings;
    try {
      const read = await readSignalFile(file, settings.get());
      if (reading !== readings) return;
      offerChannels(read);
      loadChannel();
    } catch (error) {
      if (reading !== readings) return;
      offerChannels(undefined);
      refuse(error);
    }
  }

  const unmarkExample = offerExamples(
    find('#signal-examples'),
    find('#signal'),
    SIGNAL_EXAMPLES,
    (example) => {
      choose(undefined);
      load(example);
    },
  );
  for (const input of [windows, decibels, welch, rateInput]) input.addEventListener('input', update);
  rateInput.addEventListener('input', () => {
    isRateTyped = rateInput.value !== '';
  });
  channels.addEventListener('input', loadChannel);
  draw.addEventListener('click', () => setDrawing(draw.ariaPressed !== 'true'));
  remove.addEventListener('click', () => choose(undefined));
  view.signalChart.onStroke((from, to) => {
    if (!shown) return;
    unmarkExample();
    drawLine(shown.samples, from, to);
    shown = { ...shown, name: file ? `Drawing on ${file.name}` : 'Drawing', code: listingOf(shown.samples) };
    showName();
    update();
  });
  acceptFiles(find('#spectrum'), (dropped) => {
    unmarkExample();
    choose(dropped);
    open();
  });
  keepOverHistory(
    'lin-spectrum',
    () => ({
      signal: shown && !file ? { ...shown, samples: [...shown.samples] } : undefined,
      settings: settings.get(),
      channel: channels.value,
      rate: rateInput.value,
      window: windows.value,
      isAveraged: welch.checked,
      inDecibels: decibels.checked,
    }),
    ({ signal, ...state }) => {
      [windows.value, welch.checked, decibels.checked] = [state.window, state.isAveraged, state.inDecibels];
      // A file is still here only if the browser has kept the page alive.
      if (file) {
        settings.set(state.settings);
        channels.value = state.channel;
      } else {
        unmarkExample();
        load(signal && { ...signal, samples: Float64Array.from(signal.samples) });
      }
      if (shown) rateInput.value = state.rate;
      update();
    },
  );
}
