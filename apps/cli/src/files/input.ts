import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import type { BandMatrix, NDArray, SparseMatrix } from '@lin/core';
import { type DataTable, type Format, read, readTable, readWav, type TableOptions, writeNpy } from '@lin/io';
import { isWav } from '@lin/io/internal';
import { concerning } from '../errors.ts';
import type { SharedOptions } from '../options.ts';
import { note, type Terminal } from '../terminal/terminal.ts';
import { extensionOf, nameOf, STANDARD } from './names.ts';

export type Values = NDArray | BandMatrix | SparseMatrix;

export interface Input {
  values: Values;
  /** Of the columns, from a header. */
  names?: string[];
  /** The samples per second of a sound. */
  rate?: number;
}

/** What a command wants of a file. */
export interface Wishes {
  preferSquare?: boolean;
  sparse?: boolean;
  names?: boolean;
}

/** The most that Node reads from a file at once. Compressed data may expand to as much. */
const FILE_LIMIT = 2 ** 31 - 1;

/** With any other extension, the contents tell. */
const FORMATS: Record<string, Format | undefined> = {
  '.mtx': 'matrix-market',
  '.mm': 'matrix-market',
  '.npy': 'npy',
};

/** The flag for an option of the library. */
export const flagOf = (option: string) =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function decompressed(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: FILE_LIMIT });
  } catch (cause) {
    const fault = cause instanceof RangeError ? 'expands past the limit of 2 GiB' : 'is damaged or cut short';
    throw new Error(`The gzip data ${fault}.`, { cause });
  }
}

function settingsFor(path: string, { delimiter, decimal, skipRows, labelColumns }: SharedOptions) {
  return {
    format: FORMATS[extensionOf(path)],
    delimiter,
    decimal,
    skipRows,
    labelColumns,
    optionName: flagOf,
  };
}

type Settings = ReturnType<typeof settingsFor>;

export type Parser<Contents> = (bytes: Uint8Array, settings: Settings) => Contents & { notes: string[] };

export function parseValues(bytes: Uint8Array, settings: Settings & Wishes): Input & { notes: string[] } {
  if (!isWav(bytes)) return read(bytes, settings);
  const { samples, rate, notes } = readWav(bytes);
  if (samples.size === 0) throw new Error('The WAV file has no samples.');
  return { values: samples, rate, notes };
}

/** Reads a file or standard input, and tells the user what was set aside. */
export function readFileWith<Contents>(
  parse: Parser<Contents>,
  path: string,
  options: SharedOptions,
  terminal: Terminal,
): Promise<Contents> {
  const name = nameOf(path);
  return concerning(name, async () => {
    const file = await (path === STANDARD ? terminal.readInput() : readFile(path));
    const contents = await terminal.during('Reading', () =>
      parse(decompressed(file), settingsFor(path, options)),
    );
    for (const message of contents.notes) note(terminal, `${name}: ${message}`);
    return contents;
  });
}

export const readInput = (
  path: string,
  options: SharedOptions,
  terminal: Terminal,
  wishes: Wishes = {},
): Promise<Input> =>
  readFileWith((bytes, settings) => parseValues(bytes, { ...settings, ...wishes }), path, options, terminal);

/** Reads typed columns. A doubt about one of them is left to whoever uses it. */
export function readColumns(
  path: string,
  options: SharedOptions & Pick<TableOptions, 'dateOrder'>,
  terminal: Terminal,
): Promise<DataTable> {
  function parse(bytes: Uint8Array, settings: Settings): DataTable {
    if (!isWav(bytes))
      return readTable(bytes, { ...settings, dateOrder: options.dateOrder, deferDoubts: true });
    // A sound is a matrix with a column for each channel.
    const { values, notes } = parseValues(bytes, settings);
    return { ...readTable(writeNpy(values)), notes };
  }
  return readFileWith(parse, path, options, terminal);
}
