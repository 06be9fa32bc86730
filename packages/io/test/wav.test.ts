import { CapacityError } from '@lin/core';
import { FormatError, readWav } from '@lin/io';
import { expect, test } from 'vitest';
import { chunk, integer, wavFile } from './wav-files.ts';

const TONE = [0, 0.5, -1, -0.25, 0.75, -0.5];
const integers = (bits, width = bits / 8, little = true) =>
  Buffer.concat(TONE.map((sample) => integer(sample * 2 ** (bits - 1), width, little)));
const PCM = integers(16);
const BYTES = Buffer.from(TONE.map((sample) => 128 + 128 * sample));
const floats = (Type) => Buffer.from(Type.from(TONE).buffer);
const HALVES = Buffer.from(Uint16Array.of(0, 0x3800, 0xbc00, 0xb400, 0x3a00, 0xb800).buffer);
const LIST = chunk('LIST', Buffer.from('INFOISFT\x03\0\0\0lin'));
const samplesOf = (file) => [...readWav(file).samples.data];

test.each([
  ['8 bits', BYTES, { bits: 8 }],
  ['5 bits', BYTES, { bits: 5 }],
  ['12 bits', PCM, { bits: 12 }],
  ...[16, 24, 32, 48, 64].map((bits) => [`${bits} bits`, integers(bits), { bits }]),
  ['20 bits', integers(24), { bits: 20 }],
  ['24 bits in the high three of 4 bytes', integers(32), { bits: 24, alignment: 4 }],
  ['half floats', HALVES, { tag: 3 }],
  ['single floats', floats(Float32Array), { tag: 3, bits: 32 }],
  ['double floats', floats(Float64Array), { tag: 3, bits: 64 }],
  ['extensible integers', integers(24), { subformat: 1, bits: 24 }],
  ['extensible floats', floats(Float32Array), { subformat: 3, bits: 32 }],
  ['Ambisonic B-format', PCM, { subformat: 1, guid: '8644c8c1ca000000' }],
  ['RIFX', integers(24, 3, false), { signature: 'RIFX', bits: 24 }],
  ['RIFX floats', floats(Float32Array).swap32(), { signature: 'RIFX', tag: 3, bits: 32 }],
  ['RF64 with a chunk after its samples', PCM, { signature: 'RF64', after: [LIST] }],
  ['BW64', PCM, { signature: 'BW64', before: [LIST], after: [LIST] }],
  ['chunks of odd length', PCM, { before: [LIST, LIST], after: [LIST] }],
  ['chunks that lack their padding', PCM, { before: [LIST.subarray(0, -1)], after: [LIST.subarray(0, -1)] }],
  ['a slip in the block alignment', PCM, { alignment: 4, bytesPerSecond: 16000 }],
])('reads %s', (_, data, options) => {
  const { samples, rate, notes } = readWav(wavFile(data, options));
  expect([samples.toArray(), rate, notes]).toEqual([TONE.map((sample) => [sample]), 8000, []]);
});

test('gives frames by channels, also from a buffer or the middle of one', () => {
  const file = wavFile(PCM, { channels: 3 });
  for (const bytes of [Uint8Array.from(file).buffer, Buffer.concat([Buffer.of(7), file]).subarray(1)])
    expect(readWav(bytes).samples.toArray()).toEqual([TONE.slice(0, 3), TONE.slice(3)]);
});

test('keeps the lowest bit, and takes no padding for a sample', () => {
  for (const bits of [16, 24, 32, 64]) {
    const data = Buffer.concat([1, -1, 3].map((value) => integer(value, bits / 8)));
    expect(samplesOf(wavFile(data, { bits })).map((sample) => sample * 2 ** (bits - 1))).toEqual([1, -1, 3]);
  }
});

test('decodes G.711 as its tables have it', () => {
  const scaled = (tag, ...codes) =>
    samplesOf(wavFile(Buffer.from(codes), { tag, bits: 8 })).map((x) => 32768 * x);
  expect(scaled(6, 0xd5, 0x55, 0xaa, 0x2a, 0xc5, 0x80)).toEqual([8, -8, 32256, -32256, 264, 5504]);
  expect(scaled(7, 0xff, 0x7f, 0x80, 0x00, 0xfe, 0xef)).toEqual([0, 0, 32124, -32124, 8, 132]);
});

test('finds 24 bits in the low three of 4 bytes, and says if the high three would do', () => {
  const low = (...values) =>
    readWav(wavFile(Buffer.concat(values.map((value) => integer(value, 4))), { bits: 24, alignment: 4 }));
  for (const { samples, notes } of [low(0x400001, -0x400000), low(0x400001, 0xc00000)]) {
    expect([...samples.data]).toEqual([0.5 + 2 ** -23, -0.5]);
    expect(notes).toEqual([expect.stringMatching(/low 3 of their 4 bytes, as arecord writes them.$/)]);
  }
  expect(low(0x400000, -0x400000).notes[0]).toContain('divide by 256');
  expect(() => low(0x40000001)).toThrow('they fill all');
});

test.each([
  ['0', { size: 0 }],
  ['0 in RF64', { size: 0, signature: 'RF64' }],
  ['2³² − 1', { size: -1 }],
  ['2⁶⁴ − 1', { size: -1, signature: 'RF64' }],
  ['nearly 2³¹', { size: 0x7ffff000 }],
])('a size left at %s reaches to the end of the file', (_, options) => {
  const { samples, notes } = readWav(wavFile(PCM, options));
  expect([[...samples.data], notes]).toEqual([TONE, [expect.stringContaining('does not give a size')]]);
});

test('a chunk after no samples is not taken for samples, nor are samples that look like one', () => {
  expect(readWav(wavFile(Buffer.alloc(0), { after: [LIST] })).samples.shape).toEqual([0, 1]);
  expect(samplesOf(wavFile(Buffer.from('abcdefghij'), { size: 0 }))).toHaveLength(5);
});

test('says when the file has less or more than it declares', () => {
  const cut = readWav(wavFile(PCM, { channels: 2 }).subarray(0, -1));
  expect([cut.samples.shape, cut.notes]).toEqual([[2, 2], [expect.stringContaining('cut short')]]);
  expect(readWav(wavFile(PCM, { size: 4 })).notes).toEqual([expect.stringContaining('not the last 8 bytes')]);
});

test.each([
  [wavFile(PCM, { tag: 17 }), 'IMA ADPCM'],
  [wavFile(PCM, { subformat: 85 }), 'MP3'],
  [wavFile(PCM, { tag: 0x1234 }), 'format 0x1234'],
  [wavFile(PCM, { subformat: 1, guid: '0000000000000000' }), 'unknown GUID'],
  [wavFile(PCM, { tag: 0xfffe }), 'extensible "fmt " chunk is incomplete'],
  [wavFile(PCM, { tag: 3, bits: 24 }), '24-bit float'],
  [wavFile(PCM, { bits: 96 }), '96-bit integer'],
  [wavFile(PCM, { tag: 6 }), '16-bit A-law'],
  [wavFile(PCM, { channels: 2, alignment: 3 }), 'block alignment'],
  [wavFile(PCM, { channels: 0 }), '0 channels'],
  [wavFile(PCM, { rate: 0 }), '0 samples a second'],
  [wavFile(PCM, { before: [chunk('LIST', Buffer.from('wavl'))] }), 'wavl'],
  [wavFile(PCM).fill('RF64', 0, 4), 'ds64'],
  [Buffer.from('fLaC\0\0\0"'), 'FLAC'],
  [Buffer.from('1,2,3'), 'Expected a WAV file'],
])('refuses by name, case %#', (file, message) => {
  expect(() => readWav(file)).toThrow(FormatError);
  expect(() => readWav(file)).toThrow(message);
});

test('refuses a declared size past the limit', () => {
  expect(() => readWav(wavFile(PCM, { signature: 'RF64', size: 2 ** 40 }))).toThrow(CapacityError);
  expect(() => readWav(wavFile(PCM, { size: 2 ** 30 + 2 }))).toThrow(CapacityError);
});

test('a file cut at any byte, or with any byte changed, is read or refused in our words', () => {
  const file = wavFile(PCM, { signature: 'RF64', subformat: 1, before: [LIST], after: [LIST] });
  const changed = (k) => [0, 1, 255].map((byte) => Buffer.from(file).fill(byte, k, k + 1));
  for (const bytes of [...file.keys()].flatMap((k) => [file.subarray(0, k), ...changed(k)])) {
    try {
      readWav(bytes);
    } catch (error) {
      expect(error.name).toMatch(/^(Format|Capacity)Error$/);
    }
  }
});
