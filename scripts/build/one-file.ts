import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

async function namesExportedBy(file: string): Promise<string[]> {
  const options = { bundle: true, packages: 'external', format: 'esm', tsconfigRaw: {} } as const;
  const { metafile } = await build({ ...options, entryPoints: [file], write: false, metafile: true });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}

/**
 * Bundles both entries of a library into `internal`, and makes `index` pass on its own names from there. So they share
 * one copy of the classes and of the heap, and another package loads one file: each costs a first import a millisecond.
 */
export function oneFile(folder: string): Plugin {
  const [index, internal] = ['index.ts', 'internal.ts'].map((file) => join(folder, 'src', file));
  return {
    name: 'one-file',
    setup({ initialOptions, onLoad, onResolve }) {
      const sibling = `./internal${initialOptions.outExtension?.['.js'] ?? '.js'}`;
      onResolve({ filter: /\/index\.ts$/ }, ({ kind }) =>
        kind === 'entry-point' ? { path: 'index', namespace: 'forwarder' } : undefined,
      );
      onResolve({ filter: /./, namespace: 'forwarder' }, ({ path }) => ({ path, external: true }));
      onLoad({ filter: /./, namespace: 'forwarder' }, async () => ({
        contents: `export { ${(await namesExportedBy(index)).join(', ')} } from '${sibling}';`,
      }));
      onLoad({ filter: /internal\.ts$/ }, ({ path }) =>
        path === internal
          ? { loader: 'ts', contents: `${readFileSync(path, 'utf8')}\nexport * from './index.ts';` }
          : undefined,
      );
    },
  };
}
