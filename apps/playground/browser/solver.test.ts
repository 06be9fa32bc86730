import { readFileSync } from 'node:fs';
import { matrix } from '@lin/core';
import { writeNpy } from '@lin/io';
import { describe, expect, test } from 'vitest';
import {
  choose,
  drop,
  expectInView,
  expectNoOverflow,
  expectProminent,
  expectWholeNumbers,
  leaveAndReturn,
  open,
  PHONE,
  page,
  settled,
  stallWorkers,
  textOf,
  textsOf,
} from './playground.ts';
import { FORBIDDING_WASM } from './support.ts';

const fact = (term) => textOf(`dt:text-is("${term}") + dd`);
const digits = async () => Number.parseInt(await textOf('#trust strong'), 10) || 0;
const numberOf = (text) => Number(text.replace('−', '-'));
const solution = async () => (await textsOf('#solution li')).map(numberOf);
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
  await choose('Bring back your previous b');
  expect(await solution()).toEqual(closeTo([1, 2]));
});

test('advice points to a control, which settles the doubt', async () => {
  await open();
  await type('[[4, 1], [1, 3]]', '0\n6\n7');
  expect(await textOf('#solve-notes')).toContain('set “Lines to skip” to 1');
  await page.locator('#sides').getByLabel('Lines to skip').fill('1');
  await settled();
  expect(await solution()).toEqual(closeTo([1, 2]));
  expect(await textOf('#solve-code .program')).toContain('const b = [6, 7];');
});

test('bad input gets its reason in place of the last solution', async () => {
  await open();
  for (const [A, b, reason] of [
    ['1 2\n2 4', '', /singular/i],
    ['1 2\n3 4\n5 oops\n7 8', '', /^A: Line 3/],
    ['1 2 3\n4 5 6', '', /square/],
    ['1 2\n3 4', '1\n2\n3', /3/],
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

describe('the answer belongs to the input', () => {
  test('after Back', async () => {
    await open();
    await type('title\n2 0\n0 4', '6\n8');
    await page.check('#extra');
    await leaveAndReturn();
    expect(await page.inputValue('#matrix-text')).toBe('title\n2 0\n0 4');
    expect([await solution(), await page.isChecked('#extra')]).toEqual([[3, 2], true]);

    await drop('#matrix-text', 'A.csv', '5');
    await leaveAndReturn();
    expect([await solution(), await page.isVisible('#solve-prompt')]).toEqual([[], true]);
  });

  test('during a long solve, which can be stopped', async () => {
    await open();
    await stallWorkers();
    await page.fill('#matrix-text', '2');
    await page.locator('#solve-output .status').waitFor();
    expect(await page.locator('#solve :is(#trust, #findings, #solution, .program):visible').count()).toBe(0);
    await choose('Stop');
    expect(await textOf('#solve-error')).toMatch(/^Stopped/);
  });

  test('a setting goes with the lines that it was made for', async () => {
    await open();
    const skip = page.locator('#matrix').getByLabel('Lines to skip');
    await page.fill('#matrix-text', '9\n2');
    await page.click('#matrix summary');
    await skip.fill('1');
    await page.locator('#matrix-text').press('Control+End');
    await page.keyboard.type('0');
    await settled();
    expect(await solution()).toEqual([0.05]);
    expect(await textOf('#matrix summary')).toContain('lines to skip: 1');
    for (const key of ['Control+Home', 'Delete', 'Delete']) await page.keyboard.press(key);
    await settled();
    expect([await solution(), await skip.inputValue()]).toEqual([[0.05], '']);

    await skip.fill('1');
    await type('20 0\n0 4');
    expect(await solution()).toEqual([0.05, 0.25]);
  });

  test('b goes with its matrix, and can be brought back', async () => {
    const solveWith = async (A) => {
      await page.fill('#matrix-text', A);
      await settled();
      return solution();
    };
    await open();
    await choose('Nearly singular');
    expect(await solveWith('1 0 0\n0 2 0\n0 0 4')).toEqual([1, 0.5, 0.25]);
    expect(await textOf('#solution .caption')).toContain('all ones');

    await choose('Clamped beam');
    await page.fill('#sides-text', '8');
    expect(await solveWith('2')).toEqual([4]);
    expect(await solveWith('4')).toEqual([0.25]);
    await choose('Bring back your previous b');
    expect(await solution()).toEqual([2]);
  });

  test('a file can be removed', async () => {
    await open();
    await drop('#matrix-text', 'A.csv', '4');
    await drop('#sides-text', 'b.csv', '8');
    expect([await textsOf('#solve .file span'), await solution()]).toEqual([['A.csv', 'b.csv'], [2]]);
    for (const [area, expected] of [
      ['#sides', [0.25]],
      ['#matrix', []],
    ]) {
      await page.locator(area).getByRole('button', { name: 'Remove' }).click();
      await settled();
      expect(await solution()).toEqual(expected);
    }
  });
});

test('on a phone, a warning comes into view while the matrix is typed', async () => {
  await open(PHONE);
  await page.fill('#matrix-text', '0.1 0.2 0.3\n0.4 0.5 0.6\n0.7 0.8 0.9');
  await page.locator('#solve').evaluate((area) => area.scrollIntoView());
  await settled();
  await expectProminent('#solve-notes li', /wrong in every digit/);
});

test('the condition says when it is that of the rescaled matrix', async () => {
  await open();
  expect(await textsOf('#facts dt')).toContain('Condition');
  await type('1e-20 2e-20\n3 1');
  expect(Number(await fact('Condition of the rescaled A'))).toBeLessThan(100);
});

test('numbers do not break across lines', async () => {
  await open(PHONE);
  await choose('AC circuit');
  await expectWholeNumbers('.entries li, #facts .number');
});

test('b is read with the decimal mark of A', async () => {
  await open();
  await type('0,4;0,1\n0,1;0,3', '0,6\n0,7');
  expect(await solution()).toEqual(closeTo([1, 2]));
});

test('the spectrum follows A, also where there is no solution', async () => {
  const values = () => textsOf('#values-list li');
  const numbers = async () => (await values()).map(Number);
  await open();
  await type('1 2\n2 4');
  await page.click('#values > summary');
  await expect.poll(async () => (await values()).length).toBe(2);
  expect((await values()).map(numberOf).sort((a, b) => a - b)).toEqual(closeTo([0, 5]));
  await type('1 -2\n2 1');
  expect((await values()).map((text) => text.replace(/[\d.]+/g, Math.round)).sort()).toEqual([
    ' 1+2i',
    ' 1−2i',
  ]);
  await page.selectOption('#values-method', 'svd');
  await settled();
  expect(await numbers()).toEqual(closeTo([Math.sqrt(5), Math.sqrt(5)]));
  await page.selectOption('#values-method', 'eig');
  await type('3 0 0\n0 4 0');
  expect([await numbers(), await textOf('#values-list .caption')]).toEqual([
    closeTo([4, 3]),
    expect.stringContaining('not square'),
  ]);
  await type('1 2\n3 nan');
  expect([await values(), await textOf('#values-error')]).toEqual([
    [],
    expect.stringContaining('row 2, column 2'),
  ]);
});
