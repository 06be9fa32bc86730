/** Checks that imports point down the layers, are declared, and form no circle, and keep Node and the kernel language off users' paths. */
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';

/** Top first. A package may import only those after it. */
const LAYERS = [
  'native',
  'nag-compat',
  'regression',
  'iterative',
  'solve',
  'sparse',
  'batch',
  'eigen',
  'qr',
  'product',
  'fft',
  'dense',
  'symindef',
  'band',
  'tridiag',
  'refine',
  'factor',
  'kernels',
  'runtime',
  'io',
  'core',
  'codegen',
];
const NODE_ONLY = ['native', 'codegen'];

function importsOf(file: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return source.statements.flatMap((statement) => {
    const isLink = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
    return isLink && statement.moduleSpecifier ? [(statement.moduleSpecifier as ts.StringLiteral).text] : [];
  });
}

/** Kernel sources run at build time only. */
const isKernelSource = (file: string) => file.split(sep).slice(2, 4).join('/') === 'src/kernels';

function faultOf(name: string, dependencies: object, file: string, specifier: string): string | undefined {
  if (isBuiltin(specifier)) return NODE_ONLY.includes(name) ? undefined : 'is for Node only';
  const isRelative = specifier.startsWith('.');
  const path = join(dirname(file), specifier);
  const layer = isRelative ? path.split(sep)[1] : /^@lin\/([\w-]+)/.exec(specifier)?.[1];
  if (layer && layer !== name && LAYERS.indexOf(layer) <= LAYERS.indexOf(name))
    return 'does not point down the layers';
  if (isKernelSource(file)) return undefined;
  if (isRelative && isKernelSource(path) && importsOf(path).length > 0)
    return 'brings build-time code into the package';
  if (isRelative) return layer === name ? undefined : 'reaches into another package';
  const isDeclared = Object.keys(dependencies).some((known) => `${specifier}/`.startsWith(`${known}/`));
  return isDeclared ? undefined : 'is not a declared dependency';
}

/** A chain of files that leads back to its first, for each import that closes one. Imports of types count too. */
function circlesIn(imports: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const finished = new Set<string>();
  function visit(file: string, path: readonly string[]): void {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    else if (!finished.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
      finished.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

const faults: string[] = [];
const relativeImports = new Map<string, string[]>();
for (const name of readdirSync('packages')) {
  if (!LAYERS.includes(name)) faults.push(`packages/${name} has no place among the layers`);
  const { dependencies = {}, devDependencies = {} } = JSON.parse(
    readFileSync(join('packages', name, 'package.json'), 'utf8'),
  );
  // The build bundles these, so users need not install them.
  for (const [each, range] of Object.entries(devDependencies))
    if (each.startsWith('@stdlib/')) dependencies[each] = range;
  const folder = join('packages', name, 'src');
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!entry.endsWith('.ts')) continue;
    const file = join(folder, entry);
    const specifiers = importsOf(file);
    relativeImports.set(
      file,
      specifiers
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => join(dirname(file), specifier)),
    );
    for (const specifier of specifiers) {
      const fault = faultOf(name, dependencies, file, specifier);
      if (fault) faults.push(`${file}: '${specifier}' ${fault}`);
    }
  }
}
for (const circle of circlesIn(relativeImports)) faults.push(`Imports go in a circle: ${circle.join(' → ')}`);
console.log(faults.join('\n') || 'Imports point down the layers.');
process.exitCode = faults.length > 0 ? 1 : 0;
