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

/** A worker that never hears its question stands for long work. */
export const stallWorkers = () =>
  page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
  });

/** Goes to the manual, and comes back with the browser's button. */
export async function leaveAndReturn() {
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.waitForURL(/manual/);
  await page.goBack();
  await settled();
}

/** A warning is wholly on screen, in the size of the page's text and the colour of an error. */
export async function expectProminent(selector, message) {
  const warning = page.locator(selector).first();
  expect(await warning.textContent()).toMatch(message);
  const { y, height } = await warning.boundingBox();
  expect([y >= 0, y + height <= page.viewportSize().height]).toEqual([true, true]);
  const style = (place, name) => place.evaluate((node, name) => getComputedStyle(node)[name], name);
  expect(await style(warning, 'fontSize')).toBe(await style(page.locator('body'), 'fontSize'));
  expect(await style(warning, 'color')).toBe(await style(page.locator('.error').first(), 'color'));
}

/** Each of these elements has its text on one line. */
export async function expectWholeNumbers(selector) {
  const areWhole = await page.$$eval(selector, (nodes) =>
    nodes.map((node) => {
      const range = document.createRange();
      range.selectNodeContents(node);
      return range.getBoundingClientRect().height < 2 * Number.parseFloat(getComputedStyle(node).fontSize);
    }),
  );
  expect(new Set(areWhole)).toEqual(new Set([true]));
}
