/** A Vite plugin that replaces each `<!-- include PATH -->` in the page with that file. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

export const includes = (): Plugin => ({
  name: 'includes',
  transformIndexHtml: {
    order: 'pre',
    handler: (html, { filename }) =>
      html.replace(/<!-- include (\S+) -->/g, (_, path) =>
        readFileSync(join(dirname(filename), path), 'utf8'),
      ),
  },
  handleHotUpdate({ file, server }) {
    // Vite itself reloads the page only for the file at the page's own address.
    if (file.endsWith('.html')) server.ws.send({ type: 'full-reload' });
  },
});
