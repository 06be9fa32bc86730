import type { NDArray } from '@lin/core';
import { allocateArray } from '@lin/core/internal';
import { asBytes, type Bytes, checkCapacity } from '../contents.ts';
import { counted } from '../errors.ts';
import { type Chunks, chunksOf } from './chunks.ts';
import { formatOf } from './format.ts';
import { decode, justify } from './samples.ts';

export interface Sound {
  /** A row for each frame and a column for each channel. Full scale is ±1. */
  samples: NDArray<'float64', 2>;
  /** Frames per second. */
  rate: number;
  /** What was set aside or assumed. Show them to the user. */
  notes: string[];
}

function notesOnSize({ data, declared, stray }: Chunks, frames: number): string[] {
  const count = counted(frames, 'sample');
  if (declared === undefined)
    return [`The header does not give a size. Read ${count}, to the end of the file.`];
  if (data.byteLength < declared) return [`The file is cut short. Read the ${count} that it has.`];
  return stray > 0
    ? [`Read the ${count} that the header declares, but not the last ${counted(stray, 'byte')}.`]
    : [];
}

/**
 * Reads a WAV file of integers, floats, A-law or µ-law, as RIFF, RIFX, RF64 or BW64.
 * @example
 * const { samples, rate } = readWav(await file.arrayBuffer());
 * welch(samples, { rate, axis: 0 });
 */
export function readWav(contents: Bytes): Sound {
  const chunks = chunksOf(asBytes(contents));
  const { data, declared, isLittleEndian } = chunks;
  const format = formatOf(chunks.format, isLittleEndian);
  const { channels, width, rate } = format;
  checkCapacity('float64', Math.floor((declared ?? data.byteLength) / width));
  const frames = Math.floor(data.byteLength / (channels * width));
  const samples = allocateArray<'float64', 2>('float64', [frames, channels]);
  decode(samples.data, data, format, isLittleEndian);
  return { samples, rate, notes: [...notesOnSize(chunks, frames), ...justify(samples.data, format)] };
}
