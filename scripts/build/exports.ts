/** The one shape of every library's export map. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '../shell.ts';
import { NO_WASM_CONDITIONS } from './no-wasm.ts';

/** The names of a library's entries, in `src/` and in `dist/`. */
export const entriesOf = (folder: string): string[] =>
  ['index', 'internal'].filter((entry) => existsSync(join(folder, 'src', `${entry}.ts`)));

function conditionsOf(entry: string) {
  const format = (prefix: string) => ({
    types: `./dist/${entry}.d.${prefix}ts`,
    ...Object.fromEntries(NO_WASM_CONDITIONS.map((name) => [name, `./dist/no-wasm/${entry}.${prefix}js`])),
    default: `./dist/${entry}.${prefix}js`,
  });
  return { import: format(''), require: format('c') };
}

/** Compares the text, as the order of conditions matters. */
export function checkExports(folder: string, { name, exports }: Manifest): void {
  const paths = entriesOf(folder).map((entry) => [
    entry === 'index' ? '.' : `./${entry}`,
    conditionsOf(entry),
  ]);
  const expected = JSON.stringify({ ...Object.fromEntries(paths), './package.json': './package.json' });
  assert.equal(JSON.stringify(exports), expected, `The "exports" of ${name} must be ${expected}`);
}
