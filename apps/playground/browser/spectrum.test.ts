import { expect, test } from 'vitest';
import {
  choose,
  drop,
  expectInView,
  expectNoOverflow,
  open,
  PHONE,
  page,
  textOf,
  textsOf,
} from './playground.ts';
import { FORBIDDING_WASM } from './support.ts';

const tone = (n, cycles) =>
  Array.from({ length: n }, (_, k) => 0.5 * Math.sin((2 * Math.PI * cycles * k) / n));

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
  const area = page.locator('#signal-chart .u-over');
  await area.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await area.boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  for (const [k, value] of tone(30, 3).entries())
    await page.mouse.move(x + (width * k) / 30, y + height * (0.5 - value / 2));
  await page.mouse.up();
  expect(await textOf('#peaks strong')).toBe('3 Hz');
});

test('reads numbers and sound, and keeps the signal if a file is bad', async () => {
  await open();
  await drop(
    '#signal-chart',
    'tone.csv',
    tone(128, 5)
      .map((value, k) => `${k};${value}`)
      .join('\n'),
  );
  // The rate of the example is not the file's.
  await expect.poll(() => textsOf('#peaks li')).toEqual(['0.039063 Hz 0.5']);
  await page.fill('#rate', '512');
  expect(await textsOf('#peaks li')).toEqual(['20 Hz 0.5']);

  // 4800 samples of 16 bits, one channel, 48 kHz.
  const header = '52494646a425000057415645666d7420100000000100010080bb000000770100020010006461746180250000';
  const samples = Int16Array.from(tone(4800, 44), (value) => 32_767 * value);
  await drop(
    '#signal-chart',
    'a.wav',
    Buffer.concat([Buffer.from(header, 'hex'), Buffer.from(samples.buffer)]),
    'audio/wav',
  );
  await expect.poll(() => textsOf('#peaks li')).toEqual(['440 Hz 0.5']);

  await drop('#signal-chart', 'bad.csv', '1\nNaN\n3');
  await expect.poll(() => textOf('#signal-error')).toContain('sample 2 is NaN');
  expect(await textsOf('#peaks li')).toEqual(['440 Hz 0.5']);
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

test('the benchmark can be stopped, and times every contender with a right result', async () => {
  await open();
  for (const name of ['Run the benchmark', 'Stop', 'Run again'])
    await page.getByRole('button', { name }).click();
  await page.getByRole('button', { name: 'Run again' }).waitFor({ timeout: 170_000 });
  expect(await textsOf('.race .error')).toEqual([]);
  expect(await textsOf('.verdict strong')).toEqual(Array(6).fill(expect.stringMatching(/^\d+\.\d× as/)));
});
