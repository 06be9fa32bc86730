/** Finds a package's kernel files. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type DType, type Machine, type Program, targetOf } from './ir/program.ts';
import { type Definition, isDefinition, traceProgram } from './language/kernel.ts';
import { printWasmText, WASM_MACHINE } from './printers/wasm-text.ts';

/** One file of `src/kernels/` that exports kernels. It becomes one module per dtype. */
export interface KernelFile {
  /** `package/file` */
  readonly path: string;
  readonly name: string;
  readonly definitions: ReadonlyMap<string, Definition>;
  /** All four, unless the file exports `dtypes`. */
  readonly dtypes: readonly DType[];
  /** A file that exports `exactRounding = true` never has a product and a sum fused. */
  readonly exactRounding: boolean;
}

const ALL_DTYPES: readonly DType[] = ['float64', 'float32', 'complex128', 'complex64'];

export async function kernelFilesOf(packageFolder: string): Promise<KernelFile[]> {
  const folder = join(packageFolder, 'src', 'kernels');
  const files: KernelFile[] = [];
  for (const entry of existsSync(folder) ? readdirSync(folder).sort() : []) {
    if (!entry.endsWith('.ts')) continue;
    const exported: Record<string, unknown> = await import(pathToFileURL(join(folder, entry)).href);
    const definitions = new Map<string, Definition>();
    for (const [name, value] of Object.entries(exported))
      if (isDefinition(value)) definitions.set(name, value);
    if (definitions.size === 0) continue;
    const name = basename(entry, '.ts');
    const { dtypes = ALL_DTYPES, exactRounding = false } = exported as Partial<KernelFile>;
    files.push({ path: `${basename(packageFolder)}/${name}`, name, definitions, dtypes, exactRounding });
  }
  return files;
}

/** One program per dtype. */
export const programsOf = ({ definitions, dtypes }: KernelFile, machine: Machine): Program[] =>
  dtypes.map((dtype) => traceProgram(definitions, targetOf(dtype, machine)));

/** The name by which a back end finds its own build of these very kernels. */
export function idOf(
  file: KernelFile,
  wasmTexts = programsOf(file, WASM_MACHINE).map(printWasmText),
): string {
  return `${file.path}@${createHash('sha256').update(wasmTexts.join()).digest('hex').slice(0, 8)}`;
}
