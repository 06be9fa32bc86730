import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program and returns what it printed. A failure throws, with all of its output. */
export function run(folder: string, program: string, ...values: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(program, values, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...values].join(' ')} failed in ${folder}\n${error ?? ''}${stdout}${stderr}`);
}

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  types?: string;
  files?: string[];
  bin?: Record<string, string>;
  exports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
