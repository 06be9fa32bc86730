/** Embeds the worker's program as a string, so that a bundle needs no second file. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const { outputFiles } = buildSync({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/threads/worker.ts'],
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'lin',
  target: 'es2022',
  write: false,
});

mkdirSync('src/threads/generated', { recursive: true });
writeFileSync(
  'src/threads/generated/program.ts',
  `// Generated from ../worker.ts.\nexport const WORKER_PROGRAM: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
