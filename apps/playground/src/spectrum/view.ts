/** Shows a signal and its spectrum. Without a rate, time counts samples and no frequency is in hertz. */
import { type Analysis, hasNotableOffset } from '@lin/fft/internal';
import { element, find } from '../ui/dom.ts';
import { rounded } from '../ui/text.ts';
import { Chart, type Curve } from './chart.ts';

export interface Picture {
  readonly samples: Float64Array;
  /** Of the signal's chart, from bottom to top. */
  readonly range: [number, number];
  readonly rate: number | undefined;
  readonly analysis: Analysis;
  /** For Welch's method. */
  readonly frameSize: number | undefined;
  readonly inDecibels: boolean;
}

const HEADROOM = 1.1;
const DECIBELS = { shown: 100, headroom: 5 };

const largestOf = (values: Float64Array) =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Around the samples, so that a small tone on a large offset shows. */
export function rangeAround(samples: Float64Array): [number, number] {
  const least = samples.reduce((a, b) => Math.min(a, b), Infinity);
  const most = samples.reduce((a, b) => Math.max(a, b), -Infinity);
  const middle = least / 2 + most / 2;
  const reach = HEADROOM * (most - middle || Math.abs(middle) || 1);
  return [middle - reach, middle + reach];
}

/** To a hundredth of a step. */
const roundedSteps = (value: number, step: number) =>
  rounded(value, Math.max(3, Math.floor(Math.log10(value / step)) + 3));

const frequencyOf = (frequency: number, { rate, analysis }: Picture) =>
  `${roundedSteps(frequency, analysis.spacing)} ${rate ? 'Hz' : 'cycles/sample'}`;

function signalCurve({ samples, range, rate }: Picture): Curve {
  const timeOf = (k: number) => (rate ? `${roundedSteps(k / rate, 1 / rate)} s` : `sample ${k}`);
  return {
    step: 1 / (rate ?? 1),
    values: samples,
    legend: rate ? 'Time in seconds.' : 'Time in samples.',
    rangeFor: () => range,
    describe: (k) => `${rounded(samples[k], 4)} at ${timeOf(k)}`,
  };
}

function spectrumCurve(picture: Picture): Curve {
  const { analysis, rate, frameSize, inDecibels } = picture;
  const { values, spacing: step } = analysis;
  const legend = rate ? 'Frequency in Hz.' : 'Frequency in cycles/sample.';
  const at = (k: number) => ` at ${frequencyOf(k * step, picture)}`;
  if (!inDecibels) {
    const describe = (k: number) => rounded(values[k], 3) + at(k);
    return {
      step,
      values,
      legend,
      rangeFor: (visible) => [0, HEADROOM * (largestOf(visible) || 1)],
      describe,
    };
  }
  // A density is a power, which is the square of an amplitude.
  const decibelsOf = (value: number) => (frameSize ? 10 : 20) * Math.log10(value);
  const top = decibelsOf(largestOf(values) || 1) + DECIBELS.headroom;
  const bottom = top - DECIBELS.shown;
  return {
    step,
    values: values.map((value) => Math.max(bottom, decibelsOf(value))),
    legend,
    rangeFor: () => [bottom, top],
    describe: (k) => `${values[k] > 0 ? `${decibelsOf(values[k]).toFixed(1)} dB` : '0'}${at(k)}`,
  };
}

function remarksOn({ analysis, rate, frameSize }: Picture): string {
  const { offset, peaks } = analysis;
  return [
    peaks.length > 0 && 'The strongest tones and their amplitudes, estimated between the bins.',
    hasNotableOffset(analysis) && `An offset of ${rounded(offset, 3)} is left out.`,
    frameSize && `Averaged over frames of ${frameSize} samples.`,
    !rate && 'Set “samples/s” to see hertz.',
    'Drag across the chart to zoom.',
  ]
    .filter(Boolean)
    .join(' ');
}

export class SpectrumView {
  readonly signalChart = new Chart(find('#signal-chart'), 'signal', false);
  private readonly spectrumChart = new Chart(find('#spectrum-chart'), 'spectrum', true);

  constructor() {
    this.spectrumChart.zoomOnDrag();
  }

  /** Without a picture, everything is cleared. */
  show(picture?: Picture): void {
    this.signalChart.show(picture && signalCurve(picture));
    this.spectrumChart.show(picture && spectrumCurve(picture));
    find('#spectrum-name').textContent = picture?.frameSize ? 'Power density' : 'Amplitude';
    find('#spectrum-remarks').textContent = picture ? remarksOn(picture) : '';
    const peaks = picture?.analysis.peaks.map(({ frequency, amplitude }) =>
      element('li', '', element('strong', '', frequencyOf(frequency, picture)), ` ${rounded(amplitude, 3)}`),
    );
    find('#peaks').replaceChildren(...(peaks ?? []));
  }

  forgetViews(): void {
    this.signalChart.forgetView();
    this.spectrumChart.forgetView();
  }
}
