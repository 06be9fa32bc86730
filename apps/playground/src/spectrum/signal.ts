/** From a visitor's file to the samples of one of its channels. */
import { ndarray } from '@lin/core';
import { isWav, type Recording, readRecording } from '@lin/io/internal';
import { optionsOf } from '../ui/code.ts';
import { bytesOf } from '../ui/files.ts';
import { optionName, type Settings } from '../ui/reading.ts';
import { counted } from '../ui/text.ts';
import type { Code } from './program.ts';

export interface Signal {
  readonly name: string;
  readonly samples: Float64Array;
  /** Samples per second, if the source says. */
  readonly rate?: number;
  readonly notes: readonly string[];
  /** Absent if no program in Node can make the samples. */
  readonly code?: Code;
}

/** A file that has been read. It has no `reader` if the browser decoded it. */
export interface SignalFile extends Omit<Recording, 'reader'> {
  readonly name: string;
  readonly reader?: Recording['reader'];
  readonly settings: Settings;
}

const MOST_SAMPLES = 2 ** 20;
/** A browser decodes only to a rate of our choosing, and does not tell the file's own. */
const DECODED_RATE = 48_000;

export const isSound = ({ type, name }: File): boolean =>
  type.startsWith('audio/') || /\.(?:wav|rf64|bw64|mp3|m4a|aac|ogg|oga|opus|flac|webm)$/i.test(name);

async function decodeSound(bytes: ArrayBuffer): Promise<Omit<Recording, 'reader'>> {
  const sound = await new OfflineAudioContext(1, 1, DECODED_RATE).decodeAudioData(bytes).catch(() => {
    throw new Error('This is no WAV file, and the browser cannot decode it. Convert it to WAV.');
  });
  const channels = Array.from({ length: sound.numberOfChannels }, (_, place) => ({
    name: `channel ${place + 1}`,
    place,
    samples: () => ndarray(sound.getChannelData(place)),
  }));
  const note =
    `The browser decoded this file, and resampled it to ${DECODED_RATE} samples/s. Tones near half of that rate, or of ` +
    'the file’s own, read too low. Convert it to WAV for its own samples, and for a program that reads them.';
  return { channels, rate: DECODED_RATE, notes: [note] };
}

/** Reads WAV and numbers as `lin fft` does, and any other sound that the browser plays. */
export async function readSignalFile(file: File, settings: Settings): Promise<SignalFile> {
  const bytes = await bytesOf(file);
  const recording =
    isSound(file) && !isWav(new Uint8Array(bytes))
      ? await decodeSound(bytes)
      : readRecording(bytes, {
          ...settings,
          optionName,
          allowsUnevenTimes: true,
        });
  return { ...recording, name: file.name, settings };
}

/** In a table without a rate, the first columns are likely to tell when or where. */
export const usualChannelOf = ({ rate, channels }: SignalFile): number => (rate ? 0 : channels.length - 1);

function codeOf(
  { name, reader, settings, channels, isReversed }: SignalFile,
  place: number,
  isCropped: boolean,
): Code | undefined {
  if (!reader) return undefined;
  const file = `readFileSync(${JSON.stringify(name)})`;
  const isVector = channels.length === 1;
  const values = {
    readWav: `readWav(${file}).samples.column(${place}).toArray()`,
    readTable: `readTable(${file}${optionsOf({ ...settings, deferDoubts: true })}).columns[${place}].values`,
    read: `read(${file}${optionsOf({ ...settings, dateOrder: undefined, vector: isVector || undefined })}).values.toArray()${isVector ? '' : `.map((row) => row[${place}])`}`,
  }[reader];
  const taken = `${isReversed ? '.reverse()' : ''}${isCropped ? `.slice(0, ${MOST_SAMPLES})` : ''}`;
  return {
    imports: [reader],
    lines: [`const values = ${values};`, `const samples = Float64Array.from(values)${taken};`],
  };
}

export function signalIn(file: SignalFile, channel: number): Signal {
  const { name, rate, channels } = file;
  const { dtype, data, size, offset, strides } = channels[channel].samples();
  if (dtype.startsWith('complex')) throw new Error('Expected real numbers, but these are complex.');
  const samples = Float64Array.from(
    { length: Math.min(size, MOST_SAMPLES) },
    (_, k) => data[offset + k * strides[0]],
  );
  const isCropped = size > MOST_SAMPLES;
  const notes = [
    ...file.notes,
    ...(isCropped
      ? [`Took the first ${MOST_SAMPLES.toLocaleString('en')} of ${counted(size, 'sample')}.`]
      : []),
  ];
  return { name, samples, rate, notes, code: codeOf(file, channels[channel].place, isCropped) };
}
