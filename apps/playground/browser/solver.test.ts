import { readFileSync } from 'node:fs';
import { matrix } from '@lin/core';
import { writeNpy } from '@lin/io';
import { expect, test } from 'vitest';
import {
  choose,
  drop,
  expectInView,
  expectNoOverflow,
  open,
  PHONE,
  page,
  settled,
  textOf,
  textsOf,
} from './playground.ts';
import { FORBIDDING_WASM } from './support.ts';

const fact = (term) => textOf(`dt:text-is("${term}") + dd`);
const digits = async () => Number.parseInt(await textOf('#trust strong'), 10) || 0;
const solution = async () => (await textsOf('.entries li')).map((text) => Number(text.replace('−', '-')));
const closeTo = (values) => values.map((value) => expect.closeTo(value, 12));

async function type(A, b = '') {
  await page.fill('#matrix-text', A);
  await page.fill('#sides-text', b);
  await settled();
}

test('each example gets the method that suits it', async () => {
  await open();
  for (const [name, method] of [
    ['Clamped beam', /Cholesky/],
    ['Heated plate', /^(?:Band|Sparse) Cholesky/],
    ['Constrained fit', /^Bunch-Kaufman/],
    ['AC circuit', /^Bunch-Kaufman/],
  ]) {
    await choose(name);
    expect(await fact('Method')).toMatch(method);
    expect(await digits()).toBeGreaterThanOrEqual(10);
  }
  await choose('Nearly singular');
  expect(await textOf('#trust')).toMatch(/^No digit/);
});

test('a pasted system is drawn, solved and saved', async () => {
  await open();
  await type('0\t1\t0\n1\t0\t1\n0\t1\t1', '2 4 5');
  expect(await solution()).toEqual(closeTo([1, 2, 3]));
  const isInked = await page.$eval('#pattern', (canvas) =>
    Array.from({ length: 9 }, (_, k) => {
      const [x, y] = [k % 3, Math.floor(k / 3)].map((cell) => ((cell + 0.5) * canvas.width) / 3);
      return Math.sign(canvas.getContext('2d').getImageData(x, y, 1, 1).data[3]);
    }),
  );
  expect(isInked).toEqual([0, 1, 0, 1, 0, 1, 0, 1, 1]);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Save as CSV')]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n')
      .map(Number),
  ).toEqual(closeTo([1, 2, 3]));
});

test('the digits that it trusts are right, and extra precision adds to them', async () => {
  // The row sums of the inverse of the Hilbert matrix of order 10 start at -10 and peak at 7001280.
  const errorOfFirst = async () => Math.abs((await solution())[0] * 232_792_560 + 10) / 7_001_280;
  await open();
  await choose('Hilbert matrix');
  expect(await digits()).toBeLessThan(6);
  expect(await errorOfFirst()).toBeLessThan(10 ** -(await digits()));
  await page.check('#extra');
  await settled();
  expect(await digits()).toBeGreaterThanOrEqual(14);
  expect(await errorOfFirst()).toBeLessThan(10 ** -(await digits()));
});

test('files can be dropped or opened', async () => {
  await open();
  await drop(
    '#matrix-text',
    'A.npy',
    writeNpy(
      matrix([
        [2, 0],
        [1, 4],
      ]),
    ),
  );
  await drop('#sides-text', 'b.csv', 'load\n4\n14\n');
  expect(await solution()).toEqual(closeTo([2, 3]));
  expect(await textOf('#solve-notes')).toContain('Skipped "load"');
  const buffer = Buffer.from('%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n2 2 7\n');
  await page.setInputFiles('#matrix input[type=file]', { name: 'A.mtx', mimeType: 'text/plain', buffer });
  await settled();
  expect(await solution()).toEqual(closeTo([1, 2]));
});

test('advice points to a control, which settles the doubt', async () => {
  await open();
  await type('[[4, 1], [1, 3]]', '0\n6\n7');
  expect(await textOf('#solve-notes')).toContain('set “Lines to skip” to 1');
  await page.locator('#sides').getByLabel('Lines to skip').fill('1');
  await settled();
  expect(await solution()).toEqual(closeTo([1, 2]));
  expect(await textOf('#solve .program')).toContain('const b = [6, 7];');
});

test('bad input gets its reason in place of the last solution', async () => {
  await open();
  for (const [A, b, reason] of [
    ['1 2\n2 4', '', /singular/i],
    ['1 2\n3 4\n5 oops\n7 8', '', /^A: Line 3/],
    ['1 2 3\n4 5 6', '', /square/],
    ['1 2\n3 4', '1\n2\n3', /3/],
    ['', '', /^A: /],
  ]) {
    await type(A, b);
    expect(await page.innerText('#solve-error')).toMatch(reason);
    expect(await solution()).toEqual([]);
  }
});

test("users' text stays text", async () => {
  const markup = '<img src=x><u>marked</u>';
  await open();
  const count = () => page.locator('img, u').count();
  const before = await count();
  await type(`${markup}\n2,1.5\n1,3`);
  expect(await textOf('#solve-notes')).toContain(markup);
  expect(await count()).toBe(before);
  await type(`1,2.5\n3,4\n5,${markup}\n7,8`);
  expect(await textOf('#solve-error')).toContain(markup);
  await drop('#matrix-text', markup, '2');
  expect(await page.getAttribute('#matrix-text', 'placeholder')).toContain(markup);
  expect(await count()).toBe(before);
});

test('a policy that forbids WebAssembly is explained', async () => {
  await open({ headers: FORBIDDING_WASM });
  expect(await textOf('#solve-error')).toContain("'wasm-unsafe-eval'");
});

test('on a phone, an example shows its answer and nothing overflows', async () => {
  await open(PHONE);
  await choose('AC circuit');
  await expectInView('#trust');
  await expectNoOverflow();
});
