import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../options.ts';

const NEEDED = ['xlintstd', 'xeigtstd', 'liblapack.so.3', '../blas/libblas.so.3'];

/** The folder of Debian's Reference LAPACK and its test programs, which lies under one named for the architecture. */
export function findLapack(libraries = '/usr/lib'): string {
  const folder = (existsSync(libraries) ? readdirSync(libraries) : [])
    .map((architecture) => join(libraries, architecture, 'lapack'))
    .find((candidate) => NEEDED.every((file) => existsSync(join(candidate, file))));
  if (folder && spawnSync('gcc', ['--version']).status === 0) return folder;
  throw new UsageError(
    `${folder ? 'gcc was' : "Reference LAPACK's test programs were"} not found. On Debian or Ubuntu, run:\n` +
      '  apt-get install gcc liblapack-test liblapack3 libblas3',
  );
}
