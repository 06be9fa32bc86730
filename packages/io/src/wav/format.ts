/**
 * The "fmt " chunk, by byte:
 *
 *   0 format tag   2 channels   4 rate   8 bytes per second   12 bytes per frame (block alignment)   14 bits per sample
 *
 * An extensible one has its true format tag at byte 24, as the start of a GUID.
 */
import { FormatError } from '../errors.ts';
import { damaged } from './chunks.ts';

export type Encoding = 'integer' | 'float' | 'A-law' | 'µ-law';

export interface SampleFormat {
  readonly encoding: Encoding;
  readonly channels: number;
  readonly rate: number;
  readonly bits: number;
  /** The bytes that a sample takes, which may be more than its bits need. */
  readonly width: number;
}

const ENCODINGS: Record<number, Encoding | undefined> = { 1: 'integer', 3: 'float', 6: 'A-law', 7: 'µ-law' };
const EXTENSIBLE = 0xfffe;
/** The last eight bytes of the GUIDs that start with a format tag: Microsoft's, and that of Ambisonic B-format. */
const GUID_ENDINGS = [0x800000aa00389b71n, 0x8644c8c1ca000000n];

const COMPRESSIONS: Record<number, string | undefined> = {
  2: 'Microsoft ADPCM',
  17: 'IMA ADPCM',
  49: 'GSM 6.10',
  80: 'MPEG audio',
  85: 'MP3',
  255: 'AAC',
  8192: 'AC-3',
};

const unsupported = (found: string) =>
  new FormatError(`Expected a WAV file of integers, floats, A-law or µ-law, but ${found}. Save it as PCM.`);

function encodingOf(chunk: DataView, isLittleEndian: boolean): Encoding {
  let tag = chunk.getUint16(0, isLittleEndian);
  if (tag === EXTENSIBLE) {
    if (chunk.byteLength < 40) throw damaged('its extensible "fmt " chunk is incomplete');
    if (!GUID_ENDINGS.includes(chunk.getBigUint64(32))) throw unsupported('its subformat is an unknown GUID');
    tag = chunk.getUint32(24, isLittleEndian);
  }
  const encoding = ENCODINGS[tag];
  if (encoding) return encoding;
  throw unsupported(`it is compressed as ${COMPRESSIONS[tag] ?? `format 0x${tag.toString(16)}`}`);
}

function isSupported({ encoding, bits, width }: SampleFormat): boolean {
  if (encoding === 'integer') return width <= 8 && (bits > 8 || width === 1);
  return bits === 8 * width && (encoding === 'float' ? [2, 4, 8] : [1]).includes(width);
}

export function formatOf(chunk: DataView, isLittleEndian: boolean): SampleFormat {
  if (chunk.byteLength < 16) throw damaged('its "fmt " chunk is incomplete');
  const encoding = encodingOf(chunk, isLittleEndian);
  const [channels, alignment, bits] = [2, 12, 14].map((at) => chunk.getUint16(at, isLittleEndian));
  const [rate, bytesPerSecond] = [4, 8].map((at) => chunk.getUint32(at, isLittleEndian));
  for (const [name, value] of Object.entries({ channels, 'samples a second': rate, 'bits a sample': bits }))
    if (value === 0) throw damaged(`it declares 0 ${name}`);
  // The header gives a frame's size three times. A block alignment that the other two contradict is a slip.
  const least = Math.ceil(bits / 8);
  const width = bytesPerSecond === rate * channels * least ? least : alignment / channels;
  if (!Number.isInteger(width) || width < least)
    throw damaged(`its block alignment, ${alignment} bytes, does not suit ${channels} × ${bits} bits`);
  const format = { encoding, channels, rate, bits, width };
  if (isSupported(format)) return format;
  throw unsupported(`it has ${bits}-bit ${encoding} samples in ${8 * width} bits each`);
}
