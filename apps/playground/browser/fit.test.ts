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

const LINE = 'x,y\n0,1\n1,2\n2,5\n3,6';

const coefficients = async () => (await textsOf('#coefficients td:nth-child(2)')).map(Number);
const data = () => page.inputValue('#points-text');

async function paste(text, degree) {
  await page.fill('#points-text', text);
  if (degree) await page.fill('#degree', `${degree}`);
  await settled();
}

/** The position on screen of a place in the chart, given in shares of its width and height. */
async function inChart(across, down) {
  const area = page.locator('#fit-chart .u-over');
  await area.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await area.boundingBox();
  return [x + across * width, y + down * height];
}

test('shows the statistics of pasted points, under their names', async () => {
  await open();
  await paste(LINE.replace('x', '<u>t</u>'));
  // With 2 degrees of freedom, p = 1 − t/√(2 + t²), and the interval reaches 4.303 standard errors.
  expect(await textsOf('#coefficients td')).toEqual([
    ...['intercept', '0.8', '0.529', '1.51', '0.27', '-1.48 to 3.08'],
    ...['<u>t</u>', '1.8', '0.283', '6.36', '0.024', '0.583 to 3.02'],
  ]);
  expect(await textOf('#fit-summary')).toContain('4 rows; R² is 0.9529');
  expect(await page.locator('u').count()).toBe(0);
});

test('fits dates as days, and asks which way to read them', async () => {
  await open();
  await paste('Date\tPrice\n2024-01-31\t92\n2024-01-11\t32\n2024-01-03\t8\n2024-01-01\t2');
  expect(await coefficients()).toEqual([2, 3]);
  expect(await textOf('#fit-notes')).toContain('days from 2024-01-01');
  await paste('day,y\n01/02/2024,1\n01/03/2024,3\n01/05/2024,7');
  expect(await textOf('#fit-error')).toContain('Set “Dates”');
  await page.locator('#points').getByLabel('Dates').selectOption('month-first');
  await settled();
  expect(await coefficients()).toEqual([1, 2]);
});

test('columns can be chosen, and a category gets its term', async () => {
  await open();
  await paste('x,g,y,z\n1,a,3,\n2,b,8,1\n3,a,7,0\n4,b,12,5\n5,a,11,2');
  await page.selectOption('#response', 'y');
  await page.getByLabel('g', { exact: true }).check();
  await settled();
  expect(await coefficients()).toEqual([1, 2, 3]);
  expect([await textOf('#fit-summary'), await textOf('#fit-caption')]).toEqual([
    expect.stringMatching(/^5 rows/),
    'y against its fitted values',
  ]);
  await leaveAndReturn();
  expect(await coefficients()).toEqual([1, 2, 3]);
});

test('the shown coefficients give back a curve in calendar years', async () => {
  const curve = (year) => 5 + ((year - 2010) / 10) ** 4 - (year - 2010) / 7;
  const years = Array.from({ length: 21 }, (_, k) => 2000 + k);
  await open(PHONE);
  await paste(['year,y', ...years.map((year) => `${year},${curve(year)}`)].join('\n'), 4);
  const shown = await coefficients();
  for (const year of years) expect(shown.reduceRight((sum, c) => sum * year + c)).toBeCloseTo(curve(year), 4);
  await expectWholeNumbers('#coefficients td + td, #fit .number');
  await expectNoOverflow();
});

describe('the fit belongs to the data', () => {
  test('after Back', async () => {
    await open();
    await paste('x,y\n0,1\n1,2\n2,5\n3,10', 2);
    await leaveAndReturn();
    expect([await data(), await page.inputValue('#degree')]).toEqual(['x,y\n0,1\n1,2\n2,5\n3,10', '2']);
    expect(await coefficients()).toEqual([1, 0, 1].map((value) => expect.closeTo(value, 12)));
  });

  test('after a refusal, and during long work', async () => {
    const leftovers = () => page.locator('#fit :is(#coefficients, #fit-summary, .program):visible').count();
    await open();
    await paste('x,y\n1,2i\n2,3\n3,5');
    expect([await textOf('#fit-error'), await leftovers()]).toEqual([
      expect.stringContaining('only real numbers'),
      0,
    ]);
    await paste(LINE);
    expect(await leftovers()).toBe(3);
    await stallWorkers();
    await page.fill('#degree', '2');
    await page.locator('#fit .status').waitFor();
    expect(await leftovers()).toBe(0);
  });

  test('and so do the settings', async () => {
    await open();
    await drop('#points-text', 'a.csv', `9.5,9.5\n${LINE.slice(4)}`);
    await page.click('#points summary');
    await page.locator('#points').getByLabel('Lines to skip').fill('1');
    await settled();
    expect(await coefficients()).toEqual([0.8, 1.8]);
    await paste(LINE.slice(4));
    expect(await coefficients()).toEqual([0.8, 1.8]);
  });
});

describe('drawing', () => {
  test('is off until it is asked for, so that a click or a swipe leaves the data alone', async () => {
    await open(PHONE);
    await paste(LINE);
    const [x, y] = await inChart(0.5, 0.7);
    await page.mouse.click(x, y);
    const top = await page.evaluate(() => scrollY);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const way of [30, 60, 90]) await touch('touchMove', { x, y: y - way });
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
    expect(await data()).toBe(LINE);
  });

  test('is fitted, can be cleared, and keeps the data that it replaced', async () => {
    await open();
    await drop('#points-text', 'a.csv', LINE);
    await choose('Draw points');
    const [start, end] = [await inChart(0.1, 0.8), await inChart(0.9, 0.4)];
    await page.mouse.click(...start);
    await settled();
    // The warning about too few points has not moved the chart.
    expect(await inChart(0.1, 0.8)).toEqual(start);
    await choose('Clear');
    expect([await data(), await coefficients()]).toEqual(['', []]);

    await page.mouse.move(...start);
    await page.mouse.down();
    await page.mouse.move(...end, { steps: 8 });
    await page.mouse.up();
    await settled();
    expect(await coefficients()).toEqual([expect.closeTo(1.5, 1), expect.closeTo(0.5, 1)]);
    expect((await data()).split('\n')).toHaveLength(10);

    await choose('Bring back your data');
    expect([await coefficients(), await page.getAttribute('#draw', 'aria-pressed')]).toEqual([
      [0.8, 1.8],
      'false',
    ]);
  });
});

test('on a phone, a row that is left out is told in view', async () => {
  await open(PHONE);
  await paste('x,y\n1,2.1\n2,NA\n3,6.2\n4,7.8');
  await expectProminent('#fit-notes li', /^Left out 1 row/);
  expect(await coefficients()).toEqual([0.242857, 1.9214286]);
});

test('on a phone, an example shows its answer and nothing overflows', async () => {
  await open(PHONE);
  await choose('Timestamps');
  await expectInView('#coefficients');
  await choose('Dates with a gap');
  await expectInView('#fit-notes');
  await expectNoOverflow();
});
