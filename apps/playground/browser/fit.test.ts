import { expect, test } from 'vitest';
import { choose, expectInView, expectNoOverflow, open, PHONE, page, textsOf } from './playground.ts';

const coefficients = async () => (await textsOf('#coefficients td:nth-child(2)')).map(Number);

test('takes pasted points, under their names', async () => {
  await open();
  await page.fill('#points-text', '<u>t</u>,y\n0,1\n1,2\n2,5\n3,6');
  await page.fill('#degree', '1');
  await expect
    .poll(() => textsOf('#coefficients td'))
    .toEqual(['constant', '0.8', '0.529', '<u>t</u>', '1.8', '0.283']);
});

test('follows a drawing', async () => {
  await open();
  await choose('No points yet');
  await page.fill('#degree', '1');
  const area = page.locator('#fit-chart .u-over');
  await area.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await area.boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 0.8 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + 0.4 * height, { steps: 8 });
  await page.mouse.up();
  expect(await coefficients()).toEqual([expect.closeTo(1.5, 1), expect.closeTo(0.5, 1)]);
  expect((await page.inputValue('#points-text')).split('\n')).toHaveLength(10);
});

test('on a phone, an example shows its answer and nothing overflows', async () => {
  await open(PHONE);
  await choose('Timestamps');
  await expectInView('#coefficients');
  await expectNoOverflow();
});
