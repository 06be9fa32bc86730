/** From the bytes of samples to numbers with full scale at ±1. */
import { timesPowerOfTwo } from '@lin/core/internal';
import { FormatError } from '../errors.ts';
import { fromHalf } from '../npy/elements.ts';
import type { SampleFormat } from './format.ts';

type ReadSample = (data: DataView, at: number, isLittleEndian: boolean) => number;

/** G.711 packs a sign, 3 bits of exponent and 4 of fraction into a byte, and inverts every other bit. */
function fromALaw(byte: number): number {
  const code = byte ^ 0x55;
  const exponent = (code >> 4) & 7;
  const middle = 2 * (code & 15) + 1;
  const size = exponent === 0 ? middle : (32 + middle) << (exponent - 1);
  return (code & 128 ? size : -size) / 4096;
}

/** The same fields with every bit inverted, and a bias of 33. */
function fromMuLaw(byte: number): number {
  const code = byte ^ 0xff;
  const size = ((2 * (code & 15) + 33) << ((code >> 4) & 7)) - 33;
  return (code & 128 ? 0 - size : size) / 8192;
}

/** An integer of any width: its bytes are digits in base 256, of which the highest has the sign. */
function integerOf(width: number): ReadSample {
  const scale = timesPowerOfTwo(1, 1 - 8 * width);
  return (data, at, isLittleEndian) => {
    const highest = isLittleEndian ? at + width - 1 : at;
    const step = isLittleEndian ? -1 : 1;
    let integer = data.getInt8(highest);
    for (let k = 1; k < width; k++) integer = 256 * integer + data.getUint8(highest + k * step);
    return integer * scale;
  };
}

function readerOf({ encoding, width }: SampleFormat): ReadSample {
  if (encoding === 'A-law') return (data, at) => fromALaw(data.getUint8(at));
  if (encoding === 'µ-law') return (data, at) => fromMuLaw(data.getUint8(at));
  if (encoding === 'float') {
    if (width === 2) return (data, at, little) => fromHalf(data.getUint16(at, little));
    if (width === 4) return (data, at, little) => data.getFloat32(at, little);
    return (data, at, little) => data.getFloat64(at, little);
  }
  // Samples of one byte have no sign, and silence is 128.
  if (width === 1) return (data, at) => data.getUint8(at) / 128 - 1;
  return width === 2 ? (data, at, little) => data.getInt16(at, little) / 32768 : integerOf(width);
}

/** Integers fill their bytes from the top, so the number of their bits plays no part. */
export function decode(
  samples: Float64Array,
  data: DataView,
  format: SampleFormat,
  isLittleEndian: boolean,
): void {
  const read = readerOf(format);
  const { width } = format;
  for (let k = 0; k < samples.length; k++) samples[k] = read(data, k * width, isLittleEndian);
}

/**
 * The specification puts a sample that has bytes to spare in the high ones, and zeros below. `arecord` puts it in the
 * low ones, below zeros or copies of its sign. This tells which from the decoded samples, and corrects them.
 * @returns A note, if they were in the low bytes.
 */
export function justify(samples: Float64Array, { bits, width }: SampleFormat): string[] {
  const used = Math.ceil(bits / 8);
  if (used === width || samples.every((sample) => sample === 0)) return [];
  const [gain, steps] = [8 * (width - used), 8 * used - 1].map((exponent) => timesPowerOfTwo(1, exponent));
  const isHigh = samples.every((sample) => Number.isInteger(sample * steps));
  const isBelowSign = samples.every((sample) => sample * gain >= -1 && sample * gain < 1);
  const isBelowZeros = !isHigh && samples.every((sample) => sample >= 0 && sample * gain < 2);
  if (!isBelowSign && !isBelowZeros) {
    if (isHigh) return [];
    throw new FormatError(
      `Expected ${bits}-bit samples in the high or the low ${used} of their ${width} bytes, but they fill all. ` +
        'The bits per sample or the block alignment of the WAV file is wrong.',
    );
  }
  for (let k = 0; k < samples.length; k++) samples[k] = samples[k] * gain - (samples[k] * gain >= 1 ? 2 : 0);
  const doubt = isHigh
    ? ` If they are in the high ones, as the specification has it, divide by ${gain}.`
    : '';
  return [
    `Took the ${bits}-bit samples from the low ${used} of their ${width} bytes, as arecord writes them.${doubt}`,
  ];
}
