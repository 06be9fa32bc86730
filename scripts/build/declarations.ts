/**
 * Writes the libraries' declarations into their `dist/`, as a tree for ESM and again for CommonJS. One
 * program for all packages, with the checking left to `pnpm typecheck`, is ten times quicker than one for each.
 */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../shell.ts';
import { publicPackages } from '../workspace.ts';
import { entriesOf } from './exports.ts';

const RELATIVE_IMPORT = /((?:from |import\()['"]\.[^'"]*)\.ts(?=['"])/g;

function write(file: string, text: string): void {
  if (/import\(['"][^'"]*\/src\//.test(text))
    throw new Error(`${file} infers a type that another package keeps private.`);
  const target = file.replace(/\/src\/(?!.*\/src\/)/, '/dist/');
  mkdirSync(dirname(target), { recursive: true });
  for (const kind of ['', 'c']) {
    writeFileSync(target.replace(/ts$/, `${kind}ts`), text.replace(RELATIVE_IMPORT, `$1.${kind}js`));
  }
}

function removeDeclarations(dist: string): void {
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' }))
    if (/\.d\.c?ts$/.test(file)) rmSync(join(dist, file));
}

const folders = publicPackages().flatMap(({ folder, manifest }) => (manifest.types ? [folder] : []));
for (const folder of folders) removeDeclarations(join(folder, 'dist'));
const entries = folders.flatMap((folder) =>
  entriesOf(folder).map((entry) => join(folder, 'src', `${entry}.ts`)),
);
const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const overrides = {
  incremental: false,
  tsBuildInfoFile: undefined,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT, overrides);
const host = ts.createCompilerHost(options);
const { diagnostics } = ts.createProgram(entries, options, host).emit(undefined, write);
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
