/** The signals in a file of any format, and their rate: that of a sound, of a column of times, or one that is stated. */
import { NDArray, ndarray, vector } from '@lin/core';
import { describeShape } from '@lin/core/internal';
import { asContents, type Contents } from '../contents.ts';
import { FormatError, quote } from '../errors.ts';
import { type Format, formatOf, read } from '../read.ts';
import { type Column, defaultName } from '../table/columns.ts';
import type { DateOrder } from '../table/dates.ts';
import type { TextOptions } from '../table/options.ts';
import { readTable, type TableOptions } from '../table/read.ts';
import { isWav } from '../wav/chunks.ts';
import { readWav } from '../wav/read.ts';
import { firstLinesOf, statedRateOf } from './preamble.ts';
import { declaredTimes, isSignal, timingOf } from './timing.ts';

export interface Channel {
  readonly name: string;
  /** Its place among the columns that the reader gives, from 0. */
  readonly place: number;
  /** A vector, in the order of time. It throws if the column has a cell that is no number. */
  samples(): NDArray;
}

export interface Recording {
  /** The public function that reads the file. */
  readonly reader: 'readWav' | 'readTable' | 'read';
  /** There is at least one. */
  readonly channels: readonly Channel[];
  /** Samples per second, if the file tells. */
  readonly rate?: number;
  /** Whether the rows run back in time. */
  readonly isReversed?: boolean;
  readonly notes: string[];
}

export interface RecordingOptions extends Omit<TextOptions, 'optionName'> {
  format?: Format;
  dateOrder?: DateOrder;
  optionName?: TableOptions['optionName'];
  /** The column of times, by its name or its place from 1. Without it, one is looked for. */
  time?: string;
  /** Whether uneven times are a note, and not an error: the caller has a rate, or can ask for one. */
  allowsUnevenTimes?: boolean;
}

/** By its name, or else by its place from 1. */
function pick<Item extends { name: string }>(
  items: readonly Item[],
  key: string,
  placeOf: (item: Item) => number,
): Item {
  const found =
    items.find(({ name }) => name === key) ??
    items.find(({ name }) => name.toLowerCase() === key.toLowerCase()) ??
    items.find((item) => `${placeOf(item) + 1}` === key);
  if (found) return found;
  const names = items.slice(0, 12).map((item) => `${quote(item.name)} (${placeOf(item) + 1})`);
  throw new FormatError(
    `Expected one of the columns ${names.join(', ')}${items.length > 12 ? ', …' : ''}, but got ${quote(key)}.`,
  );
}

export const pickChannel = ({ channels }: Recording, key: string): Channel =>
  pick(channels, key, ({ place }) => place);

/** A vector, or each column of a matrix. */
export function channelsOfArray(values: NDArray, nameOf = defaultName): Channel[] {
  if (values.rank > 2)
    throw new FormatError(
      `Expected a vector or a matrix for a spectrum, but the shape is ${describeShape(values.shape)}.`,
    );
  return Array.from({ length: values.shape[1] ?? 1 }, (_, place) => ({
    name: nameOf(place),
    place,
    samples: () => (values.rank === 1 ? values : values.column(place)),
  }));
}

function samplesIn(column: Column, isReversed: boolean): NDArray {
  if (column.type === 'text')
    throw new FormatError(column.doubt?.message ?? `${quote(column.name)} holds text.`);
  if (column.type === 'complex') return vector(isReversed ? column.values.toReversed() : column.values);
  const values = column.values as Float64Array;
  const gap = values.findIndex(Number.isNaN);
  if (gap >= 0)
    throw new FormatError(
      `Expected a number in every row of ${quote(column.name)}, but sample ${gap + 1} is NaN or missing.`,
    );
  return ndarray(isReversed ? values.toReversed() : values);
}

function fromTable(columns: readonly Column[], lines: readonly string[], options: RecordingOptions) {
  const { time, labelColumns, allowsUnevenTimes = false } = options;
  const chosen = time === undefined ? undefined : pick(columns, time, (column) => columns.indexOf(column));
  const { column: axis, ...timing } = timingOf(columns, lines, {
    chosen,
    allowsUnevenTimes,
    guesses: labelColumns === undefined,
  });
  const channels = columns.flatMap((column, place) =>
    column !== axis && isSignal(column)
      ? { name: column.name, place, samples: () => samplesIn(column, timing.isReversed ?? false) }
      : [],
  );
  return { channels, ...timing };
}

const textOptionsOf = ({ time, allowsUnevenTimes, dateOrder, ...others }: RecordingOptions) => others;

function fromText(contents: string | Uint8Array, options: RecordingOptions): Recording | undefined {
  const lines = firstLinesOf(contents);
  // A line too long for the head of a table is a signal in one row.
  if (lines.length === 0) return undefined;
  const table = readTable(contents, {
    ...textOptionsOf(options),
    dateOrder: options.dateOrder,
    deferDoubts: true,
  });
  if (table.columns[0].values.length < 2) return undefined;
  const { notes, ...signals } = fromTable(table.columns, lines, options);
  if (signals.channels.length === 0) throw new FormatError('Expected a column of numbers, but found none.');
  return { reader: 'readTable', ...signals, notes: [...table.notes, ...notes] };
}

export function readRecording(input: Contents, options: RecordingOptions = {}): Recording {
  const contents = asContents(input);
  if (typeof contents !== 'string' && isWav(contents)) {
    const { samples, rate, notes } = readWav(contents);
    if (options.time !== undefined)
      throw new FormatError('A sound has its own rate, and no column of times.');
    return {
      reader: 'readWav',
      channels: channelsOfArray(samples, (place) => `channel ${place + 1}`),
      rate,
      notes,
    };
  }
  const isText = (options.format ?? formatOf(contents)) === 'delimited';
  const recording = isText && fromText(contents, options);
  if (recording) return recording;
  const { values, notes } = read(contents, textOptionsOf(options));
  const array = values instanceof NDArray ? values : values.toDense();
  const channels = channelsOfArray(array.rank === 2 && array.shape[0] === 1 ? array.row(0) : array);
  if (channels.length === 0) throw new FormatError('Expected a column of numbers, but found none.');
  return {
    reader: 'read',
    channels,
    rate: isText ? statedRateOf(firstLinesOf(contents))?.rate : undefined,
    notes,
  };
}

/** What a text says about time. */
export interface DeclaredTiming {
  /** From a line above the data. */
  readonly rate?: number;
  /** The column of times. `place` counts from 0. */
  readonly times?: { readonly place: number } & Pick<Column, 'name' | 'type'>;
}

/** Only the first lines are read. Other formats than delimited text declare nothing. */
export function declaredTimingOf(input: Contents, options: RecordingOptions = {}): DeclaredTiming {
  const contents = asContents(input);
  if (
    (typeof contents !== 'string' && isWav(contents)) ||
    (options.format ?? formatOf(contents)) !== 'delimited'
  )
    return {};
  const lines = firstLinesOf(contents);
  const rate = statedRateOf(lines)?.rate;
  try {
    const { columns } = readTable(lines.join('\n'), { ...textOptionsOf(options), deferDoubts: true });
    const times = declaredTimes(columns);
    return { rate, times: times && { name: times.name, type: times.type, place: columns.indexOf(times) } };
  } catch (error) {
    // Whoever reads the whole text reports its faults.
    if (error instanceof FormatError) return { rate };
    throw error;
  }
}
