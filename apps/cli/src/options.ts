/** The options that every command takes, and parsers for option values. */
import { Command, InvalidArgumentError, Option } from '@commander-js/extra-typings';
import type { Delimiter } from '@lin/io';
import { STANDARD } from './files/names.ts';

export const integerFrom =
  (least: number) =>
  (text: string): number => {
    if (/^-?\d+$/.test(text.trim()) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected an integer${least > -Infinity ? ` of at least ${least}` : ''}.`);
  };

export const listOf =
  (parse: (text: string) => number) =>
  (text: string): number[] =>
    text.split(',').map(parse);

export function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a positive number.');
}

export function finiteNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a number.');
}

export const PRECISIONS = ['working', 'extra'] as const;

const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', space: ' ', bar: '|' } as const;

function delimiter(text: string): Delimiter {
  const found = Object.entries(DELIMITERS).find((spellings) => spellings.includes(text));
  if (found) return found[1];
  throw new InvalidArgumentError(`Expected one of ${Object.keys(DELIMITERS).join(', ')}.`);
}

/** A command with the shared options. Those added to it are listed in the help under "Options". */
export const sharedCommand = (name: string) =>
  new Command(name)
    .option('--json', 'print one JSON object')
    .optionsGroup('Reading delimited text (found from the file unless given):')
    .option('--delimiter <name>', Object.keys(DELIMITERS).join(', '), delimiter)
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ','] as const))
    .option('--skip-rows <n>', 'the number of lines above the numbers', integerFrom(0))
    .option('--label-columns <n>', 'the number of columns before the numbers', integerFrom(0))
    .optionsGroup('Speed:')
    .option('--threads <n>', 'share large problems among n threads', integerFrom(1))
    .option('--native', 'run native code, compiled on first use')
    .optionsGroup('Options:');

export type SharedOptions = ReturnType<ReturnType<typeof sharedCommand>['opts']>;

export const outputOption = () =>
  new Option('-o, --output <file>', 'write to .mtx, .npy, .csv, .tsv or .txt, with or without .gz').argParser(
    (path) => (path === '/dev/stdout' ? STANDARD : path),
  );

/** The end of a help text, from command lines and what they do. */
export function examples(lines: Record<string, string>): string {
  const width = Math.max(...Object.keys(lines).map((line) => line.length));
  const rows = Object.entries(lines).map(([line, purpose]) => `  ${line.padEnd(width)}  # ${purpose}`);
  return `\nExamples:\n${rows.join('\n')}`;
}
