/** Where the values and vectors of `lin eig` and `lin svd` go. */
import { resolve } from 'node:path';
import { Option } from '@commander-js/extra-typings';
import type { NDArray } from '@lin/core';
import type { Values } from '../files/input.ts';
import { STANDARD } from '../files/names.ts';
import { type Output, openOutput } from '../files/output.ts';
import { outputOption } from '../options.ts';
import { formatJSON } from '../terminal/report.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { type BoundedValues, digitsOf, formatValues } from './table.ts';

/** An option that names a file as `--output` does. */
export const fileOption = <Flag extends `--${string} <file>`>(flag: Flag, description: string) =>
  new Option(flag, description).argParser((path) => outputOption().parseArg?.(path, STANDARD) ?? path);

/** For each field of a result, the file that it is to be written to, if any. */
export type Destinations<Field extends string> = Record<Field, string | undefined>;

export type Report<Field extends string> = (
  A: Values,
  found: BoundedValues & Partial<Record<Field, NDArray>>,
) => Promise<void>;

/**
 * Checks the destinations before the work begins, and gives the function that writes the files and prints the values.
 * @param heading What one of the values is called.
 */
export async function openResults<Field extends string>(
  heading: string,
  destinations: Destinations<Field>,
  { inputs, json }: { inputs: readonly string[]; json: boolean | undefined },
  terminal: Terminal,
): Promise<Report<Field>> {
  const wanted = Object.entries(destinations).filter(([, path]) => path !== undefined) as [Field, string][];
  // One JSON object holds all that would go to standard output.
  const written = wanted.filter(([, path]) => !json || path !== STANDARD);
  const outputs = new Map<Field, Output>();
  for (const [k, [field, path]] of written.entries()) {
    if (written.slice(0, k).some(([, other]) => resolve(other) === resolve(path)))
      throw new Error(`Two results cannot both go to ${path === STANDARD ? 'standard output' : path}.`);
    outputs.set(field, await openOutput(path, inputs, terminal));
  }

  return async ({ shape, dtype }, found) => {
    for (const [field, write] of outputs) await write(found[field] as NDArray);
    const { values, valueError } = found;
    const vectorError = wanted.some(([field]) => field !== 'values') ? found.vectorError : undefined;
    if (json) {
      const printed = wanted.filter(([field]) => !outputs.has(field)).map(([field]) => [field, found[field]]);
      const summary = { shape, dtype, values, valueError, digits: digitsOf(found), vectorError };
      terminal.print(formatJSON({ ...summary, ...Object.fromEntries(printed) }));
      return;
    }
    const print = written.some(([, path]) => path === STANDARD) ? terminal.printAside : terminal.print;
    print(formatValues(heading, { values, valueError, vectorError }));
  };
}
