import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';
import { noWasmForVite } from './scripts/build/no-wasm.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const isNoWasm = process.env.LIN_BACKEND === 'no-wasm';

export default defineConfig({
  plugins: isNoWasm ? [noWasmForVite] : [],
  resolve: {
    // Tests run on the sources, so an edit needs no build.
    alias: [
      { find: /^@lin\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@lin\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/*.test.ts', 'test/failures/*.test.ts'],
    exclude: [...defaultExclude, ...(isNoWasm ? ['**/threads.test.ts'] : [])],
    setupFiles: ['test/setup.ts'],
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      // Kernel sources and their printers run when the code is generated.
      exclude: ['**/generated/**', 'packages/*/src/kernels/**', 'packages/codegen/**'],
      reporter: ['text-summary', 'html', 'json'],
    },
    testTimeout: 120_000,
    maxWorkers: availableParallelism(),
  },
});
