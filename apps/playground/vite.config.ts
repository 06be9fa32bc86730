import { defineConfig } from 'vite';
import { includes } from './includes.ts';
import { manual } from './manual.ts';

export default defineConfig({
  // Relative addresses let the page be served from any folder.
  base: './',
  plugins: [includes(), manual()],
  // The benchmark loads its peers on demand, which only a module worker can.
  worker: { format: 'es' },
});
