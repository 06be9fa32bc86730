/** What importing one function adds to a browser bundle. The benchmark reports the same figures. */
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Import {
  readonly name: string;
  readonly from: string;
  /** In kB, with WebAssembly. */
  readonly limit: number;
}

export const IMPORTS: readonly Import[] = [
  { name: 'tridiagonalLU', from: '@lin/tridiag', limit: 33.2 },
  { name: 'lu', from: '@lin/dense', limit: 49 },
  { name: 'fft', from: '@lin/fft', limit: 64 },
  { name: 'solve', from: '@lin/solve', limit: 115 },
  { name: 'dgesv', from: '@lin/nag-compat', limit: 47 },
];

/** How many times as large the bundle may be under the `no-wasm` condition. */
export const MOST_NO_WASM_GROWTH = 2;

/** In bytes, minified and gzipped, with the kernels of all four dtypes, from the built packages that `project` sees. */
export function bundleSize({ name, from }: Import, project: string, conditions?: string[]): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir: project },
    // A checkout's own configuration would map the packages to their sources.
    tsconfigRaw: {},
    conditions,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
