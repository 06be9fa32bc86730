/** Writes the program that gives what is on screen. What a visitor supplies enters it only as a literal. */
import type { Complex } from '@lin/core';
import type { Supplied } from './reading.ts';

/** More numbers than this are read from their text or file, and not written out. */
export const MOST_LITERALS = 200;

type Nested = number | Complex | readonly Nested[];

export function literalOf(value: Nested): string {
  if (typeof value === 'number') return String(value);
  if ('re' in value) return `{ re: ${value.re}, im: ${value.im} }`;
  const isTable = value.some((item) => Array.isArray(item) && item.length > 1);
  const items = value.map(literalOf);
  return isTable ? `[\n${items.map((row) => `  ${row},\n`).join('')}]` : `[${items.join(', ')}]`;
}

/** A string may be the name of a visitor's column. */
function settingOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(settingOf).join(', ')}]`;
  const json = JSON.stringify(value);
  return /^"[^'\\]*"$/.test(json) ? `'${value}'` : json;
}

/** The options that are set, as a last argument. */
export function optionsOf(options: Record<string, unknown>): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const fields = given.map(([name, value]) => `${name}: ${settingOf(value)}`);
  return fields.length > 0 ? `, { ${fields.join(', ')} }` : '';
}

/** An expression for a text, or for the bytes of a file. */
export const contentsOf = (contents: string | File): string =>
  typeof contents === 'string'
    ? `\`${contents.replace(/[\\`$]/g, '\\$&')}\``
    : `readFileSync(${JSON.stringify(contents.name)})`;

/** An expression for the array that a text or file holds. */
export const readingOf = ({ contents, settings }: Supplied, options: Record<string, unknown> = {}): string =>
  `read(${contentsOf(contents)}${optionsOf({ ...settings, ...options })}).values`;

/** The lines with the imports that they need: these names of lin, and those of reading. */
export function programOf(names: readonly string[], lines: readonly string[]): string {
  const calls = (name: string) =>
    lines.some((line) => new RegExp(`^const [^=]+= (?:\\w+\\()*${name}\\(`).test(line));
  const imported = [...new Set([...names, ...(calls('read') ? ['read'] : [])])].sort();
  const imports = [
    ...(calls('readFileSync') ? ["import { readFileSync } from 'node:fs';"] : []),
    `import { ${imported.join(', ')} } from 'lin';`,
  ];
  return [...imports, '', ...lines].join('\n');
}
