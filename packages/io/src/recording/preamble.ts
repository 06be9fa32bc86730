/** What the first lines of a text file say about time. */
import { asText, linesOf } from '../text/text.ts';
import { type Unit, unitNamed } from './times.ts';

const MOST_LINES = 64;
const LONGEST_LINE = 2 ** 12;

const RATE_NAME = /(?:^|[^a-z])(?:sampl(?:e|ing)[ _-]?(?:rate|frequency|freq)|fs|(rate))(?![a-z])/;
/** A unit, the number and a unit, of which either unit may be absent. */
const RATE_VALUE =
  /^\s*(?:[([_]([km]?)hz[)\]]?)?[\s"':=,;]+(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(?:([km]?)(?:hz|sa?\/s|samples\/s)\b|(?=[\s"',;]*$|[,;]\s))/;
const PREFIXES: Record<string, number> = { '': 1, k: 1e3, M: 1e6, m: 1e-3 };

export function firstLinesOf(contents: string | Uint8Array): string[] {
  const lines: string[] = [];
  for (const line of linesOf(asText(contents).pieces())) {
    if (line.length > LONGEST_LINE || lines.push(line) === MOST_LINES) break;
  }
  return lines;
}

/** The rate in "# sample rate: 8 kHz", "fs = 1000" or "Sampling frequency (Hz),250". */
function rateIn(line: string): number | undefined {
  const name = new RegExp(RATE_NAME, 'i').exec(line);
  const value = name && new RegExp(RATE_VALUE, 'i').exec(line.slice(name.index + name[0].length));
  if (!value) return undefined;
  const prefix = value[3] ?? value[1];
  // A bare "rate" may be of anything, and "44,100" may have a decimal or a thousands mark.
  if ((name[1] && prefix === undefined) || /,\d{3}$/.test(value[2])) return undefined;
  const rate = Number(value[2].replace(',', '.')) * PREFIXES[prefix?.replace('K', 'k') ?? ''];
  return rate > 0 && rate < Infinity ? rate : undefined;
}

export function statedRateOf(lines: readonly string[]): { rate: number; line: number } | undefined {
  const rates = lines.map(rateIn);
  const index = rates.findIndex((rate) => rate !== undefined);
  return index < 0 ? undefined : { rate: rates[index] as number, line: index + 1 };
}

/** The unit of the first column, in a line of units such as "(ms),(V)". */
export const statedUnitOf = (lines: readonly string[]): Unit | undefined =>
  lines
    .map((line) => unitNamed(/^["[(\s]*(\p{L}+)["\])]*[,;|\s]/u.exec(line)?.[1].toLowerCase() ?? ''))
    .findLast(Boolean);
