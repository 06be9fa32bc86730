/** The built page, and what a visitor does on it. Every test also checks that it logs no error and asks no other host. */
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterEach, expect } from 'vitest';
import { ALLOWING_WASM, visit } from './support.ts';

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true };

export let page: Page;
let errors: string[];
let requests: string[];

export async function open(options = {}) {
  ({ page, errors, requests } = await visit(join(import.meta.dirname, '../dist'), {
    headers: ALLOWING_WASM,
    ...options,
  }));
  await settled();
}

afterEach(() => {
  expect(errors).toEqual([]);
  expect(requests.filter((url) => !url.includes('http://127.0.0.1:'))).toEqual([]);
});

/** Waits until no section is working on an answer. */
export const settled = () => page.waitForSelector('.outputs[aria-busy=true]', { state: 'detached' });
export const textOf = (selector) => page.textContent(selector);
export const textsOf = (selector) => page.locator(selector).allTextContents();

export async function choose(name) {
  await page.getByRole('button', { name }).click();
  await settled();
}

export async function drop(selector, name, contents, type = '') {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes, type]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
      return transfer;
    },
    [name, [...Buffer.from(contents)], type],
  );
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
  await settled();
}

/** The top of an element comes on screen, with room for a few lines. */
export async function expectInView(selector) {
  const isInView = ({ y }) => y >= 0 && y < page.viewportSize().height - 80;
  await expect.poll(() => page.locator(selector).first().boundingBox()).toSatisfy(isInView);
}

export async function expectNoOverflow() {
  for (const summary of await page.locator('summary:visible').all()) await summary.click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}
