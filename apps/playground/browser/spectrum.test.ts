import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { recording, wavFile } from '../../../packages/io/test/wav-files.ts';
import {
  choose,
  drop,
  expectInView,
  expectNoOverflow,
  leaveAndReturn,
  open,
  PHONE,
  page,
  textOf,
  textsOf,
} from './playground.ts';
import { FORBIDDING_WASM } from './support.ts';

const tone = (n, cycles) =>
  Array.from({ length: n }, (_, k) => 0.5 * Math.sin((2 * Math.PI * cycles * k) / n));

const peaks = () => textsOf('#peaks li');
const expectPeaks = (...expected) => expect.poll(peaks).toEqual(expected);
const dropSignal = (name, contents, type = '') => drop('#signal-chart', name, contents, type);
const click = (name) => page.getByRole('button', { name }).click();

async function areaOf(chart) {
  const area = page.locator(`${chart} .u-over`);
  await area.scrollIntoViewIfNeeded();
  return area.boundingBox();
}

/** The pixels of a chart's curve, which has the one colour that is no grey. */
const inkOf = (chart) =>
  page.$eval(`${chart} canvas`, (canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const spread = (k) => Math.max(...data.subarray(k, k + 3)) - Math.min(...data.subarray(k, k + 3));
    return data.filter((_, k) => k % 4 === 0 && data[k + 3] > 128 && spread(k) > 60).length;
  });

/** A file of the program and the packages that it imports, as a user's bundler would make it. */
const bundled = (options) =>
  buildSync({ bundle: true, format: 'esm', write: false, tsconfigRaw: {}, ...options }).outputFiles[0].text;

test('shows the tones of an example, at the chosen rate', async () => {
  await open();
  expect(await textsOf('#peaks li')).toEqual(['8 Hz 0.6', '40 Hz 0.3', '110 Hz 0.15']);
  await page.fill('#rate', '1024');
  expect(await textsOf('#peaks strong')).toEqual(['16 Hz', '80 Hz', '220 Hz']);
});

test('follows a drawing', async () => {
  await open();
  await choose('Blank page');
  expect(await textsOf('#peaks li')).toEqual([]);
  const { x, y, width, height } = await areaOf('#signal-chart');
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  for (const [k, value] of tone(30, 3).entries())
    await page.mouse.move(x + (width * k) / 30, y + height * (0.5 - value / 2));
  await page.mouse.up();
  expect(Number.parseFloat(await textOf('#peaks strong'))).toBeCloseTo(3, 1);
});

test('reads a WAV file at its own rate, and any of its channels', async () => {
  await open();
  await dropSignal('a.wav', recording([tone(800, 380), tone(800, 44)], 8000), 'audio/wav');
  await expectPeaks('3800 Hz 0.5');
  expect([await page.inputValue('#rate'), await textsOf('#signal-notes li')]).toEqual(['8000', []]);
  await page.selectOption('#channel', { label: 'channel 2' });
  expect(await peaks()).toEqual(['440 Hz 0.5']);
});

test('a click changes a file only while drawing is on, and the file can be removed', async () => {
  await open();
  await choose('Blank page');
  await dropSignal('a.wav', recording([tone(16, 4)], 8000));
  await expectPeaks('2000 Hz 0.5');
  const clickChart = () => page.click('#signal-chart .u-over', { position: { x: 100, y: 2 } });
  await clickChart();
  expect([await peaks(), await textOf('#signal-name')]).toEqual([['2000 Hz 0.5'], 'a.wav, 16 samples']);
  await click('Draw on it');
  await clickChart();
  expect(await textOf('#signal-name')).toBe('Drawing on a.wav, 16 samples');
  await click('Remove the file');
  expect([await peaks(), await textOf('#signal-name')]).toEqual([[], '']);
});

test('Back keeps the signal and its controls, and shows nothing in place of a file', async () => {
  await open();
  await choose('Square wave');
  await page.fill('#rate', '1024');
  await page.selectOption('#window', 'flattop');
  const seen = () =>
    Promise.all([peaks(), textOf('#signal-name'), page.inputValue('#rate'), page.inputValue('#window')]);
  const before = await seen();
  await leaveAndReturn();
  expect(await seen()).toEqual(before);
  await dropSignal('a.wav', recording([tone(800, 380)], 8000));
  await expectPeaks('3800 Hz 0.5');
  await leaveAndReturn();
  expect(await seen()).toEqual([[], '', '', 'flattop']);
});

test('dates that read both ways can be settled', async () => {
  await open();
  await dropSignal('log.csv', 'date,x\n01/07/2024,1\n01/08/2024,2\n01/09/2024,4');
  await expect.poll(() => textOf('#signal-notes')).toContain('“Dates”');
  await page.locator('#signal-settings').getByLabel('Dates').selectOption('month-first');
  await expect.poll(async () => 86_400 * Number(await page.inputValue('#rate'))).toBeCloseTo(1, 9);
});

test('says when the browser has decoded and resampled a sound', async () => {
  await open();
  // MP3 frames of silence: MPEG-1 layer III, 128 kbit/s, 44.1 kHz, one channel.
  const frame = Buffer.concat([Buffer.from('fffb90c0', 'hex'), Buffer.alloc(413)]);
  await dropSignal('a.mp3', Buffer.concat(Array(20).fill(frame)), 'audio/mpeg');
  await expect.poll(() => textOf('#signal-notes')).toContain('resampled it to 48000');
  await dropSignal('b.mp3', 'no sound', 'audio/mpeg');
  await expect.poll(() => textOf('#signal-error')).toContain('cannot decode');
});

test('under every window, a tone between bins on an offset is the one peak', async () => {
  await open();
  const samples = tone(1000, 100.5).map((sample) => sample + 5);
  await dropSignal('a.txt', `# sample rate: 1 kHz\n${samples.join('\n')}`);
  for (const name of ['boxcar', 'hann', 'hamming', 'blackman', 'flattop', 'kaiser']) {
    await page.selectOption('#window', name);
    await expectPeaks('100.5 Hz 0.5');
    expect(await textOf('#spectrum-remarks')).toContain('An offset of 5 is left out');
  }
});

test('takes the rate from a column of times, and offers the other columns', async () => {
  await open();
  const rows = tone(200, 20).map((value, k) => `${4 * k},${value},${tone(200, 40)[k]}`);
  await dropSignal('log.csv', ['Time (ms),volts,amps', ...rows].join('\n'));
  await expectPeaks('25 Hz 0.5');
  expect(await textsOf('#channel option')).toEqual(['volts', 'amps']);
  await page.selectOption('#channel', { label: 'amps' });
  expect(await peaks()).toEqual(['50 Hz 0.5']);
});

test('with no rate, no frequency is in hertz', async () => {
  await open();
  await dropSignal(
    'tone.csv',
    tone(128, 8)
      .map((value, k) => `${k};${value}`)
      .join('\n'),
  );
  await expectPeaks('0.0625 cycles/sample 0.5');
  await page.hover('#spectrum-chart');
  expect(await textOf('#spectrum')).not.toContain('Hz');
  await page.fill('#rate', '512');
  expect(await peaks()).toEqual(['32 Hz 0.5']);
  await page.fill('#rate', '');
  expect(await textOf('#spectrum')).not.toContain('Hz');
});

test('Welch’s method finds the hum in noise', async () => {
  await open();
  await choose('Hum in noise');
  await page.check('#welch');
  expect([await textOf('#spectrum-name'), await textOf('#spectrum-remarks')]).toEqual([
    'Power density',
    expect.stringContaining('frames of 512'),
  ]);
  expect(Number.parseFloat(await textOf('#peaks strong'))).toBeCloseTo(50, 0);
});

test('the spectrum is read and zoomed with a pointer, buttons and keys', async () => {
  await open();
  const reading = () => textOf('#spectrum-chart + .chart-bar .reading');
  const { x, y, width, height } = await areaOf('#spectrum-chart');
  const moveTo = (share) => page.mouse.move(x + share * width, y + height / 2);
  await moveTo(40 / 256);
  expect(await reading()).toBe('0.3 at 40 Hz');
  await moveTo(100 / 256);
  await page.mouse.down();
  await moveTo(120 / 256);
  await page.mouse.up();
  await moveTo(0.5);
  expect(await reading()).toBe('0.15 at 110 Hz');
  // The chart now spans 20 Hz, and the peak fills its height.
  expect((await page.locator('#spectrum-chart .marker').boundingBox()).y).toBeLessThan(y + height / 5);
  await page.press('#spectrum-chart', 'ArrowRight');
  expect(await reading()).toBe('0.075 at 111 Hz');
  await click('Show all of the spectrum');
  await moveTo(8 / 256);
  await click('Zoom in on the spectrum');
  await moveTo(40 / 64);
  expect(await reading()).toBe('0.3 at 40 Hz');
});

test.each([
  ['bad.csv', '1\nNaN\n3', 'sample 2 is NaN'],
  ['bad.wav', wavFile(Buffer.alloc(8), { tag: 17 }), 'IMA ADPCM'],
])('the refused file %s clears the charts, the peaks and the program', async (name, contents, message) => {
  await open();
  const inks = () => Promise.all(['#signal-chart', '#spectrum-chart'].map(inkOf));
  expect(Math.min(...(await inks()))).toBeGreaterThan(100);
  await dropSignal(name, contents);
  await expect.poll(() => textOf('#signal-error')).toContain(message);
  await page.selectOption('#window', 'kaiser');
  await expect.poll(inks).toEqual([0, 0]);
  expect([await peaks(), await textOf('#signal-name'), await page.isVisible('#spectrum .program')]).toEqual([
    [],
    '',
    false,
  ]);
  await choose('Three tones');
  expect([(await peaks()).length, await page.isVisible('#signal-error')]).toEqual([3, false]);
});

test('the program for a sound runs in Node, and prints the peaks', async () => {
  await open();
  const file = recording([tone(800, 100.5)], 8000);
  await dropSignal('a "b".wav', file);
  await expectPeaks('1005 Hz 0.5');
  const folder = mkdtempSync(join(tmpdir(), 'lin-program-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a "b".wav'), file);
  writeFileSync(
    join(folder, 'lin.js'),
    ['fft', 'io'].map((name) => `export * from '@lin/${name}';`).join(''),
  );
  const program = bundled({
    stdin: { contents: await textOf('#spectrum .program code') },
    platform: 'node',
    format: 'cjs',
    alias: { lin: join(folder, 'lin.js') },
    nodePaths: [join(import.meta.dirname, '../node_modules')],
  });
  expect(execFileSync(process.execPath, { cwd: folder, input: program, encoding: 'utf8' })).toBe(
    '1005 Hz, amplitude 0.5\n',
  );
});

test('a filter of 48000 taps runs in an AudioWorklet, with no delay', async () => {
  await open({ headers: {} });
  const worklet = bundled({ entryPoints: [join(import.meta.dirname, 'projects/worklet.js')] });
  const error = await page.evaluate(async (code) => {
    const taps = Float32Array.from({ length: 48_000 }, (_, j) => Math.cos(j * j) * Math.exp(-j / 20_000));
    const context = new OfflineAudioContext(1, 50_000, 48_000);
    await context.audioWorklet.addModule(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    const buffer = context.createBuffer(1, 300, 48_000);
    Object.assign(buffer.getChannelData(0), { 0: 1, 201: -0.5 });
    const source = new AudioBufferSourceNode(context, { buffer });
    const reverb = new AudioWorkletNode(context, 'reverb', { processorOptions: { taps } });
    source.connect(reverb).connect(context.destination);
    source.start();
    const heard = (await context.startRendering()).getChannelData(0);
    const errorAt = (k) => Math.abs(heard[k] - ((taps[k] ?? 0) - 0.5 * (taps[k - 201] ?? 0)));
    return heard.reduce((most, _, k) => Math.max(most, errorAt(k)), 0);
  }, worklet);
  expect(error).toBeLessThan(2 ** -23);
});

test("users' text stays text", async () => {
  const markup = '<img src=x><u>marked</u>';
  await open();
  const count = () => page.locator('img, u').count();
  const before = await count();
  await drop('#signal-chart', markup, '1\n2\n3');
  await expect.poll(() => textOf('#signal-name')).toContain(markup);
  await drop('#signal-chart', markup, '1');
  await expect.poll(() => textOf('#signal-error')).toContain(markup);
  expect(await count()).toBe(before);
});

test('a policy that forbids WebAssembly is explained', async () => {
  await open({ headers: FORBIDDING_WASM });
  expect(await textOf('#signal-error')).toContain("'wasm-unsafe-eval'");
});

test('on a phone, an example shows its answer and nothing overflows', async () => {
  await open(PHONE);
  await choose('Chirp');
  await expectInView('#spectrum-chart');
  await expectNoOverflow();
});

test('a race says what it times, and reports each contender that fails', async () => {
  await open();
  await page.waitForSelector('.race');
  expect(await textsOf('.race .hint')).toEqual([
    ...Array(2).fill(expect.stringContaining('check: false')),
    ...Array(4).fill(expect.stringContaining('Plans are kept')),
  ]);
  // These contenders fail in their workers, which are asked for one that does not exist. The others answer at once.
  await page.evaluate(
    (failing) => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function ([race, lane]) {
        if (failing.includes(`${race} ${lane}`)) postMessage.call(this, [race, -1]);
        else this.dispatchEvent(new MessageEvent('message', { data: { answer: 1 + lane } }));
      };
    },
    ['0 1', '1 0', '4 1'],
  );
  await click('Run the benchmark');
  await page.getByRole('button', { name: 'Run again' }).waitFor();
  expect((await textsOf('.race .error')).map((text) => text.split(':')[0])).toEqual([
    'numpy-ts failed',
    'lin failed',
    'numpy-ts failed',
  ]);
  expect((await textsOf('.race .verdict')).slice(0, 5)).toEqual([
    '3.0× as fast as the best of those that finished',
    'No comparison, as lin failed',
    ...Array(2).fill('2.0× as fast as the best of the rest'),
    'No comparison, as the rest failed',
  ]);
});

test('the benchmark can be stopped, and times every contender with a right result', async () => {
  await open();
  for (const name of ['Run the benchmark', 'Stop', 'Run again'])
    await page.getByRole('button', { name }).click();
  await page.getByRole('button', { name: 'Run again' }).waitFor({ timeout: 170_000 });
  expect(await textsOf('.race .error')).toEqual([]);
  expect(await textsOf('.verdict strong')).toEqual(Array(6).fill(expect.stringMatching(/^\d+\.\d× as/)));
});
