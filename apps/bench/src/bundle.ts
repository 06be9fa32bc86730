/**
 * Bundles the benchmark, so that plain Node runs it: a TypeScript loader would slow the start of every
 * measuring process, and add work to every closure.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { noWasmForEsbuild } from '../../../scripts/build/no-wasm.ts';
import { inPackage } from './paths.ts';

/** Lets the sources of @lin/native find their C files and their one dependency from within the bundle. */
const nativeInPlace: Plugin = {
  name: 'native-in-place',
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /packages[\\/]native[\\/]src/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
    }));
    onResolve({ filter: /^node-api-headers$/ }, ({ path, importer }) => ({
      path: pathToFileURL(createRequire(importer).resolve(path)).href,
      external: true,
    }));
  },
};

/** Writes `build/` in `home`. From the sources, the packages need no build. */
export async function bundle(home: string, fromSources: boolean): Promise<void> {
  const plugins = fromSources ? [nativeInPlace] : [];
  const options: BuildOptions = {
    outdir: join(home, 'build'),
    // Only the root configuration maps the packages' names to their sources.
    tsconfig: inPackage(fromSources ? '../../tsconfig.json' : '../../tsconfig.base.json'),
    define: { FROM_SOURCES: `${fromSources}` },
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    logLevel: 'error',
  };
  const measure = inPackage('src/processes/measure.ts');
  const entryPoints = [inPackage('src/main.ts'), measure, inPackage('src/processes/first-call.ts')];
  await build({ ...options, entryPoints, entryNames: '[name]', plugins });
  await build({
    ...options,
    entryPoints: [measure],
    entryNames: '[name].no-wasm',
    plugins: [...plugins, noWasmForEsbuild],
  });
}
