import { expect, test } from 'vitest';
import { recording, wavFile } from '../../../packages/io/test/wav-files.ts';
import { lin, linJSON } from './support.ts';

const near = (rows) => rows.map((row) => (Array.isArray(row) ? near(row) : expect.closeTo(row, 12)));

test('prints a vector one value per line', async () => {
  expect(await lin(['fft', '-', '--real'], '1 2 3 4')).toEqual({
    status: 0,
    out: '10+0j\n-2+2j\n-2+0j\n',
    aside: '',
  });
});

test('its output reads back for the inverse', async () => {
  const { out } = await lin(['fft', '-', '-r', '--norm', 'ortho'], '1\n2\n3\n4\n5');
  expect((await linJSON(['fft', '-', '-ri', '-n', '5', '--norm', 'ortho'], out)).values).toEqual(
    near([1, 2, 3, 4, 5]),
  );
});

test.each([
  [
    [],
    [
      [10, -2],
      [-4, 0],
    ],
  ],
  [
    ['--axes', '0'],
    [
      [4, 6],
      [-2, -2],
    ],
  ],
  [
    ['--axes', '-1'],
    [
      [3, -1],
      [7, -1],
    ],
  ],
  [
    ['--inverse'],
    [
      [2.5, -0.5],
      [-1, 0],
    ],
  ],
])('transforms a matrix with %j', async (args, expected) => {
  const { values } = await linJSON(['fft', '-', ...args], '1 2\n3 4');
  expect(values.map((row) => row.map(({ re }) => re))).toEqual(near(expected));
});

test('a spectrum gives the amplitude and phase of each cosine', async () => {
  const signal = [0, 1, 2, 3].map((k) => 5 + 3 * Math.cos((Math.PI * k) / 2 + 1) + 2 * (-1) ** k);
  const { columns, values } = await linJSON(['fft', '-', '--rate', '100'], signal.join('\n'));
  expect(columns).toEqual(['frequency', 'amplitude', 'phase']);
  expect(values).toEqual(
    near([
      [0, 5, 0],
      [25, 3, 1],
      [50, 2, 0],
    ]),
  );
});

test('a complex spectrum has negative frequencies, and each column is a signal', async () => {
  const { values } = await linJSON(['fft', '-', '--rate', '4'], '1 2\n-i 2\n-1 2\ni 2');
  expect(values.map(([frequency, first, , second]) => [frequency, first, second])).toEqual(
    near([
      [-2, 0, 0],
      [-1, 1, 0],
      [0, 0, 2],
      [1, 0, 0],
    ]),
  );
});

test.each(['hann', 'flattop', 'kaiser:14'])('the window %s keeps the amplitude of a cosine', async (name) => {
  const signal = Array.from({ length: 64 }, (_, k) => 3 * Math.cos((Math.PI * k) / 2 + 1));
  const { values } = await linJSON(['fft', '-', '--rate', '64', '-w', name, '-n', '128'], signal.join('\n'));
  expect(values[32]).toEqual([16, expect.closeTo(3, 5), expect.closeTo(1, 5)]);
  expect(values[34][1]).toBeGreaterThan(1);
});

test('without a rate, a window tapers the kept samples of each transformed axis', async () => {
  const rows = '1 2 3 4 9\n5 6 7 8 9';
  const sumOf = async (...args) => (await linJSON(['fft', '-', '-w', 'hann', ...args], rows)).values[0][0].re;
  expect([await sumOf('--axes', '-1', '-n', '4'), await sumOf('-n', '2,4')]).toEqual([6, 14]);
});

const tone = (n, cycles, size = 0.5) =>
  Array.from({ length: n }, (_, k) => size * Math.cos((2 * Math.PI * cycles * k) / n));

test('a WAV file gives the spectrum of each channel, at its own rate', async () => {
  const { values, rate } = await linJSON(['fft', '-'], recording([tone(8, 2), tone(8, 2, 0)], 8000));
  expect([rate, values[0][1], values[2]]).toEqual([8000, 0, [2000, 0.5, 0, 0, 0]]);
});

const LOG = [
  'Time (ms),volts,amps',
  ...tone(500, 61.7).map((value, k) => `${2 * k},${value + 5},${(-1) ** k}`),
].join('\n');

test('a column of times gives the rate, and is no signal', async () => {
  const { columns, values, rate } = await linJSON(['fft', '-'], LOG);
  expect([rate, columns.length, values[250][0], values[250][3]]).toEqual([500, 5, 250, 1]);
  const stated = await lin(['fft', '-', '--rate', '100', '--time', '1', '--json'], LOG);
  expect([JSON.parse(stated.out).columns.length, stated.aside]).toEqual([
    5,
    expect.stringContaining('over the file'),
  ]);
  expect((await linJSON(['fft', '-', '--axes', '0'], LOG)).shape).toEqual([500, 3]);
  expect((await linJSON(['fft', '-', '--column', 'amps', '--real'], LOG)).values[250].re).toBe(500);
});

test.each([
  ['# fs = 1000\n1\n2\n3\n4', [], [4], '--rate 1000'],
  ['day,x\n2024-01-01,1\n2024-01-02,2\n2024-01-05,4', [], [3], '--time 1'],
  ['t,x\n0,1\n1,2\n2,4', ['--label-columns', '1'], [3], ''],
  ['t,x\n0,1\n1,2\n2,4', ['--rate', '8'], [2, 5], '--time 1'],
  ['t,x\n0,1\n1,2\n2,4', ['-n', '4,4'], [4, 4], '--time 1'],
  ['r,s,t\n5,1,3\n1,2,9\n2,4,4', [], [3, 3], '--time 3'],
])('%j with %j is read as a bare array', async (input, args, shape, advice) => {
  const { out, aside } = await lin(['fft', '-', '--json', ...args], input);
  expect([JSON.parse(out).shape, aside]).toEqual([shape, expect.stringContaining(advice)]);
});

test('--date-order settles the step of dates that read both ways', async () => {
  const log = 'date,x\n01/07/2024,1\n01/08/2024,2\n01/09/2024,4';
  const daysFor = async (order) =>
    1 / (86_400 * (await linJSON(['fft', '-', '--date-order', order], log)).rate);
  expect([await daysFor('month-first'), await daysFor('day-first')]).toEqual(near([1, 31]));
  const { status, aside } = await lin(['fft', '-', '--peaks'], log);
  expect([status > 0, aside]).toEqual([true, expect.stringContaining('--date-order')]);
});

test.each(['boxcar', 'blackman', 'kaiser:14'])(
  'peaks under %s lie between the bins, and leave out the offset',
  async (name) => {
    const { out, aside } = await lin(['fft', '-', '--peaks', '-w', name, '--json'], LOG);
    expect(JSON.parse(out)).toMatchObject({
      columns: ['column', 'frequency', 'amplitude'],
      values: [
        [2, expect.closeTo(61.7, 3), expect.closeTo(0.5, 3)],
        [3, 250, expect.closeTo(1, 3)],
      ],
    });
    expect(aside).toMatch(/offset of (5|4\.99\d) in volts/);
  },
);

test('an offset that a window makes the highest amplitude is noted', async () => {
  const noteFor = async (...args) => (await lin(['fft', '-', '--column', 'volts', ...args], LOG)).aside;
  expect(await noteFor('-w', 'blackman')).toContain('may be the offset');
  expect(await noteFor()).not.toContain('offset');
});

test('without a rate, peaks are in cycles per sample, and silence has none', async () => {
  const { out, aside } = await lin(['fft', '-', '--peaks', '1'], tone(64, 8).join(' '));
  expect([out, aside]).toEqual([
    expect.stringMatching(/^frequency\tamplitude\n0.125\t0.[45]/),
    expect.stringContaining('cycles per sample'),
  ]);
  expect(await linJSON(['fft', '-', '--peaks'], '0 0 0 0')).toMatchObject({ values: [] });
  expect((await lin(['fft', '-', '--peaks'], '0 0 0 0')).status).toBe(0);
});

test('the density of a channel sums to its power, and has its tone', async () => {
  const file = recording([tone(4000, 10), tone(4000, 1900.5, 0.25)], 8000);
  const { columns, values } = await linJSON(['fft', '-', '--welch', '-n', '400', '--column', '2'], file);
  expect([columns, values.length, values[1][0]]).toEqual([['frequency', 'density'], 201, 20]);
  expect(values.reduce((sum, [, density]) => sum + 20 * density, 0)).toBeCloseTo(0.25 ** 2 / 2, 5);
  expect((await linJSON(['fft', '-', '--welch', '--peaks', '1', '--column', '2'], file)).values).toEqual([
    [expect.closeTo(3801, 1), expect.closeTo(0.25, 3)],
  ]);
});

test('a complex density has its negative frequencies first', async () => {
  const { values } = await linJSON(['fft', '-', '--welch', '--rate', '4', '-w', 'boxcar'], '1\n-i\n-1\ni');
  expect(values.flat()).toEqual(near([-2, 0, -1, 1, 0, 0, 1, 0]));
});

test("flags overrule a sound's rate, and a cut file is noted", async () => {
  const file = recording([tone(8, 2), tone(8, 1)], 8000);
  expect((await linJSON(['fft', '-', '--rate', '4'], file)).values[2][0]).toBe(1);
  expect(await linJSON(['fft', '-', '--real'], file)).toMatchObject({ shape: [5, 2], dtype: 'complex128' });
  expect((await lin(['fft', '-'], file.subarray(0, -3))).aside).toContain('Read the 7 samples');
});

test.each([
  ['RIFF\0\0\0\0WAVE', [], 'damaged'],
  ['t,x\n0,1\n1,2\n2,1\n5,2', [], 'not evenly spaced'],
  ['t,x\n0,1\n1,2', ['--column', 'y'], 'one of the columns "x" (2)'],
  ['1 NaN 2', ['--peaks'], 'sample 2 is NaN'],
  ['1\ni\n2', ['--peaks'], 'real data'],
  ['1 2', ['--peaks', '0'], 'from 1 to 100'],
  ['1 2', ['--welch', '-i'], 'cannot be used with'],
  ['1 2', ['--window', 'hanning'], 'one of hann'],
  ['1 2', ['--window', 'kaiser:x'], 'beta'],
  ['1 2', ['--window', 'hann', '-i'], 'cannot be used with'],
  ['1 2', ['--window', 'hann', '--axes', '2'], '--axes'],
  ['1+2i', ['--real'], 'real data'],
  ['1 2\n3 4', ['--axes', '0', '-n', '2,2'], 'one length per'],
  ['1 2', ['--rate', '8', '--inverse'], 'cannot be used with'],
  ['1 2', ['--rate', '0'], 'positive'],
])('refuses %j with %j', async (input, args, message) => {
  const { status, aside } = await lin(['fft', '-', ...args], input);
  expect([status > 0, aside]).toEqual([true, expect.stringContaining(message)]);
});

test('a sound that is compressed or empty is refused', async () => {
  expect((await lin(['fft', '-'], wavFile(Buffer.alloc(8), { tag: 17 }))).aside).toContain('IMA ADPCM');
  expect((await lin(['fft', '-'], wavFile(Buffer.alloc(0)))).aside).toContain('no samples');
});
