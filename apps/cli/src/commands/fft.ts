import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import type { NDArray } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { fftn, ifftn, irfftn, type Norm, rfftn } from '@lin/fft';
import type { TableOptions } from '@lin/io';
import {
  channelsOfArray,
  declaredTimingOf,
  pickChannel,
  type Recording,
  readRecording,
} from '@lin/io/internal';
import { inFull, vectorIfThin } from '../arrays.ts';
import { chooseBackend } from '../backend.ts';
import { type Input, type Parser, parseValues, readFileWith } from '../files/input.ts';
import { STANDARD } from '../files/names.ts';
import { openOutput } from '../files/output.ts';
import { examples, integerFrom, listOf, outputOption, positiveNumber, sharedCommand } from '../options.ts';
import { spectrumOf, type Table } from '../spectrum.ts';
import { formatJSON, formatShape } from '../terminal/report.ts';
import { note, type Terminal } from '../terminal/terminal.ts';
import { parseWindow, WINDOWS, type Window, weighted } from '../window.ts';

interface Request {
  inverse?: boolean;
  real?: boolean;
  axes?: number[];
  length?: number[];
  norm?: Norm;
  rate?: number;
  window?: Window;
  welch?: boolean;
  peaks?: number;
  column?: string;
  time?: string;
  dateOrder?: TableOptions['dateOrder'];
}

const PEAKS = { usual: 5, most: 100 };

function peakCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= PEAKS.most) return Number(text);
  throw new InvalidArgumentError(`Expected a count from 1 to ${PEAKS.most}.`);
}

function axisFromZero(axis: number, { rank }: NDArray): number {
  if (axis >= -rank && axis < rank) return (axis + rank) % rank;
  throw new Error(`Expected --axes to be from ${-rank} to ${rank - 1}, but got ${axis}.`);
}

/** The window covers the samples that are kept along each transformed axis. */
function windowed(x: NDArray, window: Window, { axes = [...x.shape.keys()], length }: Request): NDArray {
  return axes.reduce((result, given, k) => {
    const axis = axisFromZero(given, x);
    return weighted(result, axis, window(Math.min(x.shape[axis], length?.[k] ?? Infinity)));
  }, x);
}

function checkRequest(x: NDArray, { inverse, real, axes, length }: Request, axisCount: number): void {
  if (real && !inverse && factsOf(x.dtype).isComplex) {
    throw new Error('Expected real data for --real, but the file holds complex numbers.');
  }
  if (axes && axes.length !== axisCount) throw new Error('Expected one axis for a spectrum.');
  if (length && length.length !== axisCount) {
    throw new Error(`Expected --length to give one length per transformed axis, which is ${axisCount}.`);
  }
}

function transformOf(x: NDArray, request: Request): Table {
  const { inverse, real, axes, length, norm, window } = request;
  checkRequest(x, request, axes?.length ?? x.rank);
  const transform = inverse ? (real ? irfftn : ifftn) : real ? rfftn : fftn;
  const table = transform(window ? windowed(x, window, request) : x, { axes, s: length, norm });
  const advice = `Transforming both axes of a ${formatShape(x.shape)} matrix. For each column alone, use --axes 0.`;
  return { table, notes: x.rank === 2 && !axes ? [advice] : [] };
}

/** A file that has a rate gives its spectrum, unless a transform is asked for. */
const rateOf = ({ rate, inverse, real, norm }: Request, ownRate: number | undefined) =>
  rate ?? (inverse || real || norm ? undefined : ownRate);

function ofArray({ values, rate: ownRate }: Input, request: Request): Table & { rate?: number } {
  const rate = rateOf(request, ownRate);
  // The channels of a sound are separate signals.
  const axes = request.axes ?? (ownRate !== undefined && values.shape[1] > 1 ? [0] : undefined);
  const x = axes ? inFull(values) : vectorIfThin(inFull(values));
  if (rate === undefined) return transformOf(x, { ...request, axes });
  checkRequest(x, request, 1);
  const channels = channelsOfArray(axisFromZero(axes?.[0] ?? 0, x) === 1 ? x.transpose() : x);
  return { ...spectrumOf(channels, { ...request, rate, length: request.length?.[0] }), rate };
}

function ofRecording(recording: Recording, request: Request): Table & { rate?: number } {
  const { column, welch, peaks, length } = request;
  const channels = column === undefined ? recording.channels : [pickChannel(recording, column)];
  const rate = rateOf(request, recording.rate);
  const first = channels[0].samples();
  if (rate === undefined && column !== undefined && !welch && !peaks) return transformOf(first, request);
  checkRequest(first, request, 1);
  const { notes = [], ...table } = spectrumOf(channels, { ...request, rate: rate ?? 1, length: length?.[0] });
  if (rate === undefined) notes.push('Frequencies are in cycles per sample. For hertz, give --rate.');
  else if (rate !== (recording.rate ?? rate))
    notes.push(`Took --rate ${rate} over the file's ${recording.rate}.`);
  return { ...table, notes, rate };
}

/**
 * Reads signals with their names and rate if the request calls for them, and otherwise a bare array, with advice on the
 * rate that it declares. But a first column of times is not mixed with its signals by a transform of both axes.
 */
const parserFor =
  (request: Request): Parser<Input | Recording> =>
  (bytes, settings) => {
    const { inverse, real, norm, axes, length, rate, welch, peaks, column, time, dateOrder } = request;
    const isTransform = Boolean(inverse || real || norm);
    const readSignals = () =>
      readRecording(bytes, {
        ...settings,
        time,
        dateOrder,
        allowsUnevenTimes: rate !== undefined || isTransform,
      });
    if ([welch, peaks, column, time, dateOrder].some((given) => given !== undefined)) return readSignals();
    if (isTransform || axes) return parseValues(bytes, settings);

    const { times, rate: statedRate } = declaredTimingOf(bytes, settings);
    const startsWithTimes = times?.place === 0 && times.type === 'number' && !settings.labelColumns;
    if (startsWithTimes && rate === undefined && (length?.length ?? 1) === 1) return readSignals();
    const input = parseValues(bytes, settings);
    if (times?.type === 'number')
      input.notes.push(
        `Column ${times.place + 1} is taken as a signal. If it holds times, add --time ${times.place + 1}.`,
      );
    else if (rate === undefined && times)
      input.notes.push(`For a spectrum at the rate of its times, add --time ${times.place + 1}.`);
    else if (rate === undefined && statedRate)
      input.notes.push(`For a spectrum at the rate that it states, add --rate ${statedRate}.`);
    return input;
  };

const NOT_FOR_SPECTRA = ['inverse', 'real', 'norm', 'axes'];

export const fftCommand = (terminal: Terminal) =>
  sharedCommand('fft')
    .summary('a Fourier transform, or the spectrum of a signal')
    .description(
      "The discrete Fourier transform of an array of any size, with NumPy's signs, scaling and layout.",
    )
    .argument('<file>', 'an array or a WAV sound, or - for standard input')
    .addOption(outputOption())
    .option('-i, --inverse', 'the inverse transform')
    .option('-r, --real', 'between real data and the first half of its transform')
    .option(
      '--axes <list>',
      '0 transforms each column and 1 each row (default: all axes)',
      listOf(integerFrom(-Infinity)),
    )
    .option('-n, --length <list>', 'crop or pad each of those axes to this length', listOf(integerFrom(1)))
    .addOption(
      new Option('--norm <kind>', 'which direction is scaled').choices([
        'backward',
        'ortho',
        'forward',
      ] as const),
    )
    .addOption(
      new Option('--rate <samples>', 'per second: list frequency, amplitude and phase of each column')
        .argParser(positiveNumber)
        .conflicts(['inverse', 'norm']),
    )
    .addOption(
      new Option('-w, --window <name>', `taper the samples first: ${WINDOWS.join(', ')}, or kaiser:BETA`)
        .argParser(parseWindow)
        .conflicts('inverse'),
    )
    .addOption(
      new Option(
        '--peaks [count]',
        `list the strongest tones, estimated between the bins (${PEAKS.usual} unless given)`,
      )
        .preset(`${PEAKS.usual}`)
        .argParser(peakCount)
        .conflicts(NOT_FOR_SPECTRA),
    )
    .addOption(
      new Option(
        '--welch',
        'for noisy signals: the power density, averaged over frames of --length samples',
      ).conflicts(NOT_FOR_SPECTRA),
    )
    .addOption(
      new Option('--column <name>', 'only this column or channel, by name or number from 1').conflicts(
        'axes',
      ),
    )
    .addOption(
      new Option(
        '--time <name>',
        'the column of times that gives the rate (found from its header unless given)',
      ).conflicts(NOT_FOR_SPECTRA),
    )
    .addOption(
      new Option('--date-order <order>', 'for dates such as 01/02/2024')
        .choices(['day-first', 'month-first'] as const)
        .conflicts(NOT_FOR_SPECTRA),
    )
    .addHelpText(
      'after',
      examples({
        'echo 1 2 3 4 | lin fft -': 'print the transform',
        'lin fft signal.csv --rate 44100': 'a spectrum in hertz',
        'lin fft sound.wav --window hann': 'the same, at the rate of the file',
        'lin fft log.csv --column volts --peaks': 'its tones, at the rate of the time column',
        'lin fft noisy.wav --welch -n 4096': 'a power spectral density',
        'lin fft image.npy --real -o half.npy': 'two dimensions, real data',
        'lin fft half.csv --real --inverse -n 5': 'back to five real samples',
      }),
    )
    .action(async (path, options) => {
      const { output = STANDARD, json } = options;
      const write = await openOutput(output, [path], terminal);
      const input = await readFileWith(parserFor(options), path, options, terminal);
      await chooseBackend(options, terminal);
      const {
        table,
        names,
        rate,
        notes = [],
      } = await terminal.during('Transforming', () =>
        'channels' in input ? ofRecording(input, options) : ofArray(input, options),
      );
      for (const message of notes) note(terminal, message);

      const isInJSON = json && output === STANDARD;
      if (!isInJSON) await write(table, names);
      if (json)
        terminal.print(
          formatJSON({
            shape: table.shape,
            dtype: table.dtype,
            columns: names,
            rate,
            values: isInJSON ? table : undefined,
          }),
        );
    });
