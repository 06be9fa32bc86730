/** How every public package is bundled. tsup runs it from the package's folder; the declarations are written apart. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { tidyClasses } from './scripts/build/classes.ts';
import { checkExports, entriesOf } from './scripts/build/exports.ts';
import { noWasmForEsbuild, writeNoWasmForwarders } from './scripts/build/no-wasm.ts';
import { oneFile } from './scripts/build/one-file.ts';
import { type Manifest, manifestOf } from './scripts/shell.ts';

const COMMON: Options = {
  target: 'es2022',
  tsconfig: '../../tsconfig.base.json',
  external: [/^[@a-z][^:]|^node:/],
  removeNodeProtocol: false,
  silent: true,
  esbuildOptions(options) {
    // esbuild would keep the folder in which it was first loaded, and a git install builds all in one process.
    options.absWorkingDir = process.cwd();
    // React Native's Babel preset stops on them.
    options.supported = { 'class-static-blocks': false };
  },
};

/**
 * stdlib's distributions go into the bundle, with their licence. Installed, they are hundreds of files that every import
 * of `lin` would load, and tsx cannot require them on Node 20.
 */
const WITH_STDLIB: Options = { platform: 'browser', noExternal: [/^(?!@lin\/)/] };

function library(folder: string, { devDependencies = {} }: Manifest): Options[] {
  const entries = entriesOf(folder);
  const plugins = entries.includes('internal') ? [oneFile(folder)] : [];
  const usual: Options = {
    ...COMMON,
    entry: entries.map((entry) => `src/${entry}.ts`),
    format: ['esm', 'cjs'],
    platform: 'neutral',
    splitting: false,
    // Rollup's pass also writes CommonJS exports as plain properties, where esbuild would make each a getter.
    // It must leave the kernels' unused names: without them the four dtypes are minified apart, and compress worse.
    treeshake: { propertyReadSideEffects: 'always' },
    esbuildPlugins: plugins,
    plugins: [tidyClasses],
    ...(Object.keys(devDependencies).some((name) => name.startsWith('@stdlib/')) && WITH_STDLIB),
  };
  const sources = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' });
  return sources.some((file) => file.includes('.no-wasm.'))
    ? [usual, { ...usual, outDir: 'dist/no-wasm', esbuildPlugins: [...plugins, noWasmForEsbuild] }]
    : [{ ...usual, onSuccess: async () => writeNoWasmForwarders(join(folder, 'dist'), entries) }];
}

export function buildsOf(folder: string): Options[] {
  const manifest = manifestOf(folder);
  if (manifest.bin)
    return [{ ...COMMON, entry: Object.keys(manifest.bin).map((name) => `src/${name}.ts`), format: 'esm' }];
  checkExports(folder, manifest);
  return library(folder, manifest);
}

export default defineConfig(() => buildsOf(process.cwd()));
