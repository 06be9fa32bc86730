import { declaredTimingOf, pickChannel, readRecording } from '@lin/io/internal';
import { expect, test } from 'vitest';
import { recording } from './wav-files.ts';

const VALUES = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8];
/** A header, and a row with each value after the cell of its number. */
const tableOf = (head, cellOf) =>
  [...(head ? [head] : []), ...VALUES.map((value, k) => `${cellOf(k)},${value}`)].join('\n');
const two = (k) => `${k}`.padStart(2, '0');
const declaresTime = (text) => Object.values(declaredTimingOf(text)).some(Boolean);
const summaryOf = ({ rate, channels }) => [rate, channels.map(({ samples }) => samples().toArray())];

test.each([
  ['time,x', (k) => k / 100, 100],
  ['t,x', (k) => k, 1],
  ['T,x', (k) => 5 + k / 8, 8],
  ['Time (ms),x', (k) => 4 * k, 250],
  ['timeUs,x', (k) => 125 * k, 8000],
  ['elapsed_min,x', (k) => k / 60, 1],
  ['seconds,x', (k) => (k / 300).toFixed(3), 300],
  ['timestamp,x', (k) => 1.7e12 + 20 * k, 50],
  ['timestamp,x', (k) => 1.7e9 + k / 1000, 1000],
  ['Time,Channel A\n(ms),(V)', (k) => k / 2, 2000],
  ['when,x', (k) => `2024-03-01T10:00:${two(2 * k)}Z`, 0.5],
  ['clock,x', (k) => `10:00:00.${two(5 * k)}`, 20],
  ['date,clock,x', (k) => `2024-03-01,10:00:${two(k)}`, 1],
  ['date,clock,x', (k) => (k < 6 ? `2024-03-01,23:59:${54 + k}` : `2024-03-02,00:00:${two(k - 6)}`), 1],
  ['# sample rate: 8 kHz\nn,x', (k) => k, 8000],
  ['% fs = 44100', (k) => k, 44100],
  ['Sampling frequency (Hz),250\nn,x', (k) => k, 250],
  ['# rate: 12.5 Hz, gain 2', (k) => k, 12.5],
])('%j declares its rate', (head, cellOf, rate) => {
  const text = tableOf(head, cellOf);
  expect([declaresTime(text), ...summaryOf(readRecording(text))]).toEqual([true, rate, [VALUES]]);
});

test.each([
  ['', (k) => k / 4, 4],
  ['', (k) => k + 1, undefined],
  ['depth,x', (k) => k / 4, undefined],
  ['# interest rate: 4', (k) => k, undefined],
  ['# sample rate: 44,100', (k) => k, undefined],
])('under %j, an even first column is no signal, and declares nothing', (head, cellOf, rate) => {
  const text = tableOf(head, cellOf);
  expect([declaresTime(text), ...summaryOf(readRecording(text))]).toEqual([false, rate, [VALUES]]);
});

test('a temperature is a signal, and times in an unknown unit give no rate', () => {
  expect(readRecording(tableOf('T,x', (k) => 20 + (k % 3))).channels).toHaveLength(2);
  expect(summaryOf(readRecording(tableOf('time (years),x', (k) => k)))).toEqual([undefined, [VALUES]]);
});

test('times that run backward reverse the samples', () => {
  expect(summaryOf(readRecording(tableOf('t,x', (k) => -k / 2)))).toEqual([2, [VALUES.toReversed()]]);
});

test.each([
  [(k) => (k < 5 ? k : k + 1), 'the step to row 6 is 1.83 times the mean'],
  [(k) => (k < 5 ? k : k - 1), 'the step to row 6 is 0 times'],
  [(k) => (k < 6 ? 0.6 * k : 3.6 + 1.3 * (k - 6)), 'drift'],
  [(k) => (k === 2 ? 'NA' : k), 'row 3 has none'],
  [() => 1, 'do not advance'],
])('uneven times give no rate, case %#', (cellOf, fault) => {
  const text = tableOf('time,x', cellOf);
  expect(() => readRecording(text)).toThrow(fault);
  const { rate, notes } = readRecording(text, { allowsUnevenTimes: true });
  expect([rate, notes.at(-1)]).toEqual([undefined, expect.stringContaining(fault)]);
});

test('columns are chosen by name or number, and only the chosen one must be sound', () => {
  const text = 'site,a,b,when\nx,1,4,0\ny,2,,0.5\nz,3,6,1';
  const read = readRecording(text, { time: 'when' });
  expect([read.rate, readRecording(text, { time: '4' }).rate]).toEqual([2, 2]);
  for (const key of ['a', 'A', '2']) expect(pickChannel(read, key).samples().toArray()).toEqual([1, 2, 3]);
  expect(() => pickChannel(read, 'b').samples()).toThrow('sample 2 is NaN or missing');
  expect(() => pickChannel(read, 'c')).toThrow('"a" (2), "b" (3), but got "c"');
  expect(() => readRecording(text, { time: 'site' })).toThrow('Expected times in "site"');
});

test('a row, an array and a sound are signals too', () => {
  const long = Array.from({ length: 5000 }, (_, k) => k % 7);
  for (const row of [VALUES, long])
    for (const text of [row.join(' '), `[${row}]`])
      expect(summaryOf(readRecording(text))).toEqual([undefined, [row]]);
  const channels = [
    [0, 0.5],
    [-1, 0.25],
  ];
  expect(summaryOf(readRecording(recording(channels, 8000)))).toEqual([8000, channels]);
});
