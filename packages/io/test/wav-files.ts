/** Writes WAV files byte by byte, sound or not. */

/** An integer in two's complement. */
export function integer(value, width, isLittleEndian = true) {
  const bytes = Array.from({ length: width }, (_, k) => Number((BigInt(value) >> BigInt(8 * k)) & 255n));
  return Buffer.from(isLittleEndian ? bytes : bytes.reverse());
}

export const chunk = (id, body, size = body.length, isLittleEndian = true) =>
  Buffer.concat([Buffer.from(id), integer(size, 4, isLittleEndian), body, Buffer.alloc(body.length % 2)]);

/** @param subformat Makes the file extensible. @param size What the header declares for `data`. */
export function wavFile(
  data,
  {
    signature = 'RIFF',
    subformat = undefined,
    tag = subformat ? 0xfffe : 1,
    guid = '800000aa00389b71',
    channels = 1,
    rate = 8000,
    bits = 16,
    alignment = channels * Math.ceil(bits / 8),
    bytesPerSecond = rate * alignment,
    size = data.length,
    before = [],
    after = [],
  } = {},
) {
  const little = signature !== 'RIFX';
  const fields = (...pairs) => pairs.map(([value, width]) => integer(value, width, little));
  const format = fields([tag, 2], [channels, 2], [rate, 4], [bytesPerSecond, 4], [alignment, 2], [bits, 2]);
  if (subformat)
    format.push(
      ...fields([22, 2], [bits, 2], [0, 4], [subformat, 4], [0, 2], [16, 2]),
      Buffer.from(guid, 'hex'),
    );
  const isLong = signature.endsWith('64');
  const body = Buffer.concat([
    Buffer.from('WAVE'),
    ...(isLong ? [chunk('ds64', Buffer.concat(fields([0, 8], [size, 8], [0, 8], [0, 4])))] : []),
    ...before,
    chunk('fmt ', Buffer.concat(format), undefined, little),
    chunk('data', data, isLong ? -1 : size, little),
    ...after,
  ]);
  return Buffer.concat([Buffer.from(signature), integer(isLong ? -1 : body.length, 4, little), body]);
}

/** A 16-bit file of these channels, whose samples are within ±1. */
export function recording(channels, rate) {
  const frames = Array.from(channels[0], (_, k) => channels.map((samples) => Math.round(32768 * samples[k])));
  return wavFile(Buffer.from(Int16Array.from(frames.flat()).buffer), { channels: channels.length, rate });
}
