/**
 * The container of a WAV file: a signature, and then chunks, each padded to an even length.
 *
 *   "RIFF" size "WAVE" | id size body | id size body | …
 *
 * RIFX is the same with big-endian numbers. In RF64 and BW64, a size of 2³² − 1 refers to a first chunk, "ds64".
 */
import { startsWith } from '../contents.ts';
import { FormatError } from '../errors.ts';

export interface Chunks {
  readonly format: DataView;
  /** As much of the samples as the file has. */
  readonly data: DataView;
  /** The bytes of samples that the header declares, unless it leaves that open. */
  readonly declared: number | undefined;
  /** The bytes after the samples that belong to no chunk. */
  readonly stray: number;
  readonly isLittleEndian: boolean;
}

interface Chunk {
  readonly id: string;
  readonly start: number;
  readonly size: number;
}

const FIRST_CHUNK = 12;
const HEADER_BYTES = 8;
const SEE_DS64 = 2 ** 32 - 1;
/** A program that writes to a pipe cannot go back to its header, and declares at least this size. */
const PIPE_SIZE = 0x7fff0000;

/** How other sound files begin, with one character per byte. */
const OTHER_SOUNDS = /* @__PURE__ */ Object.entries({
  fLaC: 'FLAC',
  OggS: 'Ogg',
  ID3: 'MP3',
  '\xff\xfb': 'MP3',
  FORM: 'AIFF',
  caff: 'CAF',
  '.snd': 'AU',
  'riff.\x91': 'Wave64',
});

const idAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));

export const isWav = (bytes: Uint8Array): boolean =>
  /^(?:RIFF|RIFX|RF64|BW64)$/.test(idAt(bytes, 0)) && idAt(bytes, 8) === 'WAVE';

export const damaged = (fault: string): FormatError =>
  new FormatError(`The WAV file is damaged or cut short: ${fault}.`);

function notWav(bytes: Uint8Array): FormatError {
  const other = OTHER_SOUNDS.find(([signature]) => startsWith(bytes, signature))?.[1];
  const fault = other ? `this is ${other}. Convert it to WAV` : 'it does not begin with "RIFF" and "WAVE"';
  return new FormatError(`Expected a WAV file, but ${fault}.`);
}

/** The 64-bit sizes, by chunk: that of the samples at byte 8, and from byte 28 a table of any others. */
function longSizesOf(ds64: DataView, bytes: Uint8Array, start: number): Map<string, number> {
  if (ds64.byteLength < 16) throw damaged('its "ds64" chunk is incomplete');
  const sizeAt = (at: number) => Number(ds64.getBigUint64(at, true));
  const sizes = new Map<string, number>();
  for (let at = 28; at + 12 <= ds64.byteLength; at += 12) sizes.set(idAt(bytes, start + at), sizeAt(at + 4));
  return sizes.set('data', sizeAt(8));
}

export function chunksOf(bytes: Uint8Array): Chunks {
  if (!isWav(bytes)) throw notWav(bytes);
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = idAt(bytes, 0) !== 'RIFX';
  const isLong = idAt(bytes, 0).endsWith('64');
  const bodyOf = ({ start, size }: Chunk) =>
    new DataView(bytes.buffer, bytes.byteOffset + start, Math.min(size, bytes.length - start));
  const endOf = ({ start, size }: Chunk) => start + size;
  let longSizes: Map<string, number> | undefined;

  function chunkAt(at: number): Chunk | undefined {
    const id = idAt(bytes, at);
    if (at + HEADER_BYTES > bytes.length || !/^[ -~]{4}$/.test(id)) return undefined;
    const size = file.getUint32(at + 4, isLittleEndian);
    return { id, start: at + HEADER_BYTES, size: (size === SEE_DS64 ? longSizes?.get(id) : size) ?? size };
  }

  /** Some programs leave out the byte of padding, which is zero. */
  const after = (chunk: Chunk) => endOf(chunk) + (chunk.size % 2 === 1 && !bytes[endOf(chunk)] ? 1 : 0);
  const next = (chunk: Chunk) => chunkAt(after(chunk)) ?? chunkAt(endOf(chunk) + (chunk.size % 2));

  let format: Chunk | undefined;
  let data: Chunk | undefined;
  /** Where the last whole chunk ends. */
  let end = FIRST_CHUNK;
  for (let chunk = chunkAt(FIRST_CHUNK); chunk; chunk = next(chunk)) {
    if (data && endOf(chunk) > bytes.length) break;
    if (chunk.id === 'fmt ') format ??= chunk;
    else if (chunk.id === 'data') data ??= chunk;
    else if (chunk.id === 'ds64' && isLong) longSizes ??= longSizesOf(bodyOf(chunk), bytes, chunk.start);
    else if (chunk.id === 'LIST' && idAt(bytes, chunk.start) === 'wavl')
      throw new FormatError(
        'Expected one run of samples, but the WAV file has a "wavl" list. Save it as PCM.',
      );
    end = endOf(chunk) + (chunk.size % 2);
  }
  if (!format) throw damaged('it has no "fmt " chunk');
  if (!data) throw damaged('it has no "data" chunk');
  if (isLong && !longSizes) throw damaged('it has no "ds64" chunk to give its size');

  const stray = Math.max(0, bytes.length - end);
  // A recorder that is interrupted leaves the size at 0. What follows is then samples, not chunks.
  const isOpen =
    data.size === 0 ? stray > 0 : endOf(data) > bytes.length && data.size >= (isLong ? 2 ** 63 : PIPE_SIZE);
  return {
    format: bodyOf(format),
    data: bodyOf(isOpen ? { ...data, size: Infinity } : data),
    declared: isOpen ? undefined : data.size,
    stray: isOpen ? 0 : stray,
    isLittleEndian,
  };
}
