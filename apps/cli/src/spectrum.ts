/** The tables that `lin fft` gives of signals: amplitudes, power densities and peaks. */
import { type NDArray, ndarray, zeros } from '@lin/core';
import { copyAs, factsOf } from '@lin/core/internal';
import { fftshift, phase, welch } from '@lin/fft';
import { amplitudeSpectrum, analyzeSignal, defaultFrameSize, hasNotableOffset } from '@lin/fft/internal';
import type { Channel } from '@lin/io/internal';
import { significant } from './terminal/report.ts';
import { parseWindow, type Window } from './window.ts';

export interface SpectrumRequest {
  rate: number;
  /** Of the transform, which for Welch's method is that of a frame. */
  length?: number;
  window?: Window;
  welch?: boolean;
  peaks?: number;
}

export interface Table {
  table: NDArray;
  names?: string[];
  notes?: string[];
}

type Columns = Record<string, ArrayLike<number>>;

const isComplex = (signal: NDArray) => factsOf(signal.dtype).isComplex;

/** Frequency, and then the columns of each signal, which are numbered if there are several. */
function tableOf(frequencies: ArrayLike<number>, signals: readonly Columns[]): Table {
  const numbered = signals.flatMap((columns, k) =>
    Object.entries(columns).map(([name, values]) => ({
      name: signals.length > 1 ? `${name}_${k + 1}` : name,
      values,
    })),
  );
  const columns = [{ name: 'frequency', values: frequencies }, ...numbered];
  const table = zeros([frequencies.length, columns.length]);
  for (const [j, { values }] of columns.entries()) {
    for (let i = 0; i < values.length; i++) table.data[i * columns.length + j] = values[i];
  }
  return { table, names: columns.map(({ name }) => name) };
}

/** A real signal has only the frequencies from 0 up; a complex one has the negative ones first. */
const inOrder = (values: NDArray, signal: NDArray) => (isComplex(signal) ? fftshift(values) : values).data;

const OFFSET_NOTE =
  'The highest amplitude may be the offset, which a window spreads over the first rows. --peaks leaves it out.';

/** Under a window, an offset shows in bin 1 at up to twice its size. */
const mayBeOffset = (amplitudes: Float64Array) =>
  amplitudes[1] < 2 * amplitudes[0] && amplitudes.every((value) => value <= amplitudes[1]);

/** A cosine of amplitude a shows as a. */
function amplitudeTable(signals: readonly NDArray[], { rate, length, window }: SpectrumRequest): Table {
  const [first] = signals;
  const n = length ?? first.size;
  const samples = Math.min(n, first.size);
  const weights = window?.(samples) ?? new Float64Array(samples).fill(1);
  const notes = new Set<string>();
  const columns = signals.map((signal) => {
    const { bins, amplitudes } = amplitudeSpectrum(signal, weights, n);
    if (window && mayBeOffset(amplitudes)) notes.add(OFFSET_NOTE);
    // The sign of a zero must not turn a phase of π into −π.
    for (let k = 0; k < bins.data.length; k++) bins.data[k] += 0;
    return { amplitude: inOrder(ndarray(amplitudes), signal), phase: inOrder(phase(bins), signal) };
  });
  const lowest = isComplex(first) ? -Math.floor(n / 2) : 0;
  const frequencies = Float64Array.from(columns[0].phase, (_, row) => ((lowest + row) * rate) / n);
  return { ...tableOf(frequencies, columns), notes: [...notes] };
}

const frameSizeOf = ({ size }: NDArray, length: number | undefined) =>
  Math.min(size, length ?? defaultFrameSize(size));

function densityTable(
  signals: readonly NDArray[],
  { rate, length, window = parseWindow('hann') }: SpectrumRequest,
): Table {
  const options = { rate, window: window(frameSizeOf(signals[0], length)) };
  const spectra = signals.map((signal) => welch(signal, options));
  return tableOf(
    inOrder(spectra[0].frequencies, signals[0]),
    spectra.map(({ density }) => ({ density: inOrder(density, signals[0]) })),
  );
}

/** A row for each peak. If there are several signals, it starts with the number of its column. */
function peakTable(channels: readonly Channel[], count: number, request: SpectrumRequest): Table {
  const { rate, length, window = parseWindow('hann') } = request;
  const isNumbered = channels.length > 1;
  const notes: string[] = [];
  const rows = channels.flatMap(({ name, place, samples }) => {
    const signal = samples();
    if (isComplex(signal))
      throw new Error('Expected real data for --peaks, but the file holds complex numbers.');
    const frameSize = request.welch ? frameSizeOf(signal, length) : undefined;
    const kept = copyAs(signal, 'float64').data.subarray(0, request.welch ? undefined : length);
    const analysis = analyzeSignal(kept, { rate, window, frameSize, peaks: count });
    if (hasNotableOffset(analysis))
      notes.push(
        `Left out an offset of ${significant(analysis.offset, 4)}${isNumbered ? ` in ${name}` : ''}.`,
      );
    return analysis.peaks.map(({ frequency, amplitude }) => [
      ...(isNumbered ? [place + 1] : []),
      frequency,
      amplitude,
    ]);
  });
  const names = [...(isNumbered ? ['column'] : []), 'frequency', 'amplitude'];
  return {
    table: ndarray(Float64Array.from(rows.flat()), { shape: [rows.length, names.length] }),
    names,
    notes,
  };
}

export function spectrumOf(channels: readonly Channel[], request: SpectrumRequest): Table {
  if (request.peaks !== undefined) return peakTable(channels, request.peaks, request);
  const given = channels.map(({ samples }) => samples());
  if (!(given[0]?.size > 0)) throw new Error('Expected a signal, but the file has no samples.');
  // All share one column of frequencies.
  const signals = given.some(isComplex)
    ? given.map((x) => (isComplex(x) ? x : copyAs(x, 'complex128')))
    : given;
  return (request.welch ? densityTable : amplitudeTable)(signals, request);
}
