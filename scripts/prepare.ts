/**
 * Makes the repository itself an npm package, for `npm install git+…`. npm cannot install a workspace from
 * git, so the built packages are gathered under `bundle/`, where `@lin/name` becomes `lin/name`.
 */
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { manifestOf, ROOT } from './shell.ts';
import { type Member, publicPackages } from './workspace.ts';

const BUNDLE = join(ROOT, 'bundle');
/** Not under the bare name `lin`: a program, a part for Node alone, and some thousand terse names. */
const APART = ['cli', 'native', 'nag-compat'];

function gather({ name, folder, manifest }: Member): void {
  const own = manifestOf(ROOT).dependencies ?? {};
  for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
    if (dependency.startsWith('@lin/') || own[dependency] === range) continue;
    throw new Error(`The top package.json must depend on ${dependency} ${range}, as ${manifest.name} does.`);
  }
  for (const part of manifest.files ?? [])
    cpSync(join(folder, part), join(BUNDLE, name, part), { recursive: true });
  const built = join(BUNDLE, name, 'dist');
  for (const entry of readdirSync(built, { recursive: true, encoding: 'utf8' })) {
    if (!/\.c?[jt]s$/.test(entry)) continue;
    const file = join(built, entry);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/((?:from|import|require)\s*\(?['"])@lin\//g, '$1lin/'),
    );
  }
}

function writeIndex(names: string[]): void {
  const exports = names.map((name) => `export * from 'lin/${name}';\n`).join('');
  for (const file of ['index.js', 'index.d.ts', 'index.d.cts']) writeFileSync(join(BUNDLE, file), exports);
  writeFileSync(
    join(BUNDLE, 'index.cjs'),
    names.map((name) => `Object.assign(exports, require('lin/${name}'));\n`).join(''),
  );
}

/** Whether nothing that goes into the bundle has changed since it was written. */
function isUpToDate(members: readonly Member[]): boolean {
  const built = statSync(join(BUNDLE, 'index.cjs'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const folders = [join(ROOT, 'packages', 'codegen'), ROOT, ...members.map(({ folder }) => folder)];
  return folders
    .flatMap((folder) => ['package.json', 'src', 'scripts', 'c'].map((part) => join(folder, part)))
    .filter((path) => existsSync(path))
    .every((path) => latestChangeIn(path) < built);
}

function latestChangeIn(path: string): number {
  const status = statSync(path);
  const inner = status.isDirectory() ? readdirSync(path) : [];
  return Math.max(status.mtimeMs, ...inner.map((name) => latestChangeIn(join(path, name))));
}

// pnpm runs this after each of its own installs, where there is nothing to do. npm runs it twice in one git install.
const members = publicPackages();
if (basename(process.env.npm_execpath ?? '').startsWith('npm') && !isUpToDate(members)) {
  execSync('npm run build:standalone', { cwd: ROOT, stdio: 'inherit' });
  rmSync(BUNDLE, { recursive: true, force: true });
  for (const member of members) gather(member);
  writeIndex(members.map(({ name }) => name).filter((name) => !APART.includes(name)));
}
