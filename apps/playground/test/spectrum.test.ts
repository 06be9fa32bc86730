import { createWindow } from '@lin/fft';
import { analyzeSignal } from '@lin/fft/internal';
import { expect, test } from 'vitest';
import { recording } from '../../../packages/io/test/wav-files.ts';
import { SIGNAL_EXAMPLES } from '../src/spectrum/examples.ts';
import { spectrumProgram } from '../src/spectrum/program.ts';
import { readSignalFile, signalIn } from '../src/spectrum/signal.ts';
import { outputOf } from './support.ts';

/** The program prints the strongest peak that the page shows. */
function expectSamePeak({ code, samples, rate }, name, frameSize, files = {}) {
  const window = (n) => createWindow(name, n).data;
  const { peaks, spacing } = analyzeSignal(samples, { rate: rate ?? 1, window, frameSize, peaks: 4 });
  const printed = outputOf(spectrumProgram(code, { window: name, rate, frameSize, peaks: 4 }), files);
  const [, frequency, unit, amplitude] = /^(\S+) (\S+), amplitude (\S+)$/.exec(printed);
  expect(unit).toBe(rate ? 'Hz' : 'cycles/sample');
  expect(Math.abs(frequency - peaks[0].frequency) / spacing).toBeLessThan(0.02);
  expect(Math.abs(amplitude / peaks[0].amplitude - 1)).toBeLessThan(0.01);
}

test.each(SIGNAL_EXAMPLES.filter(({ name }) => !/Blank|Chirp/.test(name)))(
  'the program for $name',
  (example) => {
    for (const name of ['boxcar', 'hann', 'flattop']) expectSamePeak(example, name, undefined);
    expectSamePeak(example, 'hann', 256);
  },
);

const tone = (cycles) =>
  Array.from({ length: 200 }, (_, k) => 0.5 * Math.sin((2 * Math.PI * cycles * k) / 200));
const rows = tone(20.3).map((value, k) => [value, tone(41.5)[k]]);

test.each([
  ['a.wav', recording([tone(20.3), tone(41.5)], 8000), {}],
  [
    'a.csv',
    `t;a;b\n${rows.map((row, k) => [-k, ...row].join(';').replaceAll('.', ',')).join('\n')}`,
    { decimal: ',' },
  ],
  ['a.json', JSON.stringify(rows), {}],
  ['row.txt', tone(41.5).join(' '), {}],
])('the program for the last channel of %s', async (name, contents, settings) => {
  const file = await readSignalFile(new File([contents], name), settings);
  expectSamePeak(signalIn(file, file.channels.length - 1), 'kaiser', undefined, { [name]: contents });
});
