/**
 * Where there is no WebAssembly, a file `name.no-wasm.ts` or `name.no-wasm.js` takes the place of the `name.ts` beside
 * it. The build does that for `dist/no-wasm/`, and the tests and the benchmark do it on the sources.
 */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** The export conditions that select `dist/no-wasm/`. */
export const NO_WASM_CONDITIONS = ['no-wasm', 'workerd', 'react-native'];

/** The file that takes the place of an imported one, if any does. */
function substituteFor(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !/^\..*\.ts$/.test(specifier)) return undefined;
  return ['.no-wasm.ts', '.no-wasm.js']
    .map((ending) => resolve(dirname(importer), specifier.replace(/\.ts$/, ending)))
    .find((file) => existsSync(file));
}

export const noWasmForVite = { name: 'no-wasm', enforce: 'pre', resolveId: substituteFor } as const;

export const noWasmForEsbuild: Plugin = {
  name: 'no-wasm',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, importer }) => {
      const substitute = substituteFor(path, importer);
      return substitute ? { path: substitute } : undefined;
    });
  },
};

/** For a library that is the same with WebAssembly and without. */
export function writeNoWasmForwarders(dist: string, entries: readonly string[]): void {
  const folder = join(dist, 'no-wasm');
  mkdirSync(folder, { recursive: true });
  for (const entry of entries) {
    writeFileSync(join(folder, `${entry}.js`), `export * from '../${entry}.js';\n`);
    writeFileSync(join(folder, `${entry}.cjs`), `module.exports = require('../${entry}.cjs');\n`);
  }
}
