import { expect, test } from 'vitest';
import { open, page, textOf } from './playground.ts';

test('links to the manual, whose pages link to each other', async () => {
  await open();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.locator('a[href="docs/files.html"]').first().click();
  expect(await textOf('h1')).toBe('Files');
});
