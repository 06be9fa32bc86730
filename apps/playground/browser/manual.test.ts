import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectNoOverflow, open, PHONE, page, textOf } from './playground.ts';

const go = (address) => page.goto(new URL(`/manual/${address}`, page.url()).href);

test('links to the manual, whose pages link to each other', async () => {
  await open();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.locator('a[href="docs/files.html"]').first().click();
  expect(await textOf('h1')).toBe('Files');
});

test('an example program reads as it was written, from a host that names no encoding', async () => {
  const program = readFileSync(join(import.meta.dirname, '../../examples/src/wave-packet.ts'), 'utf8');
  expect(program).toMatch(/\P{ASCII}/u);
  await open();
  await page.route('**/wave-packet*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, contentType: response.headers()['content-type'].split(';')[0] });
  });
  await go('apps/examples/index.html');
  await page.getByRole('link', { name: 'wave-packet' }).click();
  expect(await textOf('pre')).toBe(program);
});

test('on a phone, the sentences in a table have the width of the screen', async () => {
  await open(PHONE);
  for (const address of ['docs/files.html', 'apps/examples/index.html']) {
    await go(address);
    const widths = await page.$$eval('td', (cells) =>
      cells.filter((cell) => cell.textContent.length > 40).map((cell) => cell.clientWidth),
    );
    expect(new Set(widths)).toEqual(new Set([288]));
    await expectNoOverflow();
  }
});
