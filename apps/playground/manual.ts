/** A Vite plugin that publishes the repository's manual beside the page, as HTML under `manual/`. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, type Renderer, type Tokens } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = 'manual';
const STYLES = ['page.css', 'manual.css'].map((name) => join(import.meta.dirname, 'src/styles', name));

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const isImage = (path: string) => /\.(?:svg|png)$/.test(path);

/**
 * The name under which a file is published. Source code becomes a page too: hosts would offer it as a download, and
 * many name no encoding for plain text.
 */
const addressOf = (path: string) =>
  isImage(path) ? path : `${path.replace(/README\.md$/, 'index').replace(/\.md$/, '')}.html`;

function pageOf(path: string, title: string, body: string): string {
  const up = posix.relative(posix.dirname(path), '.') || '.';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="${up}/../icon.svg">
<link rel="stylesheet" href="${up}/manual.css">
<nav><span class="brand">lin</span><a href="${up}/index.html">Manual</a><a href="${up}/../index.html">Playground</a></nav>
<main>${body}</main>
</html>`;
}

/** A cell with more characters than this needs most of a phone's width. */
const LONG_CELL = 40;

/** A table of figures scrolls on a phone. One with long cells is stacked, each cell under its column's name. */
function table(this: Renderer, { header, rows }: Tokens.Table): string {
  const plain = ({ tokens }: Tokens.TableCell) => this.parser.parseInline(tokens, this.parser.textRenderer);
  const labels = header.map((cell) => `<td data-label="${escaped(plain(cell))}"`);
  const rowOf = (cells: Tokens.TableCell[]) =>
    `<tr>${cells.map((cell, k) => this.tablecell(cell).replace(/^<td/, () => labels[k])).join('')}</tr>`;
  const isWordy = rows.flat().some((cell) => plain(cell).length > LONG_CELL);
  return `<table${isWordy ? ' class="wordy"' : ''}><thead>${rowOf(header)}</thead><tbody>${rows.map(rowOf).join('')}</tbody></table>`;
}

function renderSource(path: string): string {
  const [name, text] = [posix.basename(path), readFileSync(join(ROOT, path), 'utf8')];
  return pageOf(path, name, `<h1>${escaped(name)}</h1><pre><code>${escaped(text)}</code></pre>`);
}

/** `follow` is told each file that the page links to, by its path from the root. */
function renderMarkdown(path: string, follow: (path: string) => void): string {
  const markdown = readFileSync(join(ROOT, path), 'utf8');
  const folder = posix.dirname(path);
  const marked = new Marked(gfmHeadingId(), {
    renderer: { table },
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || /^(?:\w+:|#)/.test(token.href)) return;
      const [name, ...anchor] = token.href.split('#');
      const target = posix.join(folder, name);
      // A link to a folder means its README.
      const file = existsSync(join(ROOT, target, 'README.md')) ? posix.join(target, 'README.md') : target;
      follow(file);
      token.href = [posix.relative(folder, addressOf(file)), ...anchor].join('#');
    },
  });
  return pageOf(path, /^# (.*)/.exec(markdown)?.[1] ?? 'lin', marked.parse(markdown, { async: false }));
}

/** The README and every file that can be reached from it, by address. */
function manualFiles(): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  files.set('manual.css', STYLES.map((path) => readFileSync(path, 'utf8')).join(''));
  const paths = new Set(['README.md']);
  const follow = (path: string) => {
    if (statSync(join(ROOT, path), { throwIfNoEntry: false })?.isFile()) paths.add(path);
  };
  const render = (path: string) => (path.endsWith('.md') ? renderMarkdown(path, follow) : renderSource(path));
  for (const path of paths)
    files.set(addressOf(path), isImage(path) ? readFileSync(join(ROOT, path)) : render(path));
  return files;
}

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export const manual = (): Plugin => ({
  name: 'manual',
  generateBundle() {
    for (const [address, source] of manualFiles())
      this.emitFile({ type: 'asset', fileName: `${FOLDER}/${address}`, source });
  },
  configureServer({ middlewares }) {
    middlewares.use(`/${FOLDER}`, ({ url = '' }, response, next) => {
      const file = manualFiles().get(url.slice(1));
      if (file === undefined) return next();
      response.setHeader('Content-Type', TYPES[posix.extname(url)] ?? 'text/plain').end(file);
    });
  },
});
